import { localTarget } from '../navigation/named-destinations.ts';
import type { PdfDocument } from '../pdf/document.ts';
import type { Dict } from '../pdf/objects.ts';
import { readBookmark, type Bookmark } from './bookmark.ts';
import { descendants, readOutline } from './outline.ts';

export interface ListedBookmark extends Bookmark {
  readonly id: number;
  /** From 1. */
  readonly level: number;
  readonly open: boolean;
  /** The page of this document that it leads to. */
  readonly page: number | null;
  readonly item: Dict;
}

/** The tree as a flat list in reading order. */
export function listBookmarks(document: PdfDocument): readonly ListedBookmark[] {
  return document.derived(readList);
}

function readList(document: PdfDocument): ListedBookmark[] {
  return descendants(readOutline(document)).map(({ node: { id, item, open, children }, level }) => {
    const { title, action, bold, italic, colour } = readBookmark(document, item);
    const page = localTarget(document, action)?.page ?? null;
    return {
      id,
      level,
      title,
      page,
      open: open && children.length > 0,
      bold,
      italic,
      colour,
      action,
      item,
    };
  });
}

/** The bookmarks whose title holds a text, in any letter case, down to a level. */
export function findBookmarks(
  document: PdfDocument,
  text: string,
  depth = Infinity,
): ListedBookmark[] {
  const wanted = text.toLowerCase();
  return listBookmarks(document).filter(
    ({ title, level }) => level <= depth && title.toLowerCase().includes(wanted),
  );
}
