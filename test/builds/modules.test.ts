import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze, render } from '../../src/index.js';
import { type ClassSpec, classFile, type Files, jar, jarclash, tempDir, writeFiles } from '../support/index.js';
import { packed } from './shop.js';

interface Module {
  /** Each `group:artifact:version`, which lies in repo/. */
  jars: string[];
  classes?: ClassSpec[];
  resources?: Files;
  provided?: string[];
}

const [CLIENT, CORE, LOGGING, BRIDGE] = [
  'org.web:client:4.5',
  'org.web:core:4.1',
  'org.log:logging:1.2',
  'org.bridge:bridge:1.7',
];

/** A project whose wrapper stands in for Gradle, and answers with these modules. */
function project(modules: Record<string, Module>): string {
  const cwd = tempDir(packed('repo'));
  const pathOf = (id: string) => join(cwd, 'repo', `${id.split(':').slice(1).join('-')}.jar`);
  const files = Object.entries(modules).flatMap(([name, { jars, classes = [], resources = {}, provided = [] }]) => {
    const id = `com.acme:${name}:1`;
    const description = {
      tool: 'gradle',
      name,
      id,
      buildFile: join(cwd, name, 'build.gradle'),
      classPath: [{ path: join(cwd, name, 'out'), module: name }, ...jars.map((each) => ({ path: pathOf(each) }))],
      provided: provided.map(pathOf),
      release: '1.8',
      hasSources: true,
      dependencies: jars.map((to) => ({ from: id, to })),
    };
    return [
      [`answers/${name}.json`, JSON.stringify(description)],
      ...classes.map((spec) => [`${name}/out/${spec.name.replaceAll('.', '/')}.class`, classFile(spec)]),
      ...Object.entries(resources).map(([path, content]) => [`${name}/out/${path}`, content]),
    ];
  });
  const gradlew = 'for a; do case $a in -Djarclash.scratch=*) cp answers/* "$(echo "$a" | cut -d= -f2-)";; esac; done';
  return writeFiles(cwd, { ...Object.fromEntries(files), 'settings.gradle': '', gradlew });
}

const main = (name: string, ...calls: string[]): ClassSpec[] => [{ name: `${name}.Main`, calls }];
const USES_CLIENT = 'invokestatic org.web.client.Client.main([Ljava/lang/String;)V';

describe.skipIf(process.platform === 'win32')('--build', () => {
  const audit = (modules: Record<string, Module>) => analyze({ cwd: project(modules), build: '.' });

  it('reports a shared problem once, with its modules, and changes no other', async () => {
    const report = await audit({
      a: { jars: [LOGGING, BRIDGE], classes: main('a') },
      b: { jars: [BRIDGE, CORE, LOGGING], classes: main('b') },
      c: { jars: [LOGGING], classes: main('c', 'new org.log.Log') },
    });
    expect(report).toMatchObject({ java: 8, javaAssumed: false, afterPlan: { passed: true } });
    expect(report.findings.filter(({ rule }) => rule === 'duplicate-class')).toMatchObject([{ modules: ['a', 'b'] }]);
    expect(report.plan).toMatchObject([
      { changes: [{ action: 'delete', files: ['a/build.gradle', 'b/build.gradle'] }] },
    ]);
    expect(await render(report, 'text')).toMatch(/3 modules, 3 jars[\s\S]*In a and b\n/);
  });

  it('reports a problem as bad as it is in the worst module', async () => {
    const { findings, passed } = await audit({
      a: { jars: [CLIENT, CORE], classes: main('a') },
      b: { jars: [CORE, CLIENT], classes: main('b', USES_CLIENT) },
    });
    expect(passed).toBe(false);
    expect(findings).toMatchObject([{ rule: 'missing-member', severity: 'error', modules: ['b'] }]);
  });

  it('links the same jars once for all modules, and finds no conflict between modules that never meet', async () => {
    const module = (name: string, ...calls: string[]): Module => ({
      jars: [CORE],
      classes: [{ name: `shop.Of${name}`, calls }],
      resources: { 'logback.xml': name },
    });
    const { loaders, findings } = await audit({
      a: module('a'),
      b: module('b', 'invokestatic org.web.core.Core.gone()V'),
    });
    expect(loaders).toMatchObject([{ modules: ['a', 'b'] }]);
    expect(findings).toMatchObject([{ rule: 'missing-member', modules: ['b'] }]);
  });

  it('keeps apart modules that have a class of one name', async () => {
    const { loaders, findings } = await audit({
      a: { jars: [CORE], classes: main('shop') },
      b: { jars: [CORE], classes: main('shop', 'new org.web.core.Core') },
    });
    expect(loaders.map(({ modules }) => modules)).toEqual([['a'], ['b']]);
    expect(findings).toEqual([]);
  });

  it("gives a module its own provided jars, and not another's", async () => {
    const { findings } = await audit({
      a: { jars: [CORE], provided: [LOGGING], classes: main('a', 'new org.log.Log') },
      b: { jars: [CORE], classes: main('b', 'new org.log.Log') },
    });
    expect(findings).toMatchObject([{ rule: 'missing-class', modules: ['b'] }]);
  });

  it('says whose code it could not see', async () => {
    const { notes } = await audit({ a: { jars: [CORE] }, b: { jars: [CORE], classes: main('b') } });
    expect(notes).toEqual([expect.stringMatching(/^The own code of a is not compiled.*"gradle classes"/)]);
  });

  it("shows a failing build's own message", () => {
    const gradlew = 'echo noise; echo "FAILURE: It failed." >&2; echo "> No such thing" >&2; echo "* Try:" >&2; exit 1';
    const { status, stderr } = jarclash(['--build'], { cwd: tempDir({ 'build.gradle': '', gradlew }) });
    expect([status, stderr]).toEqual([2, 'jarclash: Gradle failed in .:\nFAILURE: It failed.\n> No such thing\n']);
  });

  it('says what is missing if there is no tool', () => {
    const { status, stderr } = jarclash(['--build'], { cwd: tempDir({ 'pom.xml': '' }), env: { PATH: tempDir() } });
    expect([status, stderr]).toEqual([
      2,
      'jarclash: Cannot start Maven: mvn is not on the PATH, and the project has no mvnw.\n',
    ]);
  });
});

describe('without --build', () => {
  const own = jar({ id: 'com.acme:shop:1', classes: ['shop.Main'], dependencies: [CLIENT] });
  const files = {
    'shop/pom.xml': '<project/>',
    'shop/mvnw': 'touch ran',
    'shop/target/shop-1.jar': own,
    'app/build.gradle.kts': '',
  };

  it.each([
    ['shop', 'jarclash --build shop'],
    ['shop/pom.xml', 'jarclash --build shop'],
    ['shop/target', 'jarclash --build shop'],
    ['app', 'jarclash --build app'],
    ['app/build.gradle.kts', 'jarclash --build app'],
  ])('%s exits 2 with the command to use, and nothing runs', (input, command) => {
    const cwd = tempDir(files);
    const { status, stderr } = jarclash([input], { cwd });
    expect([status, existsSync(join(cwd, 'shop/ran'))]).toEqual([2, false]);
    expect(stderr).toContain(`"${command}"`);
  });

  it('a configuration cannot ask for one', () => {
    const { status, stderr } = jarclash([], { cwd: tempDir({ 'jarclash.config.json': '{ "build": "." }' }) });
    expect([status, stderr]).toEqual([2, expect.stringContaining('build')]);
  });
});
