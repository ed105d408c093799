// What the finders of references know of a document. It is worked out once for each model.
import { groupBy, oncePer } from '../../base/collections.ts';
import type { Line } from '../../text/lines.ts';
import { findBibliography, type Work } from '../bibliography.ts';
import { leadingLabel } from '../designations.ts';
import { LEADERS } from '../rows.ts';
import type { Structure } from '../structure.ts';
import { findInstruments, type Instrument } from './instruments.ts';
import { BREAK, proseOf, type Prose } from './prose.ts';
import { ownNamesOf } from './provenance.ts';
import { findDefinitions, indexTargets, type Definition, type Targets } from './targets.ts';

export interface Reading {
  readonly structure: Structure;
  readonly prose: Prose;
  readonly targets: Targets;
  readonly works: readonly Work[];
  /** What the document calls itself, in lower case. */
  readonly ownNames: ReadonlySet<string>;
  /** The contracts and licences within it. */
  readonly instruments: readonly Instrument[];
}

export const readingOf = oncePer((structure: Structure): Reading => {
  const definitions = findDefinitions(structure);
  const works = findBibliography(structure);
  const prose = proseOf(structure.bodies.flat(), blanker(structure, definitions, works));
  const instruments = findInstruments(prose, structure.pageCount);
  const namesOfParts = instruments.map(({ name }) => name);
  return {
    structure,
    prose,
    targets: indexTargets(definitions),
    works,
    ownNames: ownNamesOf(prose, namesOfParts),
    instruments,
  };
});

/** More points than a page can be high (ISO 32000-1, annex C), and so a way to give each row a number. */
const ROWS_TO_A_PAGE = 2 ** 15;

export const rowOf = ({ page, baseline }: Line) => page * ROWS_TO_A_PAGE + Math.round(baseline);

const blank = (text: string, length = text.length) => BREAK.repeat(length) + text.slice(length);

/** No running text are the contents, and the numbers of headings, captions and works. */
function blanker(
  { contents }: Structure,
  definitions: readonly Definition[],
  works: readonly Work[],
) {
  const listed = new Set(contents.flatMap(({ lines }) => lines.map(rowOf)));
  const keyed = new Set(works.flatMap(({ key, lines }) => (key ? lines.slice(0, 1) : [])));
  const defining = groupBy(
    definitions.flatMap(({ line, repeats = [] }) => [line ?? [], repeats].flat()),
    rowOf,
  );
  const defines = (line: Line) =>
    defining.get(rowOf(line))?.some(({ start }) => Math.round(start) === Math.round(line.start));
  return (text: string, line: Line): string => {
    if (listed.has(rowOf(line)) || (/\d$/.test(text) && LEADERS.test(text.slice(-16))))
      return blank(text);
    if (keyed.has(line)) return blank(text, /^(\[.*?\]|\S+)/.exec(text)?.[0].length);
    if (!defines(line)) return text;
    const numbered = /^[\dA-Z.]*\d\.?\s*/.exec(text)?.[0].length ?? 0;
    const rest = text.slice(numbered);
    const cells = blank(rest, leadingLabel(rest)?.end ?? 0).split('\t');
    return (
      BREAK.repeat(numbered) +
      cells.map((cell) => blank(cell, leadingLabel(cell)?.end ?? 0)).join('\t')
    );
  };
}
