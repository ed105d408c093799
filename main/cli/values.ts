// Parsers for the values of options.
import { InvalidArgumentError } from 'commander';
import { ACTION_TYPES, type ActionType } from '../navigation/action.ts';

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
