import { findInSource, sliceSource, type ByteSource } from '../../files/source.ts';
import { isDict, Ref, Stream, type PdfObject, type PdfValue } from '../objects.ts';
import { parseAt, Parser } from './parser.ts';

export interface IndirectObject {
  readonly ref: Ref;
  readonly value: PdfValue;
  /** The position after the object's value, or after its stream's data. */
  readonly end: number;
  readonly fault?: 'syntax' | 'length';
}

/** Reads the indirect object that starts at a position, if one does. */
export function readIndirect(
  source: ByteSource,
  position: number,
  resolve: (ref: Ref) => PdfObject = () => null,
): IndirectObject | undefined {
  const parsed = parseAt(source, position, (parser) => {
    const ref = parser.objectHeader();
    if (!ref) return undefined;
    const value = parser.value();
    const streamDict = isDict(value) && parser.accept('stream') ? value : undefined;
    const end = position + (streamDict ? dataStart(parser) : parser.position);
    return { ref, value, streamDict, end, flawed: parser.flawed || parser.atEnd };
  });
  if (!parsed) return undefined;
  const { ref, value, streamDict, end: start, flawed } = parsed;
  if (!streamDict) return { ref, value, end: start, fault: flawed ? 'syntax' : undefined };

  const entry = streamDict.get('Length');
  const length = entry instanceof Ref ? resolve(entry) : entry;
  const sound = typeof length === 'number' && endsStream(source, start, length);
  const end = sound ? start + length : findDataEnd(source, start);
  const stream = new Stream(streamDict, sliceSource(source, start, end), ref);
  return { ref, value: stream, end, fault: sound ? undefined : 'length' };
}

function dataStart(parser: Parser): number {
  let at = parser.position;
  while (parser.byteAt(at) === 0x20) at++;
  if (parser.byteAt(at) === 0x0d) return parser.byteAt(at + 1) === 0x0a ? at + 2 : at + 1;
  return parser.byteAt(at) === 0x0a ? at + 1 : parser.position;
}

function endsStream(source: ByteSource, start: number, length: number): boolean {
  if (!Number.isInteger(length) || length < 0) return false;
  return new Parser(source.read(start + length, 64)).accept('endstream');
}

/** Where a stream's data ends, going by the keywords after it instead of by its /Length. */
function findDataEnd(source: ByteSource, start: number): number {
  let end = findInSource(source, 'end', start);
  while (end >= 0 && !/^end(stream|obj)/.test(source.read(end, 9).toString('latin1'))) {
    end = findInSource(source, 'end', end + 3);
  }
  if (end < 0) return source.size;
  if (end > start && source.read(end - 1, 1)[0] === 0x0a) end--;
  if (end > start && source.read(end - 1, 1)[0] === 0x0d) end--;
  return end;
}
