import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { fetchGradle } from '../../scripts/lib/build-tool-releases.js';
import { describeWith, findJdk, findMaven, jarclash, outputOf, run, tempDir } from '../support/index.js';
import { applyPrintedChanges } from './apply.js';
import { GRADLE_UPDATES, MAVEN_UPDATES } from './updates.js';

const CRASH =
  /NoClassDefFoundError|NoSuch(Method|Field)Error|AbstractMethodError|IncompatibleClassChangeError|VerifyError/;
/** These JVMs live for seconds. */
const QUICK_START = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC';

function expectCure(cwd: string, env: Record<string, string>, start: () => ReturnType<typeof run>, advice: RegExp) {
  expect(start().stderr).toMatch(CRASH);
  const { status, stdout, stderr } = jarclash(['--build'], { cwd, env });
  expect(status, stdout + stderr).toBe(1);
  expect(applyPrintedChanges(stdout, cwd).join(' '), stdout).toMatch(advice);
  outputOf(start());
}

describeWith(['maven', 'jdk17'], 'the printed change cures an update to a pom', () => {
  it.each(MAVEN_UPDATES)('%s', (_, files, advice) => {
    const [cwd, env] = [tempDir(files), { JAVA_HOME: findJdk(17), MAVEN_OPTS: QUICK_START }];
    const list = [
      'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath',
      '-Dmdep.outputFile=target/jars',
    ];
    const start = () => {
      outputOf(run(findMaven(), ['-B', '-q', 'compile', ...list], { cwd, env }));
      const classPath = `target/classes${delimiter}${readFileSync(join(cwd, 'target/jars'), 'utf8')}`;
      return run(join(findJdk(17), 'bin/java'), ['-cp', classPath, 'app.Main'], { cwd });
    };
    expectCure(cwd, env, start, advice);
  });
});

describeWith(['jdk17'], 'the printed change cures an update to a Gradle build', () => {
  it.each(GRADLE_UPDATES)('%s', (_, files, advice) => {
    const bin = fetchGradle('8.11.1');
    const cwd = tempDir({
      ...files,
      'gradle.properties': `org.gradle.daemon.idletimeout=30000\norg.gradle.jvmargs=${QUICK_START}`,
    });
    const env = { PATH: bin + delimiter + process.env.PATH, JAVA_HOME: findJdk(17) };
    expectCure(cwd, env, () => run(join(bin, 'gradle'), ['--quiet', 'run'], { cwd, env }), advice);
  });
});
