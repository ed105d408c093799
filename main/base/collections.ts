/** Map.groupBy, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<T, K>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** Whether `seen` had the key already. It has it afterwards. */
export function metBefore<K>(seen: Set<K>, key: K): boolean {
  return seen.size === seen.add(key).size;
}

/** The index from which on a test holds, in a list that is ordered so; or the list's length. */
export function firstWhere<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function* inBatches<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** Works a thing out once for each object, and keeps it for as long as that object lives. */
export function oncePer<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = make(key)));
    return value as V;
  };
}

/** Keeps what was used lately, in two generations of at most `capacity` weight each. */
export class RecentCache<K, V> {
  private young = new Map<K, V>();
  private old = new Map<K, V>();
  private weight = 0;

  constructor(
    private readonly capacity: number,
    private readonly weigh: (value: V) => number = () => 1,
  ) {}

  get(key: K): V | undefined {
    const young = this.young.get(key);
    if (young !== undefined) return young;
    const old = this.old.get(key);
    if (old !== undefined) this.set(key, old);
    return old;
  }

  set(key: K, value: V): void {
    if (this.weight >= this.capacity) {
      this.old = this.young;
      this.young = new Map();
      this.weight = 0;
    }
    this.young.set(key, value);
    this.weight += this.weigh(value);
  }

  clear(): void {
    this.young.clear();
    this.old.clear();
    this.weight = 0;
  }
}

/** How many items, or what weight of them, each key has. */
export function tally<T, K>(
  items: Iterable<T>,
  keyOf: (item: T) => K,
  weigh: (item: T) => number = () => 1,
): Map<K, number> {
  const totals = new Map<K, number>();
  for (const item of items) {
    const key = keyOf(item);
    totals.set(key, (totals.get(key) ?? 0) + weigh(item));
  }
  return totals;
}

/** The key with the greatest tally; of equals, the first. */
export function commonest<T, K>(
  items: Iterable<T>,
  keyOf: (item: T) => K,
  weigh?: (item: T) => number,
): K | undefined {
  return [...tally(items, keyOf, weigh)].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The share of some items that pass a test, or 0 if there are none. */
export function share<T>(items: readonly T[], test: (item: T, index: number) => boolean): number {
  return items.filter(test).length / (items.length || 1);
}
