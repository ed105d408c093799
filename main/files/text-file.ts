import { isUtf8 } from 'node:buffer';
import { writeAtomically } from './atomic-write.ts';
import { Refusal } from './errors.ts';
import { FileSource } from './file-source.ts';
import { limitExceeded, LIMITS } from './limits.ts';
import { counted } from './wording.ts';

/** Reads a file that a person may have saved from an editor or a spreadsheet. */
export function readTextFile(path: string): string {
  const source = new FileSource(path, LIMITS.textFileBytes);
  source.close();
  if (source.size > LIMITS.textFileBytes) throw limitExceeded(path, LIMITS.textFileBytes, 'bytes');
  const bytes = source.read(0, source.size);
  const start = bytes.toString('latin1', 0, 5);
  const refuse = (why: string) => new Refusal('unreadable', `${path} ${why}.`);
  if (start === '%PDF-') throw refuse('is a PDF, not a text file');
  if (start.startsWith('PK\x03\x04') || start.startsWith('\xd0\xcf\x11\xe0')) {
    throw refuse('is a workbook or an archive. Save it from the spreadsheet as CSV');
  }
  const text = decodeFile(bytes);
  if (text === undefined) throw refuse('is not text in UTF-8, UTF-16 or Windows-1252');
  if (text.trim() === '') throw refuse('is empty');
  return text;
}

// Node 20's TextDecoder reads this code page as Latin-1, which lacks these characters.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeFile(bytes: Buffer): string | undefined {
  const wide = utf16Order(bytes);
  let text: string;
  if (wide) {
    if (bytes.length % 2 === 1) return undefined;
    text = (wide === 'little' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
  } else if (isUtf8(bytes)) text = bytes.toString('utf8');
  else if (bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf') return undefined;
  else {
    const widen = (byte: string) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80);
    text = bytes.toString('latin1').replace(/[\x80-\x9f]/g, widen);
  }
  if (text.slice(0, 2).includes('\0')) return undefined;
  // DOS tools end a file with Ctrl-Z.
  return text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
}

/** By the byte-order mark, or else by where the zero bytes of its ASCII characters stand. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const sample = bytes.subarray(0, 512);
  const zeros = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > sample.length / 8) return 'little';
  return zeros(0) > sample.length / 8 ? 'big' : undefined;
}

/** A slip in a file name must not replace a document with a list of its links. */
export function requireNoPdfAt(path: string): void {
  let start = '';
  try {
    const source = new FileSource(path, 0);
    start = source.read(0, 5).toString('latin1');
    source.close();
  } catch {
    // There is no readable file to protect, and writing reports its own failures.
  }
  if (start === '%PDF-') {
    throw new Refusal(
      'unwritable',
      `${path} is a PDF, and would be lost. Choose another file name.`,
    );
  }
}

export function writeTextFile(path: string, text: string): void {
  requireNoPdfAt(path);
  writeAtomically(path, [text]);
}

/** The lines of a file with their 1-based numbers, whichever way they end. */
export function* linesOf(text: string): Generator<[line: number, content: string]> {
  let line = 0;
  for (const [, content = ''] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (++line > LIMITS.records * 4) throw limitExceeded('The file', LIMITS.records, 'records');
    if (content.length > LIMITS.lineLength)
      throw limitExceeded(`Line ${line}`, LIMITS.lineLength, 'characters');
    yield [line, content];
  }
}

/** Lines ended for Windows, behind a byte-order mark where Notepad and Excel need one. */
export function windowsText(lines: readonly string[], mark: 'always' | 'if needed'): string {
  const text = lines.length === 0 ? '' : `${lines.join('\r\n')}\r\n`;
  return mark === 'always' || /[^\0-\x7f]/.test(text) ? `\ufeff${text}` : text;
}

/** A fault in one record of a file. `place` is "Line 12", or "Link 3" where lines mean nothing. */
export interface Problem {
  readonly place: string;
  readonly message: string;
}

/** Thrown while one record is read, to become a problem once its place is added. */
export class BadRecord extends Error {}

/** Reads one record. If it is bad, its problem is noted so that the rest can still be read. */
export function noting<T>(problems: Problem[], place: () => string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof BadRecord)) throw error;
    problems.push({ place: place(), message: error.message });
    return undefined;
  }
}

export const describeProblem = ({ place, message }: Problem) => `${place}: ${message}`;

export function inFileOrder(problems: readonly Problem[]): Problem[] {
  const position = ({ place }: Problem) => parseInt(place.split(' ')[1] ?? '');
  return problems.toSorted((a, b) => position(a) - position(b));
}

export function refusalFor(path: string, problems: readonly Problem[], outcome: string): Refusal {
  const heading = `${path} has ${counted(problems.length, 'error')}. ${outcome}`;
  return new Refusal(
    'invalid',
    [heading, ...inFileOrder(problems).map(describeProblem)].join('\n'),
  );
}
