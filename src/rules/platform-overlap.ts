import { containerOverrides } from '../classpath/delegation.js';
import type { Scope } from '../classpath/scope.js';
import type { LoaderCrossing, PlatformOverlapFacts } from '../contract/facts.js';
import { type Severity, worstOf } from '../contract/severity.js';
import { dotted } from '../formats/java-names.js';
import { crossingsOf } from '../linkage/loader-crossings.js';
import { Stage } from '../reach/program.js';
import type { Reachability } from '../reach/reachability.js';
import { areIdentical, type ClassFile, type Jar } from '../scan/jar.js';
import { groupBy, sortedBy, unique } from '../support/collections.js';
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

function overlapsIn(scope: Scope, jar: Jar): Overlap[] {
  const mayOverlap = (name: string): boolean =>
    /^java(\/|$)/.test(name) ||
    scope.platform.packageNamed(name) !== undefined ||
    containerOverrides(scope.loader.kind, name) ||
    (scope.packages.get(name) ?? []).some((other) => other.loader !== jar.loader);
  return [...jar.packages]
    .flatMap(([name, files]) => (mayOverlap(name) ? files : []))
    .flatMap((file) => withJdk(scope, file) ?? withParent(scope, file) ?? []);
}

/** By the name of the class that both loaders define. */
function crossingsAmong(
  scope: Scope,
  overlaps: readonly Overlap[],
  reach: Reachability,
): Map<string, LoaderCrossing[]> {
  const twins = new Set(overlaps.flatMap(({ winner, file }) => (winner === 'application' ? file.name : [])));
  const crossings = (twins.size > 0 ? crossingsOf(scope, twins) : []).map(
    ({ kind, from, through, type, isCaught }) => ({
      kind,
      from: dotted(from.name),
      through,
      type: dotted(type),
      reached: !isCaught && reach.comesTo(from.name, Stage.Loaded),
    }),
  );
  return groupBy(crossings, ({ type }) => type);
}

function keyOf({ reached, from, through, kind }: LoaderCrossing): string {
  return `${reached ? 0 : 1} ${from} ${through} ${kind}`;
}

function observe(
  subject: string,
  same: Overlap[],
  byType: Map<string, LoaderCrossing[]>,
): Observation<'platform-overlap'> {
  const [{ file, with: other, winner }] = same;
  const classes = same.map(({ file }) => dotted(file.name)).sort();
  const found = winner === 'application' ? classes.flatMap((name) => byType.get(name) ?? []) : [];
  const crossings = sortedBy(new Map(found.map((each) => [keyOf(each), each])).values(), keyOf);
  return {
    severity: crossings[0]?.reached ? 'error' : worstOf(same.map(({ severity }) => severity)),
    jars: unique([file.jar, ...same.flatMap(({ other }) => other ?? [])]),
    subject,
    facts: {
      with: other,
      winner,
      classes,
      packages: unique(same.map(({ file }) => dotted(file.packageName))).sort(),
      ...(crossings.length > 0 && { crossings }),
    },
  };
}

export const platformOverlap: Rule<'platform-overlap'> = {
  name: 'platform-overlap',
  check({ scope, reach }) {
    const byJar = scope.own.map((jar) => overlapsIn(scope, jar));
    const crossings = reach ? crossingsAmong(scope, byJar.flat(), reach) : new Map();
    return byJar
      .flatMap((overlaps) => [...groupBy(overlaps, (overlap) => `${overlap.with} ${overlap.winner}`)])
      .map(([subject, same]) => observe(subject, same, crossings));
  },
};
