import type { FailOn, Finding, Summary } from '../contract/report.js';
import { compareSeverity, SEVERITIES, type Severity } from '../contract/severity.js';
import { RULE_NAMES } from '../rules/all-rules.js';
import { typedChoice } from '../support/choices.js';
import { JarclashError } from '../support/errors.js';

export const FAIL_ON_CHOICES: readonly FailOn[] = [...SEVERITIES, 'never', ...RULE_NAMES];
const FAIL_ON_ALIASES = {
  errors: 'error',
  warn: 'warning',
  warnings: 'warning',
  note: 'info',
  notes: 'info',
  none: 'never',
};

export function parseFailOn(values: readonly string[] = ['error']): FailOn[] {
  if (!Array.isArray(values) || values.length === 0) {
    throw new JarclashError('failOn takes an array of severities or rules. With ["never"], nothing fails.');
  }
  return values.map((value) => typedChoice('--fail-on', value, FAIL_ON_CHOICES, FAIL_ON_ALIASES));
}

/** A severity covers all that are worse; a rule covers its findings of any severity. */
export function fails({ rule, severity }: Finding, failOn: readonly FailOn[]): boolean {
  return failOn.some(
    (each) =>
      each === rule || (SEVERITIES.includes(each as Severity) && compareSeverity(severity, each as Severity) <= 0),
  );
}

export function summarize(findings: readonly Finding[], suppressed: number): Summary {
  const count = (severity: Severity): number => findings.filter((finding) => finding.severity === severity).length;
  return { error: count('error'), warning: count('warning'), info: count('info'), suppressed };
}
