// Finds the entries of a list of references, by which the text cites them.
import { groupBy, share } from '../base/collections.ts';
import type { Rect } from '../base/geometry.ts';
import type { Line } from '../text/lines.ts';
import { continuesSentence, followsClosely } from './paragraphs.ts';
import { bodyOf } from './printed.ts';
import { LEADERS } from './rows.ts';
import type { Structure } from './structure.ts';
import { setsCode } from './typewriters.ts';
import { anyOf, BIBLIOGRAPHY_TITLES } from './vocabulary.ts';

export interface Work {
  /** What the text cites it by, such as "12" or "RFC2119". Empty where it goes by author and year. */
  readonly key: string;
  readonly text: string;
  readonly page: number;
  /** Its first line. */
  readonly rect: Rect;
  readonly lines: readonly Line[];
  /** Which bibliography it is in, from 0, where each chapter has its own. */
  readonly list: number;
}

type Entry = Omit<Work, 'list'>;

const TITLES = anyOf(BIBLIOGRAPHY_TITLES);
/** "References", "9.1 Normative references", "Appendix C: Bibliography and further reading". */
export const NAMES_WORKS = new RegExp(String.raw`(?:^|\P{L})${TITLES}(?:\P{L}|$)`, 'iu');
const IS_WHOLE_TITLE = new RegExp(String.raw`^[\d.\s]*${TITLES}:?$`, 'iu');
const LONGEST_TITLE = 60;

const BRACKETED = /^[[［]\s?([^\]］\t]{1,40}?)\s?[\]］]/u;
const NUMBERED = /^(?:(\d{1,4})(?:[.)]\s|\t| (?=\p{Lu}))|\((\d{1,4})\)\s)/u;
/** A code of the author's own, such as "R16-1527". */
const CODED = /^(\p{Lu}{1,6}[-.]?\d[\w.-]*|\p{Ll}\d{4}[\w.-]*)(?:\s|$)/u;
/** A year or an address, which at least this share of a list of works has. */
const PUBLISHED = /\b(19|20)\d\d\b|https?:|www\./;
const PUBLISHED_SHARE = 0.25;
/** How many bracketed keys on one page make a bibliography that has no heading of the usual kind. */
const FEWEST_UNHEADED = 3;
/** How much further in, or further down, a line must stand to differ from another, in points. */
const NOTICEABLE = 2;

export function findBibliography(structure: Structure): Work[] {
  const headed = headedLists(structure);
  const taken = new Set(headed.flat().map(({ page }) => page));
  const unheaded = structure.bodies.flatMap((lines, index) => {
    const works = taken.has(index + 1)
      ? []
      : keyedWorks(lines, BRACKETED).filter(
          ({ text }) => PUBLISHED.test(text) || /^\[\p{Lu}[^\]]*\]\t/u.test(text),
        );
    return new Set(works.map(({ key }) => key)).size >= FEWEST_UNHEADED ? works : [];
  });
  // A program's output numbers its lines in brackets too.
  const isOutput = ({ lines: [line] }: Entry) =>
    line !== undefined && setsCode(structure, line.font);
  return [...headed.map(worksIn), unheaded].flatMap((entries, list) =>
    entries.flatMap((entry) => (isOutput(entry) ? [] : { ...entry, list })),
  );
}

/** The lines below each heading that announces references. */
function headedLists(structure: Structure): Line[][] {
  const byPage = groupBy(structure.sections, ({ page }) => page);
  const lists: Line[][] = [];
  let level: number | undefined;
  for (let page = 1; page <= structure.pageCount; page++) {
    const headings = new Map(
      byPage.get(page)?.flatMap((section) => section.lines.map((line) => [line.baseline, section])),
    );
    for (const line of bodyOf(structure, page)) {
      const heading = headings.get(line.baseline);
      if (heading && level !== undefined && heading.level > level) {
        // Some styles set each work's short name as a heading.
        if (!heading.number) lists.at(-1)?.push(line);
      } else if (
        heading
          ? heading.name.length < LONGEST_TITLE && NAMES_WORKS.test(heading.name)
          : IS_WHOLE_TITLE.test(line.text) && (line.bold || line.size > structure.bodySize)
      ) {
        level = heading?.level ?? Infinity;
        lists.push([]);
      } else if (heading) level = undefined;
      else if (level !== undefined && !LEADERS.test(line.text.slice(-12))) lists.at(-1)?.push(line);
    }
  }
  return lists;
}

function worksIn(lines: readonly Line[]): Entry[] {
  const plain = paragraphsOf(lines).map((own) => workOf('', own));
  const [keyed = []] = [BRACKETED, NUMBERED, CODED]
    .map((pattern) => keyedWorks(lines, pattern))
    .sort((a, b) => b.length - a.length);
  const dated = plain.filter(({ text }) => /\b(1[89]|20)\d\d/.test(text));
  // A section on cell references may have a numbered list too.
  const isOfWorks =
    keyed.some(({ text }) => BRACKETED.test(text)) ||
    share(keyed, ({ text }) => PUBLISHED.test(text)) >= PUBLISHED_SHARE;
  return isOfWorks && keyed.length >= dated.length / 2 ? keyed : dated;
}

function keyedWorks(lines: readonly Line[], pattern: RegExp): Entry[] {
  const entries: { key: string; lines: [Line, ...Line[]] }[] = [];
  lines.forEach((line, index) => {
    const [, first, second] = pattern.exec(line.text) ?? [];
    const key = first ?? second;
    const last = entries.at(-1);
    const above = lines[index - 1];
    const isIndented =
      last?.lines[0].page === line.page &&
      line.start > last.lines[0].start + line.size &&
      above &&
      followsClosely(above, line);
    const isInTurn =
      pattern !== NUMBERED ||
      [1, Number(last?.key) + 1, Number(last?.key) + 2].includes(Number(key));
    if (key !== undefined && isInTurn && !isIndented && (last || !continuesSentence(above, line)))
      entries.push({ key, lines: [line] });
    else if (
      above &&
      last?.lines.at(-1) === above &&
      Math.abs(above.baseline - line.baseline) < 2 * line.size
    )
      last.lines.push(line);
  });
  return entries.map(({ key, lines: own }) => workOf(key, own));
}

/** An entry begins where a line hangs out to the left, or after a wider gap than lines have. */
function paragraphsOf(lines: readonly Line[]): [Line, ...Line[]][] {
  const steps = lines.flatMap((line, index) => {
    const above = lines[index - 1];
    return above && followsClosely(above, line, 3) ? above.baseline - line.baseline : [];
  });
  const leading = steps.sort((a, b) => a - b)[Math.floor(steps.length / 5)] ?? 0;
  const paragraphs: [Line, ...Line[]][] = [];
  lines.forEach((line, index) => {
    const [above, below] = [lines[index - 1], lines[index + 1]];
    const last = paragraphs.at(-1);
    const hangs =
      below !== undefined &&
      followsClosely(line, below, 3) &&
      below.start > line.start + NOTICEABLE;
    const isNext =
      above !== undefined && followsClosely(above, line, (leading + NOTICEABLE) / line.size);
    const endsShort =
      above !== undefined &&
      above.text.endsWith('.') &&
      line.start < above.start + NOTICEABLE &&
      above.end < line.end - 4 * line.size &&
      line.start < (last?.[0].start ?? 0) + NOTICEABLE;
    if (last && above && isNext && !hangs && !endsShort && line.start > above.start - NOTICEABLE)
      last.push(line);
    else paragraphs.push([line]);
  });
  return paragraphs;
}

function workOf(key: string, lines: readonly [Line, ...Line[]]): Entry {
  const [{ page, rect }] = lines;
  return { key, text: lines.map(({ text }) => text).join(' '), page, rect, lines };
}
