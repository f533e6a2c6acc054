import { type Problem, problemsOf } from '../../advice/problems.js';
import type { DiffResult, DiffSide } from '../../contract/diff.js';
import type { ClasspathEntry } from '../../contract/jars.js';
import type { RenderOptions } from '../../contract/rendering.js';
import type { Finding } from '../../contract/report.js';
import { fails } from '../../policy/fail-on.js';
import { counted, grouped } from '../../support/words.js';
import { withEvidence } from '../evidence.js';
import { type NameOf, shortNames } from '../jar-names.js';
import type { Outline } from '../outline.js';
import { Page } from './page.js';
import { INDENT, printProblem } from './problem.js';

/** Past this many lines, problems are only named. */
const DETAILED_LINES = 120;

function namesOf({ classpath }: DiffSide): NameOf {
  return shortNames(classpath.map(({ path }) => path));
}

function printJars(page: Page, result: DiffResult): void {
  const { added, removed, changed } = result.jars;
  const [oldName, newName] = [namesOf(result.old), namesOf(result.new)];
  const versionOf = ({ version }: ClasspathEntry): string => version ?? 'unknown';
  const rows = [
    ...changed.map((pair) => ['changed', newName(pair.new.path), versionOf(pair.old), versionOf(pair.new)]),
    ...added.map((jar) => ['added', newName(jar.path), '', versionOf(jar)]),
    ...removed.map((jar) => ['removed', oldName(jar.path), versionOf(jar), '']),
  ];
  if (rows.length > 0) page.table({ head: ['', 'jar', 'old', 'new'], rows });
  page.blank();
}

function outlineOfIntroduced(result: DiffResult): Outline {
  const { introduced, cured, unchanged, passed, failOn } = result;
  const isFailing = (finding: Finding): boolean => fails(finding, failOn);
  const failsRun = ({ cause, consequences }: Problem): boolean => [cause, ...consequences].some(isFailing);
  const problems = problemsOf(introduced).map(withEvidence);
  return {
    verdict: passed ? 'Passed' : `Failed on ${counted(problems.filter(failsRun).length, 'new problem')}`,
    tally: `${counted(introduced.length, 'finding')} introduced, ${grouped(cured.length)} cured, ${grouped(unchanged)} unchanged`,
    problems,
    notable: problems.filter((problem) => problem.severity !== 'info' || failsRun(problem)),
    nameOf: namesOf(result.new),
    applicationsOf: () => [],
    originsOf: () => [],
    isFailing,
    failsRun,
    needsWholePlan: () => false,
  };
}

export function renderDiffText(result: DiffResult, options: RenderOptions): string {
  const page = new Page(options);
  const { bold, dim, green, red } = page.colors;
  const { jars } = result;
  const outline = outlineOfIntroduced(result);
  const cured = problemsOf(result.cured);
  const came = options.verbose ? outline.problems : outline.notable;
  const went = cured.filter((problem) => options.verbose || problem.severity !== 'info' || outline.failsRun(problem));

  const changes = `${counted(jars.added.length, 'jar')} added, ${grouped(jars.removed.length)} removed, ${grouped(jars.changed.length)} changed in version`;
  page.text(`${outline.verdict}: from ${result.old.input} to ${result.new.input}`, 0, bold);
  page.text(changes);
  page.notes(result.notes);
  page.blank();
  printJars(page, result);

  const start = page.lines.length;
  for (const problem of came) {
    const detail = options.verbose ? 'verbose' : page.lines.length - start < DETAILED_LINES ? 'normal' : 'brief';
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
