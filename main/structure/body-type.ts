// The type of a document's running text, against which all other type stands out.
import { commonest, tally } from '../base/collections.ts';
import { BLACK } from '../pdf/colour.ts';
import type { Line } from '../text/lines.ts';

export interface BodyType {
  readonly bodySize: number;
  readonly bodyType: Pick<Line, 'font' | 'bold' | 'colour'>;
}

/** Tables and code can hold more letters than the prose does, so a line without a tab and this long counts for more. */
const LINE_OF_PROSE = 60;
const WEIGHT_OF_PROSE = 5;
/** So can the footnotes of a legal text. Larger type is the body's if it has this share of their prose. */
const BESIDE_NOTES = 0.5;

/** In bytes, as a Chinese character says as much as several letters. */
const lengthOf = ({ text }: Line) => Buffer.byteLength(text);
const isProse = (line: Line) => line.tabs.length === 0 && lengthOf(line) >= LINE_OF_PROSE;

const usual = <K extends keyof Line>(lines: readonly Line[], key: K) =>
  commonest(
    lines,
    (line) => line[key],
    (line) => lengthOf(line) * (isProse(line) ? WEIGHT_OF_PROSE : 1),
  );

export function bodyTypeOf(lines: readonly Line[]): BodyType {
  const common = usual(lines, 'size') ?? 10;
  const prose = tally(lines.filter(isProse), ({ size }) => size, lengthOf);
  const needed = (prose.get(common) ?? Infinity) * BESIDE_NOTES;
  const [bodySize] = [...prose].find(([size, length]) => size > common + 1 && length >= needed) ?? [
    common,
  ];
  const own = lines.filter(({ size }) => size === bodySize);
  const bodyType = {
    font: usual(own, 'font') ?? '',
    bold: usual(own, 'bold') ?? false,
    colour: usual(own, 'colour') ?? BLACK,
  };
  return { bodySize, bodyType };
}
