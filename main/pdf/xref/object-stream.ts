import type { PdfValue } from '../objects.ts';
import { Parser } from '../syntax/parser.ts';

/** The decoded contents of an object stream (ISO 32000-1, 7.5.7). */
export class ObjectStream {
  readonly numbers: number[] = [];
  private readonly starts: number[] = [];

  constructor(
    readonly bytes: Buffer,
    count: number,
    first: number,
  ) {
    const header = new Parser(bytes);
    while (this.numbers.length < count) {
      const number = header.integer();
      const offset = header.integer();
      if (number === undefined || offset === undefined) break;
      this.numbers.push(number);
      this.starts.push(first + offset);
    }
  }

  /** @param index Where the cross-reference says that the object is. Some producers get it wrong. */
  object(number: number, index: number): PdfValue | undefined {
    const start =
      this.starts[this.numbers[index] === number ? index : this.numbers.indexOf(number)];
    if (start === undefined || start >= this.bytes.length) return undefined;
    return new Parser(this.bytes, start).value();
  }
}
