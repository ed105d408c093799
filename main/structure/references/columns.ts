// The column of a table that sends the reader to sections: "Details in Section", "Ref".
import { oncePer } from '../../base/collections.ts';
import { cellsOf, type Line } from '../../text/lines.ts';
import type { Range } from '../../text/page-text.ts';
import { COLUMN_WORDS, IN, SEE } from '../phrases.ts';
import { bodyOf } from '../printed.ts';
import { kindOfLabel } from '../vocabulary.ts';
import { lineAt, restOfLines } from './prose.ts';
import type { Reading } from './reading.ts';

const LONGEST_HEAD = 30;
/** A cell of numbers, and no more. */
const NUMBERS_BEFORE = /(?:^|\t)(?:[A-Z\d][\d.]*[,;] ?)*$/;
const NUMBERS_AFTER = /^(?:[,;] ?(?:[A-Z\d][\d.]*)?)*(?:\t|$)/;

const cellsIn = (line: Line) =>
  [line, ...line.tabs].map((_, cell) => cellsOf(line, cell, cell + 1));

const headsOn = oncePer(({ ownNames }: Reading) =>
  oncePer((lines: readonly Line[]) =>
    lines.flatMap(cellsIn).filter(({ text }) => {
      const words = text.length <= LONGEST_HEAD ? text.toLowerCase().split(' ') : [''];
      const telling = words.filter(
        (word) => !IN.includes(word) && !SEE.includes(word) && !ownNames.has(word),
      );
      return (
        telling.length > 0 &&
        telling.every((word) => kindOfLabel(word) === 'section' || COLUMN_WORDS.includes(word))
      );
    }),
  ),
);

/** The head of such a column, if a number fills a cell of one. */
export function columnOf(reading: Reading, range: Range): Line | undefined {
  const line = lineAt(reading.prose, range.start);
  const [before, after] = restOfLines(reading.prose, range);
  if (!line || !NUMBERS_BEFORE.test(before) || !NUMBERS_AFTER.test(after)) return undefined;
  const { start, end } = cellsIn(line)[before.split('\t').length - 1] ?? line;
  return headsOn(reading)(bodyOf(reading.structure, line.page)).find(
    (head) => head.baseline > line.baseline && head.start < end && head.end > start,
  );
}
