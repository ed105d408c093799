/** Bytes with random access. Positions are exact up to 2^53. */
export interface ByteSource {
  readonly size: number;
  /** Up to `length` bytes, fewer at the end. The result is shared: do not change it. */
  read(position: number, length: number): Buffer;
}

export function memorySource(bytes: Uint8Array): ByteSource {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    size: buffer.length,
    read: (position, length) => buffer.subarray(position, position + length),
  };
}

/** A part of a source, with its own start and its own end of file. */
export function sliceSource(source: ByteSource, start: number, end = source.size): ByteSource {
  if (start === 0 && end === source.size) return source;
  const size = Math.max(0, Math.min(end, source.size) - start);
  return {
    size,
    read: (position, length) =>
      source.read(start + position, Math.max(0, Math.min(length, size - position))),
  };
}

/** One source after another. */
export function joinSources(first: ByteSource, second: ByteSource): ByteSource {
  return {
    size: first.size + second.size,
    read(position, length) {
      if (position >= first.size) return second.read(position - first.size, length);
      const head = first.read(position, length);
      return head.length === length
        ? head
        : Buffer.concat([head, second.read(0, length - head.length)]);
    },
  };
}

const CHUNK_SIZE = 1 << 20;

/** The whole of a source, in pieces small enough to hold. */
export function* chunksOf(source: ByteSource): Generator<Buffer> {
  for (let position = 0; position < source.size; position += CHUNK_SIZE) {
    yield source.read(position, CHUNK_SIZE);
  }
}

/** The position of the first `text` at or after `from`, or -1. */
export function findInSource(source: ByteSource, text: string, from: number): number {
  for (let at = from, step = 4096; at < source.size; step = Math.min(step * 4, CHUNK_SIZE)) {
    const index = source.read(at, step + text.length).indexOf(text, 0, 'latin1');
    if (index >= 0) return at + index;
    at += step;
  }
  return -1;
}
