// Headings that are cited by their titles: see “Managing Files”.
import type { Line } from '../../text/lines.ts';
import type { Range } from '../../text/page-text.ts';
import { JOINING, WORD_START } from '../designations.ts';
import { AFTER_TITLE, ARTICLES, IN, SEE, SEE_AFTER } from '../phrases.ts';
import { anyLabel, anyOf } from '../vocabulary.ts';
import { givesOtherPage } from './by-page.ts';
import { liesIn } from './instruments.ts';
import { titleIn } from './lookup.ts';
import {
  BREAK,
  isColoured,
  isGrey,
  lineAt,
  styleAt,
  textAfter,
  textBefore,
  type Prose,
} from './prose.ts';
import { isElsewhere, provenanceOf } from './provenance.ts';
import type { Reading } from './reading.ts';
import { doubtfulOf, sureOf, type Mention, type Resolution } from './reference.ts';
import type { Target } from './targets.ts';

const DIVISION = anyLabel(['section', 'chapter', 'appendix', 'annex']);
const OPENING = '[“"«„‘「『]';
const CLOSING = '[”"»“’」』]';
const ARTICLE = String.raw`(?:${anyOf(ARTICLES)}\s)?`;
const LEAD = String.raw`${WORD_START}(?:(?<see>${anyOf(SEE)}):?\s?${ARTICLE}|(?<label>${DIVISION})(?:\s(?:on|titled|entitled|called))?:?\s?|(?<place>${anyOf(IN)})\s${ARTICLE})`;
const STARTS = new RegExp(String.raw`${LEAD}(?=[\p{L}\d])|${OPENING}\s?`, 'giu');
const LEADS = new RegExp(
  String.raw`${LEAD}(?<quote>${OPENING}\s?)?$|(?<bare>${OPENING}\s?)$`,
  'iu',
);
const FOLLOWS = new RegExp(
  String.raw`^(?<quote>[.,?]?\s?${CLOSING})?(?:\s?(?<label>${DIVISION}|${anyOf(SEE_AFTER)})(?!${JOINING}|\s?\d))?`,
  'iu',
);
const ENDS_PHRASE = new RegExp(
  String.raw`^(?:[.,;:)](?!\S\w)|${BREAK}|\s?\(|\s${anyOf(AFTER_TITLE)}\s(?!\p{Lu})|$)`,
  'u',
);

export function findTitles(reading: Reading, isFree: (range: Range) => boolean): Mention[] {
  const { prose, targets, ownNames } = reading;
  const afterCues = Array.from(
    prose.text.matchAll(STARTS),
    ({ 0: lead, index }) => index + lead.length,
  );
  const mentions: Mention[] = [];
  for (const start of [...new Set([...afterCues, ...colourChanges(prose)])].sort((a, b) => a - b)) {
    if (start < (mentions.at(-1)?.end ?? 0)) continue;
    const { length = 0, sections } = titleIn(targets, textAfter(prose, start)) ?? {};
    const found = { start, end: start + length };
    if (!sections || !isFree(found)) continue;
    const resolution = judge(reading, found, sections);
    const closing = FOLLOWS.exec(textAfter(prose, found.end))?.[0].length ?? 0;
    const opening = LEADS.exec(textBefore(prose, start, 40))?.[0].length ?? 0;
    if (
      resolution &&
      !isElsewhere(
        provenanceOf(prose, { start: start - opening, end: found.end + closing }, ownNames),
      )
    )
      mentions.push({ start, end: found.end, kind: 'titles', ...resolution });
  }
  return mentions;
}

/** Where coloured words begin. */
function colourChanges({ lines, starts }: Prose): number[] {
  return lines.flatMap(({ spans }, index) =>
    spans.flatMap(({ at, style }, order) =>
      style.colour !== spans[order - 1]?.style.colour && !isGrey(style.colour)
        ? (starts[index] ?? 0) + at
        : [],
    ),
  );
}

function judge(
  reading: Reading,
  range: Range,
  sections: readonly Target[],
): Resolution | undefined {
  const { prose } = reading;
  const { start, end } = range;
  const line = lineAt(prose, start);
  const text = prose.text.slice(start, end);
  const isHeading = sections.some(
    ({ page, rect }) => page === line?.page && Math.abs((rect?.[1] ?? 0) - line.rect[1]) < 2,
  );
  const lead = LEADS.exec(textBefore(prose, start, 40))?.groups ?? {};
  const follows = FOLLOWS.exec(textAfter(prose, end))?.groups ?? {};
  const isQuoted = (lead.quote ?? lead.bare) !== undefined && follows.quote !== undefined;
  const colourAt = (offset: number) => styleAt(prose, offset)?.colour;
  const next = end + (/^[^\p{L}\d]*/u.exec(textAfter(prose, end, 4))?.[0].length ?? 0);
  const isPainted =
    isColoured(prose, range) &&
    colourAt(start - 2) !== colourAt(start) &&
    (colourAt(next) !== colourAt(start) || /^[.,;]/.test(textAfter(prose, end)));
  const isCapital = !/^\p{Ll}/u.test(text);
  const isLabelled = (lead.label ?? follows.label) !== undefined;
  const isSent = lead.see !== undefined;
  const endsPhrase = follows.label !== undefined || ENDS_PHRASE.test(textAfter(prose, end));
  const isLong = /\s/.test(text);
  // A term that is linked to a web page has its colour too, but seldom the heading's very spelling.
  const isVerbatim =
    isCapital &&
    sections.some(
      ({ name }) =>
        name.startsWith(text.replace(/\s+/g, ' ')) || (isLong && name === name.toUpperCase()),
    );

  const isCertain = isQuoted
    ? isSent || isLabelled || isPainted
    : isPainted
      ? isSent || isLabelled || (isVerbatim && (isLong || lead.place !== undefined))
      : isCapital && endsPhrase && (isLabelled || (isSent && isLong));
  const isPossible = isCapital && (((isQuoted || isPainted) && isLong) || (isSent && endsPhrase));
  if (isHeading || !(isCertain || isPossible)) return undefined;
  const distance = ({ page }: Target) => Math.abs(page - (line?.page ?? 0));
  const nearest = sections.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  if (sections.length > 1) return doubtfulOf(nearest, 'more than one heading has this title');
  const doubt = nearest.doubt ?? (line && doubtAbout(reading, range, line, nearest));
  if (doubt) return doubtfulOf(nearest, doubt);
  const isRespelled = !isCapital && !isPainted && /^\p{Lu}/u.test(nearest.name);
  return isCertain && (!isRespelled || (isSent && isLong))
    ? sureOf(nearest, 'one heading has this title')
    : doubtfulOf(nearest, 'the words may not mean the heading');
}

function doubtAbout(reading: Reading, range: Range, line: Line, section: Target) {
  const { prose, targets, instruments } = reading;
  const around = instruments.find((each) => liesIn(each, line.page));
  const title = prose.text.slice(range.start, range.end).toLowerCase();
  if (around && section.page < around.first && !title.includes(around.name))
    return 'a contract or licence seldom cites the text around it';
  if (givesOtherPage(reading, range, section)) return 'the text gives another page';
  const above = targets.byPage
    .get(line.page)
    ?.findLast(({ level, rect }) => level !== undefined && (rect?.[1] ?? 0) > line.rect[1]);
  return above?.rect === section.rect ? 'it stands under that very heading' : undefined;
}
