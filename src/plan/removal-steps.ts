import type { Advised } from '../advice/advise.js';
import type { FixDraft } from '../advice/fix-draft.js';
import { removalCandidates } from '../advice/removal-candidates.js';
import { removalFix } from '../advice/removal-fix.js';
import type { Scope } from '../classpath/scope.js';
import type { Jar } from '../scan/jar.js';

export interface RemovalStep {
  fix: Extract<FixDraft, { action: 'remove' }>;
  /** The application that it was checked for. */
  scope: Scope;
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
 * Checks each removal on top of those before it, and tries again those that other jars stood in the way of. One whose
 * jars an earlier step has touched is passed over: what is left of its finding shows in the next audit.
 */
export function removalSteps(wanted: readonly Advised[], vetoes: ReadonlyMap<string, string>): Round {
  const gone = new Set<Jar>();
  const round: Round = { steps: [], revised: new Map() };
  /** For each fix, how many jars were gone when it was last tried. */
  const triedAt = new Map<FixDraft, number>();

  const tryStep = ({ context, owner, fix: offered }: Advised): void => {
    if (!offered || triedAt.get(offered) === gone.size) return;
    triedAt.set(offered, gone.size);
    const involved = [...owner.jars, ...removalCandidates(context, owner).flatMap(({ removed }) => removed)];
    if (involved.some((jar) => gone.has(jar))) return;
    const fix = gone.size + vetoes.size === 0 ? offered : removalFix({ ...context, vetoes }, owner, gone);
    round.revised.set(offered, fix);
    if (fix?.action !== 'remove') return;
    const removed = fix.remove.map((path) => involved.find((jar) => jar.path === path) as Jar);
    for (const jar of removed) gone.add(jar);
    round.steps.push({ fix, scope: context.scope, removed, involved });
  };

  const offers = wanted.filter(({ fix }) => fix?.action === 'remove');
  const blocked = wanted.filter(({ fix }) => fix?.action === 'none' && fix.attempts.length > 0);
  for (let before = -1; before < gone.size; ) {
    before = gone.size;
    for (const each of [...offers, ...blocked]) tryStep(each);
  }
  return round;
}
