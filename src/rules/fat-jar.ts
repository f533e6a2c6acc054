import { packageMetadata } from '../classpath/packages.js';
import type { Scope } from '../classpath/scope.js';
import { dotted } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import { type Embedded, embeddedOf, toEmbeddedLibrary } from '../libraries/embedded.js';
import { identityOf } from '../libraries/identity.js';
import { lostLog4jPlugins, lostProviders } from '../libraries/merge-losses.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { type Observation, pathsOf, type Rule } from './rule.js';

/** A program that is shipped as one jar is meant to be fat. That matters once another jar has its classes too. */
function isSelfContainedProgram(scope: Scope, jar: Jar): boolean {
  const isShared = ([packageName, files]: [string, ClassFile[]]): boolean =>
    (scope.packages.get(packageName)?.length ?? 0) > 1 && files.some(({ name }) => scope.copiesOf(name).length > 1);
  return mainAttribute(jar.manifest, 'Main-Class') !== undefined && ![...jar.packages].some(isShared);
}

/** A project may keep its modules in groups below one another, and give them all its version. */
function isOfSameRelease(jar: Jar, { group, version, originals }: Embedded): boolean {
  const host = identityOf(jar);
  const projectOf = (name: string): string => name.split('.', 3).join('.');
  if (!group || !host.group || originals.length > 0) return false;
  return version === host.version && projectOf(group) === projectOf(host.group);
}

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
  const canClash = exposed.some((library) => !isOfSameRelease(jar, library)) && !isSelfContainedProgram(scope, jar);
  return [
    {
      severity: lost.length > 0 ? 'error' : canClash || hasLostPlugins ? 'warning' : 'info',
      jars: [jar],
      facts: { libraries, lostProviders: lost, lostLog4jPlugins: hasLostPlugins },
    },
  ];
}

/** A jar in which only the lost providers show that anything was merged. */
function observeWithoutPoms(scope: Scope, jar: Jar): Observation<'fat-jar'>[] {
  const facts = { libraries: [], lostProviders: lostProviders(scope, jar, []), lostLog4jPlugins: false };
  return facts.lostProviders.length > 0 ? [{ severity: 'error', jars: [jar], facts }] : [];
}

export const fatJar: Rule<'fat-jar'> = {
  name: 'fat-jar',
  check({ scope, isQuick }) {
    const known = scope.own.flatMap((jar) => observe(scope, jar, isQuick));
    const hosts = new Set(known.map(({ jars }) => jars[0]));
    const others = isQuick ? [] : scope.own.filter((jar) => !hosts.has(jar));
    return [...known, ...others.flatMap((jar) => observeWithoutPoms(scope, jar))];
  },
};
