import type { Jar } from '../scan/jar.js';
import type { Advised } from './advise.js';
import type { FixDraft } from './fix-draft.js';
import { removalCandidates } from './removal-candidates.js';
import { removalFix } from './removal-fix.js';

export interface RemovalStep {
  fix: Extract<FixDraft, { action: 'remove' }>;
  removed: Jar[];
  /** The jars that go, and those that stay in their place. */
  involved: Jar[];
}

export interface Round {
  steps: RemovalStep[];
  /** What has become of each fix that was checked again. */
  revised: Map<FixDraft, FixDraft | undefined>;
}

/**
 * Checks each removal again, on top of those before it. One whose jars an earlier step has touched is passed over:
 * what is left of its finding shows in the next audit.
 */
export function removalSteps(wanted: readonly Advised[], vetoes: ReadonlyMap<string, string>): Round {
  const gone = new Set<Jar>();
  const round: Round = { steps: [], revised: new Map() };
  for (const { context, owner, fix: offered } of wanted) {
    if (offered?.action !== 'remove' || round.revised.has(offered)) continue;
    const involved = [...owner.jars, ...removalCandidates(context, owner).flatMap(({ removed }) => removed)];
    if (involved.some((jar) => gone.has(jar))) continue;
    const fix = gone.size + vetoes.size === 0 ? offered : removalFix({ ...context, vetoes }, owner, gone);
    round.revised.set(offered, fix);
    if (fix?.action !== 'remove') continue;
    const removed = fix.remove.map((path) => involved.find((jar) => jar.path === path) as Jar);
    for (const jar of removed) gone.add(jar);
    round.steps.push({ fix, removed, involved });
  }
  return round;
}
