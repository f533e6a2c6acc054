import { linkageRule } from './broken-references.js';
import type { Rule } from './rule.js';

export const missingClass: Rule<'missing-class'> = linkageRule('missing-class', (kind) => kind === 'missing-class');
