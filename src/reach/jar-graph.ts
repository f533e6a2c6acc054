import { packageOf, packageRoot } from '../formats/java-names.js';
import { type ClassTable, Contest, MISSING } from '../linkage/class-table.js';
import { forEachUse } from '../linkage/uses.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate, memoized } from '../support/collections.js';

/** Which jar uses which. */
export class JarGraph {
  private readonly packageOwners = new Map<number, readonly Jar[]>();
  /** For each jar that this one uses, how many of its own packages do. */
  private readonly usesOf = memoized((jar: Jar): Map<Jar, number> => {
    const counts = new Map<Jar, number>();
    const used = new Set<Jar>();
    const note = (owner: number): void => {
      const found = this.table.get(owner);
      if (typeof found === 'string') {
        for (const other of found === MISSING ? this.ownersOfPackage(owner) : []) if (other !== jar) used.add(other);
      } else if (!(found instanceof Contest)) {
        if (found.jar && found.jar !== jar) used.add(found.jar);
      } else if (!found.rivals.includes(jar)) {
        for (const rival of found.rivals) used.add(rival);
      }
    };
    for (const files of jar.packages.values()) {
      used.clear();
      for (const { info } of files) if (info) forEachUse(info, true, note);
      for (const other of used) counts.set(other, (counts.get(other) ?? 0) + 1);
    }
    return counts;
  });

  constructor(private readonly table: ClassTable) {}

  /** The share of the caller's packages that use the library. */
  shareUsing(library: Jar, caller: Jar): number {
    return (this.usesOf(caller).get(library) ?? 0) / caller.packages.size;
  }

  /** About how many wholly absent libraries the jar refers to. */
  readonly absentLibraries = memoized((jar: Jar): number => {
    const missing = new Set<number>();
    const note = (owner: number): void => {
      if (this.table.get(owner) === MISSING && this.ownersOfPackage(owner).length === 0) missing.add(owner);
    };
    for (const { info } of jar.classes()) if (info) forEachUse(info, true, note);
    return new Set([...missing].map((symbol) => packageRoot(packageOf(this.table.scope.symbols.text(symbol))))).size;
  });

  /** The jars that no other jar leads to. With no application in sight, those are what it must be using. */
  topJars(): Jar[] {
    const jars = this.table.scope.own;
    const used = new Set(jars.flatMap((jar) => [...this.usesOf(jar).keys()]));
    const covered = new Set(jars.filter((jar) => !used.has(jar)));
    for (const jar of covered) for (const other of this.usesOf(jar).keys()) covered.add(other);
    // Jars that only use one another in a circle are at the top too.
    return jars.filter((jar) => !used.has(jar) || !covered.has(jar));
  }

  /** Asking for a class that a library lacks is a use of the library all the same. */
  private ownersOfPackage(symbol: number): readonly Jar[] {
    const { packages, symbols } = this.table.scope;
    return getOrCreate(this.packageOwners, symbol, () => packages.get(packageOf(symbols.text(symbol))) ?? []);
  }
}
