// Runs the applications of the Java 8 era on each JDK, one JVM at a time, and writes the outcomes.
import { fetchArtifacts, fetchJars } from '../../lib/maven.js';
import { tidy } from '../classify.js';
import { resolveBuilds } from '../resolve.js';
import { runApplication } from '../run-jvm.js';
import { FROM, stageApplication, TARGETS } from './applications.js';
import { faultIn } from './faults.js';
import { readRuns, writeRuns } from './outcomes.js';

const LINE_LENGTH = 400;

/** `{ works, line, fault }` from what `runApplication` gave. The line is the deepest cause that names a fault. */
export function judge(app, { outcome, line: summary, output }) {
  if (outcome === 'works') return { works: true };
  const causes = Array.from(output.matchAll(/^@(?:linkage|other) (.*)/gm), ([, cause]) => tidy(cause, LINE_LENGTH));
  // The summary has what a server only logged.
  const line = [summary, ...causes].findLast(faultIn) ?? causes.at(-1) ?? summary;
  const label = app.labels?.find(({ when }) => when.test(line));
  return { works: false, line, fault: label ? { ...label.fault, modelLabelled: true } : faultIn(line) };
}

export async function recordRuns(apps) {
  const jars = new Map(apps.map((app) => [app, app.war ? [] : readRuns(app)?.jars]));
  const fresh = apps.filter((app) => !jars.get(app));
  for (const [index, resolved] of resolveBuilds(fresh.map((app) => ({ app }))).entries()) {
    if (!resolved) throw new Error(`Maven cannot resolve ${fresh[index].folder}.`);
    jars.set(fresh[index], resolved);
  }
  fetchAll(apps.map((app) => ({ app, jars: jars.get(app) })));
  for (const app of apps) {
    writeRuns(app, { jars: jars.get(app), runs: await runOnEachJdk(app, jars.get(app)) });
    console.error(`${app.folder}: recorded`);
  }
}

/** Saves a start of Maven for each application. */
export function fetchAll(items) {
  fetchJars(items.flatMap(({ app, jars }) => [...jars, ...(app.provided ?? [])]));
  fetchArtifacts(items.flatMap(({ app }) => app.war ?? []));
}

async function runOnEachJdk(app, jars) {
  const { cwd } = stageApplication(app, jars);
  const runs = [];
  for (const java of [FROM, ...TARGETS]) {
    const ran = await runApplication(app, cwd, undefined, { java });
    const run = judge(app, ran);
    if (!run.works && java === FROM) throw new Error(`${app.folder} fails on JDK ${FROM}:\n${ran.output}`);
    if (!run.works && !run.fault) throw new Error(`${app.folder} needs a label for JDK ${java}:\n${ran.output}`);
    runs.push({ java, ...run });
  }
  return runs;
}
