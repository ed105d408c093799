import { isArray, PdfString, Ref, Stream, type PdfValue } from '../objects.ts';
import { isPrintableAscii } from '../text-strings.ts';

/** A value in PDF syntax, which is plain ASCII. Of a stream, only the dictionary. */
export function serialize(value: PdfValue): string {
  if (typeof value === 'number') return serializeNumber(value);
  if (typeof value === 'string') return serializeName(value);
  if (value === null || typeof value === 'boolean') return String(value);
  if (value instanceof Ref) return `${value.number} ${value.generation} R`;
  if (value instanceof PdfString) return serializeString(value.bytes);
  if (value instanceof Stream) return serialize(value.dict);
  if (isArray(value)) return `[${value.map(serialize).join(' ')}]`;
  let text = '<<';
  for (const [key, member] of value) text += ` ${serializeName(key)} ${serialize(member)}`;
  return `${text} >>`;
}

/** PDF has no exponents, and readers hold integers in 64 bits at most. */
function serializeNumber(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be written to a PDF.`);
  const magnitude = Math.abs(value);
  if (magnitude > Number.MAX_SAFE_INTEGER) return `${BigInt(value)}.0`;
  if (magnitude >= 1e-6 || value === 0) return String(value);
  return value.toFixed(20).replace(/\.?0+$/, '');
}

const NEEDS_ESCAPE = /[^!-~]|[#%()/<>[\]{}]/g;
const PLAIN_NAME = /^\w*$/;

function serializeName(name: string): string {
  if (PLAIN_NAME.test(name)) return `/${name}`;
  return `/${name.replace(NEEDS_ESCAPE, (byte) => `#${hex(byte)}`)}`;
}

function serializeString(bytes: string): string {
  return isPrintableAscii(bytes) ? `(${bytes.replace(/[()\\]/g, '\\$&')})` : `<${hex(bytes)}>`;
}

const hex = (bytes: string) => Buffer.from(bytes, 'latin1').toString('hex').toUpperCase();
