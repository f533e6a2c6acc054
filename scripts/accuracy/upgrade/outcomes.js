// The recorded runs, in one file for each part: a note, then each application's jars and a line for each JDK.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { TARGETS } from './applications.js';

const NOTE =
  'Each line is what a JVM threw. A fault is read from it by faults.js, unless it is marked as model-labelled.';

const fileOf = (part) => new URL(`${part}-outcomes.jsonl`, import.meta.url);

function rowsOf(part) {
  if (!existsSync(fileOf(part))) return [];
  const [, ...lines] = readFileSync(fileOf(part), 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

/** `{ jars, runs }`, or undefined if nothing is recorded. A run is `{ java, works, line, fault }`. */
export function readRuns(app) {
  const [first, ...runs] = rowsOf(app.part).filter((row) => row.app === app.name);
  return first && { jars: first.jars, runs: runs.map(({ app: _, ...run }) => run) };
}

export function writeRuns(app, { jars, runs }) {
  const own = [{ jars }, ...runs].map((row) => ({ app: app.name, ...row }));
  const rows = [...rowsOf(app.part).filter((row) => row.app !== app.name), ...own];
  rows.sort((a, b) => a.app.localeCompare(b.app, 'en'));
  writeFileSync(fileOf(app.part), [{ note: NOTE }, ...rows].map((row) => `${JSON.stringify(row)}\n`).join(''));
}

/** Each move of `app` to a later JDK, as `{ app, jars, java, works, line, fault }`. */
export function movesOf(app) {
  const recorded = readRuns(app);
  if (!recorded) throw new Error(`${app.folder} has no outcomes. Run it with --upgrade --record.`);
  return recorded.runs
    .filter(({ java }) => TARGETS.includes(java))
    .map((run) => ({ app, jars: recorded.jars, ...run }));
}
