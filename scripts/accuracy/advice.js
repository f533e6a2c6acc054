// Follows jarclash's checked advice, and asks a JVM whether the application works then.

import { mkdtempSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import pLimit from 'p-limit';
import { fetchArtifacts } from '../lib/maven.js';
import { auditAll } from './audit.js';
import { labelOf } from './cases.js';
import { fileNameOf, libraryOf } from './coordinates.js';
import { jarsAfter, readOutcomes } from './outcomes.js';
import { programs } from './programs.js';
import { pathInRepository, pomOf, releasesOf, stageRepository } from './repository.js';
import { runApplication } from './run-jvm.js';
import { cache, compile, layOut, stage } from './stage.js';

/** The jars that the other applications of its part are about, and that this one has no version of. */
export function straysFor(app, jars) {
  const others = programs.filter((other) => other !== app && other.part === app.part);
  const present = new Set(jars.map(libraryOf));
  return others.flatMap((other) => {
    const { jars: theirs = [], moves = [] } = readOutcomes(other) ?? {};
    const isMoved = (jar) => moves.some(({ move }) => libraryOf(move) === libraryOf(jar));
    return theirs.find((jar) => isMoved(jar) && !present.has(libraryOf(jar))) ?? [];
  });
}

/** The recorded crashes, and the unmoved applications with one more jar dropped in. */
export function adviceCases(apps) {
  const [crashes, messes] = [[], []];
  for (const app of apps) {
    const outcomes = readOutcomes(app);
    if (!outcomes) continue;
    const { jars, moves } = outcomes;
    const base = { app, name: app.name, part: app.part, jars, releases: releasesOf(outcomes) };
    const crashed = moves.filter(({ outcome }) => outcome === 'linkage');
    crashes.push(...crashed.map((move) => ({ ...base, kind: 'crash', move })));
    // Releases that are known not to fit: keeping the wrong one of the two then shows.
    for (const jar of new Set([...crashed.map(({ move }) => move), ...straysFor(app, jars)]))
      messes.push({ ...base, kind: 'mess', move: { move: jar, add: [jar] } });
  }
  return { crashes, messes };
}

/** The coordinates of the jars after the steps. A file in `use` takes the place of its library's other versions. */
function applied(jars, steps, releases) {
  const variantOf = (jar) => [libraryOf(jar), ...jar.split(':').slice(3)].join(':');
  return steps.reduce((before, { remove = [], use = [], jar, jars: aligned = [], message }) => {
    const added = use.map((path) => releases.find((release) => path.endsWith(`/${pathInRepository(release)}`)));
    // Only the message names a further jar that gives way to a library of another name.
    const swapped = Array.from(message.matchAll(/(\S+\.jar) with \S+\.jar/g), ([, name]) => name);
    const names = [...remove, ...aligned, ...swapped, ...(jar ? [jar] : [])].map((path) => basename(path));
    const goes = (each) =>
      [fileNameOf(each), `${each.split(':')[0]}-${fileNameOf(each)}`].some((name) => names.includes(name)) ||
      added.some((other) => variantOf(other) === variantOf(each));
    return jarsAfter(before, { remove: before.filter(goes), add: added });
  }, jars);
}

const runs = new Map();

/** Many plans lead to the same jars, so each set is run once. */
function run({ app, jars: original }, jars) {
  const key = [app.name, ...jars].join();
  async function start() {
    const folder = mkdtempSync(join(cache, 'advised-'));
    try {
      layOut(folder, compile(`apps/${app.name}`, original), jars);
      const { outcome, line } = await runApplication(app, folder);
      return { works: outcome === 'works', line };
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  if (!runs.has(key)) runs.set(key, start());
  return runs.get(key);
}

const checkedIn = (fixes) => fixes.filter(({ verified }) => verified);

async function followCrash(one) {
  const steps = checkedIn(one.helped.plan);
  if (steps.length === 0) return one;
  return { ...one, after: await run(one, applied(jarsAfter(one.jars, one.move), steps, one.releases)) };
}

/** The plan as a whole, and each checked fix by itself. */
async function followMess(one) {
  const messy = jarsAfter(one.jars, one.move);
  const alone = checkedIn(one.helped.fixes).filter(({ needsEarlierSteps }) => !needsEarlierSteps);
  const ways = [checkedIn(one.helped.plan), ...alone.map((fix) => [fix])];
  const tried = [];
  for (const steps of ways.filter(({ length }) => length > 0))
    tried.push({ steps, ...(await run(one, applied(messy, steps, one.releases))) });
  const failure = tried.find(({ works }) => !works);
  return { ...one, wasTried: tried.length > 0, failure, workedBefore: failure && (await run(one, messy)).works };
}

/** The cases, each with its audit from the jars `alone` and `helped` by a repository, and what a JVM did then. */
export async function followAdvice(cases, tool, jobs) {
  // One start of Maven for all.
  fetchArtifacts(cases.flatMap(({ releases }) => releases.map(pomOf)));
  const staged = cases.map(({ app, jars, move }) => stage(app, jars, move));
  const withRepository = staged.map(({ cwd, args }, index) => ({
    cwd,
    args: [...args, '--repository', stageRepository(cases[index].app, cases[index].releases)],
  }));
  const crashes = cases.filter(({ kind }) => kind === 'crash');
  const audits = await auditAll([...withRepository, ...crashes.map((one) => staged[cases.indexOf(one)])], tool, jobs);
  return pLimit(jobs).map(cases, (one, index) => {
    const audited = { ...one, title: `${one.name} ${labelOf(one.move)}`, helped: audits[index] };
    if (one.kind === 'mess') return followMess(audited);
    return followCrash({ ...audited, alone: audits[cases.length + crashes.indexOf(one)] });
  });
}
