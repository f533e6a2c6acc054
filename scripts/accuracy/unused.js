// Removes what `unused` lists and runs the application, and sees how many stray libraries it lists.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { straysFor } from './advice.js';
import { sampled } from './cases.js';
import { fileNameOf } from './coordinates.js';
import { readOutcomes } from './outcomes.js';
import { runApplication } from './run-jvm.js';
import { cache, stage } from './stage.js';
import { isWebApp, WAR } from './war.js';

/** For each application, one at a time. */
const STRAYS = 3;

async function runWithout(app, cwd, paths) {
  const folder = mkdtempSync(join(cache, 'trimmed-'));
  try {
    cpSync(cwd, folder, { recursive: true });
    if (isWebApp(app))
      execFileSync('zip', ['-q', '-d', WAR, ...paths.map((path) => path.split('!/')[1])], { cwd: folder });
    else for (const path of paths) rmSync(join(folder, path));
    return await runApplication(app, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** `unused` is the library's function. */
export async function trim(app, unused) {
  const { jars } = readOutcomes(app);
  const ask = async (move) => {
    const { cwd } = stage(app, jars, move);
    return { cwd, ...(await unused({ cwd, inputs: isWebApp(app) ? [WAR] : ['classes', 'lib'], java: 17 })) };
  };
  const { cwd, unused: listed } = await ask();
  const removed = listed.map(({ path }) => path);
  const run = removed.length > 0 ? await runWithout(app, cwd, removed) : { outcome: 'works' };
  const strays = sampled([...new Set(straysFor(app, jars))], STRAYS);
  const [asUnused, asByName] = [[], []];
  for (const jar of strays) {
    const messy = await ask({ move: jar, add: [jar] });
    const isIt = ({ path }) => basename(path) === fileNameOf(jar);
    if (messy.unused.some(isIt)) asUnused.push(jar);
    if (messy.byName.some(isIt)) asByName.push(jar);
  }
  return { ...app, removed, run, strays, asUnused, asByName };
}

export function unusedReport(results) {
  const details = results
    .filter(({ part, run }) => part === 'seen' && run.outcome !== 'works')
    .map(
      ({ name, removed, run }) =>
        `${name} broke without ${removed.map((path) => basename(path)).join(' ')}: ${run.line}`,
    );
  const rows = ['seen', 'unseen'].map((part) => {
    const some = results.filter((each) => each.part === part);
    const sum = (field) => some.flatMap((each) => each[field]).length;
    const broken = some.filter(({ run }) => run.outcome !== 'works').length;
    return `${part}: ${some.length} applications, ${sum('removed')} jars removed, ${broken} broke. Of ${sum('strays')} strays, ${sum('asUnused')} are unused and ${sum('asByName')} started by name.`;
  });
  return [...details, ...rows];
}
