// What a page carries beside its body: running heads and feet, and its number.
import { groupBy, tally } from '../base/collections.ts';
import type { Line } from '../text/lines.ts';
import { SAME_HEIGHT, sheetOf, USUAL_ROWS, type Edge, type Sheet } from './edges.ts';
import { holdsOwnFolio, readNumbering } from './numbering.ts';
import { LEADERS } from './rows.ts';
import { sampleOf } from './sample.ts';
import { CAPTION_KINDS } from './vocabulary.ts';

/** How many rows from the top or foot a running head can take. */
const MOST_ROWS = 7;
/** On how many pages a line must recur, at the same height, to be a running head. */
const RECURRENCES = 3;
/** Further in, where the head of a long table recurs too, it must be on this share of all pages. */
const WIDESPREAD = 0.4;
/** How many pages away the next printing of a running head may be. */
const NEARBY = [-2, -1, 1, 2];
/** Type that is this much larger than the body's is a heading's. */
const DISPLAY_SIZE = 1.25;

export function separateFurniture(
  printed: readonly Sheet[],
  labels: readonly string[] | undefined,
  bodySize: number,
) {
  const sheets = asDeepAsHeads(printed, bodySize);
  const running = findRunning(sheets, bodySize);
  const mayHoldFolio = (edge: Edge) =>
    edge.folios.length > 0 && !isHeading(edge, bodySize) && !LEADERS.test(edge.line.text);
  const numbering = readNumbering(
    sheets.map(({ edges }) =>
      edges.filter((edge) => running.has(edge) || (edge.row < USUAL_ROWS && mayHoldFolio(edge))),
    ),
    labels,
  );

  const certain = sheets.map(({ edges }) => {
    const numbered = edges.filter((edge) => holdsOwnFolio(numbering, edge));
    // A page prints its number once. Where a running head has it, "1 Scope" on page 1 is a heading.
    const heads = numbered.filter((edge) => running.has(edge));
    const folios = (heads.length > 0 ? heads : numbered).filter(
      (edge) => edge.row === 0 && !isDisplayed(edge, bodySize) && mayHoldFolio(edge),
    );
    const isBesideFolio = ({ baseline }: Line) =>
      folios.some(({ line }) => Math.abs(line.baseline - baseline) < SAME_HEIGHT);
    return edges.filter((edge) => running.has(edge) || isBesideFolio(edge.line));
  });
  // A running head that names the section changes too often to recur, but keeps its place and type.
  const slotOf = ({ line }: Edge) => `${Math.round(line.baseline)} ${line.size} ${line.font}`;
  const slots = tally(
    certain.flatMap((onPage) => [...new Set(onPage.map(slotOf))]),
    (slot) => slot,
  );
  const isInSlot = (edge: Edge) =>
    edge.row === 0 &&
    !isCaption(edge) &&
    !isDisplayed(edge, bodySize) &&
    (slots.get(slotOf(edge)) ?? 0) >= Math.max(RECURRENCES, sheets.length * WIDESPREAD);
  const margins = sheets.map(({ edges }, index) =>
    edges
      .filter((edge) => certain[index]?.includes(edge) || isInSlot(edge))
      .map(({ line }) => line),
  );
  const bodies = sheets.map(({ lines }, index) =>
    lines.filter((line) => !margins[index]?.includes(line)),
  );
  return { bodies, margins, numbering };
}

const isCaption = ({ parts }: Edge) => CAPTION_KINDS.some((kind) => kind === parts.kind);
const isDisplayed = ({ line }: Edge, bodySize: number) => line.size > bodySize * DISPLAY_SIZE;

/** Short chapters, each at the top of its page, count up as page numbers do. */
function isHeading({ line, parts }: Edge, bodySize: number): boolean {
  const [{ text, size, bold }, { kind, number, name }] = [line, parts];
  const isSetOff =
    size > bodySize ||
    (bold && size === bodySize && (kind !== undefined || text.startsWith(`${number}.`)));
  return number !== '' && isSetOff && !/\t\S+$/.test(name);
}

/** Takes in more rows, if a sample of the pages shows that the running heads have more than usual. */
function asDeepAsHeads(sheets: readonly Sheet[], bodySize: number): readonly Sheet[] {
  const sample = sampleOf(sheets).map(({ lines }) => sheetOf(lines, USUAL_ROWS + 1));
  const goDeeper = [...findRunning(sample, bodySize)].some(({ row }) => row === USUAL_ROWS);
  return goDeeper ? sheets.map(({ lines }) => sheetOf(lines, MOST_ROWS)) : sheets;
}

/** The edges that recur. In large type, their digits must do so too. */
function findRunning(sheets: readonly Sheet[], bodySize: number): Set<Edge> {
  const printings = groupBy(
    sheets.flatMap(({ edges }, at) => edges.map((edge) => ({ edge, at }))),
    ({ edge }) => (isDisplayed(edge, bodySize) ? `${edge.key} ${edge.line.text}` : edge.key),
  );
  const fewest = Math.max(2, Math.min(RECURRENCES, sheets.length));
  const widespread = Math.max(RECURRENCES, sheets.length * WIDESPREAD);
  const running = new Set<Edge>();
  for (const alike of printings.values()) {
    if (alike.length < fewest) continue;
    const pages = new Set(alike.map(({ at }) => at));
    for (const { edge, at } of alike) {
      const isCommon = edge.row < USUAL_ROWS || alike.length >= widespread;
      if (isCommon && !isCaption(edge) && NEARBY.some((step) => pages.has(at + step)))
        running.add(edge);
    }
  }
  return running;
}
