import { keyOfJars } from '../classpath/overlaps.js';
import type { NoFix } from '../contract/fix.js';
import { dotted } from '../formats/java-names.js';
import { type Draft, pathsOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { unique } from '../support/collections.js';
import { strandedModule } from './align-fix.js';
import { clashesOf } from './causes.js';
import type { FixContext, FixDraft } from './fix-draft.js';
import { inheritedBreaks } from './inherited-breaks.js';
import { losesPackage } from './losses.js';
import { removalCandidates } from './removal-candidates.js';
import { exampleOf, objection } from './removal-check.js';

function hostsIn(draft: Draft): string[] {
  if (draft.rule === 'version-conflict')
    return draft.facts.copies.filter(({ embedded }) => embedded).map(({ jar }) => jar);
  const clashes = draft.rule === 'fat-jar' && clashesOf(draft).length > 0;
  return clashes ? pathsOf(draft.jars) : [];
}

/** The first removal that does no harm, once the `earlier` jars are gone. */
export function removalFix(
  context: FixContext,
  draft: Draft,
  earlier: ReadonlySet<Jar> = new Set(),
): FixDraft | undefined {
  const { scope, credibleByLibrary, checks, skews, vetoes } = context;
  const candidates = removalCandidates(context, draft);
  const involved = unique([...draft.jars, ...candidates.flatMap(({ removed }) => removed)]);
  const toCure = involved
    .flatMap((jar) => credibleByLibrary.get(jar) ?? [])
    .filter(({ linksWith }) => linksWith.some((jar) => involved.includes(jar)));
  const bundles = candidates.flatMap(({ removed, modules }) => (modules ? removed : []));
  const rivals = involved.filter((jar) => !bundles.includes(jar));
  const [own, ...others] = checks;
  const attempts: NoFix['attempts'] = [];
  let [atSomeCost, afterAddition, lastResort]: (Extract<FixDraft, { action: 'remove' }> | undefined)[] = [];
  for (const candidate of candidates) {
    const { removed, choiceAmong } = candidate;
    // Nobody is told why a note has no fix, so the cheapest reason will do.
    if (draft.severity === 'info' && losesPackage(scope, candidate)) continue;
    const veto =
      vetoes.get(keyOfJars(removed)) ?? (candidate.modules ? undefined : strandedModule(scope, skews, draft, removed));
    const due = { breaks: candidate.onlyClearsWay ? [] : toCure, among: candidate.modules ? [] : rivals };
    let outcome = veto === undefined ? own.check(candidate, earlier, due) : objection(veto);
    for (const other of others) {
      if ('example' in outcome || !other.hasAny(removed)) continue;
      const theirs = other.check(candidate, earlier);
      if ('example' in theirs) outcome = theirs;
      else if (theirs.unreachedBreak) outcome = { ...outcome, unreachedBreak: theirs.unreachedBreak };
    }
    const remove = pathsOf(removed);
    if ('example' in outcome) {
      attempts.push({ remove, ...outcome });
      continue;
    }
    const fix = {
      action: 'remove',
      remove,
      ...outcome,
      ...(choiceAmong && { choiceAmong: pathsOf(choiceAmong) }),
    } as const;
    const inherited = inheritedBreaks(context, involved, removed);
    if (inherited.length === 0 && !fix.unreachedBreak) return fix;
    if (inherited.length === 0) {
      atSomeCost ??= fix;
      continue;
    }
    lastResort ??= fix;
    if (
      inherited.every(({ blame }) => blame.on === 'absent') &&
      removed.every((jar) => candidate.heirOf(jar) === 'newer')
    ) {
      const addFirst = unique(inherited.map(({ fault }) => dotted(scope.symbols.text(fault.owner)))).sort();
      afterAddition ??= { action: 'remove', verified: false, remove, addFirst };
    }
    attempts.push({ remove, breaks: 0, leavesBroken: inherited.length, example: exampleOf(scope, inherited) });
  }
  if (atSomeCost) return atSomeCost;
  // If code needs the copy that has breaks of its own, no order works today. Those breaks get a fix of their own.
  const rest = attempts.filter(({ remove }) => remove !== lastResort?.remove);
  if (lastResort && rest.length > 0 && rest.every(({ breaks, leavesBroken }) => breaks + leavesBroken > 0))
    return lastResort;
  if (afterAddition && draft.severity !== 'info') return afterAddition;
  const embeddedIn = unique(hostsIn(draft));
  const needsAnswer = attempts.length + embeddedIn.length > 0 || draft.rule === 'duplicate-class';
  return needsAnswer && draft.severity !== 'info'
    ? { action: 'none', verified: false, embeddedIn, attempts }
    : undefined;
}
