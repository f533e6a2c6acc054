import { keyOfJars } from '../classpath/overlaps.js';
import { mixedPackagesOf, packageMetadata } from '../classpath/packages.js';
import type { SplitPackageFacts } from '../contract/facts.js';
import { dotted } from '../formats/java-names.js';
import { groupBy } from '../support/collections.js';
import type { Rule } from './rule.js';

function disagrees({ jars }: SplitPackageFacts['packages'][number]): boolean {
  const [first] = jars;
  return jars.some(
    (each) =>
      each.implementationVersion !== first.implementationVersion ||
      each.specificationVersion !== first.specificationVersion,
  );
}

export const splitPackage: Rule<'split-package'> = {
  name: 'split-package',
  check({ scope }) {
    // On the module path a split is a module conflict.
    const split = mixedPackagesOf(scope).filter(
      ({ name, isOnlyDuplicates, jars }) => name !== '' && !isOnlyDuplicates && jars[0].loader.kind !== 'module-path',
    );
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
