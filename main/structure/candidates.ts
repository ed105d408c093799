// Everything that may be a section, in reading order, with what each kind of evidence says of it.
import { groupBy, metBefore } from '../base/collections.ts';
import { overlapArea, union } from '../base/geometry.ts';
import type { Line } from '../text/lines.ts';
import type { ContentsList } from './contents.ts';
import { stylesOf, type Style } from './heading-styles.ts';
import { headingsOn, type Heading } from './headings.ts';
import type { Named } from './named-headings.ts';
import { numberedOutline } from './numbered-headings.ts';
import { withoutLists } from './numbered-lists.ts';
import type { Printed } from './printed.ts';
import { splitHeading, stepsOf, type HeadingParts } from './section-numbers.ts';

export interface Candidate {
  readonly title: string;
  readonly parts: HeadingParts;
  readonly steps: readonly string[];
  readonly page: number;
  /** Both are missing for an entry of the contents of which only the page is known. */
  readonly heading?: Heading;
  readonly style?: Style;
  /** What the contents or the bookmarks say of it. */
  readonly named?: Named;
  /** Whether it is part of the numbered outline. */
  readonly inOutline: boolean;
}

/** @param sources What the document names itself, the most trusted first. */
export function gatherCandidates(
  printed: Printed,
  lists: readonly ContentsList[],
  sources: readonly (readonly Named[])[],
): Candidate[] {
  const seen = new Set<Line | string>();
  const named = sources
    .flat()
    .filter(
      ({ heading, page, title }) => !metBefore(seen, heading?.lines[0] ?? `${page} ${title}`),
    );
  const namedBy = new Map(named.flatMap((each) => (each.heading ? [[each.heading, each]] : [])));
  const known = new Map(Array.from(namedBy.keys(), (heading) => [heading.lines[0], heading]));

  const areas = groupBy(lists.flatMap(areasOf), ({ page }) => page);
  const isEntry = (row: Line) =>
    areas.get(row.page)?.some(({ area }) => overlapArea(area, row.rect) > 0) ?? false;
  const isNamed = (heading: Heading) => namedBy.has(heading);
  const found = printed.rows.flatMap((_, index) =>
    fromTopDown(withoutLists(printed, headingsOn(printed, index + 1, known, isEntry), isNamed)),
  );
  const outline = numberedOutline(printed, found, isNamed);
  const headings = found.filter(
    (each) => each.standsOut || each.tagged !== undefined || namedBy.has(each) || outline.has(each),
  );
  const styles = stylesOf(printed, headings, lists[0]?.entries[0]?.page);

  const candidates = headings.map((heading): Candidate => ({
    title: heading.title,
    parts: heading,
    steps: stepsOf(heading),
    page: heading.lines[0].page,
    heading,
    style: styles.get(heading),
    named: namedBy.get(heading),
    inOutline: outline.has(heading),
  }));
  const placed = new Set(candidates.map((each) => each.named));
  const others = named
    .filter((each) => !placed.has(each))
    .map((each): Candidate => {
      const { title, page, heading } = each;
      const parts = heading ?? splitHeading(title);
      return { title, parts, steps: stepsOf(parts), page, heading, named: each, inOutline: false };
    });
  const byPage = groupBy(
    [...others, ...candidates].sort((a, b) => a.page - b.page),
    ({ page }) => page,
  );
  const order = new Map(sources[0]?.map((each, index) => [each, index]));
  return [...byPage.values()].flatMap((onPage) =>
    inOrderOf(onPage, ({ named }) => named && order.get(named)),
  );
}

/** What a list covers of each of its pages. */
function areasOf({ entries }: ContentsList) {
  const rows = groupBy(
    entries.flatMap(({ lines }) => lines),
    ({ page }) => page,
  );
  return Array.from(rows, ([page, lines]) => ({
    page,
    area: lines.map(({ rect }) => rect).reduce(union),
  }));
}

const liesBelow = (a: Line, b: Line) =>
  a.baseline < b.baseline && a.start < b.end && a.end > b.start;

/** A banner or a frame is often drawn after the text below it. */
function fromTopDown(headings: readonly Heading[]): Heading[] {
  const ordered: Heading[] = [];
  for (const heading of headings) {
    const below = ordered.findIndex(({ lines }) => liesBelow(lines[0], heading.lines[0]));
    if (below < 0) ordered.push(heading);
    else ordered.splice(below, 0, heading);
  }
  return ordered;
}

/** The headings that the contents list change places, to follow their order there. */
function inOrderOf<T>(items: readonly T[], placeOf: (item: T) => number | undefined): T[] {
  const listed = items
    .filter((item) => placeOf(item) !== undefined)
    .sort((a, b) => (placeOf(b) ?? 0) - (placeOf(a) ?? 0));
  return items.map((item) => (placeOf(item) === undefined ? item : (listed.pop() ?? item)));
}
