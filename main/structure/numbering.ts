// Turns the page numbers that a document prints into positions.
import { groupBy } from '../base/collections.ts';
import type { Edge } from './edges.ts';
import { parseFolio, type Folio } from './folios.ts';

/** Pages that count up together, from the number `first` to `last`. */
interface Stretch {
  readonly series: string;
  /** What is added to a number to give its page. */
  readonly offset: number;
  readonly first: number;
  last: number;
}

export interface Numbering {
  /** The number that each page shows and that its neighbours confirm, by 0-based index. */
  readonly folios: readonly (Folio | undefined)[];
  readonly stretches: ReadonlyMap<string, readonly Stretch[]>;
  readonly byLabel: ReadonlyMap<string, readonly number[]>;
  /**
   * Labels are stale if most pages print another number, as when a page was put in later, and
   * printed if most pages that print a number print their label.
   */
  readonly labels: 'stale' | 'printed' | 'unseen';
}

/** How many pages away a page may be, and still confirm that a number is a page's own. */
const NEIGHBOURS = [-3, -2, -1, 1, 2, 3];
/** How much further than the nearest a stretch may lie from a number, and still be guessed from. */
const GUESSING_RANGE = 2;

const labelKey = (label: string) => label.toLowerCase().replace(/[–‑]/, '-');
const differ = (a?: Folio, b?: Folio) => !!a && a.series === b?.series && a.value !== b.value;

/** @param margins The lines of each page that could hold its number. */
export function readNumbering(
  margins: readonly (readonly Edge[])[],
  labels: readonly string[] | undefined,
): Numbering {
  const folios = withoutStrays(confirmedFolios(margins));
  const stretches: Stretch[] = [];
  folios.forEach((folio, index) => {
    if (!folio) return;
    const { series, value } = folio;
    const [offset, latest] = [index + 1 - value, stretches.at(-1)];
    if (latest?.series === series && latest.offset === offset) latest.last = value;
    else stretches.push({ series, offset, first: value, last: value });
  });

  // Some producers label the pages 1, 2, 3 whatever is printed on them.
  const telling = labels?.some((label, index) => label !== String(index + 1)) ? labels : [];
  const pages = telling.map((_, index) => index + 1);
  const differing = pages.filter((page) =>
    differ(folios[page - 1], parseFolio(telling[page - 1] ?? '')),
  );
  // Pages that print their position, under labels that differ, say nothing against the labels.
  const against = differing.filter((page) => folios[page - 1]?.value !== page);
  const arePrinted = differing.length < folios.filter(Boolean).length / 2;
  return {
    folios,
    stretches: groupBy(stretches, ({ series }) => series),
    byLabel: groupBy(pages, (page) => labelKey(telling[page - 1] ?? '')),
    labels: against.length > folios.length / 2 ? 'stale' : arePrinted ? 'printed' : 'unseen',
  };
}

function confirmedFolios(margins: readonly (readonly Edge[])[]): (Folio | undefined)[] {
  // A number that stands alone is likelier the page's own than one in a court's or printer's stamp.
  const candidates = margins.map((edges) =>
    edges
      .toSorted((a, b) => a.line.text.length - b.line.text.length)
      .flatMap((edge) => edge.folios)
      .filter(({ value }) => value > 0),
  );
  const support = ({ series, value }: Folio, index: number) =>
    NEIGHBOURS.filter((step) =>
      candidates[index + step]?.some(
        (each) => each.value === value + step && each.series === series,
      ),
    ).length;
  return candidates.map((own, index) => {
    const supports = own.map((folio) => support(folio, index));
    return own[supports.indexOf(Math.max(1, ...supports))];
  });
}

/** A page between two that count up together cannot have a number out of step with theirs. */
function withoutStrays(folios: readonly (Folio | undefined)[]): (Folio | undefined)[] {
  return folios.map((folio, index) => {
    const [before, after] = [folios[index - 1], folios[index + 1]];
    const isBetween = before && before.series === after?.series && after.value === before.value + 2;
    return isBetween ? { series: before.series, value: before.value + 1 } : folio;
  });
}

/** Whether a line holds the number of the page that it stands on. */
export function holdsOwnFolio(numbering: Numbering, { line, folios }: Edge): boolean {
  const own = numbering.folios[line.page - 1];
  return folios.some(({ series, value }) => series === own?.series && value === own.value);
}

/** The pages that may carry a printed number, the likeliest first. Numbering can start again. */
export function pagesWithFolio(numbering: Numbering, text: string): number[] {
  const { folios, byLabel, labels } = numbering;
  const folio = parseFolio(text);
  const isPossible = (page: number) =>
    page >= 1 && page <= folios.length && !differ(folios[page - 1], folio);
  const printed = folio ? guessPages(numbering, folio).filter(isPossible) : [];
  // A cover is often labelled 1 as well as the page that says so, hence the last comes first.
  const key = labelKey(folio?.series === '' ? String(folio.value) : text);
  const all = (text && byLabel.get(key)?.toReversed()) || [];
  const labelled = labels === 'unseen' ? all : all.filter(isPossible);
  const both = printed.filter((page) => labelled.includes(page));
  return [
    ...new Set(labels === 'stale' ? [...printed, ...labelled] : [...both, ...labelled, ...printed]),
  ];
}

/** The page itself may show no number, as the first of a chapter often does not. */
function guessPages({ stretches, byLabel }: Numbering, { series, value }: Folio): number[] {
  const known = stretches.get(series);
  if (!known) return series === '' && byLabel.size === 0 ? [value] : [];
  const distance = ({ first, last }: Stretch) =>
    value > last ? value - last + 0.5 : Math.max(0, first - value);
  const nearest = known.reduce((least, each) => Math.min(least, distance(each)), Infinity);
  return known
    .filter((each) => distance(each) <= nearest + GUESSING_RANGE)
    .sort((a, b) => distance(a) - distance(b))
    .map(({ offset }) => value + offset);
}
