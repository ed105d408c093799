import type { Action } from '../navigation/action.ts';
import { readAction } from '../navigation/read-action.ts';
import type { ActionWriter } from '../navigation/write-action.ts';
import { BLACK, colourArray, readColour, type Colour } from '../pdf/colour.ts';
import type { PdfDocument } from '../pdf/document.ts';
import { withEntries, type Dict, type PdfValue } from '../pdf/objects.ts';
import { textString } from '../pdf/text-strings.ts';

/** One bookmark, apart from its place in the tree. */
export interface Bookmark {
  readonly title: string;
  readonly action: Action;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly colour: Colour;
}

const ITALIC = 1;
const BOLD = 2;

export function readBookmark(document: PdfDocument, item: Dict): Bookmark {
  const flags = document.number(item.get('F')) ?? 0;
  return {
    title: document.text(item.get('Title')) ?? '',
    action: readAction(document, item),
    bold: (flags & BOLD) !== 0,
    italic: (flags & ITALIC) !== 0,
    colour: readColour(document.numbers(item.get('C'))),
  };
}

/** An outline item with only those entries replaced that `changes` alters; itself if none. */
export function changedItem(
  document: PdfDocument,
  actions: ActionWriter,
  item: Dict,
  changes: Partial<Bookmark>,
): Dict {
  const old = readBookmark(document, item);
  const {
    title = old.title,
    bold = old.bold,
    italic = old.italic,
    colour = old.colour,
    action,
  } = changes;
  const entries: Record<string, PdfValue | undefined> = {};
  if (title !== old.title || !item.has('Title')) entries.Title = textString(title);
  if (colour !== old.colour) entries.C = colour === BLACK ? undefined : colourArray(colour);
  if (bold !== old.bold || italic !== old.italic) {
    const others = (document.number(item.get('F')) ?? 0) & ~(BOLD | ITALIC);
    entries.F = others | (bold ? BOLD : 0) | (italic ? ITALIC : 0) || undefined;
  }
  const styled = Object.keys(entries).length > 0 ? withEntries(item, entries) : item;
  return action ? actions.apply(styled, action) : styled;
}
