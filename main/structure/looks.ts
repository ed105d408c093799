// How the type of a line sets it off from the running text.
import type { Line } from '../text/lines.ts';
import type { Printed } from './printed.ts';

/** How much larger than the body a line must be to stand out by its size alone. */
const LARGER = 1.1;

export const isLarger = ({ bodySize }: Printed, { size }: Line) => size >= bodySize * LARGER;
export const isBolder = ({ bodyType }: Printed, { bold }: Pick<Line, 'bold'>) =>
  bold && !bodyType.bold;
export const inCapitals = ({ text }: Line) => !/\p{Ll}{2}/u.test(text) && /\p{Lu}{3}/u.test(text);
export const inSmallCapitals = ({ font }: Line) => /csc|smallcap|caps|-sc\b|^sfcc/i.test(font);
export const isItalic = ({ font }: Line) => /ital|obli|slant|-it\b|(ti|sl)\d/i.test(font);

/** Word's lower headings have the body's weight, but a colour and typeface of their own. A link has only the colour. */
export function isTinted({ bodyType, bodySize }: Printed, line: Line): boolean {
  if (line.colour === bodyType.colour) return false;
  const { font, size } = line;
  const isOwnType =
    size > bodySize ||
    (size === bodySize && font !== bodyType.font && !/mono|cour|consol|tt\d/i.test(font));
  return isOwnType && line.spans.every(({ style }) => style.colour !== bodyType.colour);
}

/** Whether a line is in any way unlike the running text. */
export function isMarked(printed: Printed, line: Line): boolean {
  const { font, colour } = printed.bodyType;
  return (
    isLarger(printed, line) ||
    isBolder(printed, line) ||
    line.font !== font ||
    line.colour !== colour ||
    inCapitals(line)
  );
}

/** "Arial" for "Arial-BoldMT" and for "ArialMT". */
export const familyOf = (font: string) => font.replace(/(PS)?(MT)?([-,].*|Bold.*)?$/, '');

/** What the headings of one style share. Their font is no part of it, as a heading may be mostly code. */
export const lookOf = (line: Line) =>
  `${Math.round(line.size * 2)} ${line.bold} ${isItalic(line)} ${line.colour}`;

/** Negative if the first is set more prominently than the second, and 0 if neither is. */
export const byProminence = (a: Line, b: Line) =>
  Math.round(b.size * 2) - Math.round(a.size * 2) ||
  Number(b.bold) - Number(a.bold) ||
  Number(isItalic(a)) - Number(isItalic(b));
