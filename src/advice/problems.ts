import type { Finding } from '../contract/report.js';
import { compareSeverity, type Severity, worstOf } from '../contract/severity.js';
import { RULE_NAMES } from '../rules/all-rules.js';
import { compareText, groupBy } from '../support/collections.js';

/** A cause with all that it causes. */
export interface Problem {
  cause: Finding;
  consequences: Finding[];
  /** The worst among them. */
  severity: Severity;
}

function sizeOf({ facts }: Finding): number {
  return 'references' in facts ? facts.references.length : 'classes' in facts ? facts.classes.length : 0;
}

function compareFindings(a: Finding, b: Finding): number {
  return (
    RULE_NAMES.indexOf(a.rule) - RULE_NAMES.indexOf(b.rule) ||
    sizeOf(b) - sizeOf(a) ||
    compareText(a.jars.join(), b.jars.join()) ||
    compareText(a.id, b.id)
  );
}

/** Whether it is known to throw, and not only to leave open which code runs. */
function throws({ cause, consequences }: Problem): boolean {
  return [cause, ...consequences].some(({ facts, severity }) => severity === 'error' && 'references' in facts);
}

/** Groups findings by cause, the worst problem first. A finding whose cause is not among them stands alone. */
export function problemsOf(findings: readonly Finding[]): Problem[] {
  const ids = new Set(findings.map(({ id }) => id));
  const byCause = groupBy(findings, ({ causedBy }) => (causedBy && ids.has(causedBy) ? causedBy : undefined));
  const problems = (byCause.get(undefined) ?? []).map((cause) => {
    // That two versions break each other says less than that they break a third jar.
    const isInner = ({ facts }: Finding): boolean => !('references' in facts) || cause.jars.includes(facts.caller);
    const consequences = (byCause.get(cause.id) ?? []).sort(
      (a, b) =>
        compareSeverity(a.severity, b.severity) || Number(isInner(a)) - Number(isInner(b)) || compareFindings(a, b),
    );
    return { cause, consequences, severity: worstOf([cause, ...consequences].map(({ severity }) => severity)) };
  });
  const isUnread = ({ cause }: Problem): boolean => cause.rule === 'unreadable-archive';
  return problems.sort(
    (a, b) =>
      compareSeverity(a.severity, b.severity) ||
      Number(isUnread(b)) - Number(isUnread(a)) ||
      Number(throws(b)) - Number(throws(a)) ||
      compareFindings(a.cause, b.cause),
  );
}

/** Each cause before its consequences, and the worst cause first. */
export function inReportOrder(findings: readonly Finding[]): Finding[] {
  return problemsOf(findings).flatMap(({ cause, consequences }) => [cause, ...consequences]);
}
