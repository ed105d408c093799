// Makes the lines of a page out of its characters.
import { commonest } from '../base/collections.ts';
import type { GlyphBoxes, Run } from './glyphs.ts';
import type { Line, Span } from './lines.ts';
import { linkRectOf, type PageText } from './page-text.ts';

/** As shares of the font size: the gap that is a tab, how much like sizes may differ, and no gap at all. */
const TAB_GAP = 0.9;
const SAME_SIZE = 0.1;
const NO_GAP = 0.1;
/** A line in small capitals has the size of its large ones, of which the small are this share or more. */
const SMALLEST_CAPITALS = 0.7;
/** Leader dots are many, and say next to nothing about a line's style. */
const WEIGHT_OF_DOT = 0.001;
const DOT = 0x2e;

/** The lines that run in the page's main direction. The page must have kept its hyphens. */
export function linesOf(page: PageText): Line[] {
  const { text } = page;
  const glyphs = page.glyphsOfText();
  const lines: Line[] = [];
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const line = end > start && readLine(page, glyphs, start, end);
    if (line) lines.push(line);
  }
  if (lines.every(({ angle }) => angle === lines[0]?.angle)) return lines;
  const main = commonest(
    lines,
    ({ angle }) => angle,
    ({ text }) => text.length,
  );
  return lines.filter(({ angle }) => angle === main);
}

/** For each character of a page, its glyph or -1. */
type GlyphIndexes = ArrayLike<number>;

/** How many of a line's letters have one style, and the first run of them. */
interface Tally {
  readonly run: Run;
  count: number;
}

/** All that takes a look at each character, in one pass. */
function measure(
  { runs, starts, ends }: GlyphBoxes,
  glyphs: GlyphIndexes,
  offset: number,
  text: string,
) {
  const tallies: Tally[] = [];
  const spans: Span[] = [];
  let start = Infinity;
  let end = -Infinity;
  let widestGap = 0;
  let boldLead = text.length;
  let lastRun: Run | undefined;
  let tally: Tally | undefined;
  let lastEnd = Infinity;
  for (let at = 0; at < text.length; at++) {
    const glyph = glyphs[offset + at] as number;
    if (glyph < 0) continue;
    const run = runs[glyph] as Run;
    if (run !== lastRun) {
      lastRun = run;
      if (!run.bold && at < boldLead) boldLead = at;
      if (tally?.run.style !== run.style) {
        spans.push({ at, style: run.style, baseline: run.baseline });
        tally = tallyOf(tallies, run);
      }
    }
    (tally as Tally).count += text.charCodeAt(at) === DOT ? WEIGHT_OF_DOT : 1;
    const from = starts[glyph] as number;
    if (from - lastEnd > widestGap) widestGap = from - lastEnd;
    lastEnd = ends[glyph] as number;
    if (from < start) start = from;
    if (lastEnd > end) end = lastEnd;
  }
  return { tallies, spans, start, end, widestGap, boldLead };
}

function tallyOf(tallies: Tally[], run: Run): Tally {
  let tally = tallies.find((each) => each.run.style === run.style);
  if (!tally) tallies.push((tally = { run, count: 0 }));
  return tally;
}

function readLine(
  page: PageText,
  glyphs: GlyphIndexes,
  offset: number,
  lineEnd: number,
): Line | undefined {
  const content = page.text.slice(offset, lineEnd);
  const { tallies, spans, start, end, widestGap, boldLead } = measure(
    page.glyphs,
    glyphs,
    offset,
    content,
  );
  if (tallies.length === 0) return undefined;
  const { run } = tallies.reduce((a, b) => (b.count > a.count ? b : a));
  const largest = tallies.reduce((a, b) => (b.run.style.size > a.run.style.size ? b : a)).run;
  const { font, size, colour } = run.style;
  const isSmallCapitals =
    largest.style.size > size &&
    size >= largest.style.size * SMALLEST_CAPITALS &&
    tallies.every((each) => each.run.style.font === font) &&
    /^\P{Ll}*$/u.test(content);

  const tabs: [number, number][] = [];
  let text = content;
  for (let at = 0; widestGap > TAB_GAP * size && (at = content.indexOf(' ', at + 1)) > 0;) {
    const from = page.glyphs.ends[glyphs[offset + at - 1] ?? -1] ?? 0;
    const to = page.glyphs.starts[glyphs[offset + at + 1] ?? -1] ?? 0;
    if (to - from <= TAB_GAP * size) continue;
    tabs.push([from, to]);
    text = `${text.slice(0, at)}\t${content.slice(at + 1)}`;
  }
  return {
    page: page.page,
    text,
    wording: tallies.some((each) => each.run.style.size !== size)
      ? closedUp(page, text, offset, run)
      : undefined,
    offset,
    rect: linkRectOf({ run: largest, start, end }),
    start,
    end,
    baseline: run.baseline,
    angle: 10 * ((Math.round((Math.atan2(run.sin, run.cos) * 18) / Math.PI) + 36) % 36),
    tabs,
    spans,
    font,
    size: isSmallCapitals ? largest.style.size : size,
    bold: run.bold,
    colour,
    evenness: isSmallCapitals ? 1 : evennessOf(tallies, run),
    boldLead,
    mcid: run.mcid,
  };
}

function evennessOf(tallies: readonly Tally[], { bold, style: { size } }: Run): number {
  let [alike, all] = [0, 0];
  for (const { run, count } of tallies) {
    if (run.bold === bold && Math.abs(run.style.size - size) < SAME_SIZE * size) alike += count;
    all += count;
  }
  return alike / all;
}

/** Raised and lowered letters are words of their own, though no space parts them from their neighbours. */
function closedUp(page: PageText, text: string, offset: number, main: Run): string {
  const { runs, starts, ends } = page.glyphs;
  const glyphAt = (at: number) => page.glyphAt(offset + at);
  const mark = /(?<=\p{L}{4}\P{L}?) [\d*†‡]{1,2}$/u.exec(text);
  const isRaised =
    mark &&
    (runs[glyphAt(text.length - 1)]?.baseline ?? 0) > main.baseline + NO_GAP * main.style.size;
  return (isRaised ? text.slice(0, mark.index) : text).replace(/ /g, (space, at: number) => {
    const [before, after] = [glyphAt(at - 1), glyphAt(at + 1)];
    const isTight = (starts[after] ?? 0) - (ends[before] ?? 0) < NO_GAP * main.style.size;
    return isTight && runs[before]?.style.size !== runs[after]?.style.size ? '' : space;
  });
}
