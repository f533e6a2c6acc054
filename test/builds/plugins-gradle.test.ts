import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { fetchGradle } from '../../scripts/lib/build-tool-releases.js';
import {
  describeWith,
  findGradle,
  findJdk,
  jar,
  jarclash,
  outputOf,
  tempDir,
  under,
  writeFiles,
} from '../support/index.js';
import { applyPrintedChanges } from './apply.js';
import { pathWithoutNode, serveNode, start } from './no-node.js';
import { expectFailure, expectPass, installPlugins, QUICK_START } from './plugin-runs.js';
import { CHAIN, commitAll, documented, edit, gradleProject, MATCHERS, SOURCES } from './projects.js';
import { expectLowestCure, OUTDATED, releasesRepository, STARTER_USER } from './releases.js';

/** With a daemon of the test's own. Without a release, it is the Gradle on the PATH. */
function gradleIn(cwd: string, { release = '', path = process.env.PATH } = {}) {
  const program = release ? join(fetchGradle(release), 'gradle') : findGradle();
  const env = {
    PATH: release ? dirname(program) + delimiter + path : `${path}`,
    JAVA_HOME: findJdk(17),
    GRADLE_OPTS: `${process.env.GRADLE_OPTS ?? ''} ${QUICK_START} -Dorg.gradle.daemon.registry.base=${tempDir()}`,
  };
  const settings = [`jvmargs=${QUICK_START}`, 'caching=true', 'configuration-cache=true', 'console=plain'];
  writeFiles(cwd, { 'gradle.properties': settings.map((each) => `org.gradle.${each}\n`).join('') });
  const gradle = (...args: string[]) => start(program, args, cwd, env);
  onTestFinished(async () => void (await gradle('--stop')));
  return { gradle, env };
}

describeWith(['maven', 'gradle', 'jdk17'], 'the Gradle plugin', () => {
  beforeAll(installPlugins);

  it('by buildscript, with a fetched Node: fails, and passes with a baseline or the printed change', async () => {
    const [cwd, server] = [gradleProject(), await serveNode()];
    onTestFinished(() => void server.close());
    const node = `allprojects { jarclash { nodeDownloadRoot = '${server.root}'; nodeChecksum = '${server.checksum}' } }`;
    edit(join(cwd, 'build.gradle'), (text) => `${text}\n${node}`);
    const { gradle } = gradleIn(cwd, { path: pathWithoutNode() });
    const file = join(cwd, 'app/build.gradle');
    const original = readFileSync(file, 'utf8');

    const first = await gradle('check');
    expectFailure(first, CHAIN, /4\.4\.13\S*\s+Checked/, 'jarclash found class path conflicts');
    expectPass(await gradle(':app:jarclashBaseline'));
    edit(file, (text) => `${text}\ndependencies { ${MATCHERS.map((id) => `implementation '${id}'`).join('; ')} }`);
    const again = await gradle('check');
    expectFailure(again, 'hamcrest-all-1.3.jar');
    expect(again.output).not.toMatch(CHAIN);

    rmSync(join(cwd, 'app/jarclash-baseline.json'));
    edit(file, () => original);
    applyPrintedChanges(first.output, cwd);
    expectPass(await gradle('check'));
    expectPass(await gradle('check'), ':app:jarclash UP-TO-DATE');
  });

  it('on Gradle 8, with an included build: tells what a change did, by git or by a saved report, and tries releases', async () => {
    const cwd = tempDir({
      'settings.gradle': `${documented('kotlin', 1)}\nrootProject.name = 'app'\nincludeBuild 'core'`,
      'build.gradle': `${documented('kotlin')
        .replace('java', 'id("java")')
        .replace(/scope = .*/, "since = 'base/jarclash.json'")}
        repositories { maven { url = '${releasesRepository()}' }; mavenCentral() }
        dependencies {
          implementation 'com.acme:core:1'
          implementation 'org.hamcrest:hamcrest-core'
        }
        // The class path resolves only by this rule, with other releases too.
        configurations.all { resolutionStrategy.eachDependency { if (!requested.version) useVersion('1.3') } }`,
      'src/main/java/app/Main.java': SOURCES['app/src/main/java/app/Main.java'],
      ...under('core', {
        'settings.gradle': '',
        'build.gradle': `plugins { id 'java-library' }; group = 'com.acme'; repositories { mavenCentral() }
          dependencies { implementation 'org.apache.httpcomponents:httpclient:4.5.13' }`,
        'src/main/java/core/Client.java': SOURCES['core/src/main/java/core/Client.java'],
      }),
    });
    const { gradle, env } = gradleIn(cwd, { release: '8.11.1' });
    const reports = join(cwd, 'build/reports/jarclash');
    commitAll(cwd);

    expect(outputOf(jarclash(['--build'], { cwd, env }))).toMatch(/^Passed: app/);
    expectPass(await gradle('jarclash'), 'Passed: app', 'so all findings count', 'Configuration cache entry stored');
    cpSync(join(reports, 'jarclash.json'), join(cwd, 'base/jarclash.json'));

    edit(join(cwd, 'build.gradle'), (text) => text.replace('dependencies {\n', `$&implementation '${OUTDATED}'\n`));
    writeFiles(cwd, STARTER_USER);
    expectFailure(await gradle('jarclash'), 'Failed on 1 new problem', 'run with --no-configuration-cache');
    expect(readFileSync(join(reports, 'jarclash-diff.md'), 'utf8')).toContain('common-1.0.jar');
    expectLowestCure((await gradle('jarclash', '--no-configuration-cache')).output, reports);

    const { status, stdout, stderr } = jarclash(['diff', '--build', '--since', 'HEAD'], { cwd, env });
    expect(stdout, stderr).toMatch(/^Failed on 1 new problem: from HEAD to the work tree.*common-1.0.jar/s);
    expect(status).toBe(1);
  });

  it('on Gradle 9, in Kotlin: audits both class paths, and comes from the cache until a file that it reads changes', async () => {
    const forTests = MATCHERS.map((id) => `testImplementation("${id}")`).join('; ');
    const cwd = tempDir({
      'settings.gradle.kts': documented('kotlin', 1),
      'build.gradle.kts': `${documented('kotlin')}\nrepositories { mavenCentral() }
        dependencies { implementation("org.apache.httpcomponents:httpclient:4.5.13"); ${forTests} }`,
      'src/main/java/core/Client.java': SOURCES['core/src/main/java/core/Client.java'],
      'jarclash.config.json': '{ /* The server has these. */ "provided": ["server/*.jar",], }',
      'server/api.jar': jar({ classes: ['org.server.Api'] }),
    });
    const { gradle } = gradleIn(cwd, { release: '9.3.1' });
    const audit = () => gradle('clean', 'jarclash', '--warning-mode=fail');

    expectFailure(await audit(), /Passed.*The test class path:\nFailed/s, 'hamcrest-all-1.3.jar');
    expectPass(await gradle('jarclashBaseline'));
    expect(readFileSync(join(cwd, 'jarclash-baseline.json'), 'utf8')).not.toContain('hamcrest');
    expect(readFileSync(join(cwd, 'jarclash-baseline-test.json'), 'utf8')).toContain('hamcrest');
    expectPass(await audit(), 'The test class path:\nPassed');
    expectPass(await audit(), ':jarclash FROM-CACHE', 'Configuration cache entry reused');
    expect(existsSync(join(cwd, 'build/reports/jarclash/jarclash-test.html'))).toBe(true);

    writeFiles(cwd, { 'server/more.jar': jar({ classes: ['org.apache.http.HttpHost'] }) });
    expectPass(await audit(), 'more.jar');
  });
});
