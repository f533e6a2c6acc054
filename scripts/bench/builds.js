// What the plugins cost a build of the shop application in which nothing has changed.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fetchGradle, fetchMaven } from '../lib/build-tool-releases.js';
import { jarSets } from '../lib/jar-sets.js';
import { toXml } from '../lib/maven.js';
import { race } from './measure.js';
import { cache, root } from './sets.js';

const [MAVEN, GRADLE] = ['3.9.16', '9.3.1'];
const MOST_EXTRA_SECONDS = 0.5;
const SCOPE = 'runtime,test';

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const libraries = jarSets.shop;

function outputOf([program, ...args]) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} failed:\n${error?.message ?? stdout + stderr}`);
  return stdout;
}

function project(name, files) {
  const folder = join(cache, 'builds', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const copy = (file, to) => cpSync(join(root, 'scripts/bench/shop', file), join(folder, 'src/main', to, file));
  copy('ShopApplication.java', 'java/shop');
  copy('application.properties', 'resources');
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

/** Builds it once, and gives the command that builds it again. */
function mavenBuild(name, plugins) {
  const parent = toXml(libraries[0].replace(/starter-[^:]+/, 'starter-parent'));
  const folder = project(name, {
    'pom.xml': `<project><modelVersion>4.0.0</modelVersion><parent>${parent}<relativePath/></parent>${toXml('bench:shop:1')}
      <dependencies>${libraries.map((each) => `<dependency>${toXml(each)}</dependency>`).join('')}</dependencies>
      <build><plugins>${plugins}</plugins></build></project>`,
  });
  const command = [join(fetchMaven(MAVEN), 'mvn'), '-B', '-f', folder, 'verify'];
  outputOf(command);
  return [...command, '--offline'];
}

function mavenRows(runs) {
  const plugin = `<plugin>${toXml(`jarclash:jarclash-maven-plugin:${version}`)}<configuration><scope>${SCOPE}</scope></configuration>
    <executions><execution><goals><goal>check</goal></goals></execution></executions></plugin>`;
  const commands = { plain: mavenBuild('plain', ''), audited: mavenBuild('audited', plugin) };
  const { plain, audited } = race(Object.entries(commands), runs);
  const extra = audited.seconds - plain.seconds;
  const result = `${plain.seconds.toFixed(2)} s without the plugin, ${extra.toFixed(2)} s more with it`;
  const target = `at most ${MOST_EXTRA_SECONDS} s more`;
  return [[`Maven ${MAVEN}, an unchanged \`verify\``, result, target, extra <= MOST_EXTRA_SECONDS]];
}

function gradleRows() {
  const folder = project('gradle', {
    'settings.gradle': 'pluginManagement { repositories { mavenLocal(); mavenCentral() } }',
    'build.gradle': `plugins { id 'java'; id 'jarclash' version '${version}' }
      jarclash { scope = '${SCOPE}' }
      repositories { mavenCentral() }
      dependencies { ${libraries.map((each) => `implementation '${each}'`).join('; ')} }`,
  });
  const options = ['--no-daemon', '--console=plain', '--build-cache', '--configuration-cache', '-p', folder];
  const build = () => outputOf([join(fetchGradle(GRADLE), 'gradle'), ...options, 'clean', 'check']);
  build();
  const outcome = /:jarclash (\S+)/.exec(build())?.[1] ?? 'executed';
  return [[`Gradle ${GRADLE}, the task after \`clean\``, outcome, 'FROM-CACHE', outcome === 'FROM-CACHE']];
}

/** The head and the rows of a table. It installs the plugins first. */
export function measureBuilds(runs) {
  console.error('Measuring builds');
  outputOf([process.execPath, join(root, 'scripts/build-plugins.js'), '--quiet', 'install']);
  const rows = [...mavenRows(runs), ...gradleRows()].map((row) => row.with(-1, row.at(-1) ? 'yes' : '**no**'));
  return [[`Build of \`shop\`, with the scope \`${SCOPE}\``, 'Result', 'Target', 'Met'], rows];
}
