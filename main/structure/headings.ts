// Finds the lines that may be headings: by a tag, by their type, or by their number.
import { altered, type Line } from '../text/lines.ts';
import { isBolder, isItalic, isLarger, isMarked, isTinted, inCapitals } from './looks.ts';
import { continuesSentence, followsClosely, sameSize } from './paragraphs.ts';
import { rowsOn, type Printed } from './printed.ts';
import { joinLines, LEADERS, wordingOf } from './rows.ts';
import {
  isBareLabel,
  isDivision,
  splitHeading,
  stepsOf,
  type HeadingParts,
} from './section-numbers.ts';
import { tagOf } from './tags.ts';
import { anyOf, CONTINUED } from './vocabulary.ts';

export interface Heading extends HeadingParts {
  readonly title: string;
  readonly lines: readonly [Line, ...Line[]];
  /** The line whose type is the heading's: "Chapter 3" has that of the title below it. */
  readonly type: Line;
  /** The level that a tag gives it. */
  readonly tagged: number | undefined;
  /** Whether its type alone makes it a heading. */
  readonly standsOut: boolean;
}

const LONGEST_TITLE = 250;
const MOST_LINES = 4;
/** A line of fewer characters was not cut short by the margin. */
const FULL_LINE = 55;
/** More words than this, in the body's size, are a sentence. */
const MOST_WORDS = 12;
/** In font sizes: the step above a heading is wider than this, and that within it narrower. */
const SPACED = 1.45;
const LINE_SPACING = 1.55;
/** The widest step from "Chapter 3" to its title. */
const BELOW_LABEL = 6;
/** Bold type may be this much smaller than the body's, and still be a heading's. */
const NEARLY_BODY_SIZE = 0.95;
/** Journals set "II. METHODS" and "A. Sampling" in capitals or italics, and as small as this. */
const LETTERED = /^(?:[IVX]{1,5}|[A-H])\.\s\p{Lu}[\p{L}-]/u;
const SMALL_HEADING = 0.85;
/** This share of a bold line's letters must be so. */
const EVEN = 0.9;

const NO_HEADING = new RegExp(
  String.raw`^[•●▪■◦♦]|^(note|tip|warning|caution|important):?$|intentionally (left )?blank|[{}]$|[(（,–—-]\s?${anyOf(CONTINUED)}[)）]?$`,
  'iu',
);

export function headingOf(
  printed: Printed,
  lines: readonly [Line, ...Line[]],
  text?: string,
  standsOut?: boolean,
): Heading {
  const type = (lines.length > 1 && lines.find((line) => !isBareLabel(line.text))) || lines[0];
  const title = text ?? joinLines(lines.map(wordingOf));
  const { label, kind, number, name } = splitHeading(title);
  return {
    label,
    kind,
    number,
    name,
    title,
    lines,
    type,
    tagged: tagOf(printed.tags, type)?.heading,
    standsOut:
      standsOut ?? (isLarger(printed, type) || isBolder(printed, type) || isTinted(printed, type)),
  };
}

/**
 * @param known The headings that the contents or the bookmarks name, by their first rows.
 * @param isEntry Whether a row is an entry of the contents.
 */
export function headingsOn(
  printed: Printed,
  page: number,
  known: ReadonlyMap<Line, Heading>,
  isEntry: (row: Line) => boolean,
): Heading[] {
  const rows = rowsOn(printed, page);
  const found: Heading[] = [];
  for (let index = 0; index < rows.length;) {
    const row = rows[index] as Line;
    const named = known.get(row);
    const heading = named ?? (isEntry(row) ? undefined : headingAt(printed, rows, index, known));
    if (heading && (named || isTitle(printed, heading))) found.push(heading);
    index += heading?.lines.length ?? 1;
  }
  return found;
}

const isNumbered = (parts: HeadingParts) =>
  parts.number !== '' && (parts.kind ? isDivision(parts) : /\d|^[A-Z]$/.test(parts.number));

/** Whether a row that is no larger than the body has a heading's type, and space above it. */
function isSetOff(printed: Printed, above: Line | undefined, row: Line): boolean {
  const isHeavy = isBolder(printed, row) || isTinted(printed, row);
  const hasType =
    (isHeavy && row.size >= printed.bodySize * NEARLY_BODY_SIZE) ||
    (LETTERED.test(row.text) &&
      row.size >= printed.bodySize * SMALL_HEADING &&
      (isHeavy || inCapitals(row) || isItalic(row)) &&
      !/[.,;]$/.test(row.text));
  return (
    hasType &&
    row.evenness > EVEN &&
    (!above || Math.abs(above.baseline - row.baseline) > row.size * SPACED)
  );
}

function headingAt(
  printed: Printed,
  rows: readonly Line[],
  index: number,
  known: ReadonlyMap<Line, Heading>,
): Heading | undefined {
  const above = rows[index - 1];
  const row = rows[index] as Line;
  const tag = tagOf(printed.tags, row);
  if (tag?.heading)
    return headingOf(
      printed,
      gather(rows, index, (_, next) => !known.has(next) && tagOf(printed.tags, next) === tag),
    );

  const standsOut = (isLarger(printed, row) || isSetOff(printed, above, row)) && !tag?.inTable;
  if (!standsOut && (!isNumbered(splitHeading(row.text)) || continuesSentence(above, row)))
    return undefined;

  const runIn = standsOut ? undefined : runInHeading(printed, row);
  if (runIn) return runIn;
  const lines = gather(
    rows,
    index,
    (last, next) => continues(printed, last, next) && !known.has(next),
  );
  return headingOf(printed, lines, undefined, standsOut);
}

/**
 * The heading that a row would begin.
 * @param plain Whether it is in the body's type, where no second row can be told.
 */
export function headingStarting(
  printed: Printed,
  rows: readonly Line[],
  index: number,
  plain: boolean,
): Heading | undefined {
  const heading = headingOf(
    printed,
    gather(rows, index, (last, next) => !plain && continues(printed, last, next)),
  );
  return heading.lines.length <= MOST_LINES ? heading : undefined;
}

/** The bold words that open a paragraph: "3.2 Scope. This part applies to". */
export function runInHeading(printed: Printed, row: Line): Heading | undefined {
  const lead = row.text.slice(0, row.boldLead).trim();
  const runsIn =
    row.boldLead < row.text.length &&
    /\p{L}{3}[^.:]*[.:]$/u.test(lead) &&
    splitHeading(lead).name !== '';
  return runsIn
    ? {
        ...headingOf(printed, [row], joinLines([lead.slice(0, -1)])),
        type: altered(row, { bold: true }),
      }
    : undefined;
}

function gather(rows: readonly Line[], index: number, goesOn: (last: Line, next: Line) => boolean) {
  const lines: [Line, ...Line[]] = [rows[index] as Line];
  for (let next; (next = rows[index + lines.length]) && goesOn(lines.at(-1) as Line, next);)
    lines.push(next);
  return lines;
}

function continues(printed: Printed, above: Line, row: Line): boolean {
  if (
    isBareLabel(above.text) &&
    followsClosely(above, row, BELOW_LABEL) &&
    !splitHeading(row.text).number
  )
    return (
      isLarger(printed, row) ||
      (isMarked(printed, row) && followsClosely(above, row, 2 * LINE_SPACING))
    );
  if (row.bold !== above.bold || row.colour !== above.colour) return false;
  const isAsLarge =
    sameSize(above, row) ||
    (inCapitals(above) &&
      inCapitals(row) &&
      row.size < above.size &&
      row.font === above.font &&
      !row.bold);
  const tag = tagOf(printed.tags, above);
  const next = tagOf(printed.tags, row);
  return (
    isAsLarge &&
    (isLarger(printed, above) ||
      above.bold ||
      (row.font === above.font && (isMarked(printed, row) || above.text.length >= FULL_LINE))) &&
    (inCapitals(row) || !inCapitals(above) || !/\p{Ll}{3}/u.test(row.text)) &&
    (tag === next || !tag || !next) &&
    followsClosely(above, row, LINE_SPACING) &&
    !/\d\.\d|\d\.?\t/.test(row.text.slice(0, splitHeading(row.text).number.length + 2))
  );
}

function isTitle(printed: Printed, heading: Heading): boolean {
  const { title, lines, type, name, number, kind, tagged, standsOut } = heading;
  if (!/\p{L}[\p{L}\d]|\p{Lo}|^\d\S* \p{L}/u.test(title) || title.length > LONGEST_TITLE)
    return false;
  if (
    (kind && !isDivision(heading)) ||
    NO_HEADING.test(title) ||
    (LEADERS.test(title) && /\d$/.test(title))
  )
    return false;
  // Bold body text is often a sentence that is stressed, or the start of one.
  const isProse = /^\p{Ll}|[.,;]$/u.test(name) || name.split(' ').length > MOST_WORDS;
  // Where a heading runs into its paragraph, the tag may take in both.
  if (tagged)
    return (
      standsOut ||
      (type.size >= printed.bodySize * NEARLY_BODY_SIZE &&
        (isMarked(printed, type) || number !== '') &&
        (!isProse || number.includes('.')))
    );
  if (lines.length > MOST_LINES || lines.some(({ tabs }) => tabs.length > 1)) return false;
  if (isLarger(printed, type)) return true;
  if (type.bold) return !isProse || (number !== '' && (standsOut || stepsOf(heading).length > 1));
  return !isProse && /^[\p{L}“"‘]/u.test(name) && !name.endsWith(':');
}
