/** Code-unit order: unlike localeCompare, it is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortedBy<T>(items: Iterable<T>, key: (item: T) => string): T[] {
  return Array.from(items, (item) => ({ item, key: key(item) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ item }) => item);
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function getOrCreate<K, V>(map: Store<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  // A first push would make room for 17, and most lists end at two.
  if (values?.length === 1) map.set(key, [values[0], value]);
  else if (values) values.push(value);
  else map.set(key, [value]);
}

export function groupBy<K, V>(items: Iterable<V>, key: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) append(groups, key(item), item);
  return groups;
}

/** The sets of items that the given links join, directly or through one another. */
export function connectedSets<T>(links: Iterable<readonly T[]>): T[][] {
  const setOf = new Map<T, Set<T>>();
  for (const link of links) {
    const joined = setOf.get(link[0]) ?? new Set<T>();
    for (const item of link) {
      if (joined.has(item)) continue;
      for (const member of setOf.get(item) ?? [item]) setOf.set(member, joined.add(member));
    }
  }
  return unique(setOf.values()).map((set) => [...set]);
}

export function lazy<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

/** Computes a result once per object. */
export function memoized<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  return keptIn(new WeakMap<K, V>(), compute);
}

/** Computes a result once per number or string. */
export function memoizedByValue<K extends number | string, V>(compute: (key: K) => V): (key: K) => V {
  return keptIn(new Map<K, V>(), compute);
}

function keptIn<K, V>(results: Store<K, V> & { has(key: K): boolean }, compute: (key: K) => V): (key: K) => V {
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as V;
    const value = compute(key);
    results.set(key, value);
    return value;
  };
}

/** The first item with the highest score. */
export function maxBy<T>(items: readonly T[], score: (item: T) => number): T {
  return items.reduce((best, item) => (score(item) > score(best) ? item : best));
}

export function areEqualLists<T>(a: readonly T[], b: readonly T[]): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}
