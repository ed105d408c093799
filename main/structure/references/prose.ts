// A document's running text as one string, so that a phrase is found across lines and pages.
import { firstWhere } from '../../base/collections.ts';
import { BLACK, channelsOf, type Colour } from '../../pdf/colour.ts';
import type { Line } from '../../text/lines.ts';
import type { Range } from '../../text/page-text.ts';
import { UNSPACED } from '../designations.ts';
import { mayContinue } from '../paragraphs.ts';

/** Stands between paragraphs, and in place of what is no running text. No phrase runs across it. */
export const BREAK = '\ufffc';

export interface Prose {
  readonly text: string;
  readonly lines: readonly Line[];
  /** Where each line starts in the text. */
  readonly starts: readonly number[];
}

const IS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');
const LINE_END = new RegExp(`[\n${BREAK}]$`);
/** The most that a footnote's mark has of its line's font size. */
export const SUPERSCRIPT = 0.8;

/** @param blanked Puts a BREAK for each character of a line that is no running text. */
export function proseOf(
  lines: readonly Line[],
  blanked: (text: string, line: Line) => string,
): Prose {
  const starts: number[] = [];
  let length = 0;
  const pieces = lines.map((line, index) => {
    const next = lines[index + 1];
    const own = blanked(plain(line), line);
    const piece = next && mayContinue(line, next) ? joined(own, next.text) : own + BREAK;
    starts.push(length);
    length += piece.length;
    return piece;
  });
  return { text: pieces.join(''), lines, starts };
}

/** A text that stands on no page, such as one that the user has selected. */
export const looseProse = (text: string): Prose => ({
  text: narrowed(text),
  lines: [],
  starts: [],
});

function joined(text: string, next: string): string {
  if (/\p{L}[-‐\xad]$/u.test(text.slice(-2)) && /^\p{Ll}/u.test(next)) return text.slice(0, -1);
  return IS_UNSPACED.test(text.slice(-1)) && IS_UNSPACED.test(next.charAt(0)) ? text : `${text}\n`;
}

/** A line without the footnote marks that would turn "Table 1" into "Table 12". */
function plain({ text, spans, size }: Line): string {
  return spans.reduce((result, { at, style }, index) => {
    if (style.size > SUPERSCRIPT * size || !/\d[.,]?$/.test(text.slice(Math.max(0, at - 2), at)))
      return result;
    const end = spans[index + 1]?.at ?? text.length;
    return result.slice(0, at) + result.slice(at, end).replace(/[\da-z]/g, '*') + result.slice(end);
  }, narrowed(text));
}

/** Full-width digits, letters and square brackets as ordinary ones, and each kind of space as a space. */
const narrowed = (text: string) =>
  text.replace(/[０-９Ａ-Ｚ［］\xa0\u2000-\u200a\u202f\u3000]/g, (wide) => wide.normalize('NFKC'));

/** The index of the line that holds an offset. */
const indexAt = ({ starts }: Prose, offset: number) =>
  Math.max(0, firstWhere(starts, (start) => start > offset) - 1);

export const lineAt = (prose: Prose, offset: number): Line | undefined =>
  prose.lines[indexAt(prose, offset)];

/** The text of a range's lines before it and after it. */
export function restOfLines(prose: Prose, { start, end }: Range): [string, string] {
  const from = prose.starts[indexAt(prose, start)] ?? 0;
  const to = prose.starts[indexAt(prose, end - 1) + 1];
  return [prose.text.slice(from, start), prose.text.slice(end, to).replace(LINE_END, '')];
}

/** The style of the character at an offset. */
export function styleAt(prose: Prose, offset: number) {
  const index = indexAt(prose, offset);
  return prose.lines[index]?.spans.findLast(({ at }) => at <= offset - (prose.starts[index] ?? 0))
    ?.style;
}

/** The parts of a range on each of its lines, as ranges of their pages' text. */
export function piecesOf(prose: Prose, { start, end }: Range): (Range & { line: Line })[] {
  const first = indexAt(prose, start);
  return prose.lines.slice(first, indexAt(prose, end - 1) + 1).flatMap((line, index) => {
    const from = prose.starts[first + index] as number;
    const own = { start: Math.max(start - from, 0), end: Math.min(end - from, line.text.length) };
    return own.start < own.end
      ? { line, start: line.offset + own.start, end: line.offset + own.end }
      : [];
  });
}

/** How many characters on either side of a reference say something about it. */
const CONTEXT = 160;

export const textBefore = ({ text }: Prose, offset: number, length = CONTEXT) =>
  text.slice(Math.max(0, offset - length), offset);
export const textAfter = ({ text }: Prose, offset: number, length = CONTEXT) =>
  text.slice(offset, offset + length);

/** Whether a range has a colour that the words around it lack, as authors give to references. */
export function isColoured(prose: Prose, { start, end }: Range): boolean {
  const colour = styleAt(prose, start)?.colour;
  const around = [start - 2, end + 1].map((offset) => styleAt(prose, offset)?.colour);
  return (
    colour !== undefined &&
    !isGrey(colour) &&
    colour === styleAt(prose, end - 1)?.colour &&
    around.some((each) => each !== undefined && isGrey(each))
  );
}

/** How far red, green and blue may differ in black or grey, of 255. */
const GREY_SPREAD = 32;

export function isGrey(colour: Colour): boolean {
  if (colour === BLACK) return true;
  const parts = channelsOf(colour);
  return Math.max(...parts) - Math.min(...parts) < GREY_SPREAD;
}
