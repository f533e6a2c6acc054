import type { Scope } from '../classpath/scope.js';
import { dotted, releaseOfClassVersion } from '../formats/java-names.js';
import { NEEDED, usesAny } from '../linkage/mentions.js';
import { classesNamedBy, executableIn } from '../reach/entry-points.js';
import { isAddOn } from '../scan/add-ons.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { mainClassOf, releaseBuiltFor } from '../scan/release.js';
import { sortedBy } from '../support/collections.js';
import type { Observation, Rule, RuleContext } from './rule.js';

function releaseOf({ info }: ClassFile): number {
  return info ? releaseOfClassVersion(info.majorVersion) : 0;
}

/** A library may ship a few newer classes and load them by name where it can. One that other code names is not of those. */
function isUsedByOlderCode(scope: Scope, jar: Jar, tooNew: readonly ClassFile[]): boolean {
  const symbols = new Set(tooNew.flatMap(({ info }) => info?.name ?? []));
  const isUser = ({ info }: ClassFile): boolean => !!info && !symbols.has(info.name) && usesAny(info, symbols, NEEDED);
  return jar.location.isFolder || scope.own.some((other) => other.classes().some(isUser));
}

/** The classes that the application is said to start at. */
function launchedClasses({ scope, entry }: RuleContext): Set<ClassFile | undefined> {
  if (entry.length > 0) return new Set(entry.flatMap((name) => classesNamedBy(scope, name)));
  const executable = executableIn(scope);
  return new Set(executable && [mainClassOf(executable.jar)]);
}

function observe(context: RuleContext, jar: Jar): Observation<'class-version'>[] {
  const { scope } = context;
  const target = scope.platform.release;
  const tooNew: ClassFile[] = [];
  for (const files of jar.packages.values()) {
    for (const file of files)
      if (releaseOf(file) > target && scope.contenders(file.name).includes(file)) tooNew.push(file);
  }
  if (tooNew.length === 0) return [];
  const classes = sortedBy(tooNew, ({ name }) => name).map((file) => ({
    name: dotted(file.name),
    needs: releaseOf(file),
  }));
  const older = scope.jars.filter((other) => releaseBuiltFor(other) <= target);
  const isNeededWhole = tooNew.length * 2 >= jar.classCount && !isAddOn(jar, older);
  const launched = launchedClasses(context);
  const isLaunched = tooNew.some((file) => launched.has(file));
  return [
    {
      severity: isLaunched || isNeededWhole || isUsedByOlderCode(scope, jar, tooNew) ? 'error' : 'warning',
      jars: [jar],
      orderDependent: tooNew.every(({ name }) => scope.contenders(name).some((copy) => releaseOf(copy) <= target)),
      facts: { needs: classes.reduce((most, { needs }) => Math.max(most, needs), 0), target, classes },
    },
  ];
}

export const classVersion: Rule<'class-version'> = {
  name: 'class-version',
  check: (context) => context.scope.own.flatMap((jar) => observe(context, jar)),
};
