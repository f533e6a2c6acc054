// Asks Maven what a build would get. Each build is a module of one reactor, because every start of Maven costs seconds.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { toXml } from '../lib/maven.js';
import { libraryOf } from './coordinates.js';

const PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';
// Old poms name repositories of their own, which must not be asked.
const SETTINGS = `<settings><mirrors><mirror><id>none</id><mirrorOf>*,!central</mirrorOf>
  <url>file:///none</url><blocked>true</blocked></mirror></mirrors></settings>`;

const ALONE = '<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>';

const dependency = (coordinate, more = '') => `<dependency>${toXml(coordinate)}${more}</dependency>`;

/** The sorted runtime jars of each `{ app, move }`, or undefined where Maven cannot get them all. */
export function resolveBuilds(builds) {
  const goal = ['build-classpath', '-DincludeScope=runtime', '-Dmdep.outputFile=cp', '-Dmdep.localRepoProperty=REPO'];
  return inReactor(builds.map(pomBody), goal, (module) => {
    if (!existsSync(join(module, 'cp'))) return undefined;
    const paths = readFileSync(join(module, 'cp'), 'utf8').trim().split(delimiter);
    return paths
      .filter((path) => path.endsWith('.jar'))
      .map(coordinateOf)
      .sort();
  });
}

/** The versions in each library's own maven-metadata.xml, by `group:artifact`. */
export function listReleases(libraries) {
  // Maven has no goal that lists versions, but it leaves the list in its local repository when asked for RELEASE.
  const alone = `<type>pom</type>${ALONE}`;
  const repository = localRepository();
  const listOf = (library) => {
    const [group, artifact] = library.split(':');
    const folder = join(repository, ...group.split('.'), artifact);
    const files = existsSync(folder) ? readdirSync(folder).filter((name) => /^maven-metadata-.*xml$/.test(name)) : [];
    const xml = files.map((name) => readFileSync(join(folder, name), 'utf8')).join('');
    return [...new Set(Array.from(xml.matchAll(/<version>([^<]+)/g), (match) => match[1]))];
  };
  const unknown = [...new Set(libraries)].filter((library) => listOf(library).length === 0);
  const bodies = unknown.map((library) => `<dependencies>${dependency(`${library}:RELEASE`, alone)}</dependencies>`);
  inReactor(bodies, ['collect'], () => undefined);
  return new Map(libraries.map((library) => [library, listOf(library)]));
}

function localRepository() {
  const goal = 'org.apache.maven.plugins:maven-help-plugin:3.5.1:evaluate';
  const printed = mvn([goal, '-Dexpression=settings.localRepository', '-DforceStdout'], tmpdir()).stdout;
  return printed.replaceAll('\u001b[0m', '').trim();
}

function pomBody({ app, move }) {
  const isMoved = (coordinate) => move && libraryOf(coordinate) === libraryOf(move);
  const managed = [
    ...(move ? [dependency(move)] : []),
    ...(app.boms ?? []).map((bom) => dependency(bom, '<type>pom</type><scope>import</scope>')),
  ];
  // In a published WAR one file takes the place of another, and brings nothing along.
  const direct = app.dependencies.map((each) => dependency(isMoved(each) ? move : each, app.war ? ALONE : ''));
  return `<dependencyManagement><dependencies>${managed.join('')}</dependencies></dependencyManagement>
    <dependencies>${direct.join('')}</dependencies>`;
}

function coordinateOf(path) {
  const parts = path.split(/[\\/]/).slice(1);
  const [artifact, version, file] = parts.splice(-3);
  const classifier = file.slice(`${artifact}-${version}-`.length, -'.jar'.length);
  return [parts.join('.'), artifact, version, classifier].filter(Boolean).join(':');
}

function inReactor(bodies, [goal, ...options], collect) {
  if (bodies.length === 0) return [];
  const root = mkdtempSync(join(tmpdir(), 'jarclash-reactor-'));
  const writePom = (folder, name, body) => {
    mkdirSync(folder, { recursive: true });
    const header = `<modelVersion>4.0.0</modelVersion>${toXml(`jarclash:${name}:1`)}<packaging>pom</packaging>`;
    writeFileSync(join(folder, 'pom.xml'), `<project>${header}${body}</project>`);
  };
  try {
    const names = bodies.map((_, index) => `m${index}`);
    for (const [index, name] of names.entries()) writePom(join(root, name), name, bodies[index]);
    writePom(root, 'root', `<modules>${names.map((name) => `<module>${name}</module>`).join('')}</modules>`);
    writeFileSync(join(root, 'settings.xml'), SETTINGS);
    // The threads wait for downloads. With --fail-never only a fault of the whole run gives a status.
    const run = mvn(['-gs', 'settings.xml', '-T', '6', '--fail-never', `${PLUGIN}:${goal}`, ...options], root);
    if (run.status !== 0) throw new Error(`Maven failed:\n${run.error ?? run.stdout + run.stderr}`);
    return names.map((name) => collect(join(root, name)));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function mvn(args, cwd) {
  const env = {
    ...process.env,
    MAVEN_OPTS: `-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${process.env.MAVEN_OPTS ?? ''}`,
  };
  const shell = process.platform === 'win32';
  return spawnSync('mvn', ['-B', '-q', ...args], { cwd, env, shell, encoding: 'utf8', maxBuffer: 2 ** 28 });
}
