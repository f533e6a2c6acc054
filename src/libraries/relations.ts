import type { Scope } from '../classpath/scope.js';
import { FAMILIES, type Family } from '../conventions/families.js';
import { compareVersions, leadingNumbers, releaseLine } from '../formats/version.js';
import type { Jar } from '../scan/jar.js';
import { append, memoized, unique } from '../support/collections.js';
import { identityOf } from './identity.js';
import { distinctiveWords } from './library-packages.js';
import { declarationOf, declaredDependency, namesDeclaredBy, namesOf } from './needs.js';

export const familyOf = memoized((jar: Jar): Family | undefined => {
  const { artifact } = identityOf(jar);
  return FAMILIES.find(
    ({ artifacts, except, packages }) =>
      artifacts.test(artifact) &&
      !except?.test(artifact) &&
      [...jar.packages.keys()].some((name) => packages.test(name)),
  );
});

/** Whether two jars are modules of one project, and if so, whether of one release. */
function stepBetween(a: Jar, b: Jar): 'in-step' | 'out-of-step' | undefined {
  const [x, y] = [identityOf(a), identityOf(b)];
  if (!x.version || !y.version || x.artifact === y.artifact) return undefined;
  const isFamily = (familyOf(a) && familyOf(a) === familyOf(b)) || declaredDependency(a, b)?.inLockstep;
  if (compareVersions(x.version, y.version) !== 0) {
    return isFamily && releaseLine(x.version, 3) !== releaseLine(y.version, 3) ? 'out-of-step' : undefined;
  }
  const [stemA, stemB] = [x, y].map(({ artifact }) => artifact.split('-', 1)[0]);
  // A short version may be the same by chance, as of commons-io and commons-lang 2.6.
  const isModule = x.artifact.startsWith(`${y.artifact}-`) || y.artifact.startsWith(`${x.artifact}-`);
  return isFamily || isModule || (stemA === stemB && leadingNumbers(x.version).length > 2) ? 'in-step' : undefined;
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
  /** What shows that the caller needs another release of the library. */
  mismatch: 'declared-newer' | 'declared-older' | 'family-out-of-step' | undefined;
  /** It is the very version that the caller was released with. */
  isInStep: boolean;
  isOptional: boolean;
}

const MISMATCHES = { 'too-old': 'declared-newer', 'too-new': 'declared-older', 'as-built': undefined } as const;

/** What a caller and a library say of their versions and needs, whatever the reference. */
export const relationBetween = memoized((caller: Jar) =>
  memoized((library: Jar): Relation => {
    const { fit, isOptional } = declarationOf(caller)(library);
    const [suffix, runtime] = [scalaSuffixOf(caller), scalaRuntimeOf(library)];
    const isOtherScala = runtime !== undefined && suffix?.startsWith('2') && suffix !== runtime;
    const step = isOtherScala ? 'out-of-step' : stepBetween(caller, library);
    const isInStep = step === 'in-step' || fit === 'as-built';
    const mismatch = (fit && MISMATCHES[fit]) ?? (step === 'out-of-step' ? 'family-out-of-step' : undefined);
    return { mismatch: isInStep ? undefined : mismatch, isInStep, isOptional };
  }),
);

/** Whether a package is named for a major version of the library that is not there: orm/hibernate5 beside Hibernate 6. */
export function adaptsOtherVersion(packageName: string, library: Jar): boolean {
  const { artifact, version = '' } = identityOf(library);
  const [major] = leadingNumbers(version);
  const words = distinctiveWords(artifact);
  const adapter = packageName.split('/').find((segment) => {
    const [, word, number] = /^([a-z]+)(\d\d?)$/.exec(segment) ?? [];
    return words.includes(word) && major !== undefined && !number.startsWith(String(major));
  });
  return adapter !== undefined && ![...library.packages.keys()].some((name) => name.split('/').includes(adapter));
}

/** Finds the jars that may ask for a release of a library, without asking every jar about every other. */
export const declarersIn = memoized(({ audited }: Scope): ((library: Jar) => Jar[]) => {
  const byName = new Map<string | Family, number[]>();
  for (const [position, jar] of audited.entries()) {
    for (const name of [...namesDeclaredBy(jar), familyOf(jar), scalaSuffixOf(jar) && 'scala-library'])
      if (name) append(byName, name, position);
  }
  return (library) => {
    const positions = unique(
      [...namesOf(library), familyOf(library)].flatMap((name) => (name && byName.get(name)) || []),
    );
    return positions
      .sort((a, b) => a - b)
      .flatMap((position) => (audited[position] === library ? [] : audited[position]));
  };
});
