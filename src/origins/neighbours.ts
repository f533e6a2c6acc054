import type { Scope } from '../classpath/scope.js';
import type { Origin } from '../contract/build.js';
import { declaredDependency } from '../libraries/needs.js';
import { declarersIn } from '../libraries/relations.js';
import { typesUsedBy } from '../linkage/mentions.js';
import type { Jar } from '../scan/jar.js';
import { append } from '../support/collections.js';

function usersOf(scope: Scope, jars: readonly Jar[]): Map<Jar, Jar[]> {
  const holders = new Map<number, Jar[]>();
  for (const jar of jars) {
    const alone = [jar];
    for (const { info } of jar.classes())
      if (info) holders.set(info.name, holders.get(info.name)?.concat(jar) ?? alone);
  }
  const users = new Map<Jar, Jar[]>();
  for (const user of scope.audited) {
    const used = new Set<Jar>();
    for (const type of typesUsedBy(user)) {
      const same = holders.get(type);
      // A jar that has a class itself is no user of another's copy.
      if (same && !same.includes(user)) for (const jar of same) used.add(jar);
    }
    for (const jar of used) append(users, jar, user);
  }
  return users;
}

/** With no graph, the other jars' poms and references are what tells why a jar is there. */
export function originsAmong(scope: Scope, jars: readonly Jar[], isQuick: boolean): Origin[] {
  const users = isQuick || jars.length === 0 ? undefined : usersOf(scope, jars);
  const requires = (other: Jar, jar: Jar): boolean => declaredDependency(other, jar)?.optional === false;
  return jars.map((jar) => ({
    jar: jar.path,
    chains: [],
    declaredBy: declarersIn(scope)(jar)
      .filter((other) => requires(other, jar))
      .map(({ path }) => path),
    usedBy: users?.get(jar)?.map(({ path }) => path) ?? [],
  }));
}
