// What the title beside a section's number says of the target: "Section 4.2, Dosing".
import type { Range } from '../../text/page-text.ts';
import { ARTICLES, OF, WITHIN } from '../phrases.ts';
import { essence } from '../printed.ts';
import { anyOf } from '../vocabulary.ts';
import type { Phrase } from './labelled.ts';
import type { Member } from './number-lists.ts';
import { titleIn } from './lookup.ts';
import { BREAK, isGrey, styleAt, textAfter, type Prose } from './prose.ts';
import { doubtfulOf, KIND_OF_LABEL, sureOf, type Resolution } from './reference.ts';
import type { Target, Targets } from './targets.ts';

const ENDS_TITLE = new RegExp(String.raw`^(?:\s\p{Ll}|\n\P{L}|${BREAK})`, 'u');
const BEFORE_TITLE = /^(?:[,:]|\.(?= [“"]))?\s?(?:[–—-]\s)?([“"«„»「([])?/u;
/** Three words or more with capitals, and the small words between them, up to the end of a clause. */
const IN_TITLE_CASE =
  /^\p{Lu}[\p{L}-]+(?:\s(?:[a-z]{1,4}\s){0,2}\p{Lu}[\p{L}-]+){2,}(?=[,;)]|\.(?!\s?\d))/u;

/** A title without a comma before it, which the quoted name of a work ends. */
const TITLE_OF_WORK = new RegExp(
  String.raw`^(?:\.|\s[–—-])?\s(\p{Lu}\p{Ll}+(?:\s\p{L}+){1,5}?)(?=\s${anyOf([...OF, ...WITHIN])}\s${anyOf(ARTICLES)}\s[“"«„])`,
  'u',
);

const IN_COLOUR = /^[.:,]?\s(?<two>\p{Lu}\p{Ll}{2,},?\s\p{L}{3,})(?:\s\p{L}+){0,2}/u;

/** A number that was not updated, or is another document's, shows by the title beside it. */
export function byTitle(
  targets: Targets,
  { kind }: Phrase,
  { number }: Member,
  candidates: readonly Target[],
  after: string,
): Resolution | undefined {
  if (KIND_OF_LABEL[kind] !== 'sections' && KIND_OF_LABEL[kind] !== 'appendices') return undefined;
  const [lead = '', opening] = BEFORE_TITLE.exec(after) ?? [];
  const rest = after.slice(lead.length);
  const { length = 0, sections = [] } = titleIn(targets, rest) ?? {};
  const [named, rival] = sections;
  const isWhole =
    /^[.,]?[”"»“«」)\].,;]/.test(rest.slice(length)) ||
    (!opening && ENDS_TITLE.test(rest.slice(length)));
  const isTitle =
    named &&
    lead !== '\n' &&
    isWhole &&
    !/^\p{Ll}/u.test(rest) &&
    (/\s/.test(rest.slice(0, length)) || /[^([]/.test(opening ?? '('));
  const [first] = candidates;
  const depth = (key: string) => key.split('.').length;
  if (isTitle && !first && !rival && (!named.number || depth(named.number) === depth(number)))
    return {
      ...sureOf(named, 'one heading has this title, and none this number'),
      stale: named.number !== '',
    };
  // "Section 9, Adverse Events" may name a part of the section, or the whole that it is in.
  const isRelated = (a: Target, b: Target) =>
    a.number && b.number
      ? b.number.startsWith(`${a.number}.`) || a.rect === b.rect
      : a.page <= b.page && b.page <= a.lastPage;
  if (
    isTitle &&
    !sections.some((each) => first && (isRelated(first, each) || isRelated(each, first)))
  )
    return {
      ...doubtfulOf(named, 'the title is that of a section with another number'),
      stale: true,
    };
  const title =
    opening && /[^([]/.test(opening)
      ? /^[^“”"«»「」]{3,}(?=[”"»“«」])/u.exec(rest)?.[0]
      : lead.startsWith(',')
        ? IN_TITLE_CASE.exec(rest)?.[0]
        : TITLE_OF_WORK.exec(after)?.[1];
  return first?.name &&
    title &&
    !/^\p{Ll}/u.test(title) &&
    !sharesWord(title, first.name) &&
    !isTitle
    ? doubtfulOf(first, 'the section with this number has another title')
    : undefined;
}

/** Whether the colour of a reference runs on over words that are not its target's title. */
export function hasOtherTitleInColour(prose: Prose, { end }: Range, { title }: Target): boolean {
  const { 0: words = '', groups: { two = '' } = {} } = IN_COLOUR.exec(textAfter(prose, end)) ?? {};
  const colour = styleAt(prose, end - 1)?.colour;
  if (!words || !colour || isGrey(colour) || sharesWord(words, title)) return false;
  const start = end + words.indexOf(two);
  return [start, start + two.length - 1].every((at) => styleAt(prose, at)?.colour === colour);
}

/** Whether a longer word of a text, by its stem, is in a title too. */
export const sharesWord = (text: string, title: string) =>
  text
    .split(/\s/)
    .some((word) => word.length > 3 && essence(title).includes(essence(word).slice(0, 5)));
