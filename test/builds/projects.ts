/** Builds of three modules. In `app`, httpcore is mediated down to 4.1, and commons-logging meets its bridge. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, projectRoot, run, tempDir, under } from '../support/index.js';

export const { version } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));

const [CLIENT, NIO] = ['org.apache.httpcomponents:httpclient:4.5.13', 'org.apache.httpcomponents:httpcore-nio:4.1'];
const BRIDGE = 'org.slf4j:jcl-over-slf4j:1.7.36';
/** Two jars with the same classes. */
export const MATCHERS = ['org.hamcrest:hamcrest-core:1.3', 'org.hamcrest:hamcrest-all:1.3'];

export const CHAIN = /app → core[^\n]* → httpclient 4\.5\.13 → httpcore 4\.4\.13 \(4\.1 was chosen\)/;

export const SOURCES = {
  'core/src/main/java/core/Client.java': `package core; public class Client {
    public static void open() throws Exception { org.apache.http.impl.client.HttpClients.createDefault().close(); } }`,
  'app/src/main/java/app/Main.java': `package app; public class Main {
    public static void main(String[] args) throws Exception { core.Client.open(); } }`,
};

/** A block of that language in docs/builds.md, so that what is tested is what users copy. */
export function documented(language: string, index = 0): string {
  const page = readFileSync(join(projectRoot, 'docs/builds.md'), 'utf8');
  return page.split(`\`\`\`${language}\n`)[index + 1].split('```')[0];
}

export function dependencyXml(id: string): string {
  const [group, artifact, release, scope = 'compile'] = id.split(':');
  return `<dependency><groupId>${group}</groupId>\n<artifactId>${artifact}</artifactId><version>${release}</version><scope>${scope}</scope></dependency>\n`;
}

export function mavenProject(): string {
  const id = '<groupId>com.acme</groupId><artifactId>shop</artifactId><version>1-SNAPSHOT</version>';
  const module = (name: string, ...dependencies: string[]) => `<project><modelVersion>4.0.0</modelVersion>
    <parent>${id}</parent><artifactId>${name}</artifactId>
    <dependencies>\n${dependencies.map(dependencyXml).join('')}</dependencies></project>`;
  const files = {
    ...SOURCES,
    'pom.xml': `<project><modelVersion>4.0.0</modelVersion>${id}<packaging>pom</packaging>
      <properties><maven.compiler.source>11</maven.compiler.source><maven.compiler.target>11</maven.compiler.target></properties>
      <modules><module>core</module><module>web</module><module>app</module></modules>
      <build><plugins>${documented('xml')}</plugins></build></project>`,
    'core/pom.xml': module('core', CLIENT),
    'web/pom.xml': module('web', NIO, 'javax.servlet:javax.servlet-api:3.1.0:provided'),
    'app/pom.xml': module('app', 'com.acme:web:1-SNAPSHOT', 'com.acme:core:1-SNAPSHOT', BRIDGE),
  };
  return join(tempDir(under('my shop', files)), 'my shop');
}

export function gradleProject(): string {
  const files = {
    ...SOURCES,
    'settings.gradle': "rootProject.name = 'shop'\ninclude 'core', 'web', 'app'",
    'build.gradle': `${documented('groovy')}
      subprojects { apply plugin: 'java'; group = 'com.acme'; repositories { mavenLocal(); mavenCentral() } }`,
    'core/build.gradle': `dependencies { implementation '${CLIENT}' }`,
    'web/build.gradle': `dependencies { implementation '${NIO}' }`,
    'app/build.gradle': `configurations.all { resolutionStrategy.force 'org.apache.httpcomponents:httpcore:4.1' }
      dependencies {
        implementation project(':web')
        implementation(project(':core')) { }
        implementation '${BRIDGE}'
      }\n`,
  };
  return join(tempDir(under('my shop', files)), 'my shop');
}

export function edit(file: string, change: (text: string) => string): void {
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}

/** Makes the folder a git repository with one commit. */
export function commitAll(cwd: string): void {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Start']])
    outputOf(run('git', args, { cwd }));
}
