// Tells the numbers of an outline from those of lists and tables: an outline counts up from end to end.
import { commonest } from '../base/collections.ts';
import { bestPath } from './best-path.ts';
import { parseFolio } from './folios.ts';
import type { Heading } from './headings.ts';
import { byProminence, inSmallCapitals, isLarger, isMarked, lookOf } from './looks.ts';
import type { Printed } from './printed.ts';
import { stepsOf } from './section-numbers.ts';

interface Numbered {
  readonly heading: Heading;
  readonly place: readonly number[];
  readonly worth: number;
  /** Whether the count may start again after it, as it does in an appendix. */
  readonly opens: boolean;
}

const WORTH = { known: 8, larger: 2, bold: 1.5, marked: 1, plain: 0.6 };
const COST = { gap: 1, leap: 3, restart: 3.5, fall: 7 };
const MEMORY = 60;
const FEWEST = 3;
/** Appendices, which have letters, come after every chapter. */
const FIRST_LETTER = 1000;

/** The headings that make up the document's numbered outline. */
export function numberedOutline(
  printed: Printed,
  headings: readonly Heading[],
  isKnown: (heading: Heading) => boolean,
): Set<Heading> {
  const candidates = headings
    .filter(({ number }) => number)
    .flatMap((heading): Numbered | [] => {
      const { type, kind, standsOut, tagged } = heading;
      const place = placeOf(heading);
      const isVouched = isKnown(heading) || tagged !== undefined;
      const marked = isMarked(printed, type);
      if (
        !place ||
        !(
          isVouched ||
          standsOut ||
          place.length > 1 ||
          (marked && (!/\p{Ll}/u.test(heading.name) || inSmallCapitals(type)))
        )
      )
        return [];
      const look = isVouched
        ? 'known'
        : isLarger(printed, type)
          ? 'larger'
          : type.bold
            ? 'bold'
            : marked
              ? 'marked'
              : 'plain';
      const opens = kind !== undefined && !['chapter', 'section', 'article'].includes(kind);
      return { heading, place, worth: WORTH[look], opens };
    });
  const longestCount = (some: readonly Numbered[]) =>
    bestPath(
      some.map((each) => [each]),
      { worth: ({ worth }) => worth, cost, memory: MEMORY },
    ).filter((each) => each !== undefined);
  // The items of a long list count up too, but are set more modestly than the chapters that have sections.
  const draft = longestCount(candidates);
  const parents = draft.filter(
    ({ place }, index) =>
      place.length === 1 && draft[index + 1]?.place.join() === `${place.join()},1`,
  );
  const look = commonest(parents, ({ heading }) => lookOf(heading.type));
  const chapter =
    parents.find(({ heading }) => lookOf(heading.type) === look) ??
    draft.find(({ place }) => place.length === 2);
  const isItem = ({ heading, place, worth }: Numbered) =>
    place.length === 1 &&
    !heading.kind &&
    !inSmallCapitals(heading.type) &&
    worth !== WORTH.known &&
    chapter !== undefined &&
    byProminence(chapter.heading.type, heading.type) < 0;
  const taken = longestCount(candidates.filter((each) => !isItem(each)));
  return new Set(taken.length >= FEWEST ? taken.map(({ heading }) => heading) : []);
}

function placeOf(heading: Heading): number[] | undefined {
  const { kind, lines } = heading;
  // "A." and "I." head the lower levels of a brief, where their type must speak for them.
  if (!kind && /^\(?\p{L}+[.)]\s/u.test(lines[0].text)) return undefined;
  return stepsOf(heading).map((step, index) => {
    if (/^\d/.test(step)) return parseInt(step);
    const isNumeral =
      index === 0 &&
      (step.length > 1 || kind === 'chapter' || kind === 'article' || kind === 'section');
    return (isNumeral ? parseFolio(step)?.value : undefined) ?? FIRST_LETTER + step.charCodeAt(0);
  });
}

function cost(before: Numbered | undefined, next: Numbered): number {
  const isFirst = (steps: readonly number[]) =>
    steps.every((step) => step <= 1 || step === FIRST_LETTER + 'A'.charCodeAt(0));
  const { place } = next;
  if (next.opens) return 0;
  if (!before) return isFirst(place) ? 0 : COST.gap;
  if (before.worth === WORTH.known && next.worth === WORTH.known) return 0;
  if (before.opens && isFirst(place)) return 0;
  const at = place.findIndex((step, index) => step !== before.place[index]);
  const [from = 0, to = 0] = [before.place[at], place[at]];
  if (at < 0 || to < from)
    return before.opens ? COST.gap : isFirst(place) ? COST.restart : COST.fall;
  const isNext = to === from + 1 || (from < FIRST_LETTER && isFirst([to]));
  if (isNext && isFirst(place.slice(at + 1))) return at === place.length - 1 ? 0 : COST.gap / 2;
  return to - from > 3 && at === 0 ? COST.leap : COST.gap;
}
