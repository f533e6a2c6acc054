import { type DuplicateSet, duplicateSetsOf } from '../classpath/overlaps.js';
import type { Scope } from '../classpath/scope.js';
import type { Difference } from '../contract/facts.js';
import { type Severity, worstOf } from '../contract/severity.js';
import { dotted } from '../formats/java-names.js';
import type { Jar } from '../scan/jar.js';
import { type Observation, onlyPath, pathsOf, type Rule } from './rule.js';

export const DUPLICATE_SEVERITY: Readonly<Record<Difference, Severity>> = {
  'different-api': 'error',
  'same-api': 'warning',
  identical: 'info',
};

function observe(scope: Scope, { jars, classes }: DuplicateSet): Observation<'duplicate-class'> {
  const winners = new Set<Jar>();
  const severities = new Set<Severity>();
  let orderDependent = false;
  for (const { name, difference } of classes) {
    const contenders = scope.contenders(name).filter(({ jar }) => jars.includes(jar));
    for (const { jar } of contenders) winners.add(jar);
    // Copies that the JDK or the container hides never load, however they differ.
    severities.add(contenders.length === 0 ? 'info' : DUPLICATE_SEVERITY[difference]);
    orderDependent ||= contenders.length > 1;
  }
  const isJdks = winners.size === 0 && scope.isHiddenByJdk(classes[0].copies[0]);
  return {
    severity: worstOf([...severities]),
    jars,
    orderDependent,
    facts: {
      winner: isJdks ? 'jdk' : onlyPath([...winners]),
      classes: classes.map(({ name, difference, members }) => ({
        name: dotted(name),
        difference,
        members: members.length > 0 ? members.map(({ member, jars }) => ({ member, jars: pathsOf(jars) })) : undefined,
      })),
    },
  };
}

export const duplicateClass: Rule<'duplicate-class'> = {
  name: 'duplicate-class',
  check: ({ scope }) => duplicateSetsOf(scope).map((set) => observe(scope, set)),
};
