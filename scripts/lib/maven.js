// Fetches real jars with Maven into the ignored .cache/, for tests and benchmarks.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contentHash } from './content-hash.js';
import { jarSets } from './jar-sets.js';

const cache = fileURLToPath(new URL('../../.cache/maven', import.meta.url));
const plugin = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

export function hasMaven() {
  return mvn(['--version']).status === 0;
}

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
    runGoal('copy', build, (output) => {
      for (const [index, coordinate] of missing.entries()) move(join(output, `${index}`), cachedFile(coordinate));
    });
  }
  return coordinates.map(cachedFile);
}

/** The directory that holds the runtime jars of a set named in jar-sets.js, or of the given roots. */
export function fetchSet(name, roots = jarSets[name]) {
  if (!roots) throw new Error(`No jar set is named ${name}. There are: ${Object.keys(jarSets).join(', ')}`);
  const directory = join(cache, 'sets', `${name}-${contentHash(roots)}`);
  if (!existsSync(directory)) {
    const dependencies = roots.map((coordinate) => `<dependency>${toXml(coordinate)}</dependency>`);
    runGoal('copy-dependencies', `<dependencies>${dependencies.join('')}</dependencies>`, (output) =>
      move(output, directory),
    );
  }
  return directory;
}

/** The jars of a named set, sorted by file name. */
export function fetchSetJars(name) {
  const directory = fetchSet(name);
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
function runGoal(goal, pomBody, collect) {
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, 'scratch-'));
  try {
    const header = `<modelVersion>4.0.0</modelVersion>${toXml('jarclash:fetch:1')}`;
    writeFileSync(join(scratch, 'pom.xml'), `<project>${header}${pomBody}</project>`);
    const run = mvn(['-B', '-q', `${plugin}:${goal}`, '-DincludeScope=runtime', '-DoutputDirectory=out'], scratch);
    if (run.status !== 0) throw new Error(`Maven failed:\n${run.error ?? run.stdout + run.stderr}`);
    collect(join(scratch, 'out'));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function move(from, to) {
  mkdirSync(dirname(to), { recursive: true });
  if (!existsSync(to)) renameSync(from, to);
}

function mvn(args, cwd) {
  // On Windows mvn is a batch file, which only a shell can start.
  return spawnSync('mvn', args, { cwd, encoding: 'utf8', shell: process.platform === 'win32' });
}
