// Lays an application out under .cache/accuracy as it would be shipped: `classes`, then `lib` with links to the jars.
// A web app has a WAR in place of `classes`.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contentHash } from '../lib/content-hash.js';
import { fetchJars } from '../lib/maven.js';
import { jdkTool } from '../lib/tools.js';
import { artifactOf, fileNameOf, versionOf } from './coordinates.js';
import { jarsAfter } from './outcomes.js';
import { isWebApp, packWar, unpackWithout, WAR } from './war.js';

export const cache = fileURLToPath(new URL('../../.cache/accuracy', import.meta.url));

/** `{ cwd, args, jarsAlone }` to audit an application with its original `jars`, after `move` if there is one. */
export function stage(app, jars, move) {
  const classes = ownFilesOf(app, jars);
  const moved = jarsAfter(jars, move);
  const label = move ? `${artifactOf(move.move)}-${versionOf(move.move)}` : 'unmoved';
  const cwd = join(cache, 'staged', app.name, `${label}-${contentHash([relative(cache, classes), moved])}`);
  buildOnce(cwd, (folder) => (isWebApp(app) ? layOutWebApp : layOut)(folder, classes, moved));
  const java = ['--java', '17'];
  return { cwd, args: [...(isWebApp(app) ? [WAR] : ['classes', 'lib']), ...java], jarsAlone: ['lib', ...java] };
}

/** The folder with all of an application but the `jars` that Maven resolves. */
function ownFilesOf({ name, sources = name, war, provided = [], release }, jars) {
  if (!war) return compile(`apps/${sources}`, [...jars, ...provided], release);
  return buildOnce(join(cache, 'wars', `${name}-${contentHash([war, jars])}`), (folder) =>
    unpackWithout(folder, war, jars),
  );
}

function layOutWebApp(folder, content, jars) {
  linkJars(folder, jars);
  packWar(folder, content);
}

/** Fills `folder` with an application. A caller that means to change the jars afterwards gives a folder of its own. */
export function layOut(folder, classes, jars) {
  cpSync(classes, join(folder, 'classes'), { recursive: true });
  linkJars(folder, jars);
}

function linkJars(folder, jars) {
  mkdirSync(join(folder, 'lib'));
  for (const [index, path] of fetchJars(jars).entries()) {
    const target = join(folder, 'lib', fileNameOf(jars[index]));
    // Two groups may use one file name. Maven's WAR plugin then puts the group first too.
    const prefixed = join(folder, 'lib', `${jars[index].split(':')[0]}-${fileNameOf(jars[index])}`);
    linkSync(path, existsSync(target) ? prefixed : target);
  }
}

/** The classes and resources of a source folder beside this file, compiled once against `jars` by JDK `release`. */
export function compile(name, jars, release) {
  const sources = fileURLToPath(new URL(name, import.meta.url));
  const entries = readdirSync(sources, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map((entry) => join(entry.parentPath, entry.name)).sort();
  const contents = files.map((file) => [relative(sources, file), readFileSync(file, 'utf8')]);
  const isJava = (file) => file.endsWith('.java');
  const recipe = release ? [contents, jars, release] : [contents, jars];
  return buildOnce(join(cache, 'classes', `${name}-${contentHash(recipe)}`), (folder) => {
    cpSync(sources, folder, { recursive: true, filter: (file) => !isJava(file) });
    if (!files.some(isJava)) return;
    const output = existsSync(join(folder, 'WEB-INF')) ? join(folder, 'WEB-INF/classes') : folder;
    // The javac of JDK 8 does not make it.
    mkdirSync(output, { recursive: true });
    const options = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', '-g', '-parameters', '-proc:none', '-nowarn'];
    // Old code uses internals that the javac of its day hid unless told.
    if (release === 8) options.push('-XDignore.symbol.file');
    const classPath = [folder, ...fetchJars(jars)].join(delimiter);
    execFileSync(jdkTool('javac', release), [...options, '-cp', classPath, '-d', output, ...files.filter(isJava)], {
      stdio: 'pipe',
    });
  });
}

// An interrupted or parallel run must never leave half a folder under the final name.
export function buildOnce(folder, build) {
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const scratch = mkdtempSync(`${folder}.part-`);
  try {
    build(scratch);
    if (!existsSync(folder)) renameSync(scratch, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return folder;
}
