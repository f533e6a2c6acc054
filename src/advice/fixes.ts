import type { Draft } from '../rules/rule.js';
import { alignFix } from './align-fix.js';
import { isLinkage } from './causes.js';
import type { FixContext, FixDraft } from './fix-draft.js';
import { hiddenCopyFix } from './hidden-copy-fix.js';
import { removalFix } from './removal-fix.js';
import { replaceFix } from './replacement-fix.js';

/** The smallest action that ends a finding and what it causes. */
export function fixFor(context: FixContext, draft: Draft, consequences: readonly Draft[]): FixDraft | undefined {
  const hidden = hiddenCopyFix(context, [draft, ...consequences]);
  if (hidden) return hidden;
  if (draft.rule === 'version-skew') return alignFix(context.scope, draft);
  return isLinkage(draft) ? replaceFix(context, draft, consequences) : removalFix(context, draft);
}
