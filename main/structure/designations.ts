// The numbers by which parts of a document are known: "4.2", "B", "IV", "A-3", "14.1a", "三".
import {
  anyLabel,
  anyOf,
  COUNTERS,
  DIVISION_KINDS,
  kindOfLabel,
  LABELS,
  openingLabel,
  ORDINAL,
  SERIES,
  type LabelKind,
} from './vocabulary.ts';

export const HYPHENS = '\\-‐‑‒–−';
/** The scripts that put no spaces between words. */
export const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー`;
/** A letter or digit that would make one word with its neighbour. */
export const JOINING = String.raw`(?![${UNSPACED}])[\p{L}\p{N}_]`;
/** The first test is implied by the second, and settles most places in a fraction of its time. */
export const WORD_START = `(?<![a-z])(?<!${JOINING})`;
export const WORD_END = `(?!${JOINING})`;

const HAN_DIGITS = '〇一二三四五六七八九';
const HAN_NUMBER = `[${HAN_DIGITS}十]{1,3}`;
const LETTER = '[A-ZА-Я]';
const STEP = String.raw`(?:\.|[${HYPHENS}]\n?)`;
const PIECE = String.raw`(?:\d{1,4}|[IVX]{2,6}|${LETTER})`;
/** Some templates count tables within their section, as "6.7: 1". */
const WITHIN_SECTION = String.raw`(?:(?<=\.\d+):\s?\d{1,2}(?![.,]?\d))?`;
/** A title may follow its number with no space between. */
const ENDS = String.raw`(?:(?![A-Za-z\d_]|,\d{3}(?!\d)|\.\d)|(?<=\d)(?=[A-Z][A-Za-z]))`;

/** The pattern of such a number. Use it with the flag u and without i. */
const DESIGNATION = String.raw`(?:(?:${LETTER}{1,5}${STEP}?\d{1,4}|${PIECE})(?:${STEP}${PIECE})*${WITHIN_SECTION}(?:(?<=\d)(?:\.?[a-z]|[A-Z]))?${ENDS}(?<!${LETTER}(?=\p{Ll}(?<![${UNSPACED}])|[А-Я]))|${HAN_NUMBER}(?!\p{sc=Han}))`;

const AT_OFFSET = new RegExp(DESIGNATION, 'uy');

/** The number that starts at an offset of a text. */
export function designationAt(text: string, offset: number): string | undefined {
  AT_OFFSET.lastIndex = offset;
  return AT_OFFSET.exec(text)?.[0];
}

/** What all printings of one number share: "7.0" is "7", and "三" is "3". */
export function numberKey(number: string): string {
  return number
    .normalize('NFKC')
    .replace(IS_HAN_NUMBER, fromHan)
    .replace(/\s/g, '')
    .replace(ANY_HYPHEN, '-')
    .replace(/(?<=^\d+)\.0$|\.$/, '');
}

const IS_HAN_NUMBER = new RegExp(HAN_NUMBER);
const ANY_HYPHEN = new RegExp(`[${HYPHENS}]`, 'g');

function fromHan(number: string): string {
  const [tens = '', ones] = number
    .split('十')
    .map((part) => part.replace(/./g, (digit) => String(HAN_DIGITS.indexOf(digit))));
  return ones === undefined ? tens : `${tens || 1}${ones || 0}`;
}

/** A label with its number, such as "Table 3" or "第 3 章". */
export interface Labelled {
  readonly kind: LabelKind;
  readonly label: string;
  readonly number: string;
  /** Where the number starts in the text, and where the whole ends. */
  readonly numberStart: number;
  readonly end: number;
}

/** What may stand between a label and its number: "Exhibit No. 4", "Table-4", "Exhibit “A”". */
export const BEFORE_NUMBER = String.raw`(?:-|\s{0,2}(?:(?:No|Nr|n)[.°º]\s?|[№#]\s?|[“"‘'](?=\w{1,3}[”"’']))?)`;
/** "Table-4" is a table, but "EQ-5D" and "Example-1" are names. */
export const takesHyphen = (kind: LabelKind, label: string) =>
  label.length > 3 && ['table', 'figure', ...DIVISION_KINDS].includes(kind);
export const ANY_LABEL = anyLabel(Object.keys(LABELS) as LabelKind[]);
export const ANY_COUNTER = anyOf(Object.values(COUNTERS).flat());
export const COUNTED = String.raw`(?<number>\d{1,4}(?:\.\d{1,3})*|[A-Z](?:\.\d{1,3})+|${HAN_NUMBER})\s?(?<counter>${ANY_COUNTER})`;

const GAP = new RegExp(BEFORE_NUMBER, 'iy');
const OPENS_SERIES = new RegExp(`^(${anyOf(SERIES)}) `, 'i');
const LEADING_COUNTED = new RegExp(String.raw`^${ORDINAL}\s?${COUNTED}`, 'u');

/** The label and number with which a text begins. */
export function leadingLabel(text: string): Labelled | undefined {
  if (text.startsWith(ORDINAL)) return leadingCounted(text);
  const [, series] = OPENS_SERIES.exec(text) ?? [];
  return (series && inSeries(series, text)) || leadingPlain(text);
}

/** A series is part of the number, which tells "Supplementary Table 2" from "Table 2". */
export const numberIn = (series: string, number: string) => `${series.toLowerCase()} ${number}`;
/** "14.1" and "A-1" are not those of two series by chance. */
export const hasSeries = (kind: LabelKind, number: string) =>
  (kind === 'table' || kind === 'figure') && /^\d+[a-z]?$/.test(number);

function inSeries(series: string, text: string): Labelled | undefined {
  const skipped = series.length + 1;
  const own = leadingPlain(text.slice(skipped));
  if (!own || !hasSeries(own.kind, own.number)) return undefined;
  const number = numberIn(series, own.number);
  return { ...own, number, numberStart: own.numberStart + skipped, end: own.end + skipped };
}

function leadingPlain(text: string): Labelled | undefined {
  const label = openingLabel(text);
  const kind = kindOfLabel(label);
  if (!kind) return undefined;
  GAP.lastIndex = label.length;
  const numberStart = label.length + (GAP.exec(text)?.[0].length ?? 0);
  const number = designationAt(text, numberStart);
  // "PARTI" and "TABLES" are words.
  if (!number || /^[A-ZА-Я]{2}/iu.test(text.slice(numberStart - 1))) return undefined;
  if (text.charAt(label.length) === '-' && !takesHyphen(kind, label)) return undefined;
  const isQuoted = /[“"‘']/.test(text.charAt(numberStart - 1));
  return { kind, label, number, numberStart, end: numberStart + number.length + Number(isQuoted) };
}

function leadingCounted(text: string): Labelled | undefined {
  const { 0: whole = '', groups: { number = '', counter: label = '' } = {} } =
    LEADING_COUNTED.exec(text) ?? {};
  const kind = kindOfLabel(label);
  return kind && { kind, label, number, numberStart: text.indexOf(number), end: whole.length };
}
