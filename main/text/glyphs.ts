import type { Quad } from '../base/geometry.ts';
import type { Colour } from '../pdf/colour.ts';

export interface TextStyle {
  readonly font: string;
  /** In points, as it appears on the page. */
  readonly size: number;
  readonly colour: Colour;
}

/** Characters that were shown together: in one style, along one baseline. */
export interface Run {
  readonly style: TextStyle;
  readonly bold: boolean;
  /** The identifier by which a tag claims it (ISO 32000-1, 14.7.4.2), or -1. */
  readonly mcid: number;
  /** The direction of writing, in user space. */
  readonly cos: number;
  readonly sin: number;
  readonly baseline: number;
}

/**
 * Where a page's characters are, in content order, as parallel arrays since a manual has millions.
 * Each box is in the axes of its run: `start` to `end` along the writing, `low` to `high` across it.
 */
export interface GlyphBoxes {
  readonly runs: readonly Run[];
  readonly starts: Float32Array;
  readonly ends: Float32Array;
  readonly lows: Float32Array;
  readonly highs: Float32Array;
}

/** A page's characters as PDFium gives them. */
export class Glyphs implements GlyphBoxes {
  readonly runs: Run[] = [];
  readonly codes: Int32Array;
  readonly starts: Float32Array;
  readonly ends: Float32Array;
  readonly lows: Float32Array;
  readonly highs: Float32Array;
  /** How many spaces the page shows before each glyph. -1 is a space that PDFium only inferred. */
  readonly spaces: Int32Array;
  private pendingSpaces = 0;

  constructor(capacity = 0) {
    const memory = new ArrayBuffer(6 * 4 * capacity);
    const column = (index: number) => [memory, index * 4 * capacity, capacity] as const;
    this.codes = new Int32Array(...column(0));
    this.starts = new Float32Array(...column(1));
    this.ends = new Float32Array(...column(2));
    this.lows = new Float32Array(...column(3));
    this.highs = new Float32Array(...column(4));
    this.spaces = new Int32Array(...column(5));
  }

  get length(): number {
    return this.runs.length;
  }

  add(code: number, run: Run, start: number, end: number, low: number, high: number): void {
    const index = this.runs.push(run) - 1;
    this.codes[index] = code;
    this.starts[index] = start;
    this.ends[index] = end;
    this.lows[index] = low;
    this.highs[index] = high;
    this.spaces[index] = this.pendingSpaces;
    this.pendingSpaces = 0;
  }

  addSpace(inferred: boolean): void {
    this.pendingSpaces = inferred ? this.pendingSpaces || -1 : Math.max(0, this.pendingSpaces) + 1;
  }

  /** Adds the glyphs from `first` up to `end` once more. */
  repeat(first: number, end: number): void {
    for (const column of this.columns) column.copyWithin(this.length, first, end);
    for (const run of this.runs.slice(first, end)) this.runs.push(run);
  }

  remove(indexes: ReadonlySet<number>): void {
    const kept = [...this.runs.keys()].filter((index) => !indexes.has(index));
    for (const column of this.columns) column.set(kept.map((index) => column[index] as number));
    kept.forEach((index, at) => (this.runs[at] = this.runs[index] as Run));
    this.runs.length = kept.length;
  }

  private get columns() {
    return [this.codes, this.starts, this.ends, this.lows, this.highs, this.spaces];
  }
}

const hundredths = (value: number) => Math.round(value * 100) / 100 + 0;

/** A box in the axes of a run, as a quad in user space. */
export function quadAlong(
  { cos, sin }: Pick<Run, 'cos' | 'sin'>,
  start: number,
  end: number,
  low: number,
  high: number,
): Quad {
  if (cos === 1) {
    const left = hundredths(start);
    const right = hundredths(end);
    const top = hundredths(high);
    const bottom = hundredths(low);
    return [left, top, right, top, left, bottom, right, bottom];
  }
  const x = (along: number, across: number) => hundredths(along * cos - across * sin);
  const y = (along: number, across: number) => hundredths(along * sin + across * cos);
  return [
    x(start, high),
    y(start, high),
    x(end, high),
    y(end, high),
    x(start, low),
    y(start, low),
    x(end, low),
    y(end, low),
  ];
}
