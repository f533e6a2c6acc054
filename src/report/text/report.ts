import { type Problem, problemsOf } from '../../advice/problems.js';
import type { RenderOptions } from '../../contract/rendering.js';
import type { Finding, Report } from '../../contract/report.js';
import { fails } from '../../policy/verdict.js';
import { groupBy } from '../../support/collections.js';
import { counted, grouped } from '../../support/words.js';
import { shortNames } from '../jar-names.js';
import { countsText, inputsText, scopeText } from '../wording/run.js';
import { Page } from './page.js';
import { printProblem } from './problem.js';

/** Past this many lines, problems are only named; past the second, those that do not fail the run are only counted. */
const [DETAILED_LINES, NAMED_LINES] = [90, 170];

export function renderReportText(report: Report, options: RenderOptions): string {
  const page = new Page(options);
  const { bold, dim, green, red } = page.colors;
  const nameOf = shortNames(report.classpath.map(({ path }) => path));
  const isFailing = (finding: Finding): boolean => fails(finding, report.failOn);
  const failsRun = ({ cause, consequences }: Problem): boolean => [cause, ...consequences].some(isFailing);
  const all = problemsOf(report.findings);
  const failing = all.filter(failsRun);
  const problems = [
    ...failing,
    ...all.filter((problem) => !failsRun(problem) && (options.verbose || problem.severity !== 'info')),
  ];

  const verdict = report.passed ? 'Passed' : `Failed on ${counted(failing.length, 'problem')}`;
  page.text(`${verdict}: ${inputsText(report)}`, 0, bold);
  page.text(scopeText(report));
  page.notes(report.notes);
  page.blank();

  const unnamed: Problem[] = [];
  for (const [index, problem] of problems.entries()) {
    const detail = options.verbose ? 'verbose' : page.lines.length < DETAILED_LINES ? 'normal' : 'brief';
    if (detail === 'brief' && page.lines.length >= NAMED_LINES && index >= failing.length) unnamed.push(problem);
    else printProblem(page, problem, nameOf, detail, isFailing);
    if (detail !== 'brief') page.blank();
  }
  if (unnamed.length > 0) {
    const counts = [...groupBy(unnamed, ({ cause }) => cause.rule)].map(
      ([rule, same]) => `${grouped(same.length)} ${rule}`,
    );
    page.text(`… and ${counted(unnamed.length, 'more problem')}: ${counts.join(', ')}`, 0, dim);
  }
  page.blank();
  const hasMore = !options.verbose && report.findings.length > 0;
  page.text(
    `${countsText(report)}${report.quick ? '; linkage not checked (--quick)' : ''}`,
    0,
    report.passed ? green : red,
  );
  if (hasMore)
    page.text(
      '--verbose shows every finding and the exclusions to paste; "jarclash explain <rule>" says more.',
      0,
      dim,
    );
  return page.toString();
}
