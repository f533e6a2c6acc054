import { packageMetadata } from '../classpath/packages.js';
import type { Scope } from '../classpath/scope.js';
import { dotted } from '../formats/java-names.js';
import { embeddedOf, toEmbeddedLibrary } from '../libraries/embedded.js';
import { lostLog4jPlugins, lostProviders } from '../libraries/merge-losses.js';
import type { Jar } from '../scan/jar.js';
import { type Observation, pathsOf, type Rule } from './rule.js';

function observe(scope: Scope, jar: Jar, isQuick: boolean): Observation<'fat-jar'>[] {
  const embedded = embeddedOf(scope)(jar);
  const hasLostPlugins = lostLog4jPlugins(scope, jar);
  if (embedded.length === 0 && !hasLostPlugins) return [];
  const exposed = embedded.filter(({ relocated, isOwnModule }) => relocated === false && !isOwnModule);
  const lost = isQuick ? [] : lostProviders(scope, jar, embedded);
  const libraries = [...exposed, ...embedded.filter((each) => !exposed.includes(each))].map((library) => ({
    ...toEmbeddedLibrary(library),
    reportedVersion: packageMetadata(jar, library.packages[0] ?? '/').implementationVersion,
    packages: library.packages.map(dotted),
    clashesWith: pathsOf(library.originals),
  }));
  return [
    {
      severity: exposed.length > 0 || lost.length > 0 || hasLostPlugins ? 'warning' : 'info',
      jars: [jar],
      facts: { libraries, lostProviders: lost, lostLog4jPlugins: hasLostPlugins },
    },
  ];
}

export const fatJar: Rule<'fat-jar'> = {
  name: 'fat-jar',
  check: ({ scope, isQuick }) => scope.own.flatMap((jar) => observe(scope, jar, isQuick)),
};
