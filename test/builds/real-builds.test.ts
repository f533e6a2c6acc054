import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bootProject } from '../../scripts/lib/boot-project.js';
import { analyze } from '../../src/index.js';
import { describeWith, findMaven, jarclash, outputOf, readFiles, run, tempDir } from '../support/index.js';
import { CHAIN, dependencyXml, edit, gradleProject, mavenProject } from './projects.js';

describeWith(['maven', 'jdk17'], '--build with Maven', () => {
  it('audits an unbuilt parent pom and a module with no classes, says what it could not see, and writes nothing', () => {
    const cwd = mavenProject();
    const before = readFiles(cwd);
    const { status, stdout } = jarclash(['--build'], { cwd });
    expect(stdout).toMatch(
      /^Failed on 1 problem: core, web and app\n3 modules.*Java 11\nNote: The own code of core and app is not compiled/,
    );
    expect(stdout).toMatch(CHAIN);
    expect(status).toBe(1);
    expect(readFiles(cwd)).toEqual(before);
  });

  it('audits one module, whose siblings are in no repository', async () => {
    const { loaders, passed } = await analyze({ cwd: join(mavenProject(), 'app'), build: '.' });
    expect([passed, loaders.map(({ modules }) => modules)]).toEqual([false, [['app']]]);
  });

  it("shows Maven's own message", () => {
    const cwd = mavenProject();
    edit(join(cwd, 'web/pom.xml'), (text) => text.replace('</dependencies>', `${dependencyXml('org.acme:odd:')}$&`));
    const { status, stderr } = jarclash(['--build', 'pom.xml'], { cwd });
    expect(stderr).toMatch(
      /^jarclash: Maven failed in \.:\n[\s\S]*'dependencies\.dependency\.version' for org\.acme:odd:jar is missing/,
    );
    expect(status).toBe(2);
  });

  it('passes a Spring Boot project with no warning, and links the jars of its modules once', async () => {
    const cwd = tempDir(bootProject(3));
    outputOf(run(findMaven(), ['-B', '-q', 'compile'], { cwd }));
    expect(await analyze({ cwd, build: '.' })).toMatchObject({
      java: 17,
      notes: [],
      loaders: [{ modules: ['service1', 'service2', 'service3'] }],
      summary: { error: 0, warning: 0 },
    });
  });
});

describeWith(['gradle', 'jdk17'], '--build with Gradle', () => {
  it('audits each project of an unbuilt build', () => {
    const cwd = gradleProject();
    // Without the plugin.
    edit(join(cwd, 'build.gradle'), (text) => text.slice(text.indexOf('subprojects')));
    const { status, stdout, stderr } = jarclash(['--build'], {
      cwd,
      env: { GRADLE_OPTS: '-Dorg.gradle.daemon=false' },
    });
    expect(stdout, stderr).toMatch(/^Failed on 2 problems: app, core and web\n3 modules/);
    expect(stdout).toMatch(CHAIN);
    expect(status).toBe(1);
  });
});
