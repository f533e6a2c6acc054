import { identityOf } from '../libraries/identity.js';
import { withSupertypes } from '../linkage/selection.js';
import { runs } from '../reach/reachability.js';
import type { Jar } from '../scan/jar.js';
import { lazy, unique } from '../support/collections.js';
import type { JudgedBreak } from '../verdict/judge.js';
import type { FixContext } from './fix-draft.js';

export function isAbsentSupertype({ place, fault }: JudgedBreak): boolean {
  return place === 'supertype' && fault.kind === 'missing-class';
}

/** What keeps a class from loading that the copies which go do load. An absent library alone is only a note. */
function unloadable(context: FixContext, involved: readonly Jar[], removed: readonly Jar[]): JudgedBreak[] {
  const absentIn = (jars: readonly Jar[]): JudgedBreak[] => {
    const all = jars.flatMap((jar) => context.absentSupertypes.get(jar) ?? []);
    const answers = context.reach?.of(all.map(({ linked }) => linked));
    context.reach?.close();
    return all.filter(({ linked }) => runs(answers?.get(linked)));
  };
  const staying = absentIn(involved.filter((jar) => !removed.includes(jar)));
  const today = staying.length > 0 ? absentIn(removed) : [];
  const typesThatLoad = lazy(() => {
    const failing = today.map(({ caller }) => caller.info.name);
    const hierarchies = removed
      .flatMap((jar) => jar.classes())
      .flatMap(({ info }) => (info && context.table ? [[...withSupertypes(context.table, info.name)]] : []));
    return new Set(hierarchies.filter((types) => !types.some((type) => failing.includes(type))).flat());
  });
  return staying.filter(
    ({ caller, fault }) =>
      !today.some((other) => other.fault.owner === fault.owner) && typesThatLoad().has(caller.info.name),
  );
}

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
  const reached = outward.filter(({ severity, path }) => severity === 'error' || path !== undefined);
  return unique([...reached, ...unloadable(context, involved, removed)]).filter(
    (broken) =>
      !removed.includes(broken.caller.jar) &&
      removed.some(
        (gone) => standsIn(broken, gone) && !context.scope.precedes(broken.caller.jar, gone, broken.caller.packageName),
      ) &&
      !isMatched(broken),
  );
}
