import type { Symbols } from '../formats/class-file/symbols.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { getOrCreate, memoized, sortedBy } from '../support/collections.js';
import { watchMemory } from '../support/memory.js';
import { type Comparison, compareCopies } from './api-difference.js';
import { isAudited, type Scope } from './scope.js';

export interface DuplicateClass extends Comparison {
  name: string;
  copies: readonly ClassFile[];
}

/** The classes that exactly these jars all have. */
export interface DuplicateSet {
  jars: Jar[];
  classes: DuplicateClass[];
}

/** All that two jars have in common. */
export interface Overlap {
  a: Jar;
  b: Jar;
  sets: DuplicateSet[];
  shared: number;
  differing: number;
  differingApi: number;
}

/** Of more jars than this with one class, the rest are paired only with these, which still joins them all. */
const MOST_PAIRED_JARS = 16;

/** A container may be overridden, and a generated jar overrides, by design. */
export function canClash(jar: Jar): boolean {
  return isAudited(jar) && !jar.location.isGenerated;
}

export function keyOfJars(jars: readonly Jar[]): string {
  return jars.map(({ path }) => path).join('\0');
}

/** An audit without some jars has the same copies in most packages. */
const duplicatesAmong = memoized((symbols: Symbols) =>
  memoized((copiesByName: ReadonlyMap<string, readonly ClassFile[]>): DuplicateClass[] => {
    const duplicates: DuplicateClass[] = [];
    for (const [name, all] of copiesByName) {
      watchMemory();
      if (all.length < 2) continue;
      const copies = all.every(({ jar }) => canClash(jar)) ? all : all.filter(({ jar }) => canClash(jar));
      if (copies.length < 2) continue;
      const { difference, members } = compareCopies(copies, symbols);
      duplicates.push({ name, copies, difference, members });
    }
    return duplicates;
  }),
);

export const duplicateSetsOf = memoized((scope: Scope): DuplicateSet[] => {
  const sets = new Map<string, DuplicateSet>();
  let set: DuplicateSet | undefined;
  for (const [packageName, owners] of scope.packages) {
    if (owners.length < 2) continue;
    for (const duplicate of duplicatesAmong(scope.symbols)(scope.copiesIn(packageName))) {
      const { copies } = duplicate;
      if (set?.jars.length !== copies.length || set.jars.some((jar, index) => jar !== copies[index].jar)) {
        const jars = copies.map(({ jar }) => jar);
        set = getOrCreate(sets, keyOfJars(jars), () => ({ jars, classes: [] }));
      }
      set.classes.push(duplicate);
    }
  }
  return [...sets.values()].map(({ jars, classes }) => ({ jars, classes: sortedBy(classes, ({ name }) => name) }));
});

export const overlapsOf = memoized((scope: Scope): Overlap[] => {
  const byJar = new Map<Jar, Map<Jar, Overlap>>();
  for (const set of duplicateSetsOf(scope)) {
    const differing = set.classes.filter(({ difference }) => difference !== 'identical').length;
    const differingApi = set.classes.filter(({ difference }) => difference === 'different-api').length;
    for (const [index, a] of set.jars.slice(0, MOST_PAIRED_JARS).entries()) {
      const partners = getOrCreate(byJar, a, () => new Map());
      for (const b of set.jars.slice(index + 1)) {
        const overlap = getOrCreate(partners, b, () => ({ a, b, sets: [], shared: 0, differing: 0, differingApi: 0 }));
        overlap.sets.push(set);
        overlap.shared += set.classes.length;
        overlap.differing += differing;
        overlap.differingApi += differingApi;
      }
    }
  }
  return [...byJar.values()].flatMap((partners) => [...partners.values()]);
});

/** The overlaps that each jar is part of, by the other jar. */
export const partnersOf = memoized((scope: Scope): ((jar: Jar) => ReadonlyMap<Jar, Overlap>) => {
  const partners = new Map<Jar, Map<Jar, Overlap>>();
  const of = (jar: Jar): Map<Jar, Overlap> => getOrCreate(partners, jar, () => new Map());
  for (const overlap of overlapsOf(scope)) {
    of(overlap.a).set(overlap.b, overlap);
    of(overlap.b).set(overlap.a, overlap);
  }
  return of;
});

export function sharedPackages({ sets }: Overlap): string[] {
  return [...new Set(sets.flatMap(({ classes }) => classes.map(({ copies }) => copies[0].packageName)))].sort();
}
