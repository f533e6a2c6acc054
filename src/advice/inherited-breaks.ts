import { identityOf } from '../libraries/identity.js';
import type { JudgedBreak } from '../reach/judge.js';
import type { Jar } from '../scan/jar.js';
import type { FixContext } from './fix-draft.js';

/**
 * What is reached and broken in the copy that stays, against jars outside the conflict, where the copies that go have
 * no error. Today the application works in some order, and after the removal it would work in none.
 */
export function inheritedBreaks(context: FixContext, involved: readonly Jar[], removed: readonly Jar[]): JudgedBreak[] {
  const outward = involved
    .flatMap((jar) => context.credibleByCaller.get(jar) ?? [])
    .filter(({ blame, linksWith }) => linksWith.length === 0 && !(blame.on === 'jar' && involved.includes(blame.jar)));
  if (outward.some(({ caller, severity }) => severity === 'error' && removed.includes(caller.jar))) return [];
  const standsIn = ({ caller }: JudgedBreak, gone: Jar): boolean =>
    gone.packages.has(caller.packageName) || identityOf(gone).artifact === identityOf(caller.jar).artifact;
  const isMatched = ({ fault }: JudgedBreak): boolean =>
    outward.some((other) => removed.includes(other.caller.jar) && other.fault.owner === fault.owner);
  return outward.filter(
    (broken) =>
      (broken.severity === 'error' || broken.path !== undefined) &&
      !removed.includes(broken.caller.jar) &&
      removed.some(
        (gone) => standsIn(broken, gone) && !context.scope.precedes(broken.caller.jar, gone, broken.caller.packageName),
      ) &&
      !isMatched(broken),
  );
}
