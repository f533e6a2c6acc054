import { isAudited } from '../classpath/scope.js';
import { packageOf } from '../formats/java-names.js';
import { Access } from '../kernel/layout.js';
import { type ClassTable, Contest, type LoadedFile, MISSING } from '../linkage/class-table.js';
import { typesUsedBy } from '../linkage/mentions.js';
import type { Jar } from '../scan/jar.js';
import { memoized, memoizedByValue } from '../support/collections.js';
import type { Program } from './program.js';

/** The jars that no other jar leads to. With no application in sight, those are what it must be using. */
export const topJars = memoized((table: ClassTable): ReadonlySet<Jar> => {
  const { own, packages, symbols } = table.scope;
  const holdersOf = memoizedByValue((missing: number) => packages.get(packageOf(symbols.text(missing))) ?? []);
  const usesOf = (jar: Jar): Set<Jar> => {
    const used = new Set<Jar>();
    const types = typesUsedBy(jar);
    for (let at = 0; at < types.length; at++) {
      const found = table.get(types[at]);
      // Asking for a class that a library lacks is a use of the library all the same.
      if (found === MISSING) for (const other of holdersOf(types[at])) used.add(other);
      else if (found instanceof Contest) {
        if (!found.rivals.includes(jar)) for (const rival of found.rivals) used.add(rival);
      } else if (typeof found !== 'string' && found.jar && found.jar !== jar) used.add(found.jar);
    }
    used.delete(jar);
    return used;
  };
  const uses = new Map(own.map((jar) => [jar, usesOf(jar)]));
  const used = new Set([...uses.values()].flatMap((jars) => [...jars]));
  const covered = new Set(own.filter((jar) => !used.has(jar)));
  for (const jar of covered) for (const other of uses.get(jar) ?? []) covered.add(other);
  // Jars that only use one another in a circle are at the top too.
  return new Set(own.filter((jar) => (!used.has(jar) || !covered.has(jar)) && !jar.location.isGenerated));
});

/** The packages of a jar that have no other of its packages above them. */
const rootPackagesOf = memoized((jar: Jar): ReadonlySet<string> => {
  const isBelowAnother = (name: string): boolean => {
    let above = packageOf(name);
    while (above !== '' && !jar.packages.has(above)) above = packageOf(above);
    return above !== '';
  };
  return new Set([...jar.packages.keys()].filter((name) => !isBelowAnother(name)));
});

/** With jars alone, the application is taken to use the public classes of the top jars, and of any other jar's root packages. */
export function isAssumedApi({ jarsAlone, classes }: Program, { jar, info, packageName }: LoadedFile): boolean {
  if (!jarsAlone || !(info.access & Access.Public) || jar.location.isGenerated || !isAudited(jar)) return false;
  return rootPackagesOf(jar).has(packageName) || topJars(classes.table).has(jar);
}

/** Whether code that is not among the inputs may use the class. */
export function isPublished(program: Program, file: LoadedFile): boolean {
  return program.handedOut.has(file) || isAssumedApi(program, file);
}
