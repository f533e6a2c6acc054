import type { FixDraft } from '../../advice/fix-draft.js';
import type { Fix } from '../../contract/fix.js';
import type { ClasspathEntry } from '../../contract/jars.js';
import type { NameOf } from '../jar-names.js';
import { wordRemoval } from './removals.js';
import { wordReplacement } from './replacements.js';

export function wordFix(
  fix: FixDraft,
  classpath: readonly ClasspathEntry[],
  nameOf: NameOf,
  earlier: ReadonlySet<string> = new Set(),
): Fix {
  const isRemoval = fix.action === 'remove' || fix.action === 'none';
  return { ...fix, ...(isRemoval ? wordRemoval(fix, classpath, nameOf, earlier) : wordReplacement(fix, nameOf)) };
}
