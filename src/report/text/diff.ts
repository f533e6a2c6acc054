import { problemsOf } from '../../advice/problems.js';
import type { DiffResult } from '../../contract/diff.js';
import type { RenderOptions } from '../../contract/rendering.js';
import { counted } from '../../support/words.js';
import { blameText, changeCounts, changeTable, outlineOfIntroduced } from '../diff-outline.js';
import { Page } from './page.js';
import { INDENT, printProblem } from './problem.js';

/** Past this many lines, problems are only named. */
const DETAILED_LINES = 120;

export function renderDiffText(result: DiffResult, options: RenderOptions): string {
  const page = new Page(options);
  const { bold, dim, green, red } = page.colors;
  const outline = outlineOfIntroduced(result);
  const cured = problemsOf(result.cured);
  const came = options.verbose ? outline.problems : outline.notable;
  const went = cured.filter((problem) => options.verbose || problem.severity !== 'info' || outline.failsRun(problem));

  const jars = changeTable(result);

  page.text(`${outline.verdict}: from ${result.old.input} to ${result.new.input}`, 0, bold);
  page.text(changeCounts(result));
  page.notes(result.notes);
  page.blank();
  if (jars.rows.length > 0) page.table(jars);
  page.blank();

  const start = page.lines.length;
  for (const problem of came) {
    const detail = options.verbose ? 'verbose' : page.lines.length - start < DETAILED_LINES ? 'normal' : 'brief';
    const blame = blameText(problem, result, outline.nameOf);
    if (blame) page.text(blame, 0, bold);
    printProblem(page, problem, outline, detail);
    if (detail !== 'brief') page.blank();
  }
  page.blank();
  for (const { cause, consequences } of went) {
    page.heading('cured', green, cause.message, cause.rule, INDENT);
    if (consequences.length > 0)
      page.text(`With ${counted(consequences.length, 'finding')} that it caused`, INDENT, dim);
  }
  page.blank();
  page.text(outline.tally, 0, result.passed ? green : red);
  if (came.length + went.length < outline.problems.length + cured.length)
    page.text('--verbose shows the notes among them.', 0, dim);
  return page.toString();
}
