import { linkageRule } from './broken-references.js';
import type { Rule } from './rule.js';

export const missingMember: Rule<'missing-member'> = linkageRule(
  'missing-member',
  (kind) => kind === 'missing-method' || kind === 'missing-field',
);
