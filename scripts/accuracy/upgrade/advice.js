// Runs a failed move again, with the APIs and the flags that `upgrade` advised.
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { contentHash } from '../../lib/content-hash.js';
import { fetchJars } from '../../lib/maven.js';
import { placeFiles } from '../../lib/staging.js';
import { resolveBuilds } from '../resolve.js';
import { runApplication } from '../run-jvm.js';
import { buildOnce, cache } from '../stage.js';
import { isWebApp, jar, WAR } from '../war.js';
import { stageApplication } from './applications.js';
import { judge } from './record.js';

const rootsOf = ({ apis }) => [...new Set(apis.flatMap(({ add }) => add))];
const keptAt = (roots) => join(cache, 'advised', contentHash(roots));

/** For each result, the coordinates of its APIs with all that they need, or undefined if Maven cannot get them. */
function resolveApis(results) {
  const sets = results.map(rootsOf);
  const missing = [...new Map(sets.map((roots) => [keptAt(roots), roots]))].filter(
    ([folder, roots]) => roots.length > 0 && !existsSync(folder),
  );
  for (const [index, jars] of resolveBuilds(missing.map(([, dependencies]) => ({ app: { dependencies } }))).entries())
    if (jars) buildOnce(missing[index][0], (folder) => writeFileSync(join(folder, 'jars'), JSON.stringify(jars)));
  const read = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined);
  return sets.map((roots) => (roots.length === 0 ? [] : read(join(keptAt(roots), 'jars'))));
}

/** `{ works, line }` for each failed move with the `result` of its upgrade. One JVM runs at a time. */
export async function runAdvised(moves) {
  const apis = resolveApis(moves.map(({ result }) => result));
  fetchJars(apis.flatMap((jars) => jars ?? []));
  const runs = [];
  for (const [index, move] of moves.entries()) {
    const flags = move.result.flags.map(({ flag }) => flag);
    if (!apis[index]) runs.push({ works: false, line: `Maven cannot resolve ${rootsOf(move.result).join(' ')}` });
    else if (apis[index].length + flags.length === 0) runs.push({ works: false, line: 'No API or flag is advised' });
    else runs.push(judge(move.app, await runWith(move, fetchJars(apis[index]), flags)));
  }
  return runs;
}

async function runWith({ app, jars, java }, added, flags) {
  const { cwd } = stageApplication(app, jars);
  if (!isWebApp(app) || added.length === 0) return runApplication(app, cwd, undefined, { java, flags, jars: added });
  // A web app gets them in WEB-INF/lib, as from its build.
  const folder = mkdtempSync(join(tmpdir(), 'jarclash-advised-'));
  try {
    copyFileSync(join(cwd, WAR), join(folder, WAR));
    placeFiles(added, join(folder, 'WEB-INF/lib'));
    jar(['-u0Mf', WAR, 'WEB-INF/lib'], folder);
    return await runApplication(app, folder, undefined, { java, flags });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
