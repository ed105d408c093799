// Where "page 12" leads.
import type { Range } from '../../text/page-text.ts';
import { WORD_END, WORD_START } from '../designations.ts';
import { IN, SEE, SEE_AFTER } from '../phrases.ts';
import { pagesNumbered } from '../printed.ts';
import { anyLabel, anyOf, ORDINAL } from '../vocabulary.ts';
import type { Phrase } from './labelled.ts';
import type { Member } from './number-lists.ts';
import { endsWithName } from './lookup.ts';
import { isBesideWork } from './other-works.ts';
import { BREAK, isColoured, textAfter, textBefore } from './prose.ts';
import { isElsewhere, provenanceOf } from './provenance.ts';
import type { Reading } from './reading.ts';
import { doubtfulOf, sureOf, type Mention, type Resolution } from './reference.ts';
import type { Target } from './targets.ts';

const SENDS = new RegExp(String.raw`${WORD_START}${anyOf(SEE)}\s?$`, 'iu');
const PLACES = new RegExp(String.raw`(?:${WORD_START}${anyOf(IN)}\s(?:la\s)?|[(（])$`, 'iu');
/** What joins a title or a label to its page: "Doses” on page 12", "Doses (page 12)". */
const LINK_WORDS = new RegExp(
  String.raw`(?:[\s,(（]|${WORD_START}(?:${anyOf([...IN, ...SEE])}|la)(?=\s))*$`,
  'iu',
);
/** "Page 3 of 10" is a page's own number. */
const OF_TOTAL = /^\s?(?:\/|of|von|de|sur|из)\s?\d/i;
const AS_PLACE = new RegExp(String.raw`^\s?(?:[の)）「『]|${anyOf(SEE_AFTER)})`, 'u');
const AFTER_A_YEAR = /\b(?:1[89]|20)\d\d[a-z]?\)[^.]*$/;
/** How far after "Table 3" its page may be given, with its title between, in characters. */
const REACH = 100;
/** By so many pages a table or a figure may have floated away from where its author saw it. */
export const FLOAT = 1;

/** @param earlier The mention that ends last before the phrase. */
export function resolvePages(
  reading: Reading,
  phrase: Phrase,
  earlier: Mention | undefined,
): Mention[] {
  const { prose, ownNames } = reading;
  if (
    OF_TOTAL.test(textAfter(prose, phrase.end)) ||
    !/[1-9]|^[IVX]{2}/.test(phrase.members[0].number) ||
    phrase.members[0].number.startsWith('0')
  )
    return [];
  const provenance = provenanceOf(prose, phrase, ownNames);
  const gap = earlier
    ? prose.text.slice(earlier.end, Math.min(phrase.start, earlier.end + REACH + 1))
    : BREAK;
  const subject =
    gap.length <= REACH && !gap.includes(BREAK) && !/[.;]\s/.test(gap) ? earlier : undefined;
  const isForeign =
    isElsewhere(provenance) ||
    (subject !== undefined && (!subject.target || subject.kind === 'citations'));
  return phrase.members.flatMap((member) => {
    const resolution = resolvePage(reading, phrase, member, subject, isForeign);
    return resolution ? { ...member, kind: 'pages' as const, ...resolution } : [];
  });
}

function resolvePage(
  { structure, prose, targets }: Reading,
  phrase: Phrase,
  member: Member,
  subject: Mention | undefined,
  isForeign: boolean,
): Resolution | undefined {
  const pages = pagesNumbered(structure, member.number);
  const before = textBefore(prose, phrase.start);
  if (subject?.target && subject.kind !== 'pages' && pages.includes(subject.target.page))
    return subject.status === 'sure' || !(isForeign || isBesideWork(prose, phrase))
      ? sureOf(subject.target, 'what it names is on that page')
      : doubtfulOf(subject.target, subject.reason);
  const lead = before.replace(LINK_WORDS, '');
  const [named] = pages
    .flatMap((page) => targets.byPage.get(page) ?? [])
    .filter((each) => endsWithName(lead, each))
    .sort((a, b) => b.name.length - a.name.length);
  if (named) return sureOf(named, 'the heading is on that page');

  // "p. 12" is how other works are cited.
  const isSent = SENDS.test(before) || isColoured(prose, member);
  const isWord = !phrase.label.endsWith('.');
  const isCounted = /\p{Lo}/u.test(phrase.label);
  // Without "第", "2 ページ" is as often two pages.
  const isOrdinal =
    prose.text.startsWith(ORDINAL, phrase.start) || AS_PLACE.test(textAfter(prose, phrase.end));
  if (isCounted && !isOrdinal && !isSent) return undefined;
  const isPlaced = isWord && (PLACES.test(before) || isCounted);
  if (isForeign || !(isSent || isPlaced))
    return { status: 'foreign', reason: 'it may be a page of another document' };
  const [page] = pages;
  if (page === undefined)
    return { status: isSent ? 'missing' : 'foreign', reason: 'no page has this number' };
  const target = { page, title: '' };
  if (subject?.target && subject.kind !== 'pages' && !isSent)
    return doubtfulOf(target, 'what it names is on another page');
  const citesWork = AFTER_A_YEAR.test(before) || isBesideWork(prose, phrase);
  if (citesWork && !isColoured(prose, member))
    return doubtfulOf(target, 'it may be a page of the work that is cited');
  if (
    phrase.members.length > 1 &&
    !isSent &&
    !subject &&
    !isColoured(prose, phrase.members.at(-1) ?? member)
  )
    return doubtfulOf(target, 'nothing sends the reader there');
  const printing = pages.filter((each) =>
    structure.margins[each - 1]?.some(({ text }) => text.split(/[^\w-]/).includes(member.number)),
  );
  return printing.length > 1
    ? doubtfulOf(target, 'more than one page has this number')
    : sureOf(target, 'one page has this number');
}

const GIVES_PAGE = new RegExp(
  String.raw`^,?[”"»’]?,?\s(?:\(|${anyOf(IN)}\s)?${anyLabel(['page'])}\s?(\d+)(?![-–]\d)${WORD_END}`,
  'iu',
);

/** The pages that the words after a reference may mean, if they give one. */
function pagesGiven({ prose, structure }: Reading, { end }: Range): number[] | undefined {
  const [, folio] = GIVES_PAGE.exec(textAfter(prose, end)) ?? [];
  return folio === undefined ? undefined : pagesNumbered(structure, folio);
}

export const givesPageOf = (reading: Reading, range: Range, { page }: Target) =>
  pagesGiven(reading, range)?.includes(page) ?? false;

/** Whether they give a page on which its target is not. */
export function givesOtherPage(reading: Reading, range: Range, target: Target): boolean {
  const pages = pagesGiven(reading, range);
  if (!pages) return false;
  return pages.every((page) => page < target.page - FLOAT || page > target.lastPage + FLOAT);
}
