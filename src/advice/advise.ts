import type { Draft } from '../rules/rule.js';
import { getOrCreate, groupBy, memoized } from '../support/collections.js';
import { findCauses, isLinkage } from './causes.js';
import type { FixContext, FixDraft } from './fix-draft.js';
import { fixFor } from './fixes.js';
import { isAbsentSupertype } from './inherited-breaks.js';
import { type Examined, RemovalCheck } from './removal-check.js';

export interface Advised {
  draft: Draft;
  cause?: Draft;
  fix?: FixDraft;
  /** The finding that the fix was made for: this one, or its cause. */
  owner: Draft;
  context: FixContext;
}

/** A verified removal has cured every credible reference that another copy would have linked. */
function isEndedBy(draft: Draft, removed: readonly string[]): boolean {
  if (!isLinkage(draft)) return draft.jars.filter(({ path }) => !removed.includes(path)).length < 2;
  const { caller, references } = draft.facts;
  return removed.includes(caller) || references.every(({ severity, linksWith }) => severity !== 'info' && linksWith);
}

/** One library of a fat jar may, where the whole has none. So may a family's all-in-one jar, and a clash of more jars than its cause. */
function mayHaveOwnWayOut(draft: Draft, cause: Draft): boolean {
  const isWider = draft.rule === 'duplicate-class' && draft.jars.some((jar) => !cause.jars.includes(jar));
  const isBundleInFamily = draft.rule === 'fat-jar' && cause.rule === 'version-skew';
  return (
    draft.rule === 'version-conflict' ||
    isBundleInFamily ||
    (isWider && draft.severity !== 'info' && cause.rule !== 'fat-jar')
  );
}

function adviseOn(context: FixContext, drafts: readonly Draft[], tell?: (activity: string) => void): Advised[] {
  const causes = findCauses(drafts);
  const consequences = groupBy(causes.keys(), (draft) => causes.get(draft));
  const fixes = new Map<Draft, { fix?: FixDraft }>();
  const ownFix = (draft: Draft): FixDraft | undefined =>
    getOrCreate(fixes, draft, () => ({ fix: fixFor(context, draft, consequences.get(draft) ?? []) })).fix;

  return drafts.map((draft, index) => {
    tell?.(`Looking for fixes: ${index + 1} of ${drafts.length}`);
    const cause = causes.get(draft);
    if (!cause) return { context, draft, owner: draft, fix: ownFix(draft) };
    const fix = ownFix(cause);
    if (fix?.action !== 'remove') {
      return { context, draft, cause, owner: draft, fix: mayHaveOwnWayOut(draft, cause) ? ownFix(draft) : undefined };
    }
    return { context, draft, cause, owner: cause, fix: isEndedBy(draft, fix.remove) ? fix : undefined };
  });
}

const checkOf = memoized((application: Examined) => new RemovalCheck(application));

/** Gives each finding of each application its cause and its fix. */
export function advise(
  applications: readonly Examined[],
  settings: Pick<FixContext, 'systemProperties' | 'vetoes'>,
  tell?: (activity: string) => void,
): Advised[] {
  const checks = applications.map(checkOf);
  return applications.flatMap(({ scope, drafts, linkage, judged }, index) => {
    const credible = judged?.breaks.filter(({ severity }) => severity !== 'info') ?? [];
    const context: FixContext = {
      ...settings,
      scope,
      table: linkage?.linker.table,
      reach: judged?.reach,
      credibleByLibrary: groupBy(credible, ({ blame }) => (blame.on === 'jar' ? blame.jar : undefined)),
      credibleByCaller: groupBy(credible, ({ caller }) => caller.jar),
      absentSupertypes: groupBy(judged?.breaks.filter(isAbsentSupertype) ?? [], ({ caller }) => caller.jar),
      skews: drafts.filter((draft) => draft.rule === 'version-skew').filter(({ severity }) => severity !== 'info'),
      checks: [checks[index], ...checks.filter((_, other) => other !== index)],
    };
    return adviseOn(context, drafts, tell);
  });
}
