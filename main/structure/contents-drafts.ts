// Runs of rows that are laid out like a table of contents. Whether they are one is judged later.
import { share } from '../base/collections.ts';
import { ending } from '../base/pattern.ts';
import type { Line } from '../text/lines.ts';
import { byColumns, withLeadingFolios } from './contents-layouts.ts';
import { entriesOf, hasLeaders, type PrintedEntry } from './contents-rows.ts';
import { parseFolio } from './folios.ts';
import { namesContents, namesList } from './list-titles.ts';
import { rowsOn, type Printed } from './printed.ts';
import { LEADERS } from './rows.ts';
import { splitHeading } from './section-numbers.ts';

export interface Draft {
  readonly title: Line | undefined;
  readonly entries: PrintedEntry[];
}

/** So many rows without a page number end a list. */
const LONGEST_BREAK = 4;
/** The share of a page's numbers that may be lower than the one before. An index has far more. */
const MOST_FALLS = 0.08;
/** With more than these, a page is an index at first sight. */
const INDEX_FALLS = { fewest: 10, share: 0.25 };
/** A row is compared with so many of the latest entries. */
const RECENT_ENTRIES = 10;
/** A list without page numbers goes on over a page on which this share of the rows are numbered, or short and like its own. */
const MOST_ROWS = 0.8;
const SHORT_ROW = 70;

/** A title starts a list. Another title, other text, or page numbers that start again, end it. */
export function draftLists(printed: Printed, pages?: readonly number[]): Draft[] {
  const drafts: Draft[] = [];
  let open: Draft | undefined;
  /** The rows without a page number since the last with one. */
  let waiting: PrintedEntry[] = [];
  const close = () => {
    const other = waiting.findIndex(({ lines }) => !isAlike(lines[0], open));
    open?.entries.push(...waiting.slice(0, other < 0 ? undefined : other));
    [open, waiting] = [undefined, []];
  };
  const start = (title?: Line) => {
    close();
    drafts.push((open = { title, entries: [] }));
    return open;
  };

  for (const page of pages ?? printed.rows.map((_, index) => index + 1)) {
    const entries = entriesOn(printed, page, pages !== undefined, open);
    if (entries.length === 0) close();
    const isPaged = entries.some(({ folio }) => folio);
    for (const entry of entries) {
      const [row] = entry.lines;
      if (
        !entry.folio &&
        namesList(row) &&
        (isPaged || !(open?.entries.length === 0 || isAlike(row, open)))
      ) {
        const isRepeated =
          open?.title && open.title.page < page && namesContents(open.title) && namesContents(row);
        if (!isRepeated) start(row);
      } else if (!entry.folio && isPaged) waiting.push(entry);
      else {
        const list = open && !interrupts(open, waiting, entry) ? open : start();
        list.entries.push(...waiting.splice(0), entry);
      }
    }
  }
  close();
  return drafts.filter(({ entries }) => entries.length > 0);
}

function interrupts(open: Draft, between: readonly PrintedEntry[], entry: PrintedEntry): boolean {
  const last = open.entries.at(-1);
  const others = between.filter(
    ({ lines: [row] }) => row.page === entry.lines[0].page || !isAlike(row, open),
  );
  return (
    last !== undefined &&
    between.length > 0 &&
    (others.length >= LONGEST_BREAK || falls(last, entry))
  );
}

const isAlike = ({ size, bold }: Line, draft: Draft | undefined) =>
  draft?.entries
    .slice(-RECENT_ENTRIES)
    .some(({ lines: [row] }) => row.size === size && row.bold === bold) ?? false;

export function falls(before: PrintedEntry | undefined, entry: PrintedEntry): boolean {
  const [a, b] = [parseFolio(before?.folio ?? ''), parseFolio(entry.folio)];
  return a !== undefined && a.series === b?.series && b.value < a.value;
}

/** The rows of a page as entries, or none if the page cannot be part of a list. */
function entriesOn(
  printed: Printed,
  page: number,
  given: boolean,
  open: Draft | undefined,
): readonly PrintedEntry[] {
  const rows = rowsOn(printed, page);
  const last = open?.entries.at(-1);
  const goesOnUnpaged =
    last?.folio === '' &&
    share(
      rows,
      (row) =>
        (row.text.length < SHORT_ROW && isAlike(row, open)) || splitHeading(row.text).number !== '',
    ) > MOST_ROWS;
  const isExpected = given || goesOnUnpaged || rows.some(namesContents);
  if (!isExpected && !hasPageNumbers(rows, last !== undefined)) return [];

  const entries = entriesOf(byColumns(rows));
  const paged = entries.filter(({ folio }) => folio);
  if (isExpected && !paged.some(({ setApart }) => setApart) && paged.length < entries.length / 3)
    return unpaged(entries);
  const fallCount = entries.filter((entry, index) => falls(entries[index - 1], entry)).length;
  const goesOn = last !== undefined && hasLeaders(last) && paged.every(hasLeaders);
  const rises = isExpected || goesOn || fallCount <= 1 + paged.length * MOST_FALLS;
  return rises && (given || paged.length > 0) ? entries : [];
}

const endsInNumber = ending(String.raw`[^\p{L}\p{N}][\dixvIXV０-９-]+ ?[)）\]-]?|\.\s?\.\s?\d+\.`);

/** A quick look, which spares most pages a closer one. */
function hasPageNumbers(rows: readonly Line[], isListOpen: boolean): boolean {
  const tails = rows.filter(({ text }) => endsInNumber(text)).map(({ text }) => text.slice(-16));
  if (!isListOpen && areOutOfOrder(tails)) return false;
  const fewestAfterTab = isListOpen ? 1 : 2;
  return (
    tails.length >= rows.length / 2 ||
    tails.some((tail) => LEADERS.test(tail)) ||
    tails.filter((tail) => /\t\S+$/.test(tail)).length >= fewestAfterTab
  );
}

function areOutOfOrder(tails: readonly string[]): boolean {
  const numbers = tails.map((tail) => Number(/\d+$/.exec(tail)?.[0]));
  const falls = numbers.filter((number, index) => number < (numbers[index - 1] ?? 0));
  return falls.length > Math.max(INDEX_FALLS.fewest, numbers.length * INDEX_FALLS.share);
}

/** The entries of a contents that has its page numbers on the left, or none at all. */
function unpaged(entries: readonly PrintedEntry[]): readonly PrintedEntry[] {
  const title = entries.findIndex(({ lines }) => namesContents(lines[0]));
  const whole = entries
    .slice(Math.max(0, title))
    .map((entry) => ({ ...entry, folio: '', title: `${entry.title} ${entry.folio}`.trim() }));
  return withLeadingFolios(whole);
}
