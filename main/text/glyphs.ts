import type { Colour } from '../pdf/colour.ts';
import type { Quad } from '../pdf/geometry.ts';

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
  /** The direction of writing, in user space. */
  readonly cos: number;
  readonly sin: number;
  readonly baseline: number;
}

/**
 * A page's characters in content order, as parallel arrays since a manual has millions. Each box
 * is given in the axes of its run: `start` to `end` along the writing, `low` to `high` across it.
 */
export class Glyphs {
  readonly codes: number[] = [];
  readonly runs: Run[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly lows: number[] = [];
  readonly highs: number[] = [];
  /** How many spaces the page shows before each glyph. -1 is a space that PDFium only inferred. */
  readonly spaces: number[] = [];
  private pendingSpaces = 0;

  get length(): number {
    return this.codes.length;
  }

  add(code: number, run: Run, start: number, end: number, low: number, high: number): void {
    this.codes.push(code);
    this.runs.push(run);
    this.starts.push(start);
    this.ends.push(end);
    this.lows.push(low);
    this.highs.push(high);
    this.spaces.push(this.pendingSpaces);
    this.pendingSpaces = 0;
  }

  addSpace(inferred: boolean): void {
    this.pendingSpaces = inferred ? this.pendingSpaces || -1 : Math.max(0, this.pendingSpaces) + 1;
  }

  /** Adds the glyphs from `first` up to `end` once more. */
  repeat(first: number, end: number): void {
    const { codes, runs, starts, ends, lows, highs, spaces } = this;
    for (const column of [codes, runs, starts, ends, lows, highs, spaces] as unknown[][]) {
      for (let index = first; index < end; index++) column.push(column[index]);
    }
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
