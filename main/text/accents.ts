// A font without accented letters draws the accent as a character of its own, over or under the letter.
import type { Glyphs, Run } from './glyphs.ts';

/** Each accent that takes room of its own, and the mark that combines with a letter. */
const MARKS = new Map(
  Object.entries({
    '`': '\u0300',
    '´': '\u0301',
    ˆ: '\u0302',
    '˜': '\u0303',
    '¯': '\u0304',
    '˘': '\u0306',
    '˙': '\u0307',
    '¨': '\u0308',
    '˚': '\u030a',
    '˝': '\u030b',
    ˇ: '\u030c',
    '¸': '\u0327',
    '˛': '\u0328',
  }).map(([accent, mark]) => [accent.charCodeAt(0), mark]),
);
const [GRAVE, DIAERESIS] = [0x60, 0xa8];
/** In font sizes: how far an accent is moved up to clear a capital. */
const HIGHEST = 0.4;

/** Makes one letter of each such pair. It keeps the letter's box, and the spaces before both. */
export function composeAccents(glyphs: Glyphs): void {
  const { codes, spaces } = glyphs;
  const spent = new Set<number>();
  for (let accent = 0; accent < glyphs.length; accent++) {
    const code = codes[accent] as number;
    const mark = code === GRAVE || code >= DIAERESIS ? MARKS.get(code) : undefined;
    if (!mark) continue;
    const letter = [accent + 1, accent - 1].find((each) => liesOn(glyphs, accent, each));
    if (letter === undefined) continue;
    const bare = String.fromCodePoint(codes[letter] as number).replace('ı', 'i');
    const whole = (bare + mark).normalize();
    if (whole.length > 1 || !/\p{L}/u.test(whole)) continue;
    codes[letter] = whole.charCodeAt(0);
    spaces[letter] = spaces[Math.min(accent, letter)] as number;
    spent.add(accent);
  }
  if (spent.size > 0) glyphs.remove(spent);
}

function liesOn({ starts, ends, runs }: Glyphs, accent: number, letter: number): boolean {
  const run = runs[letter];
  const middle = ((starts[accent] as number) + (ends[accent] as number)) / 2;
  return (
    run !== undefined &&
    middle > (starts[letter] as number) &&
    middle < (ends[letter] as number) &&
    Math.abs((runs[accent] as Run).baseline - run.baseline) < HIGHEST * run.style.size
  );
}
