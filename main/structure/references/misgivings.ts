// What speaks against a target that has the right number.
import { UNSPACED, WORD_END, WORD_START } from '../designations.ts';
import { ABOVE, AND, ARTICLES, BELOW, IN, OF, READ, SEE, UP_TO } from '../phrases.ts';
import { anyLabel, anyOf } from '../vocabulary.ts';
import { FLOAT, givesOtherPage } from './by-page.ts';
import { hasOtherTitleInColour, sharesWord } from './cited-title.ts';
import { crossesInstrument } from './instruments.ts';
import type { Phrase } from './labelled.ts';
import type { Member } from './number-lists.ts';
import { isBesideName, isBesideWork } from './other-works.ts';
import { BREAK, isColoured, lineAt, restOfLines, textAfter, textBefore } from './prose.ts';
import type { Reading } from './reading.ts';
import type { Target } from './targets.ts';

/** One number of a phrase, the page that it stands on, and what has that number. */
export interface Claim {
  readonly phrase: Phrase;
  readonly member: Member;
  readonly page: number;
  readonly target: Target;
}

type Test = (reading: Reading, claim: Claim) => boolean;

/** The next item of a list begins within so many characters. */
const ITEM_LENGTH = 400;

const POINTS = new RegExp(
  String.raw`^,?\s\(?(?:(?<up>${anyOf(ABOVE)})|${anyOf(BELOW)})${WORD_END}(?!\s?[\d<>≤≥])`,
  'iu',
);
const LEAD_WORD = anyOf([...SEE, ...IN, ...OF, ...UP_TO, ...AND, ...ARTICLES, ...READ]);
/** What goes before a reference: a small word or a pause, and then perhaps the rest of a list. */
const LEADS_IN = new RegExp(
  String.raw`(?:${WORD_START}${LEAD_WORD}\s|(?:^|[^\p{L}\d\s]|[${UNSPACED}])\s?)$`,
  'iu',
);
const LIST_SO_FAR = new RegExp(
  String.raw`(?:${anyLabel(['section', 'chapter'])}\s[\d.]+,\s)+$`,
  'iu',
);
const AS_CAPTION = /^(?::|\s[–—-])\s(\p{Lu}.{3,})/u;

const isDivided = ({ kind }: Phrase) => kind === 'section' || kind === 'chapter';
const isPlainNumber = ({ number }: Member) => /^\d+$/.test(number);

/** As in a sample page, or a picture of one: "Chapter 6: Lubricants". */
const isOtherCaption: Test = ({ prose }, { phrase, target }) => {
  const [before, after] = restOfLines(prose, phrase);
  const [, own] = AS_CAPTION.exec(after) ?? [];
  return own !== undefined && before === '' && !sharesWord(own, target.title);
};

/** The "tab." at the end of item 2 is no table 3. */
const beginsItem: Test = ({ prose }, { member }) => {
  const { number, end } = member;
  const mark = textAfter(prose, end, 1);
  if (!isPlainNumber(member) || !/[.:)\t]/.test(mark)) return false;
  const around = textBefore(prose, end, ITEM_LENGTH) + textAfter(prose, end, ITEM_LENGTH);
  const begins = (text: string, value: number) =>
    ['\n', BREAK].some((lineEnd) => text.includes(`${lineEnd}${value}${mark}`));
  return (
    begins(textBefore(prose, end + 1, number.length + 2), Number(number)) &&
    [-1, 1].some((step) => begins(around, Number(number) + step))
  );
};

const isInTwoCells: Test = ({ prose }, { phrase, member }) => {
  const text = prose.text.slice(member.start, member.end);
  return (
    /^\p{Ll}/u.test(phrase.label) &&
    (/\t/.test(text) || /\n[AI] \P{Lu}/u.test(text + textAfter(prose, member.end, 2)))
  );
};

/** "The order is chapter 1, chapter 2" speaks of any book, and "the hash table 2" of a program. */
const lacksCue: Test = ({ prose }, { phrase, member }) =>
  !isColoured(prose, member) &&
  (isDivided(phrase) || phrase.kind === 'table') &&
  isPlainNumber(member) &&
  /^\p{Ll}/u.test(phrase.label) &&
  !LEADS_IN.test(textBefore(prose, phrase.start, 60).replace(LIST_SO_FAR, ''));

/** "a Chapter 11 petition" */
const isAttribute: Test = ({ prose }, { phrase, member }) =>
  isDivided(phrase) &&
  isPlainNumber(member) &&
  /(?:^|\s)an?\s$/.test(textBefore(prose, phrase.start, 4)) &&
  /^\s\p{Ll}/u.test(textAfter(prose, phrase.end, 2));

/** Lawyers put the sign straight after a title: "Law of Torts § 3", "art. I, § 3". */
const TITLE_BEFORE_SIGN = /[\p{Ll}).]\s\p{Lu}\p{Ll}+\s$|\.\s[IVX]+,\s$/u;
const SENDS = new RegExp(String.raw`${WORD_START}${LEAD_WORD}\s$`, 'iu');

const citesLaw: Test = ({ prose }, { phrase, member }) => {
  const before = textBefore(prose, phrase.start, 40);
  return (
    phrase.label.startsWith('§') &&
    TITLE_BEFORE_SIGN.test(before) &&
    !SENDS.test(before) &&
    !isColoured(prose, member)
  );
};

/** "Appendix Figure 12" may count on from the main text, and then stands in an appendix. */
const isInOtherSeries: Test = ({ targets }, { phrase, target }) =>
  phrase.namesOtherSeries === true &&
  !targets.sections.some(
    ({ kind, number, level, page }) =>
      (kind === 'appendix' || kind === 'annex' || (level === 1 && number === 'A')) &&
      page <= target.page,
  );

const countsWithin: Test = (_, { phrase, member }) =>
  isPlainNumber(member) && /^(?:sub|unter|sous)/i.test(phrase.label);

const pointsAway: Test = ({ prose }, { phrase, page, target }) => {
  const points = POINTS.exec(textAfter(prose, phrase.end));
  return points !== null && (target.page - page) * (points.groups?.up ? -1 : 1) < -FLOAT;
};

const MISGIVINGS: readonly (readonly [Test, string])[] = [
  [
    ({ instruments }, { phrase, page, target }) =>
      isDivided(phrase) && crossesInstrument(instruments, page, target.page),
    'a contract or licence within the file has its own numbers',
  ],
  [isOtherCaption, 'it begins its line, with another title'],
  [
    ({ prose }, { member, target }) => hasOtherTitleInColour(prose, member, target),
    'the title beside it is another',
  ],
  [beginsItem, 'the number may begin the next item of a list'],
  [isInTwoCells, 'the word and the number stand apart'],
  [lacksCue, 'nothing sends the reader there'],
  [pointsAway, 'the text says that it lies the other way'],
  [
    (reading, { phrase, target }) =>
      phrase.members.length === 1 && givesOtherPage(reading, phrase, target),
    'the text gives another page',
  ],
  [isInOtherSeries, 'it is in a series of its own'],
  [isAttribute, 'it may name a kind of thing'],
  [citesLaw, 'it may be in the law or work named before it'],
  [
    (reading, { phrase, target }) => isBesideName(reading, phrase, target),
    'it may be in the document named beside it',
  ],
  [countsWithin, 'the number may count within a section'],
  [({ prose }, { phrase }) => isBesideWork(prose, phrase), 'it may be in the work cited beside it'],
];

/** Why a phrase may not mean a target, if there is a reason. */
export function misgivingAbout(reading: Reading, phrase: Phrase, member: Member, target: Target) {
  const page = lineAt(reading.prose, phrase.start)?.page;
  if (page === undefined) return undefined;
  return MISGIVINGS.find(([test]) => test(reading, { phrase, member, page, target }))?.[1];
}
