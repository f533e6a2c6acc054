import type { Scope } from '../classpath/scope.js';
import { groupBy } from '../support/collections.js';
import { watchMemory } from '../support/memory.js';
import { ClassTable, type LoadedFile } from './class-table.js';
import { type Break, Linker } from './linker.js';
import { implicitBreaks } from './verification.js';

export interface Linkage {
  linker: Linker;
  breaks: Break[];
  /** What only the verifier or reflection comes to, and what has a `catch` right around it. */
  implicit: Break[];
}

/** Of `Linkage.implicit`, those that instructions come to. */
export function isCaught({ place }: Break): boolean {
  return place === 'code' || place === 'static-initializer';
}

export function findImplicitBreaks(linker: Linker, file: LoadedFile, known: readonly Break[]): Break[] {
  const [unasked, caught] = [implicitBreaks(linker.table, file, known), linker.linkCaught(file, known)];
  return caught.length > 0 ? [...unasked, ...caught] : unasked;
}

/** The same for one reference in every copy of its class. */
export function keyOfBreak({ caller, fault }: Break): string {
  return `${caller.info.name} ${fault.owner} ${fault.member}`;
}

/** A reference that is broken in every copy of its class is broken in every order. */
export function mergeAcrossCopies(breaks: readonly Break[], { table }: Linker): void {
  const conditional = breaks.filter(({ isCopysFault }) => isCopysFault);
  for (const same of groupBy(conditional, keyOfBreak).values()) {
    if (new Set(same.map(({ caller }) => caller)).size >= table.files(same[0].caller.info.name).length)
      for (const each of same) each.ifFirst = [];
  }
}

/** Collects the breaks of every class that can load, in search order. */
export function linkEach(
  linker: Linker,
  link: (file: LoadedFile) => readonly Break[],
  findImplicit: (file: LoadedFile, known: readonly Break[]) => readonly Break[],
  tell?: (activity: string) => void,
): Linkage {
  const { table } = linker;
  const { own } = table.scope;
  const linkage: Linkage = { linker, breaks: [], implicit: [] };
  for (const [index, jar] of own.entries()) {
    tell?.(`Linking jars: ${index + 1} of ${own.length}`);
    for (const file of jar.classes()) {
      watchMemory();
      if (!table.canLoad(file)) continue;
      const found = link(file);
      for (const each of found) linkage.breaks.push(each);
      for (const each of findImplicit(file, found)) linkage.implicit.push(each);
    }
  }
  mergeAcrossCopies(linkage.breaks, linker);
  linker.rest();
  return linkage;
}

/** Resolves every reference of every class that can load. */
export function linkScope(scope: Scope, tell?: (activity: string) => void): Linkage {
  const linker = new Linker(new ClassTable(scope));
  return linkEach(
    linker,
    (file) => linker.link(file),
    (file, known) => findImplicitBreaks(linker, file, known),
    tell,
  );
}
