import type { Entries } from '../objects.ts';
import type { XrefTable } from '../xref/table.ts';

type Run = [first: number, count: number];

/** A section that stands alone lists every number; an update only those that it changes. */
function runsOf(table: XrefTable, whole: boolean): Run[] {
  if (whole) return [[0, table.size]];
  const runs: Run[] = [];
  for (let number = 1; number < table.size; number++) {
    if (!table.has(number)) continue;
    const run = runs.at(-1);
    if (run && run[0] + run[1] === number) run[1]++;
    else runs.push([number, 1]);
  }
  return runs;
}

const digits = (value: number, width: number) => String(value).padStart(width, '0');

export function* xrefTableOf(table: XrefTable, whole: boolean): Generator<string> {
  // Acrobat takes an update that does not start at object 0 for a misnumbered table.
  yield whole ? 'xref\n' : 'xref\n0 1\n0000000000 65535 f \n';
  for (const [first, count] of runsOf(table, whole)) {
    let text = `${first} ${count}\n`;
    for (let number = first; number < first + count; number++) {
      const entry = table.get(number);
      text +=
        entry.kind === 'stored'
          ? `${digits(entry.offset, 10)} ${digits(entry.generation, 5)} n \n`
          : '0000000000 65535 f \n';
    }
    yield text;
  }
}

export function xrefStreamOf(table: XrefTable, whole: boolean): { entries: Entries; rows: Buffer } {
  const runs = runsOf(table, whole);
  let width = 4;
  let count = 0;
  const forEachNumber = (visit: (number: number) => void) => {
    for (const [first, length] of runs) for (let n = first; n < first + length; n++) visit(n);
  };
  forEachNumber((number) => {
    const entry = table.get(number);
    if (entry.kind === 'stored' && entry.offset >= 2 ** 32) width = 6;
    count++;
  });

  const rows = Buffer.alloc(count * (width + 3));
  let at = 0;
  const addRow = (type: number, place: number, detail: number) => {
    at = rows.writeUInt8(type, at);
    at = rows.writeUIntBE(place, at, width);
    at = rows.writeUInt16BE(detail & 0xffff, at);
  };
  forEachNumber((number) => {
    const entry = table.get(number);
    if (entry.kind === 'stored') addRow(1, entry.offset, entry.generation);
    else if (entry.kind === 'packed') addRow(2, entry.container, entry.index);
    else addRow(0, 0, 0xffff);
  });
  return { entries: { Type: 'XRef', W: [1, width, 2], Index: runs.flat() }, rows };
}
