// The text of what came of following the advice. Only the seen part has details.
import { PARTS } from './score.js';

const leadsWithVersion = ({ alone }) => alone.plan.some(({ version }) => version);
/** Where the caller is to be upgraded, the version is that of the library to fall back on, which only the text has. */
const namesVersion = (crash) =>
  leadsWithVersion(crash) || crash.alone.plan.some(({ message }) => / back to \d/.test(message));
const said = (steps) =>
  steps.slice(0, 3).map(({ message, verified }) => `    ${verified ? 'checked: ' : ''}${message}`);

function detailOf(result) {
  const { kind, title, alone, helped, after, failure, workedBefore } = result;
  const threw = helped.threw ?? alone?.threw;
  if (threw) return [`THREW ${title}`, threw];
  if (kind === 'mess') {
    if (!failure) return [];
    const heading = `${workedBefore ? 'BROKEN' : 'STILL FAILS'} ${title} dropped in`;
    return [heading, `    JVM: ${failure.line}`, ...said(failure.steps)];
  }
  const why = after ? `JVM: ${after.line}` : helped.passed ? 'The audit passes.' : 'No step is checked.';
  return [
    ...(namesVersion(result) ? [] : [`NO VERSION ${title}`, ...said(alone.plan)]),
    ...(after?.works ? [] : [`NOT CURED ${title}`, `    ${why}`, ...said(helped.plan)]),
  ];
}

const share = (all, test) => {
  const count = all.filter(test).length;
  return all.length === 0 ? '-' : `${count}/${all.length} ${((100 * count) / all.length).toFixed(1)}%`;
};

const ROWS = {
  'Crashes with a version from the jars': (crashes) => share(crashes, namesVersion),
  '  as the first choice': (crashes) => share(crashes, leadsWithVersion),
  'Crashes cured with a repository': (crashes) => share(crashes, ({ after }) => after?.works),
  '  checked, and still failing': (crashes) => crashes.filter(({ after }) => after && !after.works).length,
  'Dropped-in jars with a checked fix': (_, messes) => share(messes, ({ wasTried }) => wasTried),
  '  that broke the application': (_, messes) => messes.filter(({ workedBefore }) => workedBefore).length,
  '  that left it failing': (_, messes) =>
    messes.filter(({ failure, workedBefore }) => failure && !workedBefore).length,
};

export function adviceReport(results) {
  const columns = PARTS.map((name) => [name, results.filter(({ part }) => part === name)]).filter(
    ([, some]) => some.length > 0,
  );
  if (columns.length > 1) columns.push(['all', results]);
  const line = (title, cells) => title.padEnd(38) + cells.map((cell) => `${cell}`.padStart(16)).join('');
  const byKind = (some) => ['crash', 'mess'].map((wanted) => some.filter(({ kind }) => kind === wanted));
  return [
    ...results.filter(({ part }) => part === 'seen').flatMap(detailOf),
    '',
    line(
      '',
      columns.map(([name]) => name),
    ),
    ...Object.entries(ROWS).map(([title, cell]) =>
      line(
        title,
        columns.map(([, some]) => cell(...byKind(some))),
      ),
    ),
  ];
}
