import { isAudited } from '../classpath/scope.js';
import type { Draft } from '../rules/rule.js';
import { unique } from '../support/collections.js';
import { alignFix } from './align-fix.js';
import { isLinkage } from './causes.js';
import type { FixContext, FixDraft } from './fix-draft.js';
import { outdatedBundles } from './removal-candidates.js';
import { removalFix } from './removal-fix.js';
import { replaceFix } from './replacement-fix.js';
import { undoFix } from './undo-fix.js';

/** Where a parent's copy wins over one that would link, giving up the application's own cures nothing. */
function hiddenCopyFix({ scope }: FixContext, problem: readonly Draft[]): FixDraft | undefined {
  if (!scope.hasProvided) return undefined;
  const hiddenBy = problem.filter(isLinkage).flatMap(({ jars, facts: { library, references } }) => {
    const parent = jars.find((jar) => jar.path === library && !isAudited(jar));
    const own = jars.filter(isAudited).map(({ path }) => path);
    const hasOwnCopy = references.some(
      ({ severity, linksWith }) => severity !== 'info' && linksWith?.some((path) => own.includes(path)),
    );
    return parent && hasOwnCopy ? parent.path : [];
  });
  if (hiddenBy.length === 0) return undefined;
  return { action: 'none', verified: false, embeddedIn: [], hiddenBy: unique(hiddenBy), attempts: [] };
}

/** The smallest action that ends a finding and what it causes. */
export function fixFor(context: FixContext, draft: Draft, consequences: readonly Draft[]): FixDraft | undefined {
  const hidden = hiddenCopyFix(context, [draft, ...consequences]);
  if (hidden) return hidden;
  const unlessUndone = (fix?: FixDraft): FixDraft | undefined => undoFix(context.scope, draft, fix) ?? fix;
  if (draft.rule === 'version-skew') {
    const removal = outdatedBundles(context, draft).length > 0 ? removalFix(context, draft) : undefined;
    if (removal?.action === 'remove') return removal;
    return unlessUndone(alignFix(context.scope, draft)) ?? removalFix(context, draft);
  }
  return isLinkage(draft) ? unlessUndone(replaceFix(context, draft, consequences)) : removalFix(context, draft);
}
