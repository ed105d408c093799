// Section numbers without a label: "see 4.2.1". Most such numbers are versions and measurements.
import { groupBy, share } from '../../base/collections.ts';
import type { Line } from '../../text/lines.ts';
import type { Range } from '../../text/page-text.ts';
import { JOINING, numberKey } from '../designations.ts';
import { AND, UP_TO } from '../phrases.ts';
import { anyOf } from '../vocabulary.ts';
import { evidenceFor, isNamed, type Evidence } from './bare-evidence.ts';
import { columnOf } from './columns.ts';
import { historyPages } from './habits.ts';
import { candidatesFor, choose } from './lookup.ts';
import { lineAt, textAfter } from './prose.ts';
import { isElsewhere, provenanceOf } from './provenance.ts';
import type { Reading } from './reading.ts';
import { doubted, type Mention, type Resolution } from './reference.ts';

const NUMBER = new RegExp(
  String.raw`(?<!${JOINING}|[\d][.,:/]|[\p{L}_][-./]|[-−+±<>≤≥=~$€£#^]|[<>≤≥=±×] )(?:[1-9]\d?|[A-Z])(?:\.\d{1,3})+(?![\d_%°]|[.,:/]\d|[-.]\p{Ll})`,
  'gu',
);
const JOINS = new RegExp(String.raw`^[,;]?\s?(?:${anyOf([...AND, ...UP_TO])}|[-–、])?\s?$`, 'iu');

interface Candidate extends Range {
  readonly page: number | undefined;
  readonly isDeep: boolean;
  /** The head of its column, if that is one of sections. */
  readonly column: Line | undefined;
  readonly resolution: Resolution | undefined;
  evidence: Evidence;
}

/** With this many that are certain, citing by bare number is the document's habit. */
const FEWEST_FOR_HABIT = 5;
/** The share of a page's numbers that must be sections', for it to be a table of references. */
const TABLE_SHARE = 0.85;

/** @param foreign The references with a label that may be to other documents. */
export function findBareNumbers(
  reading: Reading,
  isFree: (range: Range) => boolean,
  foreign: readonly Range[],
): Mention[] {
  const { prose, targets, ownNames } = reading;
  const candidates: Candidate[] = [];
  for (const { 0: number, index: start } of prose.text.matchAll(NUMBER)) {
    const range = { start, end: start + number.length };
    if (!isFree(range)) continue;
    const sections = number.endsWith('.0')
      ? []
      : candidatesFor(targets, 'section', numberKey(number));
    const page = lineAt(prose, start)?.page;
    const resolution =
      sections.length > 0
        ? choose(targets, sections, { page, after: textAfter(prose, range.end) })
        : undefined;
    let evidence = resolution ? evidenceFor(reading, range, sections) : 'against';
    const last = candidates.at(-1);
    const isListed = last && start - last.end < 12 && JOINS.test(prose.text.slice(last.end, start));
    if (resolution && isListed && evidence !== 'strong' && last.evidence !== 'none')
      evidence = last.evidence;
    if (
      evidence !== 'against' &&
      isElsewhere(provenanceOf(prose, range, ownNames)) &&
      !sections.some((each) => isNamed(reading, range, each))
    )
      evidence = 'against';
    candidates.push({
      ...range,
      page,
      resolution,
      evidence,
      column: columnOf(reading, range),
      isDeep: /\..*\./.test(number),
    });
  }

  const foreignNumbers = new Set(
    foreign.map(
      ({ start, end }) =>
        `${lineAt(prose, start)?.page} ${/[\w.]*$/.exec(prose.text.slice(start, end))?.[0]}`,
    ),
  );
  const history = historyPages(targets);
  const doubtAbout = (page: number | undefined, { start, end }: Range, isSure: boolean) => {
    if (foreignNumbers.has(`${page} ${prose.text.slice(start, end)}`))
      return 'the page cites this number of another document';
    if (history.has(page)) return 'the number may be that of an earlier version';
    return isSure ? undefined : "the number may be no section's";
  };
  const isHabit =
    candidates.filter(({ evidence }) => evidence === 'strong').length >= FEWEST_FOR_HABIT;
  return [...groupBy(candidates, ({ page }) => page)].flatMap(([at, onPage]) => {
    const known = onPage.filter(({ evidence }) => evidence !== 'against');
    const deep = new Set(
      known.filter(({ isDeep }) => isDeep).map(({ resolution }) => resolution?.target),
    );
    const isTable = deep.size >= 3 && known.length >= onPage.length * TABLE_SHARE;
    // "In 3.8.6" is a release where "in 3.7.0" is one.
    const hasVersions = onPage.some(({ isDeep, resolution }) => isDeep && !resolution);
    const columns = groupBy(onPage, ({ column }) => column);
    const citesOwn = (column: Line | undefined) =>
      column !== undefined &&
      share(columns.get(column) ?? [], ({ resolution }) => !!resolution) >= TABLE_SHARE;
    return known.flatMap(({ start, end, resolution, evidence, isDeep, column }) => {
      if (!resolution) return [];
      const isSure =
        evidence === 'strong' ||
        citesOwn(column) ||
        (isHabit && (isDeep || evidence === 'weak')) ||
        (isDeep && evidence === 'weak' && !hasVersions) ||
        (isTable && (isDeep || !/^ ?\p{L}/u.test(textAfter(prose, end, 2))));
      if (!isSure && !isDeep && evidence === 'none') return [];
      const doubt = evidence === 'strong' ? undefined : doubtAbout(at, { start, end }, isSure);
      return {
        start,
        end,
        kind: 'sections' as const,
        ...(doubt ? doubted(resolution, doubt) : resolution),
      };
    });
  });
}
