// Where a title, from a table of contents or a bookmark, stands as a heading.
import { cellsOf, type Line } from '../text/lines.ts';
import { isBolder, isLarger, isMarked } from './looks.ts';
import { continuesSentence, followsClosely } from './paragraphs.ts';
import { essence, rowsOn, type Printed } from './printed.ts';
import { LEADERS } from './rows.ts';
import { tagOf } from './tags.ts';
import { likenessOf, titleOfRow, type Title } from './titles.ts';

export interface Sighting {
  readonly page: number;
  /** The place of its first row among the page's rows. */
  readonly index: number;
  readonly lines: readonly [Line, ...Line[]];
  /** The title is all of the lines, or their start up to a break, or close to them, or only begins them. */
  readonly wording: 'same' | 'run-in' | 'similar' | 'start';
  readonly number: 'same' | 'other' | 'missing' | 'unasked';
  /** Whether its type or a tag marks it as a heading. */
  readonly standsOut: boolean;
  /** How well it fits, by all of the above. */
  readonly score: number;
}

const WORDING_SCORES = { same: 3.5, 'run-in': 3.1, similar: 1.4, start: 1 };
const NUMBER_SCORES = { same: 1.6, other: -0.4, missing: -0.5, unasked: 0 };
const TYPE_SCORES = { bold: 0.7, larger: 0.7, tagged: 1, marked: 0.3, withinSentence: -1.5 };
const TRAITS = Object.keys(TYPE_SCORES) as (keyof typeof TYPE_SCORES)[];

/** What a title loses in a later cell of a row, or in the margin. */
const OUT_OF_PLACE = 1;

const MOST_ROWS = 7;
/** A name begins within so many characters of its row, after a label and a number. */
const REACH_OF_OPENING = 32;
/** The likeness that makes two titles one, and that does so when their numbers agree. */
const LIKE = 0.72;
const LIKE_WITH_NUMBER = 0.4;
/** A footnote's mark may follow a heading. */
const LONGEST_MARK = 2;
const PAUSE = /\t|[.:：(]|\s[-–—]\s/g;

/** The title where it starts on one of some rows, if it does. */
export function sightingAt(
  printed: Printed,
  rows: readonly Line[],
  index: number,
  wanted: Title,
  loosely: boolean,
): Sighting | undefined {
  const row = rows[index] as Line;
  const own = titleOfRow(row);
  const sameNumber =
    own.number !== '' &&
    own.number === wanted.number &&
    !(wanted.kind && own.kind && own.kind !== wanted.kind);
  const whole = readOn(rows, index, own.whole, wanted.whole);
  const found =
    whole ??
    readOn(rows, index, own.name, wanted.name) ??
    (loosely || sameNumber ? readLoosely(rows, index, wanted, sameNumber) : undefined);
  if (!found) return undefined;
  const lines = [row, ...rows.slice(index + 1, index + found.count)] as const;
  if (lines.some(({ text }) => /\d$/.test(text) && LEADERS.test(text.slice(-12)))) return undefined;

  const number = !wanted.number
    ? 'unasked'
    : sameNumber || whole
      ? 'same'
      : own.number
        ? 'other'
        : 'missing';
  const type = {
    bold: isBolder(printed, { bold: row.bold || row.boldLead > 0 }),
    larger: isLarger(printed, row),
    tagged: tagOf(printed.tags, row)?.heading !== undefined,
    marked: isMarked(printed, row),
    withinSentence: continuesSentence(rows[index - 1], row),
  };
  const score = TRAITS.reduce(
    (sum, trait) => sum + (type[trait] ? TYPE_SCORES[trait] : 0),
    WORDING_SCORES[found.wording] + NUMBER_SCORES[number],
  );
  const standsOut = type.bold || type.tagged || type.marked;
  return { page: row.page, index, lines, wording: found.wording, number, standsOut, score };
}

type Reading = Pick<Sighting, 'wording'> & { count: number };

/** Follows a title letter for letter over the rows that it takes. */
function readOn(
  rows: readonly Line[],
  index: number,
  start: string,
  wanted: string,
): Reading | undefined {
  if (wanted === '' || (start === '' && !titleOfRow(rows[index] as Line).number)) return undefined;
  let text = start;
  let count = 1;
  for (let next; text.length < wanted.length; count++) {
    if (count >= MOST_ROWS || !wanted.startsWith(text) || !(next = rows[index + count]))
      return undefined;
    text += titleOfRow(next).whole;
  }
  if (!text.startsWith(wanted)) return undefined;
  const rest = text.slice(wanted.length);
  if (rest === '') return { wording: 'same', count };
  const last = rows[index + count - 1] as Line;
  const breaks = [last.boldLead];
  for (let found; (found = PAUSE.exec(last.text));) breaks.push(found.index);
  const isMark = rest.length <= LONGEST_MARK && last.text.endsWith(` ${rest}`) && last.evenness < 1;
  const isRunIn = isMark || breaks.some((at) => essence(last.text.slice(at)) === rest);
  return { wording: isRunIn ? 'run-in' : 'start', count };
}

/** Allows for a heading that was reworded after the contents were made, and for misread letters. */
function readLoosely(
  rows: readonly Line[],
  index: number,
  wanted: Title,
  sameNumber: boolean,
): Reading | undefined {
  const row = rows[index] as Line;
  const own = titleOfRow(row);
  let best = { count: 1, likeness: 0 };
  for (let text = own.name, count = 1; count <= MOST_ROWS; count++) {
    const likeness = likenessOf(text, wanted.name);
    if (likeness > best.likeness) best = { count, likeness };
    const [above, next] = [rows[index + count - 1] as Line, rows[index + count]];
    if (
      !next ||
      text.length >= wanted.name.length ||
      !(text === '' ? sameNumber : followsClosely(above, next))
    )
      break;
    text += titleOfRow(next).whole;
  }
  // "Appendix B" is the entry's heading whatever follows it, unless that is a sentence.
  const isNamed =
    sameNumber &&
    own.kind !== undefined &&
    wanted.kind === own.kind &&
    (row.boldLead > 0 || own.name === '' || wanted.name === '');
  if (best.likeness >= (sameNumber ? LIKE_WITH_NUMBER : LIKE))
    return { wording: 'similar', count: best.count };
  return isNamed ? { wording: 'start', count: 1 } : undefined;
}

/** The title on one page. Where it opens no row, it may be reworded, in a later cell, or in the running head. */
export function sightingsOn(printed: Printed, page: number, wanted: Title): Sighting[] {
  const rows = rowsOn(printed, page);
  const among = (some: readonly Line[], loosely: boolean) =>
    some.flatMap((_, index) => sightingAt(printed, some, index, wanted, loosely) ?? []);
  // Few rows hold the title's first letters, and mostly it is one of them.
  const likely = rows
    .filter(({ text }) => text.slice(0, REACH_OF_OPENING).toLowerCase().includes(wanted.opening))
    .flatMap((row) => sightingAt(printed, rows, rows.indexOf(row), wanted, false) ?? []);
  if (
    likely.some(
      ({ wording, number, standsOut }) =>
        wording !== 'start' && (number === 'same' || (number === 'unasked' && standsOut)),
    )
  )
    return likely;
  const inCells = rows.flatMap((row, index) =>
    row.tabs.flatMap((_, tab) =>
      among([cellsOf(row, tab + 1)], false).map((each) => ({
        ...each,
        index,
        score: each.score - OUT_OF_PLACE,
      })),
    ),
  );
  const inMargin = among(printed.margins[page - 1] ?? [], false).map((each) => ({
    ...each,
    index: -1,
    score: each.score - OUT_OF_PLACE,
  }));
  return [...among(rows, true), ...inCells, ...inMargin];
}
