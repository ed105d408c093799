// Citations by a number without brackets: raised, as in medicine, or as "Ref. 12".
import { groupBy, share } from '../../base/collections.ts';
import type { Line } from '../../text/lines.ts';
import type { Range } from '../../text/page-text.ts';
import { WORD_START } from '../designations.ts';
import { WORK_LABELS } from '../phrases.ts';
import { bodyOf } from '../printed.ts';
import { anyOf } from '../vocabulary.ts';
import { chooseWork } from './cited-works.ts';
import { listAt, type Member } from './number-lists.ts';
import { BREAK, lineAt, SUPERSCRIPT, textBefore } from './prose.ts';
import type { Reading } from './reading.ts';
import { doubted, type Mention } from './reference.ts';

const LABELLED = new RegExp(
  String.raw`${WORD_START}${anyOf(WORK_LABELS)}\s(\d{1,3})(?![\w/-]|[.,]\d)`,
  'gu',
);
const MARKS = /^\d{1,3}(?:\s?[,–-]\s?\d{1,3})*[,–-]?\s?$/;
/** A word or the end of a clause, and not a unit or a variable with its power. */
const BEFORE_MARK = new RegExp(
  String.raw`(?:\p{L}{3}[)”’"]?|[^\d${BREAK}][.,;:][)”’"]?|\p{L}\))\s?$`,
  'u',
);
/** In font sizes: how far above its line a mark stands at least. */
const RAISED = 0.15;
/** A document cites by raised numbers if they name so many of its works, and this share of all. */
const FEWEST_CITED = 3;
const CITED_SHARE = 0.5;
/** With a note at the foot of the page for this share of them, they are the marks of notes. */
const NOTED_SHARE = 0.3;

export function findNumberCitations(reading: Reading): Mention[] {
  const known = groupBy(
    reading.works.filter(({ key }) => /^\d+$/.test(key)),
    ({ key }) => key,
  );
  if (known.size === 0) return [];
  const cite = ({ start, end, number }: Member, doubt?: string): Mention | [] => {
    const found = chooseWork(reading, { start, end }, known.get(number) ?? [], 'number');
    return found
      ? { start, end, kind: 'citations', ...(doubt ? doubted(found, doubt) : found) }
      : [];
  };
  const labelled = labelledNumbers(reading, (number) => known.has(number));
  const marks = raisedNumbers(reading);
  const noted = new Set(marks.filter((mark) => hasNote(reading, mark)));
  const isNoted = (mark: Member) => noted.has(mark);
  const cited = new Set(
    marks.filter((mark) => known.has(mark.number) && !isNoted(mark)).map(({ number }) => number),
  );
  const isHabit =
    cited.size >= Math.max(FEWEST_CITED, known.size * CITED_SHARE) &&
    share(marks, isNoted) < NOTED_SHARE;
  return [
    ...labelled.flatMap((member) => cite(member)),
    ...(isHabit ? marks : []).flatMap((mark) =>
      cite(mark, isNoted(mark) ? 'a note on the page has this number too' : undefined),
    ),
  ];
}

function labelledNumbers(
  { prose: { text } }: Reading,
  isKnown: (number: string) => boolean,
): Member[] {
  return Array.from(text.matchAll(LABELLED)).flatMap(({ 0: whole, 1: number = '', index }) => {
    const [first, ...others] = listAt(text, index + whole.length - number.length, number, isKnown);
    return [{ ...first, start: index }, ...others];
  });
}

function raisedNumbers({ prose }: Reading): Member[] {
  return prose.lines.flatMap((line, index) =>
    raisedIn(line).flatMap((own) => {
      const start = (prose.starts[index] ?? 0) + own.start;
      const text = prose.text.slice(start, start + own.end - own.start);
      if (!MARKS.test(text) || !BEFORE_MARK.test(textBefore(prose, start, 8))) return [];
      return Array.from(text.matchAll(/\d+/g), ({ 0: number, index: at }) => ({
        number,
        start: start + at,
        end: start + at + number.length,
      }));
    }),
  );
}

function raisedIn({ spans, text, size, baseline }: Line): Range[] {
  return spans.flatMap((span, index) =>
    span.style.size <= size * SUPERSCRIPT && span.baseline > baseline + size * RAISED
      ? { start: span.at, end: spans[index + 1]?.at ?? text.length }
      : [],
  );
}

/** Whether a line further down the page begins with a mark's number, as a footnote does. */
function hasNote({ structure, prose }: Reading, { start, number }: Member): boolean {
  const line = lineAt(prose, start);
  const opens = new RegExp(String.raw`^${number}(?:[.)]?\s|$)`);
  return bodyOf(structure, line?.page ?? 0).some(
    ({ text, baseline, size, spans: [first] }) =>
      line !== undefined &&
      baseline < line.baseline &&
      Math.min(size, first?.style.size ?? size) < structure.bodySize &&
      opens.test(text),
  );
}
