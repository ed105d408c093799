// What has the words of a reference and is none: code, a footnote's mark, a heading printed again.
import type { Line } from '../../text/lines.ts';
import type { Range } from '../../text/page-text.ts';
import { USUAL_ROWS } from '../edges.ts';
import { isLarger } from '../looks.ts';
import { bodyOf } from '../printed.ts';
import { setsCode } from '../typewriters.ts';
import { anyOf, CONTINUED } from '../vocabulary.ts';
import { startsWithName } from './lookup.ts';
import { isGrey, lineAt, restOfLines, styleAt, SUPERSCRIPT } from './prose.ts';
import type { Reading } from './reading.ts';
import type { Mention } from './reference.ts';
import { isTarget } from './targets.ts';

/** A prompt, numbered output, a double subscript or an assignment, whatever the font. */
const SHAPE_OF_CODE = /^(?:>>> |R?> [\w.]+[([])|^(?:## )?\[\d+\] ["\d-]|\w\[\[|\w ?(?:<-|:=) /;
const GOES_ON = new RegExp(String.raw`^\s?[(（,:–—-]\s?${anyOf(CONTINUED)}(?!\p{L})`, 'iu');

export function isCode({ structure, prose }: Reading, { start }: Range): boolean {
  return (
    setsCode(structure, styleAt(prose, start)?.font ?? '') ||
    SHAPE_OF_CODE.test(lineAt(prose, start)?.text ?? '')
  );
}

/** In "this section ¹ describes", the number is a footnote's. */
export function endsInMark({ prose }: Reading, { start, end }: Range): boolean {
  const [first, last] = [styleAt(prose, start), styleAt(prose, end - 1)];
  const isApart = /\s\d+$/.test(prose.text.slice(start, end));
  const isSmallCapitals = styleAt(prose, start + 1)?.size === last?.size;
  return isApart && !isSmallCapitals && (last?.size ?? 0) < (first?.size ?? 0) * SUPERSCRIPT;
}

/** The heading itself, a running head that was taken for text, or the caption over the rest of a table. */
export function isReprint({ structure, prose }: Reading, mention: Mention): boolean {
  const { target } = mention;
  const line = lineAt(prose, mention.start);
  const [before, after] = restOfLines(prose, mention);
  if (!line || (before !== '' && !before.endsWith('\t'))) return false;
  if (GOES_ON.test(after)) return true;
  if (!target || !isTarget(target) || target.level === undefined) return false;
  const isDisplayed = before + after === '' && isLarger(structure, line);
  const isHeading =
    isDisplayed || line.rect[1] === target.rect?.[1] || (line.bold && /^\t\p{L}/u.test(after));
  if (line.page === target.page && isHeading) return true;
  // The title of a slide is printed again for each step.
  if (
    mention.kind === 'titles' &&
    isDisplayed &&
    target.page < line.page &&
    line.page <= target.lastPage
  )
    return true;
  return (
    target.page <= line.page &&
    line.page <= target.lastPage + 1 &&
    (before + after === '' || (startsWithName(after, target) && !/[.,;]$/.test(after))) &&
    isGrey(line.colour) &&
    isAtEdge(line, bodyOf(structure, line.page))
  );
}

function isAtEdge({ baseline, size }: Line, page: readonly Line[]): boolean {
  const beyond = (side: number) =>
    page.filter((other) => side * (other.baseline - baseline) > size / 2).length;
  return Math.min(beyond(1), beyond(-1)) < USUAL_ROWS;
}
