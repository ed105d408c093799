import type { Heading } from './headings.ts';
import { isLarger } from './looks.ts';
import { followsClosely } from './paragraphs.ts';
import { rowsOn, type Printed } from './printed.ts';
import { isWithin, stepsOf } from './section-numbers.ts';

/** So many numbered rows, one below the other and none a part of the one before, are a list. */
const SHORTEST_LIST = 4;
/** In font sizes. Large type must be closer still, as it may head sections that hold only a picture, or nothing. */
const LIST_SPACING = 3;

/** The rows of a table of codes, or of a contents without a title, are numbered as headings are. */
export function withoutLists(
  printed: Printed,
  headings: readonly Heading[],
  isKnown: (heading: Heading) => boolean,
): readonly Heading[] {
  const runs: Heading[][] = [];
  for (const heading of headings) {
    if (!heading.number || heading.tagged || isKnown(heading)) continue;
    const [first] = heading.lines;
    const rows = rowsOn(printed, first.page);
    const above = runs.at(-1)?.at(-1)?.lines.at(-1);
    const spacing = isLarger(printed, first) ? undefined : LIST_SPACING;
    if (above && above === rows[rows.indexOf(first) - 1] && followsClosely(above, first, spacing))
      runs.at(-1)?.push(heading);
    else runs.push([heading]);
  }
  const isList = (run: readonly Heading[]) =>
    run.filter((each, at) => !isWithin(stepsOf(each), stepsOf(run[at - 1] ?? each))).length >=
    SHORTEST_LIST;
  const items = new Set(runs.filter(isList).flat());
  return items.size > 0 ? headings.filter((heading) => !items.has(heading)) : headings;
}
