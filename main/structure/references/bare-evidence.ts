// What the words around a bare number such as 4.2.1 say of its being a section's.
import { BLACK } from '../../pdf/colour.ts';
import type { Range } from '../../text/page-text.ts';
import { WORD_START } from '../designations.ts';
import { AFTER_TITLE, ARTICLES, IN, POINTS, SEE, SEE_AFTER, VERSION } from '../phrases.ts';
import { essence } from '../printed.ts';
import { anyOf } from '../vocabulary.ts';
import { hasOtherTitleInColour } from './cited-title.ts';
import { endsWithName, startsWithName } from './lookup.ts';
import { QUANTITY } from './number-lists.ts';
import {
  BREAK,
  isColoured,
  isGrey,
  lineAt,
  restOfLines,
  styleAt,
  textAfter,
  textBefore,
} from './prose.ts';
import type { Reading } from './reading.ts';
import { numbered, type Target } from './targets.ts';

/** Strong evidence settles it, weak evidence needs the document's habit or the company of others. */
export type Evidence = 'strong' | 'weak' | 'none' | 'against';

const POINT = String.raw`(?:(?:${anyOf(ARTICLES)}\s)?${anyOf(POINTS)}\s)?`;
const SENDS = new RegExp(
  String.raw`${WORD_START}${anyOf([...SEE, '☞', '☛'])}:?\s?${POINT}[(「]?$`,
  'iu',
);
const SENDS_AFTER = new RegExp(String.raw`^[」)]?\s?${anyOf(SEE_AFTER)}`, 'u');
const PLACES = new RegExp(
  String.raw`${WORD_START}${anyOf(IN.filter((word) => !/^(from|on|at|à|desde|на)$/.test(word)))}\s${POINT}$`,
  'iu',
);
const IS_VERSION = new RegExp(String.raw`${WORD_START}${anyOf(VERSION)}:?[ \n]?$`, 'iu');
const ENDS_PHRASE = new RegExp(
  String.raw`^(?:[.,;:)${BREAK}]|\s?\(|\s${anyOf(AFTER_TITLE)}\s|$)`,
  'iu',
);
/** "Python 3.2.1": a name, unless a sentence begins with it. */
const AFTER_NAME = /\p{Lu}[\p{L}\d+®™]* $/u;

/** "Screenshot 12.4:" begins a caption, though of a kind that has no label here. */
const LONE_NOUN = /^\p{Lu}\p{Ll}{4,} $/u;

export function isNamed({ prose }: Reading, { start, end }: Range, section: Target): boolean {
  return (
    startsWithName(textAfter(prose, end), section) ||
    endsWithName(textBefore(prose, start), section)
  );
}

export function evidenceFor(reading: Reading, range: Range, sections: readonly Target[]): Evidence {
  const { prose } = reading;
  const [before, after] = [textBefore(prose, range.start, 40), textAfter(prose, range.end, 40)];
  if (IS_VERSION.test(before)) return 'against';
  if (after.startsWith(':') && LONE_NOUN.test(restOfLines(prose, range)[0])) return 'against';
  if (numbersEquation(reading, range)) return 'against';
  if (sections.some((each) => isNamed(reading, range, each))) return 'strong';
  if (/^\p{sc=Latin}/u.test(after)) return 'against';
  if (QUANTITY.test(after) && /^\d+\.\d+$/.test(prose.text.slice(range.start, range.end)))
    return 'against';
  // A version, as a string in a program.
  if (/^["”]/.test(after) && /["“]$/.test(before) && !SENDS.test(before.slice(0, -1)))
    return 'against';
  if (sections.every((each) => hasOtherTitleInColour(prose, range, each))) return 'against';
  const endsPhrase = ENDS_PHRASE.test(after);
  if (SENDS.test(before) || SENDS_AFTER.test(after)) return 'strong';
  // A number that ends a coloured name is part of that name.
  if (isColoured(prose, range) && isGrey(styleAt(prose, range.start - 2)?.colour ?? BLACK))
    return AFTER_NAME.test(before) ? 'weak' : 'strong';
  // "Complex numbers 4.4", where the heading is "Complex Number".
  const stem = essence(/(\p{L}{4,})[\s(]+$/u.exec(before)?.[1] ?? '').slice(0, 5);
  if (stem && endsPhrase && sections.some(({ name }) => essence(name).includes(stem)))
    return 'weak';
  if (PLACES.test(before) && endsPhrase) return 'weak';
  return AFTER_NAME.test(before) ? 'against' : 'none';
}

function numbersEquation({ prose, targets }: Reading, { start, end }: Range): boolean {
  const equations = numbered(targets, 'equation', prose.text.slice(start, end));
  return equations.some(({ rect }) => rect === lineAt(prose, start)?.rect);
}
