import { dotted } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import type { Jar } from '../scan/jar.js';
import { isMultiRelease } from '../scan/release.js';
import { sortedBy } from '../support/collections.js';
import type { Observation, Rule } from './rule.js';

function observe(jar: Jar, target: number): Observation<'multi-release'>[] {
  // A folder is never versioned, and is usually a build's output on its way into a jar.
  if (jar.versioned.length === 0 || jar.location.isFolder || jar.manifest?.fault || isMultiRelease(jar)) return [];
  const base = new Set(jar.classes().map(({ name }) => name));
  const classes = sortedBy(jar.versioned, ({ entry }) => entry.name).map(({ name, release }) => ({
    name: dotted(name),
    release,
    hasBaseCopy: base.has(name),
  }));
  // Relocation often leaves versioned copies behind under their old names, where nothing looks for them.
  const matters = jar.versioned.some(
    ({ release, packageName }) => release <= target && target > 8 && (jar.packages.has(packageName) || base.size === 0),
  );
  const attribute = mainAttribute(jar.manifest, 'Multi-Release') ?? null;
  return [{ severity: matters ? 'warning' : 'info', jars: [jar], facts: { attribute, classes } }];
}

export const multiRelease: Rule<'multi-release'> = {
  name: 'multi-release',
  check: ({ scope }) => scope.own.flatMap((jar) => observe(jar, scope.platform.release)),
};
