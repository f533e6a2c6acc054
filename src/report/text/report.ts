import type { Problem } from '../../advice/problems.js';
import type { RenderOptions } from '../../contract/rendering.js';
import type { Report } from '../../contract/report.js';
import { counted } from '../../support/words.js';
import { outlineOf } from '../outline.js';
import { inputsText, scopeText } from '../wording/run.js';
import { Page } from './page.js';
import { countsByRule, type Detail, printProblem } from './problem.js';

/** Past this many lines, problems are only named; past the second, those that do not fail the run are only counted. */
const [DETAILED_LINES, NAMED_LINES] = [90, 170];
const MORE_HINT = '--verbose shows every finding; "jarclash explain <rule>" says what a rule means.';

export function renderReportText(report: Report, options: RenderOptions): string {
  const page = new Page(options);
  const { bold, dim, green, red } = page.colors;
  const outline = outlineOf(report);
  page.text(`${outline.verdict}: ${inputsText(report)}`, 0, bold);
  page.text(scopeText(report));
  page.notes(report.notes);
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
  page.text(outline.tally, 0, report.passed ? green : red);
  if (!options.verbose && report.findings.length > 0) page.text(MORE_HINT, 0, dim);
  return page.toString();
}
