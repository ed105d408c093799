// Section numbers without a label: "see 4.2.1". Most such numbers are versions and measurements.
import { groupBy, share } from '../../base/collections.ts';
import { BLACK } from '../../pdf/colour.ts';
import type { Line } from '../../text/lines.ts';
import type { Range } from '../../text/page-text.ts';
import { JOINING, numberKey, WORD_START } from '../designations.ts';
import {
  AFTER_TITLE,
  AND,
  ARTICLES,
  IN,
  POINTS,
  SEE,
  SEE_AFTER,
  UP_TO,
  VERSION,
} from '../phrases.ts';
import { essence } from '../printed.ts';
import { anyOf } from '../vocabulary.ts';
import { hasOtherTitleInColour } from './cited-title.ts';
import { columnOf } from './columns.ts';
import { historyPages } from './habits.ts';
import { candidatesFor, choose, endsWithName, startsWithName } from './lookup.ts';
import { QUANTITY } from './number-lists.ts';
import {
  BREAK,
  isColoured,
  isGrey,
  lineAt,
  restOfLines,
  styleAt,
  textAfter,
  textBefore,
} from './prose.ts';
import { isElsewhere, provenanceOf } from './provenance.ts';
import type { Reading } from './reading.ts';
import { doubted, type Mention, type Resolution } from './reference.ts';
import { numbered, type Target } from './targets.ts';

const NUMBER = new RegExp(
  String.raw`(?<!${JOINING}|[\d][.,:/]|[\p{L}_][-./]|[-−+±<>≤≥=~$€£#^]|[<>≤≥=±×] )(?:[1-9]\d?|[A-Z])(?:\.\d{1,3})+(?![\d_%°]|[.,:/]\d|[-.]\p{Ll})`,
  'gu',
);
const POINT = String.raw`(?:(?:${anyOf(ARTICLES)}\s)?${anyOf(POINTS)}\s)?`;
const SENDS = new RegExp(
  String.raw`${WORD_START}${anyOf([...SEE, '☞', '☛'])}:?\s?${POINT}[(「]?$`,
  'iu',
);
const SENDS_AFTER = new RegExp(String.raw`^[」)]?\s?${anyOf(SEE_AFTER)}`, 'u');
const PLACES = new RegExp(
  String.raw`${WORD_START}${anyOf(IN.filter((word) => !/^(from|on|at|à|desde|на)$/.test(word)))}\s${POINT}$`,
  'iu',
);
const IS_VERSION = new RegExp(String.raw`${WORD_START}${anyOf(VERSION)}:?[ \n]?$`, 'iu');
const ENDS_PHRASE = new RegExp(
  String.raw`^(?:[.,;:)${BREAK}]|\s?\(|\s${anyOf(AFTER_TITLE)}\s|$)`,
  'iu',
);
const JOINS = new RegExp(String.raw`^[,;]?\s?(?:${anyOf([...AND, ...UP_TO])}|[-–、])?\s?$`, 'iu');
/** "Python 3.2.1": a name, unless a sentence begins with it. */
const AFTER_NAME = /\p{Lu}[\p{L}\d+®™]* $/u;

/** "Screenshot 12.4:" begins a caption, though of a kind that has no label here. */
const LONE_NOUN = /^\p{Lu}\p{Ll}{4,} $/u;

/** Strong evidence settles it, weak evidence needs the document's habit or the company of others. */
type Evidence = 'strong' | 'weak' | 'none' | 'against';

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
  const foreignNumbers = new Set(
    foreign.map(
      ({ start, end }) =>
        `${lineAt(prose, start)?.page} ${/[\w.]*$/.exec(prose.text.slice(start, end))?.[0]}`,
    ),
  );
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

  const history = historyPages(targets);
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
      const range = { start, end, kind: 'sections' } as const;
      if (evidence !== 'strong' && foreignNumbers.has(`${at} ${prose.text.slice(start, end)}`))
        return {
          ...range,
          ...doubted(resolution, 'the page cites this number of another document'),
        };
      if (history.has(at) && evidence !== 'strong')
        return { ...range, ...doubted(resolution, 'the number may be that of an earlier version') };
      return {
        ...range,
        ...(isSure ? resolution : doubted(resolution, "the number may be no section's")),
      };
    });
  });
}

function isNamed({ prose }: Reading, { start, end }: Range, section: Target): boolean {
  return (
    startsWithName(textAfter(prose, end), section) ||
    endsWithName(textBefore(prose, start), section)
  );
}

function evidenceFor(reading: Reading, range: Range, sections: readonly Target[]): Evidence {
  const { prose } = reading;
  const [before, after] = [textBefore(prose, range.start, 40), textAfter(prose, range.end, 40)];
  if (IS_VERSION.test(before)) return 'against';
  if (after.startsWith(':') && LONE_NOUN.test(restOfLines(prose, range)[0])) return 'against';
  if (numbersEquation(reading, range)) return 'against';
  if (sections.some((each) => isNamed(reading, range, each))) return 'strong';
  if (/^\p{sc=Latin}/u.test(after)) return 'against';
  if (QUANTITY.test(after) && /^\d+\.\d+$/.test(prose.text.slice(range.start, range.end)))
    return 'against';
  if (/^["”]/.test(after) && /["“]$/.test(before) && !SENDS.test(before.slice(0, -1)))
    return 'against';
  if (sections.every((each) => hasOtherTitleInColour(prose, range, each))) return 'against';
  const endsPhrase = ENDS_PHRASE.test(after);
  if (SENDS.test(before) || SENDS_AFTER.test(after)) return 'strong';
  // A number that ends a coloured name is part of that name.
  if (isColoured(prose, range) && isGrey(styleAt(prose, range.start - 2)?.colour ?? BLACK))
    return AFTER_NAME.test(before) ? 'weak' : 'strong';
  // "Complex numbers 4.4", where the heading is "Complex Number".
  const stem = essence(/(\p{L}{4,})[\s(]+$/u.exec(before)?.[1] ?? '').slice(0, 5);
  if (stem && endsPhrase && sections.some(({ name }) => essence(name).includes(stem)))
    return 'weak';
  if (PLACES.test(before) && endsPhrase) return 'weak';
  return AFTER_NAME.test(before) ? 'against' : 'none';
}

function numbersEquation({ prose, targets }: Reading, { start, end }: Range): boolean {
  const equations = numbered(targets, 'equation', prose.text.slice(start, end));
  return equations.some(({ rect }) => rect === lineAt(prose, start)?.rect);
}
