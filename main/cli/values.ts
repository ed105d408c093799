// Parsers for the values of options.
import { InvalidArgumentError } from 'commander';
import { ACTION_TYPES, type ActionType } from '../navigation/action.ts';
import { ZOOM_MODES, type Zoom } from '../navigation/view.ts';
import type { Colour } from '../pdf/colour.ts';

export function wholeNumber(least = -Infinity) {
  return (text: string): number => {
    if (/^[+-]?\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(
      `Expected a whole number${least > -Infinity ? ` from ${least}` : ''}.`,
    );
  };
}

/** The PDF standard's names for action types, and other likely ones. */
const TYPE_ALIASES = new Map<string, ActionType>([
  ['page', 'goto'],
  ['internal', 'goto'],
  ['gotor', 'remote'],
  ['gotoe', 'embedded'],
  ['file', 'launch'],
  ['uri', 'web'],
  ['url', 'web'],
  ['named', 'menu'],
  ['js', 'javascript'],
]);

export function actionTypes(list: string, earlier: readonly ActionType[] = []): ActionType[] {
  const types = list.split(',').map((part) => {
    const word = part.trim().toLowerCase();
    const type = ACTION_TYPES.find((each) => each === word) ?? TYPE_ALIASES.get(word);
    if (!type) throw new InvalidArgumentError(`The types are ${ACTION_TYPES.join(', ')}.`);
    return type;
  });
  return [...earlier, ...types];
}

export function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('Expected a number of seconds.');
}

export function zoom(text: string): Zoom {
  const mode = ZOOM_MODES.find((each) => each === text.toLowerCase());
  const percent = Number(/^(\d+(?:\.\d+)?)%?$/.exec(text)?.[1]);
  if (mode ?? (percent >= 8 && percent <= 6400)) return mode ?? percent / 100;
  throw new InvalidArgumentError(
    `Expected ${ZOOM_MODES.join(', ')}, or a percentage from 8 to 6400.`,
  );
}

export function colour(text: string): Colour {
  const digits = /^#?([\da-f]{6})$/i.exec(text)?.[1];
  if (digits) return `#${digits.toLowerCase()}`;
  throw new InvalidArgumentError('Expected six hex digits, such as 0000ff.');
}

/** One of some words, or the letter that a link file has for it. */
export function wordOrLetter<T extends string>(words: Readonly<Record<string, T>>) {
  return (text: string): T => {
    const [, letter] =
      Object.entries(words).find(
        ([word, each]) => word === text.toLowerCase() || each === text.toUpperCase(),
      ) ?? [];
    if (letter) return letter;
    throw new InvalidArgumentError(`Expected ${Object.keys(words).join(', ')}.`);
  };
}

/** Collects a repeated option of the form KEY=VALUE. */
export function pairs<T>(key: RegExp, value: (text: string) => T, example: string) {
  return (text: string, earlier: Readonly<Record<string, T>> = {}): Record<string, T> => {
    const [, name = '', rest = ''] = /^(.+?)=(.*)$/su.exec(text) ?? [];
    if (!key.test(name)) throw new InvalidArgumentError(`Expected a form such as ${example}.`);
    return { ...earlier, [name]: value(rest) };
  };
}
