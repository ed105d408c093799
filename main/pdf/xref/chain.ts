import type { ByteSource } from '../../files/source.ts';
import type { Dict } from '../objects.ts';
import { parseAt } from '../syntax/parser.ts';
import { brokenXref, isCount, readSection, type XrefSection } from './section.ts';
import { FREE, XrefTable, type XrefEntry } from './table.ts';

export interface CrossReference {
  readonly table: XrefTable;
  readonly trailer: Dict;
  /** Newest first. Empty when the table was rebuilt by a scan. */
  readonly sections: readonly XrefSection[];
}

const TAIL_LENGTH = 64 << 10;

/** Follows the chain of updates from the end of the file, or refuses as `damaged`. */
export function readCrossReference(source: ByteSource): CrossReference {
  const table = new XrefTable();
  const sections: XrefSection[] = [];
  const seen = new Set<number>();
  const addUnlessNewer = (number: number, entry: XrefEntry) => {
    if (!table.has(number)) table.set(number, entry);
  };

  for (let offset: number | undefined = findStart(source); offset !== undefined;) {
    if (seen.has(offset)) throw brokenXref('its sections form a loop');
    seen.add(offset);
    const freed: number[] = [];
    const section = readSection(source, offset, (number, entry) => {
      if (entry.kind === 'free') freed.push(number);
      else addUnlessNewer(number, entry);
    });
    // A hybrid file's table lists as free the objects that only its stream knows (7.5.8.4).
    const hybrid = offsetEntry(section.trailer, 'XRefStm');
    if (hybrid !== undefined) readSection(source, hybrid, addUnlessNewer);
    for (const number of freed) addUnlessNewer(number, FREE);
    sections.push(section);
    offset = offsetEntry(section.trailer, 'Prev');
  }
  return { table, trailer: (sections[0] as XrefSection).trailer, sections };
}

function findStart(source: ByteSource): number {
  const tailStart = Math.max(0, source.size - TAIL_LENGTH);
  const tail = source.read(tailStart, TAIL_LENGTH);
  const keyword = tail.lastIndexOf('startxref');
  if (keyword < 0) throw brokenXref('the end of the file is missing');
  if (tail.includes('endobj', keyword)) throw brokenXref('the last update is cut off');
  const offset = parseAt(source, tailStart + keyword + 'startxref'.length, (p) => p.integer());
  if (offset === undefined) throw brokenXref('the file does not say where it is');
  return offset;
}

function offsetEntry(trailer: Dict, key: string): number | undefined {
  const offset = trailer.get(key);
  if (offset === undefined || offset === 0) return undefined;
  if (!isCount(offset)) throw brokenXref(`a trailer's /${key} is malformed`);
  return offset;
}
