import { randomBytes } from 'node:crypto';
import type { PdfDocument } from '../document.ts';
import { PdfString, withEntries, type Dict } from '../objects.ts';

/** Entries that describe one cross-reference section or its stream, and not the document. */
// prettier-ignore
const SECTION_KEYS = new Set(['Size', 'Prev', 'XRefStm', 'Type', 'W', 'Index', 'Length', 'Filter', 'DecodeParms', 'DL']);

/** The trailer of the next revision. The first half of /ID stays, as the file key is made of it. */
export function nextTrailer(document: PdfDocument): Dict {
  const kept = new Map([...document.trailer].filter(([key]) => !SECTION_KEYS.has(key)));
  const permanentId = document.resolve(document.array(kept.get('ID'))?.[0]);
  if (!(permanentId instanceof PdfString)) return kept;
  return withEntries(kept, {
    ID: [permanentId, new PdfString(randomBytes(16).toString('latin1'))],
  });
}
