// The recorded outcomes: one file for each application, with its original jars and then one line for each move.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const fileOf = (app) => new URL(`outcomes/${app.part}/${app.name}.jsonl`, import.meta.url);

/**
 * `{ jars, moves }`, or undefined if nothing is recorded. A move is `{ move, outcome, line, remove, add }`:
 * `outcome` is works, linkage, other or unresolved, and `remove` and `add` are its change to `jars`.
 */
export function readOutcomes(app) {
  if (!existsSync(fileOf(app))) return undefined;
  const lines = readFileSync(fileOf(app), 'utf8').trim().split('\n');
  const [{ jars }, ...moves] = lines.map((line) => JSON.parse(line));
  return { jars, moves };
}

export function writeOutcomes(app, { jars, moves }) {
  const sorted = moves.toSorted((a, b) => a.move.localeCompare(b.move, 'en', { numeric: true }));
  writeFileSync(fileOf(app), [{ jars }, ...sorted].map((value) => `${JSON.stringify(value)}\n`).join(''));
}

export function jarsAfter(jars, { remove = [], add = [] } = {}) {
  return [...jars.filter((jar) => !remove.includes(jar)), ...add].sort();
}

export function changeBetween(before, after) {
  return { remove: before.filter((jar) => !after.includes(jar)), add: after.filter((jar) => !before.includes(jar)) };
}
