// The worker sends a copy of every object that it changes to its owner. Should the worker die,
// a new one lays those copies over the saved file, and no edit is lost.
import { memorySource } from '../files/source.ts';
import type { Edit, PdfDocument } from '../pdf/document.ts';
import { isDict, Ref, Stream, type PdfObject } from '../pdf/objects.ts';
import { Parser } from '../pdf/syntax/parser.ts';
import { serialize } from '../pdf/syntax/serialize.ts';

type SavedObject = [number: number, generation: number, syntax: string, stream?: string];

/** The present state of the objects that an edit, or its undoing, has touched. */
export function recoveryNote(document: PdfDocument, edit: Edit): string {
  const objects = Array.from(edit.values(), ({ after: { ref } }): SavedObject => {
    const value = document.resolve(ref);
    const head = [ref.number, ref.generation, serialize(value)] as const;
    if (!(value instanceof Stream)) return [...head];
    return [...head, value.data.read(0, value.data.size).toString('base64')];
  });
  return JSON.stringify(objects);
}

export function recover(document: PdfDocument, notes: readonly string[]): void {
  for (const note of notes) {
    for (const [number, generation, syntax, stream] of JSON.parse(note) as SavedObject[]) {
      const value = new Parser(Buffer.from(syntax, 'latin1')).value() as PdfObject;
      const data = stream === undefined ? undefined : memorySource(Buffer.from(stream, 'base64'));
      document.set(
        new Ref(number, generation),
        data && isDict(value) ? new Stream(value, data) : value,
      );
    }
  }
}
