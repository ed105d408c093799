// The places where a label and a number meet, and are not part of some other word.
import { capitalised } from '../../base/wording.ts';
import { BEFORE_NUMBER, designationAt, JOINING, takesHyphen, UNSPACED } from '../designations.ts';
import { IDIOMS, NOT_LABELS } from '../phrases.ts';
import {
  anyOf,
  closingLabel,
  kindOfLabel,
  SPELLED_NUMBERS,
  type LabelKind,
} from '../vocabulary.ts';

export interface Meeting {
  readonly kind: LabelKind;
  readonly label: string;
  /** What stands between the two, such as a space or an opening bracket. */
  readonly gap: string;
  readonly number: string;
  /** Where the label starts, and where the number does. */
  readonly start: number;
  readonly at: number;
}

/** A label is looked for behind each place where a number may begin, as those are far fewer than letters. */
const NUMBER_START = /(?<!\d)\d|(?<![A-ZА-Я])[A-ZА-Я]|[一二三四五六七八九十]/g;
/** What may stand between the two. The plain gap comes first, since "Eqn." ends as "n. 4" begins. */
const GAPS = [String.raw`\s{0,2}`, BEFORE_NUMBER].map(
  (gap) => new RegExp(`(?<=(${gap}(?:[(（「“"](?=\\d))?))`, 'iy'),
);
/** "Chapter Three" has a capital, unlike "in the table three wells". */
const SPELLED = new RegExp(
  `^(?=[A-Z])${anyOf(SPELLED_NUMBERS.flatMap((word) => [word.toUpperCase(), capitalised(word)]))}(?![\\p{L}-])`,
  'u',
);
const ENDS_IDIOM = new RegExp(`${anyOf(IDIOMS)}$`);
const ENDS_SMALL_WORD = /(?<!\p{L})(?:\p{Ll}{2,}|\p{Lu}\p{Ll}{2,})$/u;
const IS_JOINING = new RegExp(JOINING, 'u');
const IS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');

export function findLabels(text: string): Meeting[] {
  const found: Meeting[] = [];
  for (const { index } of text.matchAll(NUMBER_START)) {
    const meeting = meetingAt(text, index);
    if (meeting && isWord(text, meeting) && isNumbered(text, meeting)) found.push(meeting);
  }
  return found;
}

function meetingAt(text: string, at: number): Meeting | undefined {
  for (const pattern of GAPS) {
    pattern.lastIndex = at;
    const gap = pattern.exec(text)?.[1] ?? '';
    const label = closingLabel(text, at - gap.length);
    const kind = label && kindOfLabel(label);
    if (!kind) continue;
    const number =
      designationAt(text, at) ??
      (label.endsWith('.') ? undefined : SPELLED.exec(text.slice(at, at + 12))?.[0]);
    return number
      ? { kind, label, gap, number, start: at - gap.length - label.length, at }
      : undefined;
  }
  return undefined;
}

/** Whether the label is a word of the text, and not the end of another or of an idiom. */
function isWord(text: string, { label, gap, start }: Meeting): boolean {
  const before = text.slice(Math.max(0, start - 20), start);
  const previous = before.slice(-1);
  if (NOT_LABELS.includes(previous + label) || ENDS_IDIOM.test(before.slice(-5) + label))
    return false;
  // A string in a program, or the content of a tag.
  if (/(?:=["“”']|[(:] ?'|<\w+>)$/.test(before.slice(-8))) return false;
  if (IS_UNSPACED.test(label) || !/^\p{L}/u.test(label)) return true;
  // A space is often lost before a link, as in "seeSection 3".
  if (ENDS_SMALL_WORD.test(before) && /^\p{Lu}/u.test(label) && /\s$/.test(gap)) return true;
  const isExtension = /\w\.$/.test(before) && /^\p{Ll}/u.test(label);
  return !(IS_JOINING.test(previous) || isExtension || (/[./]/.test(previous) && label.length < 4));
}

/** Whether the number is the label's. */
function isNumbered(text: string, meeting: Meeting): boolean {
  const { kind, label, gap, number, at } = meeting;
  // The title in "the section 3-Way Valves" begins with a number.
  if (/^(?:\d+|[A-Z])-\p{L}{3}/u.test(text.slice(at, at + number.length + 4))) return false;
  // "項 1" is a term, as a section's counter mostly follows its number.
  if (kind === 'section' && /^\p{sc=Han}$/u.test(label) && !number.includes('.')) return false;
  const isNamed = /^\p{Lu}/u.test(label);
  if (gap === '-') return isNamed && takesHyphen(kind, label);
  if (/[(（]$/.test(gap)) return kind === 'equation' || (isNamed && isEnclosed(text, meeting));
  if (gap !== '' || !/\p{L}$/u.test(label) || IS_UNSPACED.test(label)) return true;
  return /^\d/.test(number) && (isNamed || /\p{sc=Cyrillic}/u.test(label));
}

/** Whether the number alone stands in brackets or quotes. */
export const isEnclosed = (text: string, { gap, number, at }: Meeting) =>
  /[(（“"‘']$/.test(gap) && /[)）”"’']/.test(text.charAt(at + number.length));
