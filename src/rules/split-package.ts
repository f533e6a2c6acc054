import { keyOfJars } from '../classpath/overlaps.js';
import { mixedPackagesOf, packageMetadata } from '../classpath/packages.js';
import type { SplitPackageFacts } from '../contract/facts.js';
import { dotted } from '../formats/java-names.js';
import { groupBy, unique } from '../support/collections.js';
import type { Rule } from './rule.js';

function disagrees({ jars }: SplitPackageFacts['packages'][number]): boolean {
  // A build stamp after a space, such as a time, differs between the modules of one release.
  const label = (version: string | null): string | undefined => version?.replace(/^(\d\S*\d) .*/, '$1');
  const answers = jars.map((each) => [label(each.implementationVersion), label(each.specificationVersion)].join('\0'));
  return unique(answers).length > 1;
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
      const disputed = packages.filter(disagrees);
      return {
        severity: disputed.length > 0 ? 'warning' : 'info',
        jars: same[0].jars,
        facts: { packages: [...disputed, ...packages.filter((each) => !disagrees(each))] },
      };
    });
  },
};
