// The numbers that follow one label: "2.1, 2.4 and 3".
import type { Range } from '../../text/page-text.ts';
import { designationAt, HYPHENS, numberKey, UNSPACED } from '../designations.ts';
import { AND, UP_TO } from '../phrases.ts';
import { anyOf, SPELLED_NUMBERS } from '../vocabulary.ts';

/** One number of a phrase. The first one's range takes in the label. */
export interface Member extends Range {
  readonly number: string;
}

const keyOf = (number: string) =>
  String(SPELLED_NUMBERS.indexOf(number.toLowerCase()) + 1 || numberKey(number));

const WORD = String.raw`\s?(?:and/or|${anyOf([...AND, ...UP_TO])})\s?`;
const ASIDE = String.raw`[)）]?(?:\s?\([^()]{1,60}\))*`;
const JOINER = new RegExp(
  String.raw`${ASIDE}(?:(?<word>,?${WORD}|\s?[${HYPHENS}—~～、]\s?|(?<=\.\d+)/(?=\d+\.\d))|[,，]\s?)(?:\((?=\d+\)))?`,
  'iuy',
);
/** The unit after a measurement. */
export const QUANTITY =
  /^\s?(?:[%°×]|(?:[mµμnk]?(?:g|l|L|m|s|V|A|Hz|mol)|h|min|days?|weeks?|months?|years?|times)\b)/u;
const CLOSES = new RegExp(String.raw`^(?:[^\p{L}\d\s]|\s*$|\s?[${UNSPACED}(]|${WORD}[\dA-Z])`, 'u');
const RANGE = new RegExp(`^(.+?)[${HYPHENS}]\\n?(?=.)`, 'u');

export function listAt(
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
