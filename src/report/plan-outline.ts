import type { Problem } from '../advice/problems.js';
import type { BuildChange } from '../contract/build.js';
import type { Fix } from '../contract/fix.js';
import type { Finding, Report } from '../contract/report.js';
import { type Severity, worstOf } from '../contract/severity.js';
import { counted } from '../support/words.js';
import type { Outline } from './outline.js';
import { type Standing, standingsOf } from './overview.js';
import { jarsOf, type Step, stepsOf } from './plan-steps.js';
import { joinChanges } from './wording/changes.js';
import { describe } from './wording/describe.js';

export interface Leftover {
  /** The first of a problem's findings that is left. */
  finding: Finding;
  severity: Severity;
  /** What to try. */
  advice?: string;
}

/** What every format says of the plan. */
export interface PlanOutline {
  steps: Step[];
  /** The edits of build files that carry out all the steps. */
  changes: BuildChange[];
  /** What was checked, and what is left. */
  outcome?: string;
  /** The problems that no step is for. */
  left: Leftover[];
  /** The first screen: how things stand, and what the plan achieves. Empty where one problem says it all. */
  overview: Standing[];
}

function findingsOf({ cause, consequences }: Problem): Finding[] {
  return [cause, ...consequences];
}

/** A report that was saved without a plan has only each problem's own fix. */
function ownFixes(problems: readonly Problem[]): Fix[] {
  const fixes = problems.flatMap(({ cause: { fix } }) => (fix && fix.action !== 'none' ? [fix] : []));
  return [...new Map(fixes.map((fix) => [fix.message, fix])).values()];
}

/** The audit that gives the verdict lacks the plan's removed jars, and has none of its replacements. */
function checkedSentences({ afterPlan, findings }: Report, steps: readonly Fix[]): string[] {
  const removals = steps.filter(({ action }) => action === 'remove').length;
  if (!afterPlan?.verified || removals === 0) return [];
  const lead = removals > 1 ? 'After the removals,' : 'After the removal,';
  const hasCheckedReplacement = steps.some(({ action, verified }) => verified && action !== 'remove');
  if (afterPlan.left.length === 0)
    return [`${hasCheckedReplacement ? 'After these steps,' : lead} no error or warning is left.`];
  const known = new Set(findings.map(({ id }) => id));
  const isKnown = afterPlan.left.every((id) => known.has(id));
  const verdict = afterPlan.passed
    ? 'the run passes'
    : removals < steps.length
      ? 'the other steps are still needed'
      : 'the run still fails';
  return [`${lead} ${verdict}.`, ...(isKnown ? [] : ['Run again then, since what is left will read differently.'])];
}

function achievementText(report: Report, steps: readonly Fix[], left: readonly Leftover[]): string {
  const removed = steps.flatMap((step) => (step.action === 'remove' ? step.remove : [])).length;
  const others = steps.filter(({ action }) => action !== 'remove').length;
  const work = [
    removed > 0 && `remove ${counted(removed, 'jar')}`,
    others > 0 && `change ${counted(others, 'dependency')}`,
  ];
  if (steps.length === 0) return 'No safe step is known. Each problem says what to try.';
  const rest =
    left.length > 0 ? [`${counted(left.length, 'problem')} ${left.length > 1 ? 'have' : 'has'} no step.`] : [];
  const todo = work.filter(Boolean).join(' and ');
  return [`${todo[0].toUpperCase()}${todo.slice(1)}.`, ...checkedSentences(report, steps).slice(0, 1), ...rest].join(
    ' ',
  );
}

export function planOf(report: Report, outline: Outline): PlanOutline {
  const { notable, nameOf, isFailing } = outline;
  const overviewWith = (left: readonly Leftover[]): Standing[] =>
    notable.length > 1
      ? [
          ...standingsOf(outline.problems, report.quick),
          { label: 'The plan', text: achievementText(report, steps, left) },
        ]
      : [];
  const steps = report.plan ?? ownFixes(notable);
  // With nothing to do and nothing that fails, a list of what is left would only repeat the report.
  if (steps.length === 0 && !report.findings.some(isFailing))
    return { steps: [], changes: [], left: [], overview: overviewWith([]) };
  const leftIds = report.afterPlan?.verified ? new Set(report.afterPlan.left) : undefined;
  const replaced = new Set(steps.filter(({ action }) => action !== 'remove').flatMap(jarsOf));
  const messages = new Set(steps.map(({ message }) => message));
  const hasStep = ({ fix, rule, jars }: Finding): boolean =>
    // What is merged into a jar goes with it.
    (rule === 'fat-jar' && replaced.has(jars[0])) ||
    (fix !== undefined && (messages.has(fix.message) || jarsOf(fix).some((jar) => replaced.has(jar))));
  const left = notable.flatMap((problem): Leftover[] => {
    // The ids say nothing of notes, and --fail-on can make one fail the run.
    const stays =
      leftIds && problem.severity !== 'info'
        ? findingsOf(problem).filter(({ id }) => leftIds.has(id))
        : findingsOf(problem);
    if (stays.length === 0 || hasStep(stays[0])) return [];
    const [finding] = stays;
    const advice = finding.fix?.message ?? describe(finding, nameOf).advice;
    return [{ finding, severity: worstOf(stays.map(({ severity }) => severity)), advice }];
  });
  const sentences = [
    ...checkedSentences(report, steps),
    ...(steps.length > 0 && left.length > 0 ? [`No step is known for ${counted(left.length, 'problem')}:`] : []),
  ];
  return {
    steps: stepsOf(steps, report, outline),
    overview: overviewWith(left),
    changes: joinChanges(steps.flatMap(({ changes = [] }) => changes)),
    outcome: sentences.join(' ') || undefined,
    left,
  };
}
