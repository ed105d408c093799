import { joinSources, memorySource, type ByteSource } from '../../files/source.ts';
import type { PdfDocument } from '../document.ts';
import { withEntries } from '../objects.ts';
import type { Replacement } from '../repairs.ts';
import { ObjectWriter } from './object-writer.ts';
import { nextTrailer } from './trailer.ts';

/** A file that begins with the opened bytes, and goes on with the updates made since. */
export interface Revision {
  readonly bytes: ByteSource;
  /** The objects that its updates replace. */
  readonly replaced: ReadonlyMap<number, Replacement>;
  /** The last section that we wrote, once there is one. */
  readonly section?: { readonly offset: number; readonly size: number };
}

export function openedRevision(document: PdfDocument): Revision {
  return { bytes: document.store.source, replaced: new Map() };
}

/**
 * Appends the changes and the repairs that `previous` lacks (ISO 32000-1, 7.5.6). After a rebuilt
 * cross-reference the update indexes every object, so that no reader needs the broken one.
 */
export function appendUpdate(
  document: PdfDocument,
  previous: Revision,
  changes: ReadonlyMap<number, Replacement>,
): Revision {
  const { store } = document;
  const replaced = new Map([...store.repairs.mends, ...changes]);
  const pending = [...replaced.values()].filter(
    (each) => previous.replaced.get(each.ref.number) !== each,
  );
  for (const [number, { ref }] of previous.replaced) {
    if (!replaced.has(number)) pending.push({ ref, value: store.resolve(ref) });
  }
  const { table, sections } = store.xref;
  const earlier = previous.section ?? (sections[0] && { ...sections[0], size: table.size });
  if (earlier && pending.length === 0) return previous;

  const start = previous.bytes.size - store.header.offset;
  const writer = new ObjectWriter(store, {
    start,
    compressed:
      (sections[0] ? sections[0].form === 'stream' : table.hasPackedObjects) ||
      start > LARGEST_TABLE_OFFSET,
    reserve: () => document.reserve(),
  });
  if (!earlier) {
    for (let number = 0; number < table.size; number++) writer.table.set(number, table.get(number));
  }
  const chunks = [writer.text('\n')];
  for (const { ref, value } of pending) {
    for (const chunk of writer.object(ref, value)) chunks.push(chunk);
  }
  const trailer = withEntries(nextTrailer(document), { Prev: earlier?.offset });
  for (const chunk of writer.finish(trailer, earlier?.size ?? 0)) chunks.push(chunk);
  return {
    bytes: joinSources(previous.bytes, memorySource(Buffer.concat(chunks))),
    replaced,
    section: { offset: writer.xrefOffset, size: Math.max(earlier?.size ?? 0, writer.table.size) },
  };
}

/** A table's offsets have ten digits. This leaves room for the update itself. */
export const LARGEST_TABLE_OFFSET = 9e9;

/** The opened file with its repairs and without edits: what other PDF engines are given to read. */
export function repairedBytes(document: PdfDocument): ByteSource {
  return appendUpdate(document, openedRevision(document), new Map()).bytes;
}
