// Finds the printed tables of contents, and the lists of tables and figures.
import { share } from '../base/collections.ts';
import type { Line } from '../text/lines.ts';
import { draftLists, falls, type Draft } from './contents-drafts.ts';
import { hasLeaders, type PrintedEntry } from './contents-rows.ts';
import { findTargets } from './contents-targets.ts';
import type { Target } from './contents-verdicts.ts';
import { namesContents } from './list-titles.ts';
import { isLarger } from './looks.ts';
import { pagesNumbered, type Printed } from './printed.ts';
import { splitHeading } from './section-numbers.ts';
import { CAPTION_KINDS } from './vocabulary.ts';

export interface ContentsEntry extends PrintedEntry, Target {
  readonly page: number;
  /** Its first row. */
  readonly first: Line;
}

export interface ContentsList {
  /** The line that names it, if one does. */
  readonly title: Line | undefined;
  readonly of: 'sections' | 'captions';
  readonly entries: readonly ContentsEntry[];
}

/** The share of its entries that must be found, if a list is announced and if it is not. */
const FOUND_IF_ANNOUNCED = 0.5;
const FOUND_IF_UNANNOUNCED = 0.6;
/** The shares that make most of a list, and some of it. */
const MOST = 0.7;
const SOME = 0.2;
const FEWEST_ENTRIES = 3;

/** The lists on the given pages, or else those that are found anywhere. */
export function readContents(printed: Printed, pages?: readonly number[]): ContentsList[] {
  const lists: ContentsList[] = [];
  for (const draft of draftLists(printed, pages)) {
    const { title } = draft;
    const before = lists.at(-1);
    const last = before?.entries.at(-1);
    const follows = last !== undefined && (draft.entries[0]?.lines[0].page ?? 0) - last.page <= 1;
    if (!pages && !title && !follows && !isWorthSeeking(printed, draft)) continue;
    const all = findTargets(printed, draft.entries).map((target, index): ContentsEntry => {
      const entry = draft.entries[index] as PrintedEntry;
      return { page: entry.lines[0].page, first: entry.lines[0], ...entry, ...target };
    });
    if (!pages && !isContents(printed, all, title, follows)) continue;
    const entries = withoutStrays(all, pages !== undefined);
    const of = share(entries, isCaption) > 0.5 ? 'captions' : 'sections';
    // A picture or a note has only interrupted a list, if it goes on from where it was.
    const goesOn = follows && !title && (entries[0]?.target ?? 0) >= (last.target ?? 0);
    if (goesOn && before?.of === of)
      lists.splice(-1, 1, { ...before, entries: [...before.entries, ...entries] });
    else if (entries.length > 0) lists.push({ title, of, entries });
  }
  return lists;
}

export function isCaption({ title, heading }: ContentsEntry): boolean {
  const kind = splitHeading(title).kind ?? splitHeading(heading?.lines[0].text ?? '').kind;
  return kind !== 'exhibit' && CAPTION_KINDS.some((each) => each === kind);
}

/** Most rows that end in numbers can be dismissed without a search for their headings. */
function isWorthSeeking(printed: Printed, { entries }: Draft): boolean {
  const paged = entries.filter(({ folio }) => folio);
  const leadsOn = ({ folio, lines }: PrintedEntry) =>
    pagesNumbered(printed, folio).some((page) => page >= lines[0].page);
  return (
    paged.length >= FEWEST_ENTRIES && (share(paged, leadsOn) >= MOST || paged.every(hasLeaders))
  );
}

/** A table, an index or a list of changes also has rows that end in numbers, but they name no headings. */
function isContents(
  printed: Printed,
  all: readonly ContentsEntry[],
  title: Line | undefined,
  followsList: boolean,
): boolean {
  const paged = all.filter(({ folio }) => folio);
  const entries = paged.length > 0 ? paged : all;
  const isLong = entries.length >= FEWEST_ENTRIES;
  const spreads = new Set(entries.map(({ target }) => target)).size > 1;
  const found = share(
    entries,
    ({ confirmed, doubtful, target, page }) =>
      confirmed && !doubtful && (title !== undefined || target !== page),
  );
  const isProminent = ({ heading }: ContentsEntry) =>
    heading?.lines.some((line) => line.boldLead > 0 || isLarger(printed, line)) ?? false;
  const isLed = share(entries, hasLeaders) >= MOST;
  if (!title && !followsList) {
    const leadsOn = share(entries, ({ target = 0, page }) => target >= page) >= MOST;
    // A program's output is printed again and again, and may end in numbers too.
    const namesHeadings = isLed || share(entries, isProminent) >= SOME;
    return isLong && spreads && leadsOn && namesHeadings && found >= FOUND_IF_UNANNOUNCED;
  }
  const isSetApart =
    isLed || (title !== undefined && share(entries, ({ setApart }) => setApart) >= MOST);
  // Its headings may be pictures, or in another volume. But "Contents" may also head a column of a table.
  const rises = !entries.some((entry, index) => falls(entries[index - 1], entry));
  if (title && namesContents(title) && (isLed || (isSetApart && rises && spreads && isLong)))
    return true;
  return found >= FOUND_IF_ANNOUNCED && (isSetApart || isLong);
}

/** Among the entries stand column heads and notes, and after them the text may begin. */
function withoutStrays(entries: readonly ContentsEntry[], given: boolean): ContentsEntry[] {
  const arePaged = entries.some(({ folio }) => folio);
  const lastPage =
    (given ? undefined : entries.findLast(({ confirmed }) => confirmed)?.page) ?? Infinity;
  const headings = new Set(entries.flatMap(({ heading }) => heading?.lines ?? []));
  return entries.filter((entry) => {
    const { title, folio, setApart, confirmed, doubtful, heading, target, page, first } = entry;
    if (headings.has(first)) return false;
    if (folio)
      return (
        confirmed ||
        hasLeaders(entry) ||
        (setApart && page <= lastPage) ||
        (given && target !== undefined)
      );
    if (!heading) return splitHeading(title).kind !== undefined || hasLeaders(entry);
    return !arePaged || (heading.standsOut && !doubtful && target !== page);
  });
}
