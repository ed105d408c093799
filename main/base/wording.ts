/** 24611 as "24,611". Intl would do this too, but takes a tenth of an export's time to start. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 link", "2 links". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** A value from a file, in quotes, short and free of control characters, for use in a message. */
export function quoted(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return `"${shown.replace(/\p{Cc}/gu, '\ufffd')}"`;
}

const MOST_RUNS = 12;

/** "page 4" or "pages 1-3, 7", from page numbers in any order. */
export function pageList(pages: Iterable<number>): string {
  const sorted = [...new Set(pages)].sort((a, b) => a - b);
  const runs: [first: number, last: number][] = [];
  for (const page of sorted) {
    const run = runs.at(-1);
    if (run?.[1] === page - 1) run[1] = page;
    else runs.push([page, page]);
  }
  const shown = runs
    .slice(0, MOST_RUNS)
    .map(([first, last]) => (first === last ? first : `${first}-${last}`));
  const others = runs.slice(MOST_RUNS).reduce((sum, [first, last]) => sum + last - first + 1, 0);
  const more = others > 0 ? ` and ${grouped(others)} more` : '';
  return `${sorted.length === 1 ? 'page' : 'pages'} ${shown.join(', ')}${more}`;
}

/** The outcome of a command, in sentences that a dialog and a terminal both show. */
export interface Summary {
  /** What was done. */
  readonly headline: string;
  /** The same in the future tense, for a preview or a dry run. */
  readonly forecast: string;
  readonly notes: readonly string[];
}

/**
 * @param verb A regular verb, such as "delete".
 * @param remarks The notes, with false for one that does not apply.
 */
export function summarize(
  verb: string,
  what: string,
  remarks: readonly (string | false)[] = [],
): Summary {
  const notes = remarks.filter((note) => note !== false);
  const past = `${capitalised(verb).replace(/e$/, '')}ed`;
  return { headline: `${past} ${what}.`, forecast: `Will ${verb} ${what}.`, notes };
}

/** "page 4" or "pages 4-9". */
export const pageSpan = ({ first, last }: { readonly first: number; readonly last: number }) =>
  first === last ? `page ${first}` : `pages ${first}-${last}`;

/** A size in millions of bytes, rounded up. */
export const inMegabytes = (bytes: number) => `${Math.ceil(bytes / 1000) / 1000} MB`;

export const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);
