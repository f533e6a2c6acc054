import type { Problem } from '../advice/problems.js';
import type { Fix } from '../contract/fix.js';
import type { Finding, Report } from '../contract/report.js';
import { counted } from '../support/words.js';
import type { Outline } from './outline.js';
import { describe } from './wording/describe.js';

export interface Leftover {
  /** The first of a problem's findings that is left. */
  finding: Finding;
  severity: Finding['severity'];
  /** What to try, unless a step says it. */
  advice?: string;
}

/** What every format says of the plan. */
export interface PlanOutline {
  steps: Fix[];
  /** What was checked, and what is left. */
  outcome?: string;
  left: Leftover[];
}

function findingsOf({ cause, consequences }: Problem): Finding[] {
  return [cause, ...consequences];
}

/** A report that was saved without a plan has only each problem's own fix. */
function ownFixes(problems: readonly Problem[]): Fix[] {
  const fixes = problems.flatMap(({ cause: { fix } }) => (fix && fix.action !== 'none' ? [fix] : []));
  return [...new Map(fixes.map((fix) => [fix.message, fix])).values()];
}

function outcomeText({ afterPlan }: Report, steps: readonly Fix[], left: number): string | undefined {
  if (steps.length === 0) return undefined;
  if (!afterPlan?.verified) return left > 0 ? `No step is known for ${counted(left, 'problem')}:` : undefined;
  const checked = steps.filter(({ verified }) => verified).length;
  const lead =
    checked === steps.length
      ? 'Checked as a whole. After it'
      : `After the ${counted(checked, 'checked step').replace(/^1 /, '')}`;
  const rest = `${counted(left, 'problem')} ${left === 1 ? 'is' : 'are'} left:`;
  if (checked === 0) return left > 0 ? `No step could be checked. Until a new run says otherwise, ${rest}` : undefined;
  if (left > 0) return `${lead}, ${rest}`;
  return afterPlan.left.length > 0
    ? `${lead}, run again to see what is left.`
    : `${lead}, no error or warning is left.`;
}

export function planOf(report: Report, { notable, nameOf, isFailing }: Outline): PlanOutline {
  const steps = report.plan ?? ownFixes(notable);
  const messages = new Set(steps.map(({ message }) => message));
  const leftIds = report.afterPlan?.verified ? new Set(report.afterPlan.left) : undefined;
  const left = notable.flatMap((problem): Leftover[] => {
    const { cause } = problem;
    const hasStep = cause.fix !== undefined && (cause.fix.action !== 'none' || messages.has(cause.fix.message));
    // A simulation says nothing of notes, and --fail-on can make one fail the run.
    const isLeft = (finding: Finding): boolean =>
      leftIds && problem.severity !== 'info' ? leftIds.has(finding.id) : !hasStep;
    const findings = findingsOf(problem).filter(isLeft);
    if (findings.length === 0) return [];
    const [finding] = findings;
    const advice = finding.fix?.message ?? describe(finding, nameOf).advice;
    const severity = findings.some((each) => each.severity === 'error') ? 'error' : finding.severity;
    return [{ finding, severity, advice: advice && messages.has(advice) ? undefined : advice }];
  });
  // With nothing to do and nothing that fails, a list of what is left would only repeat the report.
  if (steps.length === 0 && !report.findings.some(isFailing)) return { steps, left: [] };
  return { steps, outcome: outcomeText(report, steps, left.length), left };
}
