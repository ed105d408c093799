import type { Rect } from '../base/geometry.ts';
import type { Colour } from '../pdf/colour.ts';
import type { TextStyle } from './glyphs.ts';

/** Where in a line's text a style sets in, and on which baseline. */
export interface Span {
  readonly at: number;
  readonly style: TextStyle;
  readonly baseline: number;
}

/**
 * A line as the generators see it. Positions are in the axes of its writing, so turning is undone.
 * Some fields may be getters, so copy a line with `altered`, and never by spreading it.
 */
export interface Line {
  readonly page: number;
  /** A gap much wider than a space is a tab. */
  readonly text: string;
  /** The text as a title, where that differs: "I2C" for "I 2 C", and without a footnote's mark. */
  readonly wording: string | undefined;
  /** Where it starts in the page's text. */
  readonly offset: number;
  readonly rect: Rect;
  readonly start: number;
  readonly end: number;
  readonly baseline: number;
  /** The direction of its writing, in degrees anticlockwise, to the nearest ten. */
  readonly angle: number;
  /** Where each of its tabs starts and ends. */
  readonly tabs: readonly (readonly [start: number, end: number])[];
  readonly spans: readonly Span[];
  /** The font, size, weight and colour of most of its letters. */
  readonly font: string;
  readonly size: number;
  readonly bold: boolean;
  readonly colour: Colour;
  /** The share of its letters that have that size and weight. */
  readonly evenness: number;
  /** How much of its text is bold before the first letter that is not, as a run-in heading is. */
  readonly boldLead: number;
  /** The marked-content identifier of most of its letters, or -1. */
  readonly mcid: number;
}

/** How far beside a line, in points, a click still means it. */
export const NEAR_LINE = 3;

/** A copy of a line, with some changes. */
export const altered = (line: Line, changes: Partial<Line>): Line => ({
  page: line.page,
  text: line.text,
  wording: line.wording,
  offset: line.offset,
  rect: line.rect,
  start: line.start,
  end: line.end,
  baseline: line.baseline,
  angle: line.angle,
  tabs: line.tabs,
  spans: line.spans,
  font: line.font,
  size: line.size,
  bold: line.bold,
  colour: line.colour,
  evenness: line.evenness,
  boldLead: line.boldLead,
  mcid: line.mcid,
  ...changes,
});

/** The part of a line from one of its tab-separated cells up to another. */
export function cellsOf(line: Line, from: number, to = line.tabs.length + 1): Line {
  const cells = line.text.split('\t');
  const skipped = cells.slice(0, from).reduce((sum, cell) => sum + cell.length + 1, 0);
  const start = line.tabs[from - 1]?.[1] ?? line.start;
  const end = line.tabs[to - 1]?.[0] ?? line.end;
  const [head, tail] = [start - line.start, line.end - end];
  const [left, bottom, right, top] = line.rect;
  const byQuarterTurn: Rect[] = [
    [left + head, bottom, right - tail, top],
    [left, bottom + head, right, top - tail],
    [left + tail, bottom, right - head, top],
    [left, bottom + tail, right, top - head],
  ];
  return altered(line, {
    text: cells.slice(from, to).join('\t'),
    wording: line.wording?.split('\t').slice(from, to).join('\t'),
    offset: line.offset + skipped,
    rect: byQuarterTurn[Math.round(line.angle / 90) % 4] ?? line.rect,
    start,
    end,
    tabs: line.tabs.slice(from, to - 1),
    spans: line.spans
      .filter((_, index) => (line.spans[index + 1]?.at ?? Infinity) > skipped)
      .map((span) => ({ ...span, at: Math.max(0, span.at - skipped) })),
    boldLead: Math.max(0, line.boldLead - skipped),
  });
}
