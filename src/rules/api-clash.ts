import type { DuplicateSet } from '../classpath/overlaps.js';
import { areStandIns } from '../libraries/stand-ins.js';
import type { Jar } from '../scan/jar.js';
import { memoized } from '../support/collections.js';
import type { RuleContext } from './rule.js';

/** The jars that an error is blamed on, or whose order or copy makes a difference to one. */
const jarsInErrors = memoized((breaks: RuleContext['breaks']): ReadonlySet<Jar> => {
  const errors = breaks.filter(({ severity }) => severity === 'error');
  return new Set(
    errors.flatMap(({ blame, ifFirst, linksWith }) => [
      ...ifFirst,
      ...linksWith,
      ...(blame.on === 'jar' ? [blame.jar] : []),
    ]),
  );
});

/**
 * Whether the copies differ in their API in a way that can fail. Stand-ins for one API may differ, as long as all
 * that runs links in every order. A quick run does not know that.
 */
export function isApiClash(context: RuleContext, set: DuplicateSet): boolean {
  if (!set.classes.some(({ difference }) => difference === 'different-api')) return false;
  return context.isQuick || !areStandIns(set) || set.jars.some((jar) => jarsInErrors(context.breaks).has(jar));
}
