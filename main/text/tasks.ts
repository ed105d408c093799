// What can be done with the text of a page, by a text worker or straight from the index.
import { oncePer } from '../base/collections.ts';
import type { Rect } from '../base/geometry.ts';
import { withinTime } from '../files/time-limit.ts';
import { findAddresses } from './addresses.ts';
import { inXyOrder } from './order.ts';
import { packLines } from './packed-lines.ts';
import { isTypesetAsSeen } from './packed-page.ts';
import type { PagePlace } from './page-reader.ts';
import { linkRectOf, type PageText, type Range } from './page-text.ts';
import { linesOf } from './read-lines.ts';
import { compileSearch, findMatches, type Search } from './search.ts';
import { textInRect } from './selection.ts';
import { AS_SEEN, type WordOptions } from './split.ts';
import { termsOf } from './terms.ts';
import { wordsAsJson, wordsAsRows } from './word-list.ts';

export interface WordListOptions extends WordOptions {
  readonly order?: 'content' | 'xy';
}

type Read = (options: WordOptions) => PageText;

/** What generators read: the lines as they are printed, without hidden layers. */
const AS_PRINTED: WordOptions = { ...AS_SEEN, keepHyphens: true };

function words(read: Read, options: WordListOptions, { rotation }: PagePlace) {
  const found = read(options).words();
  return options.order === 'xy' ? inXyOrder(found, rotation) : found;
}

const patternOf = oncePer(compileSearch);

export const PAGE_TASKS = {
  words,

  /** The words, formatted here so that this work too is shared among the threads. */
  wordList(read: Read, options: WordListOptions & { json?: boolean }, page: PagePlace) {
    if (options.json) return wordsAsJson(words(read, options, page));
    return wordsAsRows(
      options.order === 'xy' ? words(read, options, page) : read(options).wordBoxes(),
    );
  },

  /** The matches of each search. */
  find(read: Read, { searches, seconds }: { searches: readonly Search[]; seconds?: number }) {
    const text = read(AS_SEEN);
    const run = () => searches.map((search) => findMatches(text, search, patternOf(search)));
    return searches.some((search) => search.regex) ? withinTime(run, seconds) : run();
  },

  addresses: (read: Read) => findAddresses(read(AS_PRINTED)),

  lines: (read: Read, _: undefined, { number }: PagePlace) =>
    packLines(number, linesOf(read(AS_PRINTED))),

  terms: (read: Read) => termsOf(read(AS_PRINTED)),

  /** The text within each group of rectangles. */
  covered(read: Read, areasByPage: ReadonlyMap<number, Rect[][]>, { number }: PagePlace) {
    const text = read(AS_SEEN);
    const within = (areas: Rect[]) => areas.map((area) => textInRect(text, area)).join(' ');
    return areasByPage.get(number)?.map((areas) => within(areas).trim()) ?? [];
  },

  /** The link rectangles of ranges, by the offsets that `lines` gave. */
  rects(read: Read, rangesByPage: ReadonlyMap<number, readonly Range[]>, { number }: PagePlace) {
    const text = read(AS_PRINTED);
    return rangesByPage.get(number)?.map((range) => text.segments(range).map(linkRectOf)) ?? [];
  },
};

export type PageTask = keyof typeof PAGE_TASKS;
export type TaskArgs<N extends PageTask> = Parameters<(typeof PAGE_TASKS)[N]>[1];

export interface PageResult<N extends PageTask> {
  readonly page: number;
  /** The length of the page's text, which is 0 if it has no word. */
  readonly length: number;
  readonly value: ReturnType<(typeof PAGE_TASKS)[N]>;
}

export function runTask<N extends PageTask>(
  task: N,
  read: Read,
  args: TaskArgs<N>,
  page: PagePlace,
) {
  let length = 0;
  const noting: Read = (options) => {
    const text = read(options);
    length = text.isEmpty ? 0 : text.text.length;
    return text;
  };
  const value = PAGE_TASKS[task](noting, args as never, page);
  return { page: page.number, length, value } as PageResult<N>;
}

/** Whether the index can serve a task. Only lists of words have a choice in how pages are typeset. */
export function readsAsSeen<N extends PageTask>(task: N, args: TaskArgs<N>): boolean {
  return (task !== 'words' && task !== 'wordList') || isTypesetAsSeen(args as WordOptions);
}

/** Whether a task runs a regular expression that a user wrote. */
export function mayRunAway<N extends PageTask>(task: N, args: TaskArgs<N>): boolean {
  return task === 'find' && (args as TaskArgs<'find'>).searches.some((search) => search.regex);
}
