export type XrefEntry =
  | { readonly kind: 'free' }
  | { readonly kind: 'stored'; readonly offset: number; readonly generation: number }
  | { readonly kind: 'packed'; readonly container: number; readonly index: number };

export const FREE: XrefEntry = { kind: 'free' };

const KINDS = { free: 1, stored: 2, packed: 3 };

/** Where each object is. Held in typed arrays, as a large file has millions of entries. */
export class XrefTable {
  /** One more than the highest object number. */
  size = 0;
  private kinds = new Uint8Array(1024);
  private places = new Float64Array(1024);
  private details = new Uint32Array(1024);

  has(number: number): boolean {
    return number < this.size && this.kinds[number] !== 0;
  }

  get(number: number): XrefEntry {
    if (number >= this.size) return FREE;
    const place = this.places[number] as number;
    const detail = this.details[number] as number;
    switch (this.kinds[number]) {
      case KINDS.stored:
        return { kind: 'stored', offset: place, generation: detail };
      case KINDS.packed:
        return { kind: 'packed', container: place, index: detail };
      default:
        return FREE;
    }
  }

  set(number: number, entry: XrefEntry): void {
    if (number >= this.kinds.length) this.grow(number * 2);
    if (number >= this.size) this.size = number + 1;
    this.kinds[number] = KINDS[entry.kind];
    if (entry.kind === 'stored') {
      this.places[number] = entry.offset;
      this.details[number] = entry.generation;
    } else if (entry.kind === 'packed') {
      this.places[number] = entry.container;
      this.details[number] = entry.index;
    }
  }

  /** The numbers of the objects that stand on their own in the file, in the file's order. */
  storedNumbers(): number[] {
    const numbers: number[] = [];
    for (let number = 1; number < this.size; number++) {
      if (this.kinds[number] === KINDS.stored) numbers.push(number);
    }
    return numbers.sort((a, b) => (this.places[a] as number) - (this.places[b] as number));
  }

  get hasPackedObjects(): boolean {
    return this.kinds.includes(KINDS.packed);
  }

  private grow(capacity: number): void {
    const { kinds, places, details } = this;
    (this.kinds = new Uint8Array(capacity)).set(kinds);
    (this.places = new Float64Array(capacity)).set(places);
    (this.details = new Uint32Array(capacity)).set(details);
  }
}
