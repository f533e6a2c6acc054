// Fetches real jars with Maven into the ignored .cache/, for tests and benchmarks.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contentHash } from './content-hash.js';
import { jarSets } from './jar-sets.js';

const cache = fileURLToPath(new URL('../../.cache/maven', import.meta.url));
const plugin = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

/** The path of the jar for each `group:artifact:version[:classifier]`. One Maven run gets all that are not cached. */
export function fetchJars(coordinates) {
  return fetchArtifacts(coordinates.map((coordinate) => coordinate.replace(/^[^:]+:[^:]+:[^:]+/, '$&:jar')));
}

/** The same for any packaging: `group:artifact:version:packaging[:classifier]`. */
export function fetchArtifacts(coordinates) {
  const missing = [...new Set(coordinates)].filter((coordinate) => !existsSync(cachedFile(coordinate)));
  if (missing.length > 0) {
    const items = missing.map(
      (coordinate, index) =>
        `<artifactItem>${toXml(coordinate, ['type', 'classifier'])}<destFileName>${index}</destFileName></artifactItem>`,
    );
    const [group, artifact, version] = plugin.split(':');
    const build = `<build><plugins><plugin>${toXml(`${group}:${artifact}:${version}`)}
      <configuration><artifactItems>${items.join('')}</artifactItems></configuration></plugin></plugins></build>`;
    const collect = (output) => {
      for (const [index, coordinate] of missing.entries()) move(join(output, `${index}`), cachedFile(coordinate));
    };
    runGoal('copy', [{ pomBody: build, collect }]);
  }
  return coordinates.map(cachedFile);
}

/**
 * The directory that holds the runtime jars of a set named in jar-sets.js, or of the given roots.
 * A root `bom=group:artifact:version` imports a BOM, and other roots may then leave their version out.
 */
export function fetchSet(name, roots = jarSets[name]) {
  if (!roots) throw new Error(`No jar set is named ${name}. There are: ${Object.keys(jarSets).join(', ')}`);
  return fetchSets({ [name]: roots })[name];
}

/** The same for roots by name, in one Maven run. If a set fails, those that resolved stay cached. */
export function fetchSets(rootsByName) {
  const sets = Object.entries(rootsByName).map(([name, roots]) => ({
    name,
    roots,
    directory: join(cache, 'sets', `${name}-${contentHash(roots)}`),
  }));
  const missing = sets.filter(({ directory }) => !existsSync(directory));
  if (missing.length > 0) {
    const modules = missing.map(({ roots, directory }) => ({
      pomBody: dependenciesXml(roots),
      collect: (output) => move(output, directory),
    }));
    runGoal('copy-dependencies', modules);
  }
  return Object.fromEntries(sets.map(({ name, directory }) => [name, directory]));
}

function dependenciesXml(roots) {
  const isBom = (root) => root.startsWith('bom=');
  const listed = (items) =>
    `<dependencies>${items.map((xml) => `<dependency>${xml}</dependency>`).join('')}</dependencies>`;
  const boms = roots.filter(isBom).map((root) => toXml(`${root.slice('bom='.length)}:pom:import`, ['type', 'scope']));
  const used = roots.filter((root) => !isBom(root)).map((root) => toXml(root));
  return `<dependencyManagement>${listed(boms)}</dependencyManagement>${listed(used)}`;
}

/** The jars of a named set, sorted by file name. */
export function fetchSetJars(name) {
  return jarsIn(fetchSet(name));
}

export function jarsIn(directory) {
  return readdirSync(directory)
    .filter((file) => file.endsWith('.jar'))
    .sort()
    .map((file) => join(directory, file));
}

function cachedFile(coordinate) {
  const [group, artifact, version, packaging, ...classifier] = coordinate.split(':');
  return join(cache, 'jars', group, `${[artifact, version, ...classifier].join('-')}.${packaging}`);
}

export function toXml(coordinate, laterTags = ['classifier']) {
  const tags = ['groupId', 'artifactId', 'version', ...laterTags];
  return coordinate
    .split(':')
    .map((value, index) => `<${tags[index]}>${value}</${tags[index]}>`)
    .join('');
}

// Maven writes to a scratch directory, so an interrupted or parallel run never leaves half a result in the cache.
function runGoal(goal, modules) {
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, 'scratch-'));
  try {
    const names = modules.map((_, index) => `part-${index}`);
    for (const [index, name] of names.entries()) writePom(join(scratch, name), name, modules[index].pomBody);
    const listed = names.map((name) => `<module>${name}</module>`).join('');
    writePom(scratch, 'fetch', `<packaging>pom</packaging><modules>${listed}</modules>`);
    const reactor = ['--fail-at-end', '--threads', '4', '--projects', names.join()];
    const options = ['-DincludeScope=runtime', '-DoutputDirectory=out'];
    const run = mvn(['-B', '-q', ...reactor, `${plugin}:${goal}`, ...options], scratch);
    const log = `${run.error ?? run.stdout + run.stderr}`;
    const failed = [...log.matchAll(/on project (part-\d+):/g)].map(([, name]) => name);
    // A failure that Maven puts down to no module may have stopped any of them half way.
    const finished = run.status === 0 || failed.length > 0 ? names.filter((name) => !failed.includes(name)) : [];
    for (const name of finished) modules[names.indexOf(name)].collect(join(scratch, name, 'out'));
    if (run.status !== 0) throw new Error(`Maven failed:\n${log}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function writePom(directory, artifact, body) {
  mkdirSync(directory, { recursive: true });
  const header = `<modelVersion>4.0.0</modelVersion>${toXml(`jarclash:${artifact}:1`)}`;
  writeFileSync(join(directory, 'pom.xml'), `<project>${header}${body}</project>`);
}

function move(from, to) {
  mkdirSync(dirname(to), { recursive: true });
  if (!existsSync(to)) renameSync(from, to);
}

function mvn(args, cwd) {
  // On Windows mvn is a batch file, which only a shell can start.
  return spawnSync('mvn', args, { cwd, encoding: 'utf8', shell: process.platform === 'win32' });
}
