import { inReportOrder } from '../advice/problems.js';
import type { RuleSettings } from '../contract/policy.js';
import type { Finding } from '../contract/report.js';

/** Whether the finding says that a jar, or a part of it, was not audited. */
export function leavesUnread({ rule, facts }: Finding): boolean {
  if (rule === 'invalid-manifest') return facts.effect === 'skipped' || facts.effect === 'deployment-fails';
  return rule === 'unreadable-archive';
}

export function withSetSeverity(finding: Finding, rules: RuleSettings): Finding {
  const severity = rules[finding.rule] ?? finding.severity;
  return severity === 'off' || severity === finding.severity ? finding : { ...finding, severity };
}

/** Makes some of the findings a list of their own, in which no `causedBy` leads outside. */
export function standingAlone(some: readonly Finding[], all: readonly Finding[]): Finding[] {
  const ids = new Set(some.map(({ id }) => id));
  const fixes = new Map(all.map(({ id, fix }) => [id, fix]));
  return inReportOrder(
    some.map((finding) => {
      if (finding.causedBy === undefined || ids.has(finding.causedBy)) return finding;
      // A finding already has each removal that would end it. Another version is the advice for all under a cause.
      const fix = fixes.get(finding.causedBy);
      const inherited = fix?.action === 'align' || fix?.action === 'replace' ? fix : undefined;
      return { ...finding, causedBy: undefined, fix: finding.fix ?? inherited };
    }),
  );
}
