import type { Scope } from '../classpath/scope.js';
import { groupBy } from '../support/collections.js';
import { type Break, Linker } from './linker.js';
import { implicitBreaks } from './verification.js';

export interface Linkage {
  linker: Linker;
  breaks: Break[];
  /** What only the verifier or reflection comes to. */
  implicit: Break[];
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

/** Resolves every reference of every class that can load. */
export function linkScope(scope: Scope, tell?: (activity: string) => void): Linkage {
  const linker = new Linker(scope);
  linker.settlePlainReferences();
  const breaks: Break[] = [];
  const implicit: Break[] = [];
  const { own } = scope;
  for (const [index, jar] of own.entries()) {
    tell?.(`Linking jars: ${index + 1} of ${own.length}`);
    for (const files of jar.packages.values()) {
      for (const file of files) {
        const found = linker.link(file);
        for (const each of found) breaks.push(each);
        const copy = file.info && linker.table.files(file.info.name).find((each) => each === file);
        if (copy) implicit.push(...implicitBreaks(linker.table, copy, found));
      }
    }
  }
  mergeAcrossCopies(breaks, linker);
  return { linker, breaks, implicit };
}
