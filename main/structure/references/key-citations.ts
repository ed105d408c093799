// Citations in brackets: "[12]", "[3, 7]" and "[RFC2119]".
import { groupBy } from '../../base/collections.ts';
import type { Range } from '../../text/page-text.ts';
import { AND, SEE, VALUES, WITHIN } from '../phrases.ts';
import { essence } from '../printed.ts';
import { anyOf } from '../vocabulary.ts';
import { chooseWork } from './cited-works.ts';
import { QUANTITY } from './number-lists.ts';
import {
  BREAK,
  isColoured,
  lineAt,
  restOfLines,
  textAfter,
  textBefore,
  type Prose,
} from './prose.ts';
import type { Reading } from './reading.ts';
import { doubted, missing, type Mention } from './reference.ts';

interface Bracket extends Range {
  readonly inner: string;
}

const NUMBERS = String.raw`\s?\d{1,4}(?:\s?[,;–-]\s?\d{1,4})*\s?`;
const BRACKETS = new RegExp(String.raw`\[[^\[\]${BREAK}]{1,200}\]|\(${NUMBERS}\)`, 'g');
const IS_NUMBERS = new RegExp(`^${NUMBERS}$`);

const SENDS = new RegExp(String.raw`(?<!\p{L})${anyOf([...SEE, ...WITHIN])}\s$`, 'iu');
const NAMES_VALUES = new RegExp(
  String.raw`(?<!\p{L})${anyOf(VALUES)}(?:\s(?:is|of))?\s(?:\[\d+\],?\s(?:${anyOf(AND)}\s)?)*$`,
  'iu',
);

export function findKeyCitations(reading: Reading): Mention[] {
  const { prose, works, targets } = reading;
  if (!works.some(({ key }) => key)) return [];
  const brackets = Array.from(prose.text.matchAll(BRACKETS), ({ 0: whole, index: start }) => ({
    start,
    end: start + whole.length,
    inner: whole.slice(1, -1),
  }))
    // Round brackets hold too many other numbers to count without the author's colour.
    .filter(
      ({ start, end }) =>
        prose.text[start] === '[' ||
        (!targets.kinds.has('equation') && isColoured(prose, { start: start + 1, end: end - 1 })),
    );
  if (brackets.length === 0) return [];
  return [...byCode(reading, brackets), ...byNumber(reading, brackets)];
}

/** The keys within a bracket. One that stands alone takes the brackets into its link. */
function keysIn({ start, end, inner }: Bracket, pattern: RegExp): (Range & { key: string })[] {
  const keys = Array.from(inner.matchAll(pattern), ({ 0: key, index }) => ({
    key,
    start: start + 1 + index,
    end: start + 1 + index + key.trimEnd().length,
  }));
  return keys.length === 1 ? keys.map(({ key }) => ({ key, start, end })) : keys;
}

function byCode(reading: Reading, brackets: readonly Bracket[]): Mention[] {
  const known = groupBy(
    reading.works.filter(({ key }) => /\D/.test(key)),
    ({ key }) => essence(key),
  );
  return brackets
    .filter(({ start }) => !/= ?$/.test(textBefore(reading.prose, start, 2)))
    .flatMap((bracket) =>
      keysIn(bracket, known.has(essence(bracket.inner)) ? /.+/gs : /[^,;\s][^,;]*/g).flatMap(
        ({ key, ...range }) => {
          const resolution = chooseWork(reading, range, known.get(essence(key)) ?? [], 'key');
          return resolution ? { ...range, kind: 'citations' as const, ...resolution } : [];
        },
      ),
    );
}

function byNumber(reading: Reading, brackets: readonly Bracket[]): Mention[] {
  const { prose, works } = reading;
  const known = groupBy(works, ({ key }) => key);
  if (!works.some(({ key }) => /^\d+$/.test(key))) return [];
  const numeric = brackets.filter(({ inner }) => IS_NUMBERS.test(inner));
  const items = new Set(
    numeric.filter((each) => beginsItem(prose, each)).map(({ inner }) => inner),
  );
  const isItem = (key: string) => items.has('1') && items.has('2') && items.has(key);
  const { isElement, isAmongElements } = subscripts(prose, brackets);
  const isData = (bracket: Bracket) => {
    const keys = keysIn(bracket, /\d+/g).map(({ key }) => key);
    const isList = keys.length > 1;
    return (
      new Set(keys).size < keys.length ||
      keys.some((key) => key.startsWith('0') || (isList && !known.has(key))) ||
      isAmongNumbers(prose, bracket, isList) ||
      isSpread(prose, bracket, keys.map(Number))
    );
  };
  const isGlued = ({ start }: Range) => /\p{Lu}{2}\w*$/u.test(textBefore(prose, start, 20));
  const gluesCitations = numeric.some(({ start }) =>
    /\p{Ll}{3}[.,]?$/u.test(textBefore(prose, start, 4)),
  );
  const doubtAbout = (bracket: Bracket, key: string) => {
    if (isItem(key)) return 'an item of a list has this number too';
    if (opensParagraph(prose, bracket)) return 'it may number the paragraph';
    if (isAmongElements(bracket) && !SENDS.test(textBefore(prose, bracket.start, 12)))
      return 'it may be an element of an array';
    if (isColoured(prose, { start: bracket.start + 1, end: bracket.end - 1 })) return undefined;
    if (NAMES_VALUES.test(textBefore(prose, bracket.start, 30))) return 'it may be a value';
    if (isGlued(bracket) && !gluesCitations) return 'it may be part of a name';
    return followsWord(prose, bracket) ? undefined : 'it stands in no sentence';
  };

  return numeric.flatMap((bracket) => {
    if (
      isData(bracket) ||
      isElement(bracket) ||
      (isItem(bracket.inner) && beginsItem(prose, bracket))
    )
      return [];
    return keysIn(bracket, /\d+/g).flatMap(({ key, ...range }): Mention | [] => {
      const doubt = doubtAbout(bracket, key);
      const found = chooseWork(reading, range, known.get(key) ?? [], 'number');
      if (found) return { ...range, kind: 'citations', ...(doubt ? doubted(found, doubt) : found) };
      // A number far beyond the last work's is a year or a value.
      const isLacking = !doubt && Number(key) < 2 * works.length;
      return isLacking
        ? { ...range, kind: 'citations', ...missing('no work in the bibliography has this number') }
        : [];
    });
  });
}

/** "12 [9-15]" is a median and its range, and "52 [3] years" has a deviation. */
function isSpread(
  prose: Prose,
  { start, end }: Range,
  [low = 0, high]: readonly number[],
): boolean {
  const [, value] = /(?:^|\s)(\d+(?:\.\d+)?) ?$/.exec(textBefore(prose, start, 10)) ?? [];
  if (value === undefined) return false;
  return (
    QUANTITY.test(textAfter(prose, end, 10)) ||
    (high !== undefined && low <= Number(value) && Number(value) <= high)
  );
}

const ENDS_IN_WORD = new RegExp(String.raw`\p{L}[^\p{L}${BREAK}]{0,20}$`, 'u');
const CITED_SO_FAR = new RegExp(String.raw`(?:\[${NUMBERS}\][,;–-]?\s?)+$`);

/** A row of a matrix lies within other brackets, and a program's output has lines without a word. */
function isAmongNumbers(prose: Prose, bracket: Range, isList: boolean): boolean {
  const [before, after] = restOfLines(prose, bracket);
  const isNested = /\[\s?$/.test(before.replace(CITED_SO_FAR, '')) || after.startsWith(']');
  return isNested || (isList && !/\p{L}/u.test(before + after) && !followsWord(prose, bracket));
}

/** Whether a word, or the end of a sentence or a remark, goes before a bracket and any others beside it. */
function followsWord(prose: Prose, { start }: Range): boolean {
  const before = textBefore(prose, start, 80).replace(CITED_SO_FAR, '');
  const isCall = /\w\(.*\)\n$/.test(before);
  // Nothing goes before a text that the user has selected.
  return before === '' || (!isCall && ENDS_IN_WORD.test(before));
}

const BEFORE_ITEM = new RegExp(String.raw`(?:${BREAK}|[.:;]\n|; (?:and|or)\n)$`);

const opensParagraph = (prose: Prose, { start, end }: Range) =>
  textBefore(prose, start, 1) === BREAK && /^\s\p{Lu}/u.test(textAfter(prose, end, 2));

/** Some documents number their criteria or steps in the same brackets. */
function beginsItem(prose: Prose, { start, end }: Range): boolean {
  return (
    BEFORE_ITEM.test(textBefore(prose, start, 6)) && /^\s\p{L}/u.test(textAfter(prose, end, 2))
  );
}

/** Tells "stats [2]" from a citation by its neighbours, since no work is numbered 0 or i. */
function subscripts(prose: Prose, brackets: readonly Bracket[]) {
  const nameBefore = ({ start }: Range) =>
    /([A-Za-z]\w*) ?$/.exec(textBefore(prose, start, 40))?.[1];
  const pageOf = ({ start }: Range) => lineAt(prose, start)?.page;
  const certain = brackets.filter(
    (each) => /^(?:0|[ijkmn](?:[+-]1)?|0 ?\.\.+.*)$/.test(each.inner) && nameBefore(each),
  );
  const [arrays, pages] = [new Set(certain.map(nameBefore)), new Set(certain.map(pageOf))];
  return {
    isElement: (bracket: Range) =>
      arrays.has(nameBefore(bracket)) ||
      /(?:(?:^|\P{L})\p{sc=Latin}|\b[a-z]+\d ?|_\w*|[=∈∪∩⊂⊆×]\s?)$/u.test(
        textBefore(prose, bracket.start, 20),
      ) ||
      /^ [;=]/.test(textAfter(prose, bracket.end, 2)),
    isAmongElements: (bracket: Range) => pages.has(pageOf(bracket)),
  };
}
