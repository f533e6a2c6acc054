import { losesToJdk, usableCopies } from '../classpath/jdk-copies.js';
import { type DuplicateSet, duplicateSetsOf } from '../classpath/overlaps.js';
import type { Difference } from '../contract/facts.js';
import { type Severity, worstOf } from '../contract/severity.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { dotted } from '../formats/java-names.js';
import type { Jar } from '../scan/jar.js';
import { memoized, memoizedByValue } from '../support/collections.js';
import { isApiClash } from './api-clash.js';
import { type Observation, onlyPath, pathsOf, type Rule, type RuleContext } from './rule.js';

export const DUPLICATE_SEVERITY: Readonly<Record<Difference, Severity>> = {
  'different-api': 'error',
  'same-api': 'warning',
  identical: 'info',
};
const STAND_IN_SEVERITY: typeof DUPLICATE_SEVERITY = { ...DUPLICATE_SEVERITY, 'different-api': 'warning' };

/** Many members are in the same jars. */
const sharedPaths = memoized(pathsOf);
/** Each audit of a plan lists the same classes again. */
const sharedNames = memoized((_symbols: Symbols) => memoizedByValue(dotted));

function observe(context: RuleContext, set: DuplicateSet): Observation<'duplicate-class'> {
  const { scope } = context;
  const { jars, classes } = set;
  const grades = isApiClash(context, set) ? DUPLICATE_SEVERITY : STAND_IN_SEVERITY;
  const winners = new Set<Jar>();
  const severities = new Set<Severity>();
  let orderDependent = false;
  for (const { name, difference, copies } of classes) {
    const contenders = usableCopies(scope, name, copies[0].packageName).filter(({ jar }) => jars.includes(jar));
    for (const { jar } of contenders) winners.add(jar);
    // Copies that the JDK or the container hides never load, however they differ.
    severities.add(contenders.length === 0 ? 'info' : grades[difference]);
    orderDependent ||= contenders.length > 1;
  }
  const dottedOnce = sharedNames(scope.symbols);
  const isJdks = winners.size === 0 && losesToJdk(scope, classes[0].copies[0]);
  return {
    severity: worstOf([...severities]),
    jars,
    orderDependent,
    facts: {
      winner: isJdks ? 'jdk' : onlyPath([...winners]),
      classes: classes.map(({ name, difference, members }) => ({
        name: dottedOnce(name),
        difference,
        members:
          members.length > 0 ? members.map(({ member, jars }) => ({ member, jars: sharedPaths(jars) })) : undefined,
      })),
    },
  };
}

export const duplicateClass: Rule<'duplicate-class'> = {
  name: 'duplicate-class',
  check: (context) => duplicateSetsOf(context.scope).map((set) => observe(context, set)),
};
