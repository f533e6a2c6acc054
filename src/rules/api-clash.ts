import type { DuplicateSet } from '../classpath/overlaps.js';
import { areStandIns } from '../libraries/stand-ins.js';
import type { Jar } from '../scan/jar.js';
import type { RuleContext } from './rule.js';

function failsWithSomeCopy({ breaks }: RuleContext, jars: readonly Jar[]): boolean {
  return breaks.some(
    ({ severity, blame, ifFirst, linksWith }) =>
      severity === 'error' &&
      [...ifFirst, ...linksWith, ...(blame.on === 'jar' ? [blame.jar] : [])].some((jar) => jars.includes(jar)),
  );
}

/**
 * Whether the copies differ in their API in a way that can fail. Stand-ins for one API may differ, as long as all
 * that runs links in every order. A quick run does not know that.
 */
export function isApiClash(context: RuleContext, set: DuplicateSet): boolean {
  if (!set.classes.some(({ difference }) => difference === 'different-api')) return false;
  return context.isQuick || !areStandIns(set) || failsWithSomeCopy(context, set.jars);
}
