// Follows the plan for each messy web app, and asks Tomcat whether it works then.
import { cpSync, existsSync, linkSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { fetchJars } from '../lib/maven.js';
import { auditAll } from './audit.js';
import { fileNameOf } from './coordinates.js';
import { straysFor, workingJars } from './messy-apps.js';
import { readOutcomes } from './outcomes.js';
import { runApplication } from './run-jvm.js';
import { cache, compile } from './stage.js';
import { WAR } from './war.js';

const MOST_ROUNDS = 2;
const LIB = join(WAR, 'WEB-INF/lib');

/** Lays the app out unpacked, and returns the folder that holds it. Without a seed, nothing is dropped in. */
export function stageMessy(app, seed) {
  const cwd = join(cache, 'messy', `${app.name}-${seed ?? 'working'}`);
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(join(cwd, LIB), { recursive: true });
  for (const program of app.hosted) {
    const classes = compile(`apps/${program.name}`, readOutcomes(program).jars);
    cpSync(classes, join(cwd, WAR, 'WEB-INF/classes'), { recursive: true });
  }
  const calls = app.hosted.map(({ main }) => `${main}.main(new String[0]);`);
  writeFileSync(join(cwd, WAR, 'index.jsp'), `<% ${calls.join(' ')} %>all done\n`);
  const files = [...workingJars(app).map((jar) => [fileNameOf(jar), jar]), ...(seed ? straysFor(app, seed) : [])];
  for (const [index, path] of fetchJars(files.map(([, jar]) => jar)).entries()) {
    const target = join(cwd, LIB, files[index][0]);
    if (!existsSync(target)) linkSync(path, target);
  }
  return cwd;
}

async function stateOf(app, cwd, tool) {
  const [audit] = await auditAll([{ cwd, args: [WAR, '--java', '17', '--container', 'tomcat'] }], tool);
  const { outcome, line } = await runApplication({ runner: app.runner, args: ['/index.jsp', 'all done'] }, cwd);
  return { jars: readdirSync(join(cwd, LIB)).length, audit, works: outcome === 'works', line };
}

/** The app's state at first, and after each time that the plan's checked removals are made. */
async function follow(app, seed, tool) {
  const cwd = stageMessy(app, seed);
  const states = [await stateOf(app, cwd, tool)];
  while (states.length <= MOST_ROUNDS) {
    const removed = states
      .at(-1)
      .audit.plan.flatMap(({ action, verified, remove }) => (action === 'remove' && verified ? remove : []));
    if (removed.length === 0) break;
    for (const path of removed) rmSync(join(cwd, path));
    states.push(await stateOf(app, cwd, tool));
  }
  return { ...app, states };
}

export const followPlans = (apps, seed, tool, jobs) => pLimit(jobs).map(apps, (app) => follow(app, seed, tool));

export const isClean = ({ states }) => states.at(-1).works && states.at(-1).audit.passed;
export const wasBroken = ({ states }) => states.some(({ works }, index) => !works && states[index - 1]?.works);

/** Only the seen part has details. */
export function messyReport(results) {
  const told = ({ jars, audit, works }) =>
    `${jars} jars, ${audit.passed ? 'passes' : 'fails'}, ${works ? 'works' : 'dies'}`;
  const detailsOf = ({ audit, line }) => [
    ...[line, audit.threw].filter(Boolean),
    ...audit.findings.flatMap(({ severity, message }) => (severity === 'error' ? message : [])).slice(0, 8),
  ];
  return [
    ...results.flatMap(({ name, part, states }) => [
      `${name} (${part}): ${states.map(told).join(' → ')}`,
      ...(part === 'seen' ? detailsOf(states.at(-1)).map((text) => `    ${text}`) : []),
    ]),
    '',
    `Pass the audit and work on Tomcat: ${results.filter(isClean).length} of ${results.length}`,
    `Broken by the plan: ${results.filter(wasBroken).length}`,
  ];
}
