import { cellsOf, type Line } from '../text/lines.ts';
import { sheetOf, type Sheet } from './edges.ts';
import { sampleOf } from './sample.ts';

/** So many lines of a page, counted up one by one, are line numbers if most pages have them. */
const FEWEST_LINE_NUMBERS = 10;

/** Drafts and pleadings number their lines in the margin. */
export function withoutLineNumbers(sheets: readonly Sheet[]): readonly Sheet[] {
  const sample = sampleOf(sheets);
  const numbered = sample.filter(({ lines }) => numberedLines(lines).size > 0);
  if (numbered.length <= Math.max(1, sample.length / 2)) return sheets;
  return sheets.map(({ lines }) => {
    const counting = numberedLines(lines);
    const rest = (line: Line) => (line.tabs.length > 0 ? cellsOf(line, 1) : []);
    return sheetOf(lines.flatMap((line) => (counting.has(line) ? rest(line) : line)));
  });
}

function numberedLines(lines: readonly Line[]): Set<Line> {
  const all = lines.filter(({ text }) => /^\d{1,5}(\t|$)/.test(text));
  const value = (index: number) => parseInt(all[index]?.text ?? '');
  const counting = all.filter(
    (_, index) => value(index) === value(index - 1) + 1 || value(index) === value(index + 1) - 1,
  );
  const isColumn = counting.length >= Math.max(FEWEST_LINE_NUMBERS, lines.length / 3);
  return new Set(isColumn ? counting : []);
}
