// The outline (ISO 32000-1, 12.3.3) as a tree in memory. An edit reads the tree, changes it, and
// writes it back; writing works out every /Prev, /Next, /Count and so on, and stores what differs.
import type { PdfDocument } from '../pdf/document.ts';
import { dictOf, Ref, withEntries, type Dict, type PdfValue } from '../pdf/objects.ts';
import { checkTreeDepth } from '../pdf/trees.ts';

export interface OutlineNode {
  /** The object's number. Negative for an item that is not an indirect object, as it should be. */
  readonly id: number;
  ref: Ref | undefined;
  /** The item as it is stored, or undefined for a new one. */
  readonly stored?: Dict;
  item: Dict;
  open: boolean;
  children: OutlineNode[];
}

/** The keys that place an item in the tree. */
export const TREE_KEYS = ['Parent', 'Prev', 'Next', 'First', 'Last', 'Count'] as const;

export function newNode(document: PdfDocument, item: Dict, open = false): OutlineNode {
  const ref = document.reserve();
  return { id: ref.number, ref, item, open, children: [] };
}

/** The root, which is no bookmark itself. The tree is the caller's own to change. */
export function readOutline(document: PdfDocument): OutlineNode {
  const seen = new Set<number>();
  let directItems = 0;

  function nodeAt(entry: PdfValue | undefined): OutlineNode | undefined {
    const item = document.dict(entry);
    if (!item) return undefined;
    const ref = entry instanceof Ref ? entry : undefined;
    const id = ref?.number ?? -++directItems;
    seen.add(id);
    const open = (document.number(item.get('Count')) ?? 0) > 0;
    return { id, ref, stored: item, item, open, children: [] };
  }

  function step(from: OutlineNode, key: 'First' | 'Next'): OutlineNode | undefined {
    const entry = from.item.get(key);
    if (!(entry instanceof Ref && seen.has(entry.number))) return nodeAt(entry);
    const cut =
      key === 'First'
        ? { First: undefined, Last: undefined, Count: undefined }
        : { Next: undefined };
    from.item = withEntries(from.item, cut);
    const why = 'A loop was taken out of the bookmarks';
    if (from.ref) document.store.repairs.mend(why, from.ref, from.item);
    else document.store.repairs.note(why);
    return undefined;
  }

  function readChildren(parent: OutlineNode, depth: number): void {
    checkTreeDepth('bookmarks', depth);
    // Siblings first: where a child points back at one of its uncles, the uncle keeps its place.
    for (let node = step(parent, 'First'); node; node = step(node, 'Next'))
      parent.children.push(node);
    for (const child of parent.children) readChildren(child, depth + 1);
  }

  const root = nodeAt(document.catalog.get('Outlines')) ?? {
    id: 0,
    ref: undefined,
    item: dictOf({ Type: 'Outlines' }),
    open: true,
    children: [],
  };
  readChildren(root, 0);
  return root;
}

export interface Visit {
  readonly node: OutlineNode;
  readonly parent: OutlineNode;
  /** From 1. */
  readonly level: number;
}

/** Every bookmark below a node, in reading order. */
export function descendants(root: OutlineNode): Visit[] {
  const visits: Visit[] = [];
  const collect = (parent: OutlineNode, level: number) => {
    for (const node of parent.children) {
      visits.push({ node, parent, level });
      collect(node, level + 1);
    }
  };
  collect(root, 1);
  return visits;
}

export function writeOutline(document: PdfDocument, root: OutlineNode): void {
  if (root.children.length === 0) {
    if (root.item.has('First')) document.update(document.catalogRef, { Outlines: undefined });
    return;
  }
  const refOf = (node: OutlineNode | undefined) => node && (node.ref ??= document.reserve());

  /** Returns how many bookmarks show below the node when it is open. */
  function write(node: OutlineNode, depth: number, Parent?: Ref, Prev?: Ref, Next?: Ref): number {
    checkTreeDepth('bookmarks', depth);
    const { children } = node;
    const ref = refOf(node) as Ref;
    let visible = children.length;
    children.forEach((child, index) => {
      const previous = index > 0 ? children[index - 1] : undefined;
      const below = write(child, depth + 1, ref, refOf(previous), refOf(children[index + 1]));
      if (child.open) visible += below;
    });
    const Count = (node.open || node === root ? visible : -visible) || undefined;
    const place = {
      Parent,
      Prev,
      Next,
      First: refOf(children[0]),
      Last: refOf(children.at(-1)),
      Count,
    };
    const unchanged =
      node.id > 0 &&
      node.item === node.stored &&
      TREE_KEYS.every((key) => same(node.item.get(key), place[key]));
    if (!unchanged) document.set(ref, withEntries(node.item, place));
    return visible;
  }

  write(root, 0);
  if (root.id <= 0) document.update(document.catalogRef, { Outlines: root.ref });
}

function same(stored: PdfValue | undefined, wanted: Ref | number | undefined): boolean {
  if (wanted instanceof Ref) return stored instanceof Ref && stored.number === wanted.number;
  return wanted === undefined ? stored === undefined || stored === 0 : stored === wanted;
}
