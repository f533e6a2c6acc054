import { type Problem, problemsOf } from '../advice/problems.js';
import type { Origin } from '../contract/build.js';
import type { Finding, Report } from '../contract/report.js';
import type { Severity } from '../contract/severity.js';
import { fails } from '../policy/fail-on.js';
import { groupBy, unique } from '../support/collections.js';
import { counted } from '../support/words.js';
import { withEvidence } from './evidence.js';
import { type NameOf, shortNames } from './jar-names.js';
import { applicationNames, countsText } from './wording/run.js';

export const SEVERITY_LABELS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'note' };

export const CURED_BY_PLAN = 'The plan cures this, with the steps for other problems.';

/** What the formats need to know about a report before they lay it out. */
export interface Outline {
  /** "Passed", or "Failed on 2 problems". */
  verdict: string;
  /** The problems by severity, and what the run left unchecked. */
  tally: string;
  /** Those that fail the run come first. */
  problems: Problem[];
  /** The problems that fail the run or are more than a note. */
  notable: Problem[];
  nameOf: NameOf;
  /** The applications that hold all of a finding's jars; none in a report on one application. */
  applicationsOf(finding: Finding): string[];
  /** What is known of how a finding's jars came in. */
  originsOf(finding: Finding): Origin[];
  isFailing(finding: Finding): boolean;
  failsRun(problem: Problem): boolean;
  /** It has no fix of its own, and yet the plan leaves nothing of it. */
  needsWholePlan(problem: Problem): boolean;
}

function applicationFinder(report: Report): Outline['applicationsOf'] {
  const applications = applicationNames(report.loaders);
  if (applications.length < 2) return () => [];
  const entries = groupBy(report.classpath, ({ path }) => path);
  return ({ jars, modules }) => {
    if (modules) return modules;
    const holders = jars.map((path) => (entries.get(path) ?? []).map(({ loader }) => loader));
    const withAny = unique(holders.flat()).filter((name) => applications.includes(name));
    const withAll = withAny.filter((name) => holders.every((names) => names.includes(name)));
    return withAll.length > 0 ? withAll : withAny;
  };
}

/** Unknown if a finding that is left has a new id, since it may be any problem in another form. */
function leftByPlan({ afterPlan, findings }: Report): Set<string> | undefined {
  const ids = new Set(findings.map(({ id }) => id));
  return afterPlan?.verified && afterPlan.left.every((id) => ids.has(id)) ? new Set(afterPlan.left) : undefined;
}

export function outlineOf(report: Report): Outline {
  const isFailing = (finding: Finding): boolean => fails(finding, report.failOn);
  const failsRun = ({ cause, consequences }: Problem): boolean => isFailing(cause) || consequences.some(isFailing);
  const all = problemsOf(report.findings).map(withEvidence);
  const left = leftByPlan(report);
  const origins = groupBy(report.origins ?? [], ({ jar }) => jar);
  const failing = all.filter(failsRun);
  const problems = [...failing, ...all.filter((problem) => !failsRun(problem))];
  return {
    verdict: report.passed
      ? `Passed${report.summary.error > 0 ? ` by --fail-on ${report.failOn.join()}` : ''}`
      : `Failed on ${counted(failing.length, 'problem')}`,
    tally: `${countsText(report, all)}${report.quick ? '; linkage not checked (--quick)' : ''}`,
    problems,
    notable: problems.filter((problem) => problem.severity !== 'info' || failsRun(problem)),
    nameOf: shortNames(report.classpath.map(({ path }) => path)),
    applicationsOf: applicationFinder(report),
    originsOf: ({ jars, fix }) =>
      unique([...jars, ...(fix?.action === 'remove' ? fix.remove : [])]).flatMap((jar) => origins.get(jar) ?? []),
    isFailing,
    failsRun,
    needsWholePlan: ({ cause, consequences, severity }) =>
      left !== undefined &&
      severity !== 'info' &&
      (cause.fix?.action ?? 'none') === 'none' &&
      ![cause, ...consequences].some(({ id }) => left.has(id)),
  };
}
