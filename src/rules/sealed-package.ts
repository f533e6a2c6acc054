import { enforcesSealing } from '../classpath/delegation.js';
import { keyOfJars } from '../classpath/overlaps.js';
import { mixedPackagesOf, packageMetadata } from '../classpath/packages.js';
import { dotted } from '../formats/java-names.js';
import { groupBy } from '../support/collections.js';
import { pathsOf, type Rule } from './rule.js';

export const sealedPackage: Rule<'sealed-package'> = {
  name: 'sealed-package',
  check({ scope }) {
    const violated = mixedPackagesOf(scope)
      .filter(({ jars }) => enforcesSealing(jars[0].loader.kind))
      .map((mixed) => ({ ...mixed, sealedBy: mixed.jars.filter((jar) => packageMetadata(jar, mixed.name).sealed) }))
      .filter(({ sealedBy }) => sealedBy.length > 0);
    return [...groupBy(violated, ({ jars }) => keyOfJars(jars)).values()].map((same) => ({
      severity: 'error',
      jars: same[0].jars,
      orderDependent: same.every(({ orderDependent }) => orderDependent),
      facts: { packages: same.map(({ name, sealedBy }) => ({ name: dotted(name), sealedBy: pathsOf(sealedBy) })) },
    }));
  },
};
