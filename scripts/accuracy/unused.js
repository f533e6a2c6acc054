// Removes what `unused` lists and runs the application, and sees how many stray libraries it lists.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { classEntries } from '../bench/class-entries.js';
import { contentHash } from '../lib/content-hash.js';
import { fetchJars } from '../lib/maven.js';
import { jdkTool } from '../lib/tools.js';
import { straysFor } from './advice.js';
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

const bytesOf = ({ packed, isDeflated }) => (isDeflated ? inflateRawSync(packed) : packed);

/** The strays of which a class of those jars names a class. It goes by the bytes, and not by jarclash's index. */
function mentionedBy(jars, strays) {
  if (strays.length === 0) return [];
  const words = new Set();
  for (const entry of fetchJars(jars).flatMap((path) => classEntries(readFileSync(path))))
    for (const word of bytesOf(entry)
      .toString('latin1')
      .match(/[a-z]\w*(?:[./][\w$]+){2,}/g) ?? [])
      words.add(word.replaceAll('.', '/'));
  // A name's length is stored right before it, and may read as a letter.
  const isNamed = (name) =>
    words.has(name) || [...'abcdefghijklmnopqrstuvwxyz'].some((letter) => words.has(letter + name));
  const classesIn = (jar) =>
    execFileSync(jdkTool('jar'), ['tf', fetchJars([jar])[0]], { encoding: 'utf8' }).match(/.+(?=\.class\r?$)/gm);
  return strays.filter((jar) => classesIn(jar)?.some(isNamed));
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
  // Each application gets other ones.
  const orderOf = (jar) => contentHash([app.name, jar]);
  const strays = [...new Set(straysFor(app, jars))]
    .sort((a, b) => orderOf(a).localeCompare(orderOf(b), 'en'))
    .slice(0, STRAYS);
  const [asUnused, asByName] = [[], []];
  for (const jar of strays) {
    const messy = await ask({ move: jar, add: [jar] });
    const isIt = ({ path }) => basename(path) === fileNameOf(jar);
    if (messy.unused.some(isIt)) asUnused.push(jar);
    if (messy.byName.some(isIt)) asByName.push(jar);
  }
  const missed = strays.filter((jar) => !asUnused.includes(jar));
  const staying = jars.filter((jar) => !removed.some((path) => basename(path) === fileNameOf(jar)));
  return { ...app, removed, run, strays, asUnused, asByName, missed, mentioned: mentionedBy(staying, missed) };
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
    return `${part}: ${some.length} applications, ${sum('removed')} jars removed, ${broken} broke. Of ${sum('strays')} strays, ${sum('asUnused')} are unused and ${sum('asByName')} started by name. Of those that are not listed as unused, a jar in use names ${sum('mentioned')}.`;
  });
  const kept = results
    .filter(({ part }) => part === 'seen')
    .flatMap(({ name, missed, mentioned }) =>
      missed.filter((jar) => !mentioned.includes(jar)).map((jar) => `${name} keeps ${jar}`),
    );
  return [...details, ...kept, ...rows];
}
