// Rebuilds the sample web apps from samples/sources, byte for byte, with JDK 17.
// Usage: node scripts/build-samples.js [output-directory]
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import glob from 'fast-glob';
import { sampleApps, shop } from './lib/sample-apps.js';
import { jdkTool } from './lib/tools.js';

const samples = fileURLToPath(new URL('../samples', import.meta.url));
const output = resolve(process.argv[2] ?? samples);
const scratch = mkdtempSync(join(tmpdir(), 'jarclash-samples-'));
const MANIFEST = 'META-INF/MANIFEST.MF';

const sourceFolders = (libraries) =>
  libraries.flatMap(({ sources }) => sources.map((name) => join(samples, 'sources', name)));
const jdk = (tool, args, cwd) => execFileSync(jdkTool(tool), ['-J-XX:TieredStopAtLevel=1', ...args], { cwd });

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function compile(library, directory) {
  const { embeds = [], needs = [] } = library;
  const files = sourceFolders([library, ...embeds]).flatMap((cwd) => glob.sync('**/*.java', { cwd, absolute: true }));
  const sourcePath = sourceFolders([library, ...needs]).join(delimiter);
  jdk('javac', ['--release', '8', '-implicit:none', '-sourcepath', sourcePath, '-d', directory, ...files]);
}

function coordinates(id, indent) {
  const tags = ['groupId', 'artifactId', 'version'];
  return id.split(':').map((value, index) => `${indent}<${tags[index]}>${value}</${tags[index]}>`);
}

function writeMavenFiles({ id, needs = [] }, directory) {
  const [group, artifact, version] = id.split(':');
  const dependencies = needs.flatMap((need) => {
    // Modules of one project name each other by the project's version.
    const declared = need.id.startsWith(`${group}:`) ? need.id.replace(/[^:]+$/, `\${project.version}`) : need.id;
    return ['    <dependency>', ...coordinates(declared, '      '), '    </dependency>'];
  });
  const pom = [
    '<project>',
    '  <modelVersion>4.0.0</modelVersion>',
    ...coordinates(id, '  '),
    '  <dependencies>',
    ...dependencies,
    '  </dependencies>',
    '</project>\n',
  ];
  const folder = join(directory, 'META-INF', 'maven', group, artifact);
  write(join(folder, 'pom.xml'), pom.join('\n'));
  write(join(folder, 'pom.properties'), `artifactId=${artifact}\ngroupId=${group}\nversion=${version}\n`);
}

function buildJar(library) {
  const [, artifact, version] = library.id.split(':');
  const name = `${artifact}-${version}`;
  const directory = join(scratch, name);
  compile(library, directory);
  for (const part of [library, ...(library.embeds ?? [])]) writeMavenFiles(part, directory);
  const entries = glob.sync('**', { cwd: directory }).sort();
  const manifest = ['Manifest-Version: 1.0', `Implementation-Title: ${artifact}`, `Implementation-Version: ${version}`];
  write(join(directory, MANIFEST), `${manifest.join('\r\n')}\r\n\r\n`);
  // A fixed date and no compression keep the clock and the machine's zlib out of the bytes.
  const options = ['--create', '--no-manifest', '--no-compress', '--date', '2024-01-01T00:00:00Z'];
  jdk('jar', [...options, '--file', `../${name}.jar`, MANIFEST, ...entries], directory);
  return `${name}.jar`;
}

try {
  const jars = new Map([...new Set(Object.values(sampleApps).flat())].map((library) => [library, buildJar(library)]));
  compile(shop, join(scratch, 'classes'));
  for (const [app, libraries] of Object.entries(sampleApps)) {
    const webInf = join(output, app, 'WEB-INF');
    rmSync(webInf, { recursive: true, force: true });
    cpSync(join(scratch, 'classes'), join(webInf, 'classes'), { recursive: true });
    cpSync(join(samples, 'sources', 'web.xml'), join(webInf, 'web.xml'));
    for (const library of libraries) cpSync(join(scratch, jars.get(library)), join(webInf, 'lib', jars.get(library)));
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
