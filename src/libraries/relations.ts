import type { Scope } from '../classpath/scope.js';
import type { PomDependency } from '../formats/pom.js';
import { compareVersions, leadingNumbers, releaseLine } from '../formats/version.js';
import type { Jar } from '../scan/jar.js';
import { memoized } from '../support/collections.js';
import { FAMILIES, type Family } from './families.js';
import { identityOf, mayBeSameArtifact } from './identity.js';
import { distinctiveWords, likeliestOwner } from './library-packages.js';

export const familyOf = memoized((jar: Jar): Family | undefined => {
  const { artifact } = identityOf(jar);
  return FAMILIES.find(
    ({ artifacts, except, packages }) =>
      artifacts.test(artifact) &&
      !except?.test(artifact) &&
      [...jar.packages.keys()].some((name) => packages.test(name)),
  );
});

export function dependenciesOf(jar: Jar): PomDependency[] {
  return identityOf(jar).pom?.dependencies() ?? [];
}

/** What the caller's embedded pom.xml says about the library. */
export function declaredDependency(caller: Jar, library: Jar): PomDependency | undefined {
  return dependenciesOf(caller).find((dependency) => mayBeSameArtifact(dependency, identityOf(library)));
}

/** Whether two jars are modules of one project, and if so, whether of one release. */
function stepBetween(a: Jar, b: Jar): 'in-step' | 'out-of-step' | undefined {
  const [x, y] = [identityOf(a), identityOf(b)];
  if (!x.version || !y.version || x.artifact === y.artifact) return undefined;
  const isFamily = (familyOf(a) && familyOf(a) === familyOf(b)) || declaredDependency(a, b)?.inLockstep;
  if (compareVersions(x.version, y.version) !== 0) {
    return isFamily && releaseLine(x.version, 3) !== releaseLine(y.version, 3) ? 'out-of-step' : undefined;
  }
  const [stemA, stemB] = [x, y].map(({ artifact }) => artifact.split('-', 1)[0]);
  return isFamily || (stemA === stemB && leadingNumbers(x.version).length > 2) ? 'in-step' : undefined;
}

/** The dependency that the jar cannot do without, that is not on the path, and that the package seems to be of. */
export function absentDependency(scope: Scope, caller: Jar, packageName: string): PomDependency | undefined {
  const owner = likeliestOwner(packageName, dependenciesOf(caller));
  return owner?.required && !scope.jars.some((jar) => mayBeSameArtifact(owner, identityOf(jar))) ? owner : undefined;
}

/** The binary version in a Scala library's name, such as 2.13 in spark-xml_2.13. */
export function scalaSuffixOf(jar: Jar): string | undefined {
  return /_(2\.\d+|3)$/.exec(identityOf(jar).artifact)?.[1];
}

/** The binary version of the Scala standard library that this jar is. */
export function scalaRuntimeOf(jar: Jar): string | undefined {
  const { artifact, version } = identityOf(jar);
  return artifact === 'scala-library' && version ? releaseLine(version, 2) : undefined;
}

export interface Relation {
  /** Why the library is likely not the version that the caller needs. */
  mismatch: 'declared-newer' | 'family-out-of-step' | undefined;
  /** It is the very version that the caller was released with. */
  isInStep: boolean;
  isOptional: boolean;
}

/** What the versions and poms of a caller and a library say, whatever the reference. */
export const relationBetween = memoized((caller: Jar) =>
  memoized((library: Jar): Relation => {
    const declared = declaredDependency(caller, library);
    const { group, version } = identityOf(library);
    // A library that changed its name usually keeps its group.
    const inGroup = dependenciesOf(caller).filter((dependency) => dependency.group === group);
    const [suffix, runtime] = [scalaSuffixOf(caller), scalaRuntimeOf(library)];
    const isOtherScala = runtime !== undefined && suffix?.startsWith('2') && suffix !== runtime;
    const step = isOtherScala ? 'out-of-step' : stepBetween(caller, library);
    const comparison = declared?.version && version ? compareVersions(declared.version, version) : undefined;
    return {
      mismatch: comparison === 1 ? 'declared-newer' : step === 'out-of-step' ? 'family-out-of-step' : undefined,
      isInStep: step === 'in-step' || comparison === 0,
      isOptional: declared?.optional ?? (inGroup.length > 0 && inGroup.every(({ optional }) => optional)),
    };
  }),
);

/** Whether a package is one adapter among others, for a major version that is not there: orm/hibernate3 beside Hibernate 4. */
export function adaptsOtherVersion(caller: Jar, packageName: string, library: Jar): boolean {
  const { artifact, version = '' } = identityOf(library);
  const [major] = leadingNumbers(version);
  const words = distinctiveWords(artifact);
  const adapter = packageName.split('/').find((segment) => {
    const [, word, number] = /^([a-z]+)(\d\d?)$/.exec(segment) ?? [];
    return words.includes(word) && major !== undefined && !number.startsWith(String(major));
  });
  if (adapter === undefined || [...library.packages.keys()].some((name) => name.split('/').includes(adapter)))
    return false;
  const inAdapter = [...caller.packages.keys()].filter((name) => name.split('/').includes(adapter));
  return inAdapter.length * 2 < caller.packages.size;
}
