import type { RuleName } from '../contract/facts.js';

const SKIPPED: readonly RuleName[] = ['missing-class', 'missing-member', 'incompatible-class'];
/** A quick run reads few class files, and these rules can find more in the others. */
const PARTIAL: readonly RuleName[] = [
  'broken-provider',
  'broken-signature',
  'class-version',
  'fat-jar',
  'logging-conflict',
  'platform-overlap',
  'provider-conflict',
  'unreadable-archive',
  'version-skew',
];

export function quickSkips(rule: string): boolean {
  return SKIPPED.includes(rule as RuleName);
}

/** Whether a finding of the rule may still be there when a quick run does not show it. */
export function quickMayMiss(rule: string): boolean {
  return quickSkips(rule) || PARTIAL.includes(rule as RuleName);
}
