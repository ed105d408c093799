// Numbers that are no headings and can be cited all the same: of paragraphs and of equations.
import type { Line } from '../../text/lines.ts';
import { numberKey } from '../designations.ts';
import { continuesSentence } from '../paragraphs.ts';
import { LEADERS } from '../rows.ts';
import type { Structure } from '../structure.ts';
import type { Definition } from './targets.ts';

const CLAUSE = /^((?:\d{1,3}|[A-Z])(?:\.\d{1,3})+)\.?(?:\s+(?=[\p{Lu}\p{Lo}"“«([])|\t(?=\p{L})|$)/u;
const PARAGRAPH = /^(\d{1,4})\.\s+(?=[\p{Lu}\p{Lo}"“«])/u;
const FEWEST_WORDS = 6;
/** Paragraphs that are numbered through the document are many more than the items of a list. */
const FEWEST_PARAGRAPHS = 12;

function definition(
  kind: Definition['kind'],
  number: string,
  line: Line,
  name: string,
): Definition {
  const { page, rect, text } = line;
  return {
    kind,
    number: numberKey(number),
    name,
    title: text.replaceAll('\t', ' '),
    page,
    lastPage: page,
    rect,
    line,
  };
}

function linesLike(structure: Structure, pattern: RegExp, kind: Definition['kind']): Definition[] {
  const listed = new Set(structure.contentsPages);
  return structure.bodies.flatMap((lines) =>
    lines.flatMap((line, index) => {
      const [lead, number] = pattern.exec(line.text) ?? [];
      if (!lead || !number || LEADERS.test(line.text)) return [];
      if (listed.has(line.page) && /\d$/.test(line.text)) return [];
      const isSetOff = lead.includes('\t') || (line.bold && line.evenness === 1);
      if (!isSetOff && (lead === line.text || continuesSentence(lines[index - 1], line))) return [];
      return definition(kind, number, line, line.text.slice(lead.length));
    }),
  );
}

/** The clauses of a contract or a standard, and the paragraphs of a pleading. */
export function numberedParagraphs(
  structure: Structure,
  sections: readonly Definition[],
): Definition[] {
  const headings = new Map(sections.map((each) => [each.number, each]));
  const clauses = linesLike(structure, CLAUSE, 'heading').filter(
    ({ number }) => !headings.has(number),
  );
  const numbers = new Set([...headings.keys(), ...clauses.map(({ number }) => number)]);
  const fitting = clauses.flatMap((clause) => {
    const { number, page, name, line } = clause;
    const [, parent = '', last] = /^(.*)\.(\d+)$/.exec(number) ?? [];
    const within = headings.get(parent);
    const hasNeighbour = [-1, 1].some((step) => numbers.has(`${parent}.${Number(last) + step}`));
    if (!hasNeighbour && !(within && last === '1')) return [];
    // The rows of a table of codes are numbered so too, but stand under no section and hold no sentence.
    const isProse = name.split(' ').length >= FEWEST_WORDS || /\p{Lo}{10}/u.test(name);
    if (!within && !isProse && !line?.bold) return [];
    const isInside = !within || (page >= within.page && page <= within.lastPage);
    return isInside
      ? clause
      : { ...clause, doubt: `the paragraph is not within section ${parent}` };
  });
  return [...fitting, ...longestCount(linesLike(structure, PARAGRAPH, 'paragraph'))];
}

/** The longest run that counts 1, 2, 3, whatever lists stand between. */
function longestCount(paragraphs: readonly Definition[]): Definition[] {
  const runs: Definition[][] = [];
  /** The runs by the number that each waits for. */
  const waiting = new Map<number, Definition[]>();
  for (const each of paragraphs) {
    const value = Number(each.number);
    const run = value === 1 ? [] : waiting.get(value);
    if (!run) continue;
    if (value === 1) runs.push(run);
    run.push(each);
    waiting.delete(value);
    waiting.set(value + 1, run);
  }
  const longest = runs.reduce((a, b) => (b.length > a.length ? b : a), []);
  return longest.length >= FEWEST_PARAGRAPHS ? longest : [];
}

const EQUATION_NUMBER = /(?:^|\t)[(（]((?:[A-Z][.-]?)?\d{1,3}(?:[.-][1-9]\d{0,2})*[a-z]?)[)）]$/;

/** The cells of a table of counts and percentages, as in "451 (53.8)". Its last column is at the margin too. */
const SHARE = /\d\s\(\d+\.\d\)/;
const SHARE_WITHIN_ROW = new RegExp(`${SHARE.source}\\s\\d`);

/** An equation's number stands in brackets at the right margin. */
export function equationNumbers({ bodies }: Structure): Definition[] {
  return bodies.flatMap((lines) => {
    const margins = lines.filter(({ text }) => text.length > SHORTEST_PROSE).map(({ end }) => end);
    return lines.flatMap((line) => {
      const number =
        line.text.endsWith(')') || line.text.endsWith('）')
          ? EQUATION_NUMBER.exec(line.text)?.[1]
          : undefined;
      const isAtMargin =
        margins.length === 0 || margins.some((end) => Math.abs(end - line.end) < 2 * line.size);
      const isShare =
        number && SHARE.test(line.text) && lines.some(({ text }) => SHARE_WITHIN_ROW.test(text));
      return number && isAtMargin && !isShare
        ? { ...definition('equation', number, line, ''), title: `(${number})` }
        : [];
    });
  });
}

/** A line of more characters than this shows where the margin is. */
const SHORTEST_PROSE = 40;
