// Each contender prepares itself for a directory of jars, untimed, and gives the command to time.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { jarsIn, toXml } from '../lib/maven.js';
import { findMaven, jdkTool } from '../lib/tools.js';
import { cache, root } from './sets.js';

export const DUPLICATE_FINDER = 'org.basepom.maven:duplicate-finder-maven-plugin:2.0.1';

export function jarclash(...args) {
  // With no verdict to give, any exit code but 0 is a failure.
  return [process.execPath, join(root, 'bin/jarclash.js'), ...args, '--fail-on', 'never'];
}

function javaLoop(directory) {
  const classes = join(cache, 'classes');
  execFileSync(jdkTool('javac'), ['-d', classes, join(root, 'scripts/bench/JarLoop.java')]);
  return [jdkTool('java'), '-cp', classes, 'JarLoop', directory];
}

/** The jars are system dependencies, so Maven resolves nothing; and the plugin checks one class path, not its usual three. */
function duplicateFinder(directory) {
  const dependencies = jarsIn(directory).map((jar, index) => {
    const path = jar.replaceAll('&', '&amp;');
    return `<dependency>${toXml(`bench:jar${index}:1`)}<scope>system</scope><systemPath>${path}</systemPath></dependency>`;
  });
  const project = join(cache, 'projects', basename(directory));
  const pom = join(project, 'pom.xml');
  mkdirSync(project, { recursive: true });
  const header = `<modelVersion>4.0.0</modelVersion>${toXml('bench:project:1')}`;
  writeFileSync(pom, `<project>${header}<dependencies>${dependencies.join('\n')}</dependencies></project>`);

  const maven = findMaven();
  execFileSync(maven, ['-B', '-q', '-f', pom, `${DUPLICATE_FINDER}:check`, '-Dduplicate-finder.skip']);
  const settings = ['checkRuntimeClasspath', 'checkTestClasspath', 'useResultFile'];
  const flags = settings.map((setting) => `-Dduplicate-finder.${setting}=false`);
  return [maven, '-B', '--offline', '-f', pom, `${DUPLICATE_FINDER}:check`, ...flags];
}

export const contenders = {
  audit: (directory, ownClasses) => jarclash(...ownClasses, directory),
  quick: (directory, ownClasses) => jarclash(...ownClasses, directory, '--quick'),
  upgrade: (directory, ownClasses) => jarclash('upgrade', ...ownClasses, directory, '--from', '17', '--to', '25'),
  'duplicate-finder': duplicateFinder,
  'java-loop': javaLoop,
  'inflate-floor': (directory) => [process.execPath, join(root, 'scripts/bench/inflate-floor.js'), directory],
  node: () => [process.execPath, '-e', '0'],
};
