// Reads the rows of a page as the entries of a table of contents, whether or not it is one.
import type { Line } from '../text/lines.ts';
import { FOLIO, parseFolio } from './folios.ts';
import { followsClosely } from './paragraphs.ts';
import { joinLines, LEADER, LEADERS, wordingOf } from './rows.ts';
import { isBareLabel, splitHeading } from './section-numbers.ts';

export interface PrintedEntry {
  readonly title: string;
  /** The page number as it is printed, or empty. */
  readonly folio: string;
  /** Whether leaders or a wide gap set the number apart. */
  readonly setApart: boolean;
  /** Several if it wraps. */
  readonly lines: readonly [Line, ...Line[]];
}

export const hasLeaders = ({ lines }: PrintedEntry) => lines.some(({ text }) => LEADERS.test(text));

const MOST_ROWS = 6;
/** In font sizes: the step to the next row of an entry, and to one that hangs under a number. */
const WRAP_SPACING = 1.7;
const HANGING_SPACING = 2.6;
/** A row that takes this share of the list's width may have been cut short by the margin. */
const FULL_ROW = 0.55;
/** The same where a hanging indent speaks for it, and where a number on the next row speaks against it. */
const HALF_FULL_ROW = 0.4;
const NEARLY_FULL_ROW = 0.75;
/** Edges closer than this, in points, are in line. */
export const IN_LINE = 2;
/** With so many numbers set apart, their column is known. */
const FEWEST_IN_COLUMN = 3;

const FILLER = new RegExp(String.raw`\s|${LEADER}`);
const ENDING = new RegExp(
  String.raw`(?<=\s|${LEADER}|-{3})(?:[(（[]\s?|- ?(?=\d+ ?-$))?(${FOLIO})(?:\s?[)）\]-]|(?<=${LEADER}\s?${LEADER}\s?\d+)\.)?$`,
);
/** What follows long leaders stands for a page, be it "App. 3" or a word processor's complaint. */
const ODD_ENDING = new RegExp(String.raw`(?<=(?:${LEADER} ?){5})\s?(?!${LEADER})([^\t]{0,40})$`);
const LONGEST_ENDING = 60;
/** A number that has no room runs into its title. */
const CRAMPED_NUMBER = /^\d+(?:\.\d+)+\.?(?=\p{LC}{2})|^\d{1,2}\.?(?=\p{Lu}[\p{Ll}’'])/u;

export function splitRow(row: Line): Omit<PrintedEntry, 'lines'> | undefined {
  // Closing up must not join a title to its page number.
  const text = row.wording?.slice(-4) === row.text.slice(-4) ? wordingOf(row) : row.text;
  const tail = text.slice(-LONGEST_ENDING);
  const usual = ENDING.exec(tail.slice(-16));
  const [ending, folio = ''] =
    (usual && parseFolio(usual[1] ?? '') ? usual : ODD_ENDING.exec(tail)) ?? [];
  if (ending === undefined) return undefined;
  let end = text.length - ending.length;
  while (end > 0 && (FILLER.test(text.charAt(end - 1)) || /--/.test(text.slice(end - 2, end + 1))))
    end--;
  const filler = text.slice(end, text.length - ending.length);
  const setApart = /\t|\..*\.|---/.test(filler) || LEADERS.test(filler);
  // Without a space it is the end of a version or section number, and "I" or "C" is mostly a word.
  if (!setApart && (filler === '.' || /^[A-Z]+$/.test(folio) || ending !== folio)) return undefined;
  return { title: text.slice(0, end), folio, setApart };
}

/** Every row of a page, in entries. A row that is no part of one stands as an entry without a folio. */
export function entriesOf(rows: readonly Line[]): PrintedEntry[] {
  const parts = rows.map(splitRow);
  const edges = rows.filter((_, index) => parts[index]?.setApart).map(({ end }) => end);
  const entries: PrintedEntry[] = [];
  const waiting: Line[] = [];
  const settle = () => {
    const last = entries.pop();
    if (last) entries.push(withTail(last, waiting));
    entries.push(...withoutFolios(waiting.splice(0)));
  };
  rows.forEach((row, index) => {
    const part = parts[index];
    // Where numbers stand in a column, one that is not in it is the last word of a title.
    const inColumn = () =>
      edges.length < FEWEST_IN_COLUMN || edges.some((end) => Math.abs(end - row.end) < IN_LINE);
    if (!part || !(part.setApart || inColumn())) return void waiting.push(row);
    const above = waiting.splice(waiting.length - countWrapped(waiting, row, part.title));
    const title = joinLines([...above.map(wordingOf), part.title]).replace(CRAMPED_NUMBER, '$& ');
    const [first = row] = above;
    const rest = [...above, row].slice(1);
    const folio = /\p{L}/u.test(title) ? part.folio : '';
    settle();
    entries.push({ title, folio, setApart: part.setApart, lines: [first, ...rest] });
  });
  settle();
  return entries;
}

/** A number such as that of "3 years" opens no entry. */
function opensEntry({ text }: Line): boolean {
  const { number, name } = splitHeading(text);
  return (
    number !== '' &&
    (text.slice(0, -name.length).includes('\t') || /\./.test(number) || /^[^\p{Ll}(]/u.test(name))
  );
}

const hangsUnder = (row: Line, below: Line) =>
  opensEntry(row) && below.start > row.start + 1 && followsClosely(row, below, HANGING_SPACING);

/** How many of the rows above an entry's last belong to it. */
function countWrapped(above: readonly Line[], last: Line, lastTitle: string): number {
  const rows = [last, ...above.slice(-MOST_ROWS).reverse()];
  return rows.findIndex((below, index) => {
    const row = rows[index + 1];
    // Only the leaders and the number may have gone on to the last row.
    if (row && below === last && lastTitle === '')
      return !followsClosely(row, below, HANGING_SPACING);
    return !row || !wraps(row, below, last);
  });
}

function wraps(row: Line, below: Line, last: Line): boolean {
  const filled = (row.end - row.start) / (last.end - row.start);
  const isClose = followsClosely(row, below, WRAP_SPACING);
  if (opensEntry(below)) {
    // A title may break before "24 Weeks" or "Table 3", but a list of subsections starts with its first.
    const { number, name } = splitHeading(below.text);
    const mayBeText =
      !/^[1AaI]$|\./.test(number) && !below.text.slice(0, -name.length).includes('\t');
    return mayBeText && isClose && filled > NEARLY_FULL_ROW && below.start > row.start + IN_LINE;
  }
  if (isBareLabel(row.text)) return isClose && splitHeading(row.text).kind !== 'part';
  const isAlike =
    Math.abs(row.size - last.size) < 1 && (row.bold === below.bold || row.evenness < 1);
  if (!isAlike || below.start < row.start - IN_LINE) return false;
  return hangsUnder(row, below) ? filled > HALF_FULL_ROW : isClose && filled > FULL_ROW;
}

/** In a table the page number stands beside a title's first row, and the rest of the title hangs below. */
function withTail(entry: PrintedEntry, following: Line[]): PrintedEntry {
  const [row, next] = [entry.lines.at(-1) as Line, following[0]];
  const isTail =
    next &&
    !hasLeaders(entry) &&
    !opensEntry(next) &&
    followsClosely(row, next) &&
    next.size === row.size &&
    next.bold === row.bold &&
    (hangsUnder(entry.lines[0], next) || /^\p{Ll}/u.test(next.text)) &&
    Math.abs(next.start - (entry.lines[0].tabs.at(-2)?.[1] ?? entry.lines[0].start)) < IN_LINE;
  if (!isTail) return entry;
  following.shift();
  return withTail(
    { ...entry, title: joinLines([entry.title, wordingOf(next)]), lines: [...entry.lines, next] },
    following,
  );
}

function withoutFolios(rows: readonly Line[]): PrintedEntry[] {
  const groups: [Line, ...Line[]][] = [];
  for (const row of rows) {
    const group = groups.at(-1);
    const wraps =
      group?.length === 1 &&
      !opensEntry(row) &&
      hangsUnder(group[0], row) &&
      followsClosely(group[0], row);
    if (wraps) group.push(row);
    else groups.push([row]);
  }
  return groups.map((lines) => ({
    title: joinLines(lines.map(wordingOf)),
    folio: '',
    setApart: false,
    lines,
  }));
}
