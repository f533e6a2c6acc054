import type { Problem } from '../advice/problems.js';
import type { BrokenReference, LinkageFacts } from '../contract/linkage.js';
import type { Finding } from '../contract/report.js';
import { compareSeverity } from '../contract/severity.js';

/** What javac makes for nested classes and lambdas, and no reader has ever called. */
const SYNTHETIC = /^(access|lambda|this|val)\$/;

function removedBy({ fix }: Finding): readonly string[] {
  return fix?.action === 'remove' ? fix.remove : [];
}

export function isSynthetic({ name = '' }: BrokenReference): boolean {
  return SYNTHETIC.test(name);
}

/** Of the worst references, one that the cause's fix cures and whose name a reader knows. */
export function tellingReference({ references }: LinkageFacts, cause: Finding): BrokenReference {
  const worst = references.filter(({ severity }) => severity === references[0].severity);
  const named = worst.filter((reference) => !isSynthetic(reference));
  const removed = removedBy(cause);
  return named.find(({ ifFirst }) => ifFirst?.some((jar) => removed.includes(jar))) ?? named[0] ?? worst[0];
}

/** The jars that are the conflict, as against those that suffer from it. */
export function rivalsOf({ cause, consequences }: Problem): Set<string> {
  const isOverlap = ({ rule }: Finding): boolean => rule === 'duplicate-class' || rule === 'version-conflict';
  const rivals = [cause, ...consequences].filter(isOverlap).flatMap(({ jars }) => jars);
  return new Set([...rivals, ...removedBy(cause)]);
}

/** Own code first, then a third jar; last, what is broken in a jar that the fix removes. */
function ranked(problem: Problem): Finding[] {
  const rivals = rivalsOf(problem);
  const removed = removedBy(problem.cause);
  const rank = ({ facts }: Finding): number => {
    if (!('references' in facts)) return 3;
    if (rivals.has(facts.caller)) return removed.includes(facts.caller) ? 4 : 3;
    if (removed.length > 0 && !removed.includes(facts.library ?? '')) return 2;
    return facts.references[0].evidence.includes('own-code') ? 0 : 1;
  };
  return problem.consequences.toSorted((a, b) => compareSeverity(a.severity, b.severity) || rank(a) - rank(b));
}

/** A problem as it is shown, with the most telling of its consequences first. */
export function withEvidence(problem: Problem): Problem {
  return { ...problem, consequences: ranked(problem) };
}
