import type { Problem } from '../../advice/problems.js';
import type { RenderOptions } from '../../contract/rendering.js';
import type { Report } from '../../contract/report.js';
import { mainNotes, skippedNotes } from '../../support/left-out-notes.js';
import { counted } from '../../support/words.js';
import { outlineOf } from '../outline.js';
import { planOf } from '../plan-outline.js';
import { inputsText, scopeText } from '../wording/run.js';
import { Page } from './page.js';
import { printChanges, printPlan } from './plan.js';
import { countsByRule, type Detail, printProblem } from './problem.js';

/** Past this many lines, problems are only named; past the second, those that do not fail the run are only counted. */
const [DETAILED_LINES, NAMED_LINES] = [70, 145];
/** A terminal's 24 lines, less one for the prompt. */
const LAST_SCREEN = 23;
const MORE_HINT = '--verbose shows every finding; "jarclash explain <rule>" says what a rule means.';

export function renderReportText(report: Report, options: RenderOptions): string {
  const page = new Page(options);
  const { bold, dim, green, red } = page.colors;
  const outline = outlineOf(report);
  page.text(`${outline.verdict}: ${inputsText(report)}`, 0, bold);
  page.text(scopeText(report));
  page.notes(mainNotes(report.notes));
  page.blank();
  const plan = planOf(report, outline);
  const labelWidth = Math.max(0, ...plan.overview.map(({ label }) => label.length + 2));
  for (const { label, text } of plan.overview) page.text(`${label}:`.padEnd(labelWidth) + text, 0, String, labelWidth);
  page.blank();

  const unnamed: Problem[] = [];
  for (const [index, problem] of (options.verbose ? outline.problems : outline.notable).entries()) {
    const failsRun = outline.failsRun(problem);
    const usual: Detail = index === 0 && failsRun ? 'leading' : page.lines.length < DETAILED_LINES ? 'normal' : 'brief';
    const detail = options.verbose ? 'verbose' : usual;
    if (detail === 'brief' && page.lines.length >= NAMED_LINES && !failsRun) unnamed.push(problem);
    else printProblem(page, problem, outline, detail);
    if (detail !== 'brief') page.blank();
  }
  if (unnamed.length > 0) {
    page.text(
      `… and ${counted(unnamed.length, 'more problem')}: ${countsByRule(unnamed.map(({ cause }) => cause))}`,
      0,
      dim,
    );
  }
  page.blank();
  page.notes(skippedNotes(report.notes));
  page.blank();
  const hasHint = !options.verbose && report.findings.length > 0;
  const closing = [
    ...page.wrapped(outline.tally, 0, report.passed ? green : red),
    ...(hasHint ? page.wrapped(MORE_HINT, 0, dim) : []),
  ];
  const room = options.verbose ? Number.POSITIVE_INFINITY : LAST_SCREEN - closing.length - 1;
  printChanges(page, plan);
  printPlan(page, plan, room);
  page.lines.push(...closing);
  return page.toString();
}
