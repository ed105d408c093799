// Finds the phrases that have a label: "Table 3", "Sections 2.1, 2.4 and 3", "第 3 章".
import type { Range } from '../../text/page-text.ts';
import {
  BEFORE_NUMBER,
  COUNTED,
  designationAt,
  HYPHENS,
  JOINING,
  numberKey,
  UNSPACED,
} from '../designations.ts';
import { AND, IDIOMS, NOT_LABELS, UP_TO } from '../phrases.ts';
import {
  anyOf,
  closingLabel,
  kindOfLabel,
  ORDINAL,
  SPELLED_NUMBERS,
  type LabelKind,
} from '../vocabulary.ts';

/** One number of a phrase. The first one's range takes in the label. */
export interface Member extends Range {
  readonly number: string;
}

export interface Phrase extends Range {
  readonly kind: LabelKind;
  readonly label: string;
  readonly members: readonly [Member, ...Member[]];
}

/** Whether something has a label and a number. */
export type IsDefined = (kind: LabelKind, number: string) => boolean;

/** A label is looked for behind each place where a number may begin, as those are far fewer than letters. */
const NUMBER_START = /(?<!\d)\d|(?<![A-ZА-Я])[A-ZА-Я]|[一二三四五六七八九十]/g;
/** What may stand between the two. The plain gap comes first, since "Eqn." ends as "n. 4" begins. */
const GAPS = [String.raw`\s{0,2}`, BEFORE_NUMBER].map(
  (gap) => new RegExp(`(?<=(${gap}(?:[(（「“"](?=\\d))?))`, 'iy'),
);
const COUNTER = new RegExp(String.raw`(?:${ORDINAL}\s?|(?<![\d.]))${COUNTED}`, 'gu');
/** "Chapter Three" has a capital, unlike "in the table three wells". */
const SPELLED = new RegExp(
  `^(?=[A-Z])${anyOf(SPELLED_NUMBERS.flatMap((word) => [word.toUpperCase(), word.charAt(0).toUpperCase() + word.slice(1)]))}(?![\\p{L}-])`,
  'u',
);
const keyOf = (number: string) =>
  String(SPELLED_NUMBERS.indexOf(number.toLowerCase()) + 1 || numberKey(number));
const ENDS_IDIOM = new RegExp(`${anyOf(IDIOMS)}$`);
const ENDS_SMALL_WORD = /(?<!\p{L})(?:\p{Ll}+|\p{Lu}\p{Ll}{2,})$/u;
const IS_JOINING = new RegExp(JOINING, 'u');
const IS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');

/** The label before an offset, alone and with what parts it from there. */
function labelBefore(text: string, offset: number): { label: string; lead: string } | undefined {
  for (const pattern of GAPS) {
    pattern.lastIndex = offset;
    const gap = pattern.exec(text)?.[1] ?? '';
    const label = closingLabel(text, offset - gap.length);
    if (label) return { label, lead: label + gap };
  }
  return undefined;
}

export function findPhrases(text: string, isDefined: IsDefined): Phrase[] {
  const phrases: Phrase[] = [];
  for (const { index: at } of text.matchAll(NUMBER_START)) {
    const { lead, label } = labelBefore(text, at) ?? {};
    if (!lead || !label) continue;
    const kind = kindOfLabel(label);
    const start = at - lead.length;
    const number =
      designationAt(text, at) ??
      (label.endsWith('.') ? undefined : SPELLED.exec(text.slice(at, at + 12))?.[0]);
    if (!kind || !number || start < (phrases.at(-1)?.end ?? 0)) continue;
    if (NOT_LABELS.includes(text.charAt(start - 1) + label)) continue;
    if (ENDS_IDIOM.test(text.slice(Math.max(0, start - 5), start) + label)) continue;
    // A string in a program, or the content of a tag.
    if (/(?:=["“”']|[(:] ?'|<\w+>)$/.test(text.slice(Math.max(0, start - 8), start))) continue;
    const isSpaced = !IS_UNSPACED.test(label);
    const [previous, initial] = [text.charAt(start - 1), label.charAt(0)];
    const isExtension =
      previous === '.' && /\p{Ll}/u.test(initial) && /\w/.test(text.charAt(start - 2));
    // A space is often lost before a link, as in "seeSection 3".
    const startsWord =
      ENDS_SMALL_WORD.test(text.slice(Math.max(0, start - 20), start)) &&
      /^\p{Lu}.*\s$/su.test(lead);
    if (
      isSpaced &&
      /\p{L}/u.test(initial) &&
      (IS_JOINING.test(previous) || isExtension || (/[./]/.test(previous) && label.length < 4)) &&
      !startsWord
    )
      continue;
    if (
      lead === label &&
      /\p{L}$/u.test(label) &&
      isSpaced &&
      !(/^\d/.test(number) && /^\p{Lu}|\p{sc=Cyrillic}/u.test(label))
    )
      continue;
    if (/[(（]$/.test(lead) && kind !== 'equation') continue;
    // "項 1" is a term, as a section's counter mostly follows its number.
    if (kind === 'section' && /^\p{sc=Han}$/u.test(label) && !number.includes('.')) continue;
    // The title in "the section 3-Way Valves" begins with a number.
    if (/^(?:\d+|[A-Z])-\p{L}{3}/u.test(text.slice(at, at + number.length + 4))) continue;
    const [first, ...others] = listAt(text, at, number, (each) => isDefined(kind, each));
    const closes = /[(（]$/.test(lead) && /[)）]/.test(text.charAt(first.end));
    const members = [
      { ...first, start: /[「“"]$/.test(lead) ? at : start, end: first.end + Number(closes) },
      ...others,
    ] as const;
    const { end } = others.at(-1) ?? members[0];
    phrases.push({ kind, label, members, start, end });
  }
  const taken = new Set(phrases.flatMap(({ members }) => members.map(({ end }) => end)));
  for (const {
    0: whole,
    index: start,
    groups: { number = '', counter: label = '' } = {},
  } of text.matchAll(COUNTER)) {
    const kind = kindOfLabel(label);
    // Without "第", "3 章" may be three chapters.
    const isOrdinal =
      whole.startsWith(ORDINAL) ||
      number.includes('.') ||
      (/\d/.test(number) && (kind === 'chapter' || kind === 'page'));
    if (!kind || !isOrdinal || taken.has(start + whole.indexOf(number) + number.length)) continue;
    const end = start + whole.length;
    phrases.push({ kind, label, members: [{ start, end, number: numberKey(number) }], start, end });
  }
  return phrases.sort((a, b) => a.start - b.start);
}

const WORD = String.raw`\s?(?:and/or|${anyOf([...AND, ...UP_TO])})\s?`;
const ASIDE = String.raw`[)）]?(?:\s?\([^()]{1,60}\))*`;
const JOINER = new RegExp(
  String.raw`${ASIDE}(?:(?<word>,?${WORD}|\s?[${HYPHENS}—~～、]\s?)|[,，]\s?)(?:\((?=\d+\)))?`,
  'iuy',
);
const QUANTITY =
  /^\s?(?:[%°×]|(?:[mµμnk]?(?:g|l|L|m|s|V|A|Hz|mol)|h|min|days?|weeks?|months?|years?|times)\b)/u;
const CLOSES = new RegExp(String.raw`^(?:[^\p{L}\d\s]|\s*$|\s?[${UNSPACED}(]|${WORD}[\dA-Z])`, 'u');
const RANGE = new RegExp(`^(.+?)[${HYPHENS}]\\n?(?=.)`, 'u');

function listAt(
  text: string,
  offset: number,
  first: string,
  isDefined: (number: string) => boolean,
): [Member, ...Member[]] {
  const members = membersOf(first, offset, isDefined);
  for (let end = offset + first.length; ;) {
    JOINER.lastIndex = end;
    const joiner = JOINER.exec(text);
    const at = end + (joiner?.[0].length ?? 0);
    const number = joiner && designationAt(text, at);
    if (!number) return members;
    const [last, next] = [(members.at(-1) as Member).number, numberKey(number)];
    const after = text.slice(at + number.length, at + number.length + 12);
    const isCompound = (key: string) => /[.-]/.test(key);
    const isLetter = (key: string) => /^\D/.test(key);
    if (isLetter(last) !== isLetter(next) || QUANTITY.test(after)) return members;
    // "In Table 3, 12 patients" and "Figure 2 - 10 years on" are no lists.
    const rises = next.localeCompare(last, 'en', { numeric: true }) > 0;
    const isWord = /\p{L}|[&、]/u.test(joiner.groups?.word ?? '');
    const isAlike = isCompound(last) && isCompound(next);
    const fits =
      isAlike ||
      (CLOSES.test(after) && (rises || isWord)) ||
      (isWord && rises) ||
      (members.length > 1 && rises) ||
      (isWord && isCompound(next));
    if (
      !fits ||
      (!isAlike &&
        !isDefined(next) &&
        !isDefined(RANGE.exec(next)?.[1] ?? '') &&
        !(isWord && rises && CLOSES.test(after)))
    )
      return members;
    members.push(...membersOf(number, at, isDefined));
    end = at + number.length;
  }
}

/** "2-5" is one number in some documents and a range in others, and "3b" is a part of figure 3, unlike "3.x". */
function membersOf(
  printed: string,
  start: number,
  isDefined: (number: string) => boolean,
): [Member, ...Member[]] {
  const member = (from: number, to: number, number = printed.slice(from, to)) => ({
    start: start + from,
    end: start + to,
    number: keyOf(number),
  });
  const whole = member(0, printed.length);
  if (isDefined(whole.number)) return [whole];
  const stem = printed.replace(/(?<=\d)(?:\.?[A-WYZa-wyz](?:-[A-Z])?)$|:\s?\d+$/, '');
  if (stem !== printed && isDefined(numberKey(stem)))
    return [member(0, printed.includes(':') ? stem.length : printed.length, stem)];
  for (const { 0: dash, index } of printed.matchAll(new RegExp(`[${HYPHENS}]\\n?`, 'g'))) {
    const ends = [member(0, index), member(index + dash.length, printed.length)] as const;
    if (
      ends.every(({ number }) => isDefined(number)) &&
      ends[0].number.localeCompare(ends[1].number, 'en', { numeric: true }) < 0
    )
      return [...ends];
  }
  return [whole];
}
