// The numbers before headings: "3", "3.2.1", "A.1", "IV.", "Chapter 3", "第 3 章".
import { leadingLabel, numberKey } from './designations.ts';
import { parseFolio } from './folios.ts';
import {
  anyOf,
  DIVISION_KINDS,
  kindOfLabel,
  openingLabel,
  SPELLED_NUMBERS,
  type LabelKind,
} from './vocabulary.ts';

/** A heading in its parts: "Appendix", "B" and "Forms". What it lacks is empty. */
export interface HeadingParts {
  readonly label: string;
  readonly kind?: LabelKind;
  readonly number: string;
  readonly name: string;
}

const APPENDIX_KINDS: readonly LabelKind[] = [
  'appendix',
  'annex',
  'attachment',
  'exhibit',
  'schedule',
];

const DIGITS = '[0-9０-９]{1,3}';
/** The modules of a drug application have letters among the digits: "3.2.P.5". */
const DECIMAL = String.raw`${DIGITS}(?:[.．](?:${DIGITS}|[A-Z](?=[.\s])))*`;
const BARE_NUMBER = new RegExp(
  [
    String.raw`^(${DECIMAL}|[A-Z](?:\.\d{1,3})+)[.．)]?\s+(?=\S)`,
    // A long number runs into its title, and so does any in Chinese and Japanese.
    String.raw`^(${DECIMAL})[.．]?(?=\p{Lu}[\p{Ll}’']|\p{Lo})`,
    String.raw`^(\d{1,3}(?:\.\d{1,3})+)\.?(?=\p{L}{2})`,
    String.raw`^\(?([A-ZА-Яa-z]|[IVX]{2,6}|[ivx]{2,6}|\d{1,2})[.)]\s+(?=\S)`,
    String.raw`^([A-Z]|[IVX]{2,6}|[A-Z\d]\d?-\d{1,3})\t`,
    String.raw`^([A-Z\d]\d?-\d{1,3})\.\s+(?=\S)`,
    '^[(（]?([一二三四五六七八九十]{1,3})[、)）]\\s?',
  ].join('|'),
  'u',
);

const NEXT_WORD = /^\s([\p{L}-]+)/u;
const HALF_OF_LABEL = new RegExp(String.raw`^(\d{1,3}|chapter|${anyOf(SPELLED_NUMBERS)})$`, 'iu');

/** Spares most lines the search for a label. */
const MAY_BE_LABELLED =
  /^(?:[^\0-\x7f]|[A-Z][^\s\d]{0,16}\s{0,2}(?:[^a-z\s]|n[.°º]|(?<=\s)[a-z]{3,9}(?:$|[.:\t])))/;

/** "Chapter Three". */
function spelledLabel(title: string) {
  const label = openingLabel(title);
  const kind = kindOfLabel(label);
  if (!isDivision({ kind })) return undefined;
  const [whole = '', word = ''] = NEXT_WORD.exec(title.slice(label.length)) ?? [];
  const value = SPELLED_NUMBERS.indexOf(word.toLowerCase()) + 1;
  const end = label.length + whole.length;
  return value > 0 ? { label, kind, number: String(value), end } : undefined;
}

/** Most lines begin with a sign, or with a word that is plainly no number and no label. */
const PLAIN_START = /^(?:[a-z][a-hj-uwyz]|[A-Z][a-z]+$|[!-'*-/:-@[-`{-~])/;

export function splitHeading(title: string): HeadingParts {
  if (PLAIN_START.test(title)) return { label: '', number: '', name: title };
  const bare = BARE_NUMBER.exec(title);
  if (bare) return { label: '', number: bare.slice(1).join(''), name: title.slice(bare[0].length) };
  const labelled = MAY_BE_LABELLED.test(title)
    ? (leadingLabel(title) ?? spelledLabel(title))
    : undefined;
  if (!labelled || labelled.kind === 'page') return { label: '', number: '', name: title };
  const { label, kind, number, end } = labelled;
  return { label, kind, number, name: title.slice(end).replace(/^[\s.:：．|–—-]+/, '') };
}

export const isDivision = ({ kind }: Pick<HeadingParts, 'kind'>) =>
  DIVISION_KINDS.some((each) => each === kind);

export const isAppendix = ({ kind }: Pick<HeadingParts, 'kind'>) =>
  APPENDIX_KINDS.some((each) => each === kind);

/** Whether a text is no more than "Chapter 3" or "3", with the title to follow on another line. */
export function isBareLabel(text: string): boolean {
  const parts = splitHeading(text);
  return HALF_OF_LABEL.test(text) || (isDivision(parts) && parts.name === '');
}

const NO_STEPS: readonly string[] = [];

/** The steps of a number: 3 and 2 for "3.2", and none for a heading without one. */
export const stepsOf = ({ number }: Pick<HeadingParts, 'number'>): readonly string[] =>
  number ? numberKey(number).split('.') : NO_STEPS;

/** Whether one number lies within another, as 3.2.1 does within 3. */
export const isWithin = (inner: readonly string[], outer: readonly string[]) =>
  outer.length > 0 &&
  inner.length > outer.length &&
  outer.every((step, index) => step === inner[index]);

/**
 * How each of a series of headings is numbered: "1", "1.1", "A", "a", "I", "i", a kind of label, or
 * empty. Whether "I." is a letter or a Roman numeral is told by the letter before it.
 */
export function schemesOf(headings: readonly HeadingParts[]): string[] {
  const lastLetters = new Map<string, number>();
  return headings.map((parts) => {
    const { number, kind } = parts;
    const steps = stepsOf(parts);
    if (steps.length > 1) return steps.map(() => '1').join('.');
    if (kind) return kind;
    if (!/^\p{LC}+$/u.test(number)) return /^\p{Lo}/u.test(number) ? '一' : number && '1';
    const [letters, numerals] = number === number.toUpperCase() ? ['A', 'I'] : ['a', 'i'];
    const follows = lastLetters.get(letters) === number.charCodeAt(0) - 1 && number.length === 1;
    if (/^[IVX]/i.test(number) && parseFolio(number) && !follows) return numerals;
    lastLetters.set(letters, number.charCodeAt(0));
    return letters;
  });
}
