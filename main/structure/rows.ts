// Lines as a reader takes them: whole rows, and the text of several as one.
import { firstWhere } from '../base/collections.ts';
import { union } from '../base/geometry.ts';
import { altered, type Line } from '../text/lines.ts';
import { UNSPACED } from './designations.ts';
import { parseFolio } from './folios.ts';

/** The characters that lead the eye from an entry to its page number. */
export const LEADER = '[.·…_․‥⋯・．･•∙‧]';
export const LEADERS = new RegExp(String.raw`(?:${LEADER}\s?){3}|[…⋯]`);

/** In font sizes: how far apart two baselines of one row may be, and a number and its title. */
const SAME_ROW = 0.4;
const WIDEST_NUMBER_GAP = 6;
/** A number in smaller type than this share of a row's belongs to something else, such as a chart beside it. */
const SMALLEST_PIECE = 0.8;

export const wordingOf = ({ wording, text }: Line) => wording ?? text;

const isPiece = ({ text }: Line) => !/\p{L}{2}/u.test(text) || parseFolio(text) !== undefined;
const endsInPage = ({ text }: Line) => /(\t|\.\s?\.\s?)\d+$/.test(text.slice(-10));

/** Joins the pieces of a row that were printed apart, such as a column of page numbers. */
export function rowsOf(lines: readonly Line[]): readonly Line[] {
  if (!lines.some(isPiece)) return lines;
  const rows: (Line | undefined)[] = [...lines];
  const heights = lines.map(({ baseline }) => Math.round(baseline));
  const heightOf = (index: number | undefined) => heights[index ?? -1] ?? NaN;
  const upwards = heights.map((_, index) => index).sort((a, b) => heightOf(a) - heightOf(b));
  lines.forEach((line, at) => {
    const piece = rows[at];
    if (!piece || !isPiece(line)) return;
    const reach = Math.round(piece.size * SAME_ROW);
    let [left, right]: ({ row: Line; index: number } | undefined)[] = [];
    const lowest = firstWhere(upwards, (index) => heightOf(index) >= heightOf(at) - reach);
    for (let rank = lowest; heightOf(upwards[rank]) <= heightOf(at) + reach; rank++) {
      const index = upwards[rank] as number;
      const row = rows[index];
      if (!row || index === at) continue;
      if (row.end <= piece.start + 1 && row.end > (left?.row.end ?? -Infinity))
        left = { row, index };
      if (row.start >= piece.end - 1 && row.start < (right?.row.start ?? Infinity))
        right = { row, index };
    }
    const gap = (right?.row.start ?? Infinity) - piece.end;
    // "2.1" before a title is its number, though there be another column to its left.
    const opens =
      gap < piece.size * WIDEST_NUMBER_GAP &&
      (!left || endsInPage(left.row) || /^\w+\.\w*/.test(piece.text));
    if (right && opens) rows[right.index] = joined(right.row, piece, right.row);
    else if (
      left &&
      !endsInPage(left.row) &&
      (piece.size >= left.row.size * SMALLEST_PIECE || LEADERS.test(left.row.text))
    )
      rows[left.index] = joined(left.row, left.row, piece);
    else return;
    rows[at] = undefined;
  });
  return rows.includes(undefined) ? rows.filter((row) => row !== undefined) : lines;
}

function joined(main: Line, left: Line, right: Line): Line {
  const shift = left.text.length + 1;
  return altered(main, {
    text: `${left.text}\t${right.text}`,
    wording: `${wordingOf(left)}\t${wordingOf(right)}`,
    start: left.start,
    end: right.end,
    rect: union(left.rect, right.rect),
    tabs: [...left.tabs, [left.end, right.start], ...right.tabs],
    spans: [...left.spans, ...right.spans.map((span) => ({ ...span, at: span.at + shift }))],
    boldLead: main === right && right.boldLead > 0 ? shift + right.boldLead : left.boldLead,
  });
}

const UNSPACED_BREAK = new RegExp(`(?<=[${UNSPACED}])\n(?=[${UNSPACED}])`, 'gu');

export function joinLines(texts: readonly string[]): string {
  if (texts.length === 1 && texts[0] !== undefined && !/[^ -~]|^ | $| {2}/.test(texts[0]))
    return texts[0];
  return (
    texts
      .join('\n')
      // Without its tab, "A Forms" would read as a phrase.
      .replace(/^([A-Z]|[IVX]+)\t/, '$1. ')
      .replace(/(?<=\p{Ll})-\n(?=\p{Ll})/gu, '')
      .replace(/-\n/g, '-')
      .replace(UNSPACED_BREAK, '')
      .replace(/\s+/g, ' ')
      .trim()
  );
}
