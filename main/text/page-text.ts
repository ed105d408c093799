import { boxOfQuads, type Quad, type Rect } from '../base/geometry.ts';
import { rounded } from '../base/numbers.ts';
import { quadAlong, type GlyphBoxes, type Run, type TextStyle } from './glyphs.ts';
import type { JoinedWords } from './joined-words.ts';
import type { Typescript } from './typeset.ts';

export interface StyleRun extends TextStyle {
  readonly text: string;
}

export interface WordBox {
  readonly page: number;
  readonly text: string;
  readonly rect: Rect;
}

export interface Word extends WordBox {
  /** Where it starts in the page's text, in UTF-16 units. */
  readonly offset: number;
  /** One for each line that it stands on. */
  readonly quads: readonly Quad[];
  readonly styles: readonly StyleRun[];
}

/** A stretch of a page's text, from `start` up to `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The part of a range that lies on one line, in the axes of its writing. */
export interface Segment {
  /** Its largest run. */
  run: Run;
  start: number;
  end: number;
  low: number;
  high: number;
}

/** A page's words as one text, and the place on the page of every character of it. */
export class PageText {
  constructor(
    readonly page: number,
    private readonly source: Typescript,
    private readonly joined: JoinedWords,
  ) {}

  /** The words in content order, with a space or a line end between them. */
  get text(): string {
    return this.joined.text;
  }

  get isEmpty(): boolean {
    return this.joined.isEmpty;
  }

  /** Where each word starts in `text`. */
  get offsets(): readonly number[] {
    return this.joined.offsets;
  }

  get glyphs(): GlyphBoxes {
    return this.source.glyphs;
  }

  words(): Word[] {
    const { tokens, offsets } = this.joined;
    return tokens.map(({ text, from, to }, index) => {
      const offset = offsets[index] as number;
      const quads = this.segmentsOfSource(from, to).map(quadOfSegment);
      const style = this.onlyStyle(from, to);
      const styles = style ? [styleRun(text, style)] : this.runsOf(text, offset);
      return { page: this.page, text, offset, rect: boxOfQuads(quads), quads, styles };
    });
  }

  /** For a caller that needs no more of the words, this is much quicker. */
  wordBoxes(): WordBox[] {
    return this.joined.tokens.map(({ text, from, to }) => {
      const quads = this.segmentsOfSource(from, to).map(quadOfSegment);
      return { page: this.page, text, rect: boxOfQuads(quads) };
    });
  }

  wordRange(index: number): Range {
    const start = this.offsets[index] ?? this.text.length;
    return { start, end: start + (this.joined.tokens[index]?.text.length ?? 0) };
  }

  /** The glyph at an offset of the text, or -1 for white space. */
  glyphAt(offset: number): number {
    return this.source.glyphAt[this.joined.origins[offset] ?? -1] ?? -1;
  }

  /** The same for every offset. */
  glyphsOfText(): Typescript['glyphAt'] {
    const { glyphAt } = this.source;
    if (this.joined.isVerbatim) return glyphAt;
    const glyphs = this.joined.origins.slice();
    for (let at = 0; at < glyphs.length; at++) glyphs[at] = glyphAt[glyphs[at] as number] ?? -1;
    return glyphs;
  }

  segments({ start, end }: Range): Segment[] {
    const { origins } = this.joined;
    const from = origins[start];
    const last = origins[Math.min(end, origins.length) - 1];
    return from === undefined || last === undefined ? [] : this.segmentsOfSource(from, last + 1);
  }

  quads(range: Range): Quad[] {
    return this.segments(range).map(quadOfSegment);
  }

  /** The text of a range, cut wherever its style changes or a line ends. */
  styleRuns({ start, end }: Range): StyleRun[] {
    return this.runsOf(this.text.slice(start, end), start);
  }

  private runsOf(text: string, offset: number): StyleRun[] {
    const runs: { text: string; style: TextStyle }[] = [];
    for (let index = 0; index < text.length; index++) {
      const run = runs.at(-1);
      const glyph = this.glyphAt(offset + index);
      const style = glyph < 0 ? run?.style : this.glyphs.runs[glyph]?.style;
      if (run && style === run.style && !run.text.endsWith('\n')) run.text += text.charAt(index);
      else if (style) runs.push({ text: text.charAt(index), style });
    }
    return runs.map((run) => styleRun(run.text, run.style));
  }

  private onlyStyle(from: number, to: number): TextStyle | undefined {
    const { glyphAt, glyphs } = this.source;
    let style: TextStyle | undefined;
    for (let at = from; at < to; at++) {
      const glyph = glyphAt[at] as number;
      const own = glyph < 0 ? style : glyphs.runs[glyph]?.style;
      if (style && own !== style) return undefined;
      style = own;
    }
    return style;
  }

  private segmentsOfSource(from: number, to: number): Segment[] {
    const { text } = this.source;
    let lineEnd = from;
    while (lineEnd < to && text.charCodeAt(lineEnd) !== 0x0a) lineEnd++;
    // Nearly every word is on one line.
    if (lineEnd >= to) {
      const segment = this.segmentOf(from, to);
      return segment ? [segment] : [];
    }
    return Array.from(text.slice(from, to).matchAll(/[^\n]+/g)).flatMap(
      ({ 0: line, index }) => this.segmentOf(from + index, from + index + line.length) ?? [],
    );
  }

  /** The box around a stretch of one line of the typescript, unless that is blank. */
  private segmentOf(from: number, to: number): Segment | undefined {
    const { text, glyphAt, glyphs } = this.source;
    const { runs, starts, ends, lows, highs } = glyphs;
    let run: Run | undefined;
    let start = Infinity;
    let end = -Infinity;
    let low = Infinity;
    let high = -Infinity;
    for (let at = from; at < to; at++) {
      if (text.charCodeAt(at) === 0x20) continue;
      const glyph = glyphAt[at] as number;
      const own = runs[glyph] as Run;
      if (!run || (own !== run && own.style.size > run.style.size)) run = own;
      start = Math.min(start, starts[glyph] as number);
      end = Math.max(end, ends[glyph] as number);
      low = Math.min(low, lows[glyph] as number);
      high = Math.max(high, highs[glyph] as number);
    }
    return run && { run, start, end, low, high };
  }
}

const styleRun = (text: string, { font, size, colour }: TextStyle) => ({
  text,
  font,
  size,
  colour,
});

export const quadOfSegment = ({ run, start, end, low, high }: Segment) =>
  quadAlong(run, start, end, low, high);

/** The sine of the angle up to which a line counts as level, about three degrees. */
const SLIGHT_SKEW = 0.05;

/** The rectangle for a link over a segment. It is lower than the font, to keep clear of other lines. */
export function linkRectOf({ run, start, end }: Pick<Segment, 'run' | 'start' | 'end'>): Rect {
  const { size } = run.style;
  const rect = boxOfQuads([
    quadAlong(run, start, end, run.baseline - 0.22 * size, run.baseline + 0.78 * size),
  ]);
  // The box around a long line of a skewed scan would reach over the lines above and below it.
  const skew = Math.min(Math.abs(run.cos), Math.abs(run.sin));
  if (skew === 0 || skew > SLIGHT_SKEW) return rect;
  const excess = rounded(((end - start) * skew) / 2, 2);
  const [x, y] = Math.abs(run.cos) > skew ? [0, excess] : [excess, 0];
  return [rect[0] + x, rect[1] + y, rect[2] - x, rect[3] - y];
}
