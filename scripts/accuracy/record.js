// Resolves each application's moves with Maven, runs them on a JVM and writes the outcomes.
import pLimit from 'p-limit';
import { fetchJars } from '../lib/maven.js';
import { libraryOf } from './coordinates.js';
import { changeBetween, readOutcomes, writeOutcomes } from './outcomes.js';
import { movableJars, pickMoves } from './pick-moves.js';
import { listReleases, resolveBuilds } from './resolve.js';
import { runApplication } from './run-jvm.js';
import { stage } from './stage.js';

/** Gives moves to each listed library that has none yet, and runs all moves, or with `onlyNew` those not yet run. */
export async function record(apps, { jobs, onlyNew }) {
  const records = new Map(apps.map((app) => [app, readOutcomes(app)]));
  const fresh = apps.filter((app) => !records.get(app));
  for (const [index, jars] of resolveBuilds(fresh.map((app) => ({ app }))).entries()) {
    if (!jars) throw new Error(`Maven cannot resolve ${fresh[index].name}.`);
    records.set(fresh[index], { jars, moves: [] });
  }
  addMoves(records);
  fetchJars([...records.values()].flatMap(({ jars, moves }) => [...jars, ...moves.flatMap(({ add }) => add ?? [])]));
  for (const [app, outcomes] of records) {
    const due = outcomes.moves.filter(({ outcome }) => (onlyNew ? !outcome : outcome !== 'unresolved'));
    if (due.length > 0) await runMoves(app, outcomes, due, pLimit(jobs));
  }
}

function addMoves(records) {
  const wanted = [...records].flatMap(([app, { jars, moves }]) =>
    movableJars(app, jars)
      .filter((jar) => !moves.some(({ move }) => libraryOf(move) === libraryOf(jar)))
      .map((jar) => ({ app, jar })),
  );
  if (wanted.length === 0) return;
  const releases = listReleases(wanted.map(({ jar }) => libraryOf(jar)));
  const builds = wanted.flatMap(({ app, jar }) =>
    pickMoves(jar, releases.get(libraryOf(jar)), app.fewMoves).map((move) => ({ app, move })),
  );
  for (const [index, after] of resolveBuilds(builds).entries()) {
    const { app, move } = builds[index];
    const { jars, moves } = records.get(app);
    // A release that cannot be had is recorded too, so that it is not asked for again.
    moves.push(after ? { move, ...changeBetween(jars, after) } : { move, outcome: 'unresolved' });
  }
  for (const [app, outcomes] of records) writeOutcomes(app, outcomes);
}

async function runMoves(app, outcomes, due, limit) {
  const { cwd } = stage(app, outcomes.jars);
  const start = Date.now();
  const unmoved = await runApplication(app, cwd);
  if (unmoved.outcome !== 'works') throw new Error(`${app.name} fails with its original jars:\n${unmoved.output}`);
  // Some moves hang. The limit follows the speed of the machine, and outlasts an application's own time-outs.
  const timeLimit = 20_000 + 3 * (Date.now() - start);
  await limit.map(due, async (move) => {
    const { outcome, line } = await runApplication(app, stage(app, outcomes.jars, move).cwd, timeLimit);
    Object.assign(move, { outcome, line });
    writeOutcomes(app, outcomes);
  });
  console.error(`${app.name}: ran ${due.length} moves`);
}
