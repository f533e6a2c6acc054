import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { fetchGradle, fetchMaven } from '../../scripts/lib/build-tool-releases.js';
import { describeWith, findJdk, jarclash, outputOf, run, tempDir } from '../support/index.js';
import { CHAIN, edit, mavenProject, offered } from './projects.js';

const withTool = (bin: string) => ({
  PATH: bin + delimiter + process.env.PATH,
  JAVA_HOME: findJdk(17),
  GRADLE_OPTS: '-Dorg.gradle.daemon.idletimeout=30000',
});

describeWith(['maven', 'jdk17'], '--build with Maven 4', () => {
  it.each([
    ['listed', (text: string) => text.replace(/(<\/?)module/g, '$1subproject')],
    ['discovered', (text: string) => text.replace(/<modules>.*<\/modules>/, '')],
  ])('audits one of the subprojects that are %s', (_, change) => {
    const top = mavenProject();
    edit(join(top, 'pom.xml'), (text) =>
      change(text)
        .replace(
          '<project><modelVersion>4.0.0',
          '<project xmlns="http://maven.apache.org/POM/4.1.0" root="true"><modelVersion>4.1.0',
        )
        .replace(/<build>.*<\/build>/s, ''),
    );
    const { stdout, stderr } = jarclash(['--build'], {
      cwd: join(top, 'app'),
      env: withTool(fetchMaven('4.0.0-rc-5')),
    });
    expect(stdout, stderr).toMatch(CHAIN);
  });
});

describeWith(['jdk17'], 'the change for a Kotlin build file', () => {
  it("makes the application run on Gradle 8, against Spring's dependency management", () => {
    const cwd = tempDir({
      'settings.gradle.kts': 'pluginManagement { repositories { mavenCentral() } }\nrootProject.name = "shop"',
      'build.gradle.kts': `plugins { application; id("io.spring.dependency-management") version "1.1.7" }
        repositories { mavenCentral() }
        application { mainClass = "app.Main" }
        dependencyManagement { dependencies { dependency("org.apache.httpcomponents:httpcore:4.1") } }
        dependencies {
          implementation("org.apache.httpcomponents:httpclient:4.5.13") { }
          implementation("org.slf4j:jcl-over-slf4j:1.7.36")
        }\n`,
      'src/main/java/app/Main.java': `package app; public class Main {
        public static void main(String[] args) throws Exception { org.apache.http.impl.client.HttpClients.createDefault().close(); } }`,
    });
    const bin = fetchGradle('8.11.1');
    const options = { cwd, env: withTool(bin) };
    expect(run(join(bin, 'gradle'), ['--quiet', 'run'], options).stderr).toContain('NoClassDefFoundError');
    const { stdout, stderr } = jarclash(['--build'], options);
    const [exclusion, pin] = ['exclude commons-logging', 'pin httpcore'].map((words) =>
      offered(stdout + stderr, `In build.gradle.kts, ${words}`),
    );
    edit(join(cwd, 'build.gradle.kts'), (text) => text.replace('{ }', `{${exclusion}\n}`) + pin);
    outputOf(run(join(bin, 'gradle'), ['--quiet', 'run'], options));
    expect(jarclash(['--build'], options).status).toBe(0);
  });
});
