"""Resolves the links between the PDFs of a folder, opening each file once."""
import sys
from pathlib import Path

import pikepdf

facts, references = {}, []
for path in sorted(Path(sys.argv[1]).resolve().rglob("*.pdf")):
    with pikepdf.open(path) as pdf:
        tree = pdf.Root.get("/Names", {}).get("/Dests")
        names = set(pikepdf.NameTree(tree).keys()) if tree else set()
        facts[path] = len(pdf.pages), names
        for page in pdf.pages:
            for annotation in page.get("/Annots", []):
                action = annotation.A
                target = int(action.D[0]) if isinstance(action.D, pikepdf.Array) else str(action.D)
                references.append((path.parent / str(action.F) if "/F" in action else path, target))

dead = 0
for path, target in references:
    pages, names = facts.get(path, (0, ()))
    dead += not (target < pages if isinstance(target, int) else target in names)
print(dead, "dead of", len(references))
sys.exit(1 if dead else 0)
