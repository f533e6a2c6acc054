import { keyOfJars } from '../classpath/overlaps.js';
import { mixedPackagesOf, packageMetadata } from '../classpath/packages.js';
import type { SplitPackageFacts } from '../contract/facts.js';
import type { Severity } from '../contract/severity.js';
import { dotted } from '../formats/java-names.js';
import { declaredDependency } from '../libraries/needs.js';
import { relationBetween } from '../libraries/relations.js';
import type { Jar } from '../scan/jar.js';
import { groupBy, unique } from '../support/collections.js';
import type { Rule } from './rule.js';

type Split = SplitPackageFacts['packages'][number];

/** A build stamp after a space, such as a time, differs between the modules of one release. */
function releasesIn(versions: readonly (string | null)[]): string[] {
  return versions.flatMap((version) => version?.replace(/^(\d\S*) .*/, '$1') ?? []);
}

/** A warning where a class can report another jar's version. A jar that states none has none to impose. */
export function splitSeverity({ jars }: Split): Severity {
  const implemented = releasesIn(jars.map(({ implementationVersion }) => implementationVersion));
  const specified = releasesIn(jars.map(({ specificationVersion }) => specificationVersion));
  const isOneRelease = implemented.length === jars.length && unique(implemented).length === 1;
  return !isOneRelease && [implemented, specified].some((stated) => unique(stated).length > 1) ? 'warning' : 'info';
}

/** Each jar adds to the package of a library that it declares and that fits it, so no choice of jars ends the split. */
function isByDesign(jars: readonly Jar[]): boolean {
  const buildsOn = (guest: Jar, host: Jar): boolean =>
    declaredDependency(guest, host) !== undefined && relationBetween(guest)(host).mismatch === undefined;
  return jars.some((host) => jars.every((guest) => guest === host || buildsOn(guest, host)));
}

export const splitPackage: Rule<'split-package'> = {
  name: 'split-package',
  check({ scope }) {
    // On the module path a split is a module conflict.
    const split = mixedPackagesOf(scope)
      .filter(
        ({ name, isOnlyDuplicates, jars }) => name !== '' && !isOnlyDuplicates && jars[0].loader.kind !== 'module-path',
      )
      .map(({ name, jars }) => ({ name, jars: jars.filter(({ location }) => !location.isGenerated) }))
      .filter(({ jars }) => jars.length > 1);
    return [...groupBy(split, ({ jars }) => keyOfJars(jars)).values()].map((same) => {
      const packages = same.map(({ name, jars }) => ({
        name: dotted(name),
        jars: jars.map((jar) => {
          const { implementationVersion, specificationVersion } = packageMetadata(jar, name);
          return { jar: jar.path, implementationVersion, specificationVersion };
        }),
      }));
      const disputed = packages.filter((each) => splitSeverity(each) === 'warning');
      return {
        severity: disputed.length > 0 && !isByDesign(same[0].jars) ? 'warning' : 'info',
        jars: same[0].jars,
        facts: { packages: unique([...disputed, ...packages]) },
      };
    });
  },
};
