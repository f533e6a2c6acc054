import { linkageRule } from './broken-references.js';
import type { Rule } from './rule.js';

export const incompatibleClass: Rule<'incompatible-class'> = linkageRule(
  'incompatible-class',
  (kind) => !kind.startsWith('missing-'),
);
