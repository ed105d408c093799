import type { ByteSource } from '../files/source.ts';

/**
 * The objects of ISO 32000-1, 7.3, as immutable data. A JavaScript string is a PDF *name*, one
 * character a byte. Nothing is changed in place: an edit replaces a whole indirect object.
 */
export type PdfObject = null | boolean | number | string | PdfString | PdfArray | Dict | Stream;
export type PdfValue = PdfObject | Ref;
export type PdfArray = readonly PdfValue[];
export type Dict = ReadonlyMap<string, PdfValue>;

export class Ref {
  constructor(
    readonly number: number,
    readonly generation = 0,
  ) {}
}

export class PdfString {
  /** @param bytes One character a byte, unescaped and decrypted. */
  constructor(readonly bytes: string) {}
}

export class Stream {
  /**
   * @param data The bytes as stored, before any filter is undone.
   * @param storedAs For a stream read from the file, the object whose key encrypts it.
   */
  constructor(
    readonly dict: Dict,
    readonly data: ByteSource,
    readonly storedAs?: Ref,
  ) {}
}

export const isDict = (value: PdfValue | undefined): value is Dict => value instanceof Map;
export const isArray = (value: PdfValue | undefined): value is PdfArray => Array.isArray(value);

export const EMPTY_DICT: Dict = new Map();

/** Dictionary entries to set. An undefined value means no such entry. */
export type Entries = Readonly<Record<string, PdfValue | undefined>>;

export function withEntries(base: Dict | undefined, entries: Entries): Dict {
  const copy = new Map(base);
  for (const key in entries) {
    const value = entries[key];
    if (value === undefined) copy.delete(key);
    else copy.set(key, value);
  }
  return copy;
}

export function dictOf(entries: Entries): Dict {
  return withEntries(undefined, entries);
}

/** A copy of an array, dictionary or stream with each member replaced. Other values stay. */
export function mapMembers<T extends PdfValue>(
  value: T,
  replace: (member: PdfValue, key?: string) => PdfValue,
): T | PdfArray | Dict | Stream {
  const mapDict = (dict: Dict) =>
    new Map(Array.from(dict, ([key, member]) => [key, replace(member, key)]));
  if (isArray(value)) return value.map((member) => replace(member));
  if (isDict(value)) return mapDict(value);
  if (value instanceof Stream) return new Stream(mapDict(value.dict), value.data, value.storedAs);
  return value;
}

/** Calls `visit` with each reference inside a value, without following any. */
export function forEachRef(value: PdfValue, visit: (ref: Ref) => void): void {
  if (value instanceof Ref) visit(value);
  else if (value instanceof Stream) forEachRef(value.dict, visit);
  else if (isArray(value) || isDict(value)) {
    for (const member of value.values()) forEachRef(member, visit);
  }
}

/** Like mapMembers for an array or a dictionary, but gives the object itself if no member changed. */
export function reviseMembers(
  object: PdfObject,
  replace: (member: PdfValue, key?: string) => PdfValue,
): PdfObject {
  if (isArray(object)) {
    const items = object.map((member) => replace(member));
    return items.some((item, index) => item !== object[index]) ? items : object;
  }
  if (!isDict(object)) return object;
  let copy: Map<string, PdfValue> | undefined;
  for (const [key, member] of object) {
    const revised = replace(member, key);
    if (revised !== member) (copy ??= new Map(object)).set(key, revised);
  }
  return copy ?? object;
}
