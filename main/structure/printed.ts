// A document as it is printed: the lines of its pages, their type, and its page numbers.
import { oncePer } from '../base/collections.ts';
import type { Line } from '../text/lines.ts';
import { bodyTypeOf, type BodyType } from './body-type.ts';
import type { Sheet } from './edges.ts';
import { separateFurniture } from './furniture.ts';
import { withoutLineNumbers } from './line-numbers.ts';
import { pagesWithFolio, type Numbering } from './numbering.ts';
import { rowsOf } from './rows.ts';
import { sampleOf } from './sample.ts';
import type { Tags } from './tags.ts';

export interface Printed extends BodyType {
  readonly pageCount: number;
  /** Each page's lines without its running head and its number, by 0-based index. */
  readonly bodies: readonly (readonly Line[])[];
  /** The same, with the pieces of a row joined. Offsets into a row's text mean nothing. */
  readonly rows: readonly (readonly Line[])[];
  /** The lines that were left out of each body. */
  readonly margins: readonly (readonly Line[])[];
  readonly numbering: Numbering;
  readonly tags: Tags;
}

export function readPrinted(
  all: readonly Sheet[],
  labels: readonly string[] | undefined,
  tags: Tags,
): Printed {
  const sheets = withoutLineNumbers(all);
  const body = bodyTypeOf(sampleOf(sheets).flatMap((sheet) => sheet.lines));
  const parts = separateFurniture(sheets, labels, body.bodySize);
  const rows = parts.bodies.map(rowsOf);
  return { ...parts, ...body, pageCount: sheets.length, rows, tags };
}

export const bodyOf = ({ bodies }: Printed, page: number) => bodies[page - 1] ?? [];
export const rowsOn = ({ rows }: Printed, page: number) => rows[page - 1] ?? [];

/** The pages that may carry a printed number such as "12", "xiv" or "A-3", the likeliest first. */
export const pagesNumbered = ({ numbering }: Printed, folio: string) =>
  pagesWithFolio(numbering, folio);

/** A text reduced to what two printings of it share: its letters and digits. */
export const essence = (text: string) =>
  /[^\t-~]/.test(text)
    ? text
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, '')
    : text.toLowerCase().replace(/[^a-z\d]+/g, '');

const essenceOfBody = oncePer((lines: readonly Line[]) =>
  essence(lines.map(({ text }) => text).join('')),
);
const MENTION_LENGTH = 40;

/** Whether the start of a text stands anywhere in a page's body. */
export function mentions(printed: Printed, page: number, text: string): boolean {
  const wanted = essence(text).slice(0, MENTION_LENGTH);
  return wanted !== '' && essenceOfBody(bodyOf(printed, page)).includes(wanted);
}
