import type { Scope } from '../classpath/scope.js';
import type { Linkage } from '../linkage/link-scope.js';
import type { JudgedBreak } from '../reach/judge.js';
import type { Draft } from '../rules/rule.js';
import { getOrCreate, groupBy } from '../support/collections.js';
import { findCauses, isLinkage } from './causes.js';
import type { FixContext, FixDraft } from './fix-draft.js';
import { fixFor } from './fixes.js';
import { RemovalSimulator } from './removal.js';

export interface Advised {
  draft: Draft;
  cause?: Draft;
  fix?: FixDraft;
}

/** A verified removal has cured every credible reference that another copy would have linked. */
function isEndedBy(draft: Draft, removed: readonly string[]): boolean {
  if (!isLinkage(draft)) return draft.jars.filter(({ path }) => !removed.includes(path)).length < 2;
  const { caller, references } = draft.facts;
  return removed.includes(caller) || references.every(({ severity, linksWith }) => severity !== 'info' && linksWith);
}

/** Gives each finding its cause and its fix. */
export function advise(
  scope: Scope,
  drafts: readonly Draft[],
  linkage: Linkage | undefined,
  breaks: readonly JudgedBreak[],
): Advised[] {
  const causes = findCauses(drafts);
  const consequences = groupBy(causes.keys(), (draft) => causes.get(draft));
  const credible = breaks.filter(({ severity }) => severity !== 'info');
  const context: FixContext = {
    scope,
    credibleByLibrary: groupBy(credible, ({ blame }) => (blame.on === 'jar' ? blame.jar : undefined)),
    simulator: linkage && new RemovalSimulator(linkage),
  };
  const fixes = new Map<Draft, { fix?: FixDraft }>();
  const ownFix = (draft: Draft): FixDraft | undefined =>
    getOrCreate(fixes, draft, () => ({ fix: fixFor(context, draft, consequences.get(draft) ?? []) })).fix;

  return drafts.map((draft) => {
    const cause = causes.get(draft);
    if (!cause) return { draft, fix: ownFix(draft) };
    const fix = ownFix(cause);
    if (fix?.action !== 'remove') {
      // One library of a fat jar may have a way out where the whole has none.
      return { draft, cause, fix: draft.rule === 'version-conflict' ? ownFix(draft) : undefined };
    }
    return { draft, cause, fix: isEndedBy(draft, fix.remove) ? fix : undefined };
  });
}
