import { canClash, keyOfJars } from '../classpath/overlaps.js';
import type { Severity } from '../contract/severity.js';
import { CONFIGURATION, QUIET } from '../conventions/resources.js';
import { describesOwnJar } from '../libraries/descriptors.js';
import { areIdentical, type Jar } from '../scan/jar.js';
import { append, groupBy, unique } from '../support/collections.js';
import { onlyPath, type Rule } from './rule.js';

export const duplicateResource: Rule<'duplicate-resource'> = {
  name: 'duplicate-resource',
  check({ scope }) {
    const holders = new Map<string, Jar[]>();
    for (const jar of scope.jars.filter(canClash)) for (const name of jar.resources.keys()) append(holders, name, jar);
    const differing = [...holders].filter(([name, jars]) => {
      if (jars.length < 2 || QUIET.some((pattern) => pattern.test(name))) return false;
      const entries = jars.flatMap((jar) => jar.resources.get(name) ?? []);
      return entries.some((entry) => !areIdentical(entry, entries[0]));
    });
    return [...groupBy(differing, ([, jars]) => keyOfJars(jars)).values()].map((same) => {
      const [[, jars]] = same;
      const names = same.map(([name]) => name).sort();
      const settings = names.filter(
        (name) => CONFIGURATION.test(name) && !jars.every((jar) => describesOwnJar(jar, name)),
      );
      const first = scope.firstJars(jars);
      // An application that overrides a library's file means to.
      const isOverride = first.length === 1 && first[0].location.isFolder;
      const severity: Severity = settings.length > 0 && !isOverride ? 'warning' : 'info';
      const resources = unique([...settings, ...names]);
      return { severity, jars, orderDependent: first.length > 1, facts: { winner: onlyPath(first), resources } };
    });
  },
};
