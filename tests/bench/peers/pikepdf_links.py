"""Prints each link's page, rectangle and target."""
import sys

import pikepdf

with pikepdf.open(sys.argv[1]) as pdf:
    for number, page in enumerate(pdf.pages, 1):
        for annotation in page.get("/Annots", []):
            if annotation.get("/Subtype") == "/Link":
                action = annotation.get("/A", {})
                target = action.get("/URI", action.get("/D", annotation.get("/Dest")))
                if isinstance(target, pikepdf.Array):
                    target = target.unparse()
                print(number, *annotation.Rect, target, sep=",")
