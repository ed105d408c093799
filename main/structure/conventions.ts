// What the backbone of a document shows of the way in which it sets its headings.
import { addTo, commonest, groupBy, share } from '../base/collections.ts';
import type { Colour } from '../pdf/colour.ts';
import type { Line } from '../text/lines.ts';
import type { Backbone } from './backbone.ts';
import type { Candidate } from './candidates.ts';
import type { ContentsList } from './contents.ts';
import type { Style } from './heading-styles.ts';
import { namesContents } from './list-titles.ts';
import { familyOf, lookOf } from './looks.ts';
import type { Printed } from './printed.ts';

export interface Conventions {
  readonly printed: Printed;
  readonly source: Backbone['source'];
  readonly deepest: number;
  readonly styles: ReadonlySet<Style | undefined>;
  readonly levelOfLook: ReadonlyMap<string, number | undefined>;
  /** The typefaces that it keeps for headings, and their colours. */
  readonly families: ReadonlySet<string>;
  readonly colours: ReadonlySet<Colour>;
  /** The styles that carry on where the backbone ends, a level below it. */
  readonly nextLevel: ReadonlySet<Style | undefined>;
  /** The styles of lines such as "Usage" that every section has. */
  readonly labels: ReadonlySet<Style | undefined>;
  readonly contentsTitle: Line | undefined;
  /** The last page of the front matter, or 0. */
  readonly front: number;
  /** The page of the first numbered section. */
  readonly firstPage: number;
}

/** A next level has so many headings, and this share of them in the deepest sections. */
const NEXT_LEVEL = { fewest: 3, deep: 0.7 };

/** After so many sections without a number, the front matter is over. */
const MOST_IN_FRONT = 12;

const hasOwnTitles = (members: readonly { readonly title: string }[]) =>
  new Set(members.map(({ title }) => title)).size * 2 >= members.length;

export function conventionsOf(
  printed: Printed,
  candidates: readonly Candidate[],
  { source, levels }: Backbone,
  [contents]: readonly ContentsList[],
): Conventions {
  const seen = [...levels].flatMap(([{ heading, style }, level]) =>
    heading ? { heading, style, level } : [],
  );
  const byLook = groupBy(seen, ({ heading }) => lookOf(heading.type));
  const families = new Set(seen.map(({ heading }) => familyOf(heading.type.font)));
  families.delete(familyOf(printed.bodyType.font));
  const deepest = [...levels.values()].reduce((a, b) => Math.max(a, b), 0);

  let within = 0;
  const others = new Map<Style | undefined, { title: string; within: number }[]>();
  for (const candidate of candidates) {
    const level = levels.get(candidate);
    if (level === undefined) addTo(others, candidate.style, { title: candidate.title, within });
    else within = level;
  }
  const byStyle = [...others];
  const nextLevel = byStyle.filter(
    ([, members]) =>
      source !== 'tags' &&
      members.length >= NEXT_LEVEL.fewest &&
      share(members, (each) => each.within === deepest) >= NEXT_LEVEL.deep &&
      hasOwnTitles(members),
  );
  const contentsEnd = contents?.entries.at(-1)?.page ?? 0;
  return {
    printed,
    source,
    deepest,
    styles: new Set(seen.map(({ style }) => style)),
    levelOfLook: new Map(
      Array.from(byLook, ([look, group]) => [look, commonest(group, ({ level }) => level)]),
    ),
    families,
    colours: new Set(seen.map(({ heading }) => heading.type.colour)),
    nextLevel: new Set(nextLevel.map(([style]) => style)),
    labels: new Set(byStyle.flatMap(([style, members]) => (hasOwnTitles(members) ? [] : [style]))),
    contentsTitle: contents?.title && namesContents(contents.title) ? contents.title : undefined,
    // French and Russian books have their contents at the back.
    front: source === 'contents' && contentsEnd <= printed.pageCount / 2 ? contentsEnd : 0,
    firstPage:
      seen.slice(0, MOST_IN_FRONT).find(({ heading }) => heading.number)?.heading.type.page ?? 1,
  };
}
