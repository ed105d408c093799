// Takes deleted links out of the structure of a tagged PDF.
import type { PdfDocument } from '../pdf/document.ts';
import { Ref, withEntries, type Dict, type PdfValue } from '../pdf/objects.ts';
import { addNumberTree, checkTreeDepth, readNumberTree } from '../pdf/trees.ts';

/**
 * Removes every object reference to the annotations, and their parent-tree entries. An element
 * that held nothing else goes too. One that also holds the link's text stays, as a Span.
 */
export function untagLinks(document: PdfDocument, annotations: readonly (Ref | Dict)[]): void {
  const root = document.dict(document.catalog.get('StructTreeRoot'));
  if (!root) return;
  const deleted = new Set(annotations.flatMap((each) => (each instanceof Ref ? each.number : [])));
  const visited = new Set<number>();
  const dropped = new Set<number>();
  const isObjectReference = (kid: PdfValue) => document.dict(kid)?.has('Obj') === true;

  /** The kids without what was deleted, or undefined if they are unchanged. */
  function pruneKids(element: Dict, depth: number): PdfValue[] | undefined {
    checkTreeDepth('structure tree', depth);
    const kids = document.list(element.get('K'));
    const kept = kids.map((kid) => prune(kid, depth + 1)).filter((kid) => kid !== undefined);
    return kids.some((kid, index) => kid !== kept[index]) ? kept : undefined;
  }

  /** The kid as its parent should list it from now on, or undefined if it goes. */
  function prune(kid: PdfValue, depth: number): PdfValue | undefined {
    if (kid instanceof Ref) {
      if (visited.has(kid.number)) return dropped.has(kid.number) ? undefined : kid;
      visited.add(kid.number);
    }
    const element = document.dict(kid);
    const target = element?.get('Obj');
    const K = element && pruneKids(element, depth);
    // An element with an /ID is listed in the ID tree, so it stays even when empty.
    if (
      (target instanceof Ref && deleted.has(target.number)) ||
      (K?.length === 0 && !element?.has('ID'))
    ) {
      if (kid instanceof Ref) {
        dropped.add(kid.number);
        document.set(kid, null);
      }
      return undefined;
    }
    if (!K) return kid;
    const unlinked = element.get('S') === 'Link' && !K.some(isObjectReference);
    const pruned = withEntries(element, unlinked ? { K, S: 'Span' } : { K });
    if (!(kid instanceof Ref)) return pruned;
    document.set(kid, pruned);
    return kid;
  }

  const parentTree = readNumberTree(document, root.get('ParentTree'));
  const entryCount = parentTree.size;
  const K = pruneKids(root, 0);
  if (K) document.update(document.catalogRef, { K }, ['StructTreeRoot']);
  for (const annotation of annotations) {
    const key = document.number(document.dict(annotation)?.get('StructParent')) ?? -1;
    const element = parentTree.get(key);
    // An array is a page's entry, which a careless producer gave the same key.
    if (element === undefined || document.array(element)) continue;
    prune(element, 0);
    parentTree.delete(key);
  }
  for (const [key, element] of parentTree) {
    if (element instanceof Ref && dropped.has(element.number)) parentTree.delete(key);
  }
  if (parentTree.size < entryCount) {
    const ParentTree = addNumberTree(document, parentTree);
    document.update(document.catalogRef, { ParentTree }, ['StructTreeRoot']);
  }
}
