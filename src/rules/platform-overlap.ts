import { containerOverrides } from '../classpath/delegation.js';
import type { Scope } from '../classpath/scope.js';
import type { PlatformOverlapFacts } from '../contract/facts.js';
import { type Severity, worstOf } from '../contract/severity.js';
import { dotted } from '../formats/java-names.js';
import { areIdentical, type ClassFile, type Jar } from '../scan/jar.js';
import { groupBy, unique } from '../support/collections.js';
import type { Observation, Rule } from './rule.js';

interface Overlap extends Pick<PlatformOverlapFacts, 'with' | 'winner'> {
  file: ClassFile;
  severity: Severity;
  other?: Jar;
}

function withJdk(scope: Scope, file: ClassFile): Overlap | undefined {
  const { platform } = scope;
  if (!scope.isHiddenByJdk(file)) return undefined;
  if (platform.classNamed(file.name) || platform.isUnknowable(file.name))
    return { file, with: 'jdk', winner: 'platform', severity: 'info' };
  return { file, with: 'jdk', winner: 'nobody', severity: file.name.startsWith('java/') ? 'error' : 'warning' };
}

function withParent(scope: Scope, file: ClassFile): Overlap | undefined {
  const parents = scope
    .copiesOf(file.name)
    .filter(({ jar }) => jar.loader.kind === 'provided' || jar.loader.kind === 'endorsed');
  if (parents.length === 0) {
    const isContainers = !scope.hasProvided && containerOverrides(scope.loader.kind, file.packageName);
    return isContainers ? { file, with: 'container', winner: 'platform', severity: 'warning' } : undefined;
  }
  const [{ jar, entry }] = parents;
  const winner = scope.precedes(jar, file.jar, file.packageName) ? 'platform' : 'application';
  return { file, with: 'provided', winner, other: jar, severity: areIdentical(entry, file.entry) ? 'info' : 'warning' };
}

function observe(scope: Scope, jar: Jar): Observation<'platform-overlap'>[] {
  const mayOverlap = (name: string): boolean =>
    /^java(\/|$)/.test(name) ||
    scope.platform.packageNamed(name) !== undefined ||
    containerOverrides(scope.loader.kind, name) ||
    (scope.packages.get(name) ?? []).some((other) => other.loader !== jar.loader);
  const overlaps = [...jar.packages]
    .flatMap(([name, files]) => (mayOverlap(name) ? files : []))
    .flatMap((file) => withJdk(scope, file) ?? withParent(scope, file) ?? []);
  return [...groupBy(overlaps, (overlap) => `${overlap.with} ${overlap.winner}`)].map(([subject, same]) => ({
    severity: worstOf(same.map(({ severity }) => severity)),
    jars: unique([jar, ...same.flatMap(({ other }) => other ?? [])]),
    subject,
    facts: {
      with: same[0].with,
      winner: same[0].winner,
      classes: same.map(({ file }) => dotted(file.name)).sort(),
      packages: unique(same.map(({ file }) => dotted(file.packageName))).sort(),
    },
  }));
}

export const platformOverlap: Rule<'platform-overlap'> = {
  name: 'platform-overlap',
  check: ({ scope }) => scope.own.flatMap((jar) => observe(scope, jar)),
};
