import type { ObjectStore } from './store.ts';
import { Parser } from './syntax/parser.ts';

/** Enough to hold the start of any object, and the whole of most. */
const SAMPLE = 2048;

/**
 * Checks that every object is where the cross-reference says and that every stream has its stated
 * length, so that damage is repaired even in the objects that no command reads.
 */
export function auditObjects(store: ObjectStore): void {
  const { table, sections } = store.xref;
  const rebuilt = sections.length === 0;
  const offsetOf = (number: number | undefined) => {
    const entry = number === undefined ? undefined : table.get(number);
    return entry?.kind === 'stored' ? entry.offset : store.body.size;
  };
  const numbers = table.storedNumbers();
  for (let index = 0; index < numbers.length; index++) {
    const ref = store.refTo(numbers[index] as number);
    const offset = offsetOf(ref.number);
    const extent = Math.max(0, offsetOf(numbers[index + 1]) - offset);
    const sample = store.body.read(offset, Math.min(extent, SAMPLE));
    const header = new Parser(sample).objectHeader();
    const inPlace = header?.number === ref.number && header.generation === ref.generation;
    // Loading is what repairs an object. In a sound table, only streams need that.
    if (rebuilt || !inPlace || extent > SAMPLE || sample.includes(STREAM)) store.resolve(ref);
    if (store.xref.table !== table) {
      auditObjects(store);
      return;
    }
  }
}

const STREAM = Buffer.from('stream');
