import { type Problem, problemsOf } from '../advice/problems.js';
import type { DiffResult, DiffSide } from '../contract/diff.js';
import type { ClasspathEntry } from '../contract/jars.js';
import type { Finding } from '../contract/report.js';
import { fails } from '../policy/fail-on.js';
import { counted, grouped, listed } from '../support/words.js';
import { withEvidence } from './evidence.js';
import { type NameOf, shortNames } from './jar-names.js';
import type { Outline } from './outline.js';
import type { Table } from './wording/description.js';

function namesOf({ classpath }: DiffSide): NameOf {
  return shortNames(classpath.map(({ path }) => path));
}

const versionOf = ({ version }: ClasspathEntry): string => version ?? 'unknown';

export function changeCounts({ jars }: DiffResult): string {
  return `${counted(jars.added.length, 'jar')} added, ${grouped(jars.removed.length)} removed, ${grouped(jars.changed.length)} changed in version`;
}

export function changeTable(result: DiffResult): Table {
  const { added, removed, changed } = result.jars;
  const [oldName, newName] = [namesOf(result.old), namesOf(result.new)];
  const rows = [
    ...changed.map((pair) => ['changed', newName(pair.new.path), versionOf(pair.old), versionOf(pair.new)]),
    ...added.map((jar) => ['added', newName(jar.path), '', versionOf(jar)]),
    ...removed.map((jar) => ['removed', oldName(jar.path), versionOf(jar), '']),
  ];
  return { head: ['', 'jar', 'old', 'new'], rows };
}

/** "jackson-databind moved from 2.17.2 to 2.19.2, and that breaks …", if one of the problem's jars changed. */
export function blameText({ cause, consequences }: Problem, result: DiffResult, nameOf: NameOf): string | undefined {
  const findings = [cause, ...consequences];
  const paths = new Set(findings.flatMap(({ jars }) => jars));
  const moved = result.jars.changed.filter((pair) => paths.has(pair.new.path));
  const changes = [
    ...moved.map((pair) => `${pair.new.artifact} moved from ${versionOf(pair.old)} to ${versionOf(pair.new)}`),
    ...result.jars.added.filter(({ path }) => paths.has(path)).map(({ path }) => `${nameOf(path)} was added`),
  ];
  if (changes.length === 0) return undefined;
  const callers = findings.flatMap(({ facts, severity }) =>
    severity === 'error' && 'references' in facts ? facts.caller : [],
  );
  const outcome = callers.length > 0 ? `breaks ${listed([...new Set(callers)].map(nameOf), 2)}` : 'brings this';
  return `${listed(changes, 2)}, and that ${outcome}:`;
}

export function outlineOfIntroduced(result: DiffResult): Outline {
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
