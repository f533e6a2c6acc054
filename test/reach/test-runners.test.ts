import { delimiter } from 'node:path';
import { expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { referencesIn } from '../linkage/run-mains.js';
import { compile, describeWith, fetchJars, java } from '../support/index.js';

const junit = (commons: string): string[] => [
  ...['api', 'engine'].map((name) => `org.junit.jupiter:junit-jupiter-${name}:5.10.2`),
  ...['engine', 'launcher'].map((name) => `org.junit.platform:junit-platform-${name}:1.10.2`),
  `org.junit.platform:junit-platform-commons:${commons}`,
  'org.opentest4j:opentest4j:1.3.0',
];
const testng = (slf4j: string): string[] => [
  'org.testng:testng:7.10.2',
  'com.beust:jcommander:1.82',
  `org.slf4j:slf4j-api:${slf4j}`,
  'org.slf4j:slf4j-simple:1.7.36',
];

const JUNIT = {
  mark: 'org.junit.jupiter.api.Test',
  launch: `org.junit.platform.launcher.core.LauncherFactory.create().execute(
    org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request()
      .selectors(org.junit.platform.engine.discovery.DiscoverySelectors.selectClass("app.Check")).build());`,
  builtWith: junit('1.10.2'),
};
const TESTNG = {
  mark: 'org.testng.annotations.Test',
  launch: `var suite = new org.testng.TestNG(false); suite.setTestClasses(new Class<?>[] { Class.forName("app.Check") }); suite.run();`,
  builtWith: testng('1.7.36'),
};

describeWith(['jdk17', 'maven'], 'on a test class path, whose launcher is called from outside', () => {
  it.each([
    { name: 'JUnit passes as released', ...JUNIT, jars: JUNIT.builtWith, crashes: false },
    { name: 'JUnit fails with an old module', ...JUNIT, jars: junit('1.3.2'), crashes: true },
    { name: 'TestNG passes as released', ...TESTNG, jars: TESTNG.builtWith, crashes: false },
    { name: 'TestNG fails with an old SLF4J', ...TESTNG, jars: testng('1.5.6'), crashes: true },
  ])('$name', async ({ mark, launch, builtWith, jars, crashes }) => {
    const build = (name: string, source: string): string =>
      compile({ [name]: source }, { classPath: fetchJars(builtWith) }).directory;
    const tests = build('app.Check', `package app; public class Check { @${mark} public void passes() {} }`);
    const tool = build(
      'Tool',
      `public class Tool { public static void main(String[] args) throws Exception { ${launch} } }`,
    );
    const inputs = [tests, ...fetchJars(jars)];

    const { status, stderr } = java(['-cp', [tool, ...inputs].join(delimiter), 'Tool']);
    expect(status, stderr).toBe(Number(crashes));
    const { findings } = await analyze({ inputs, java: 17 });
    const errors = referencesIn(findings).filter(({ severity }) => severity === 'error');
    expect(errors.length > 0).toBe(crashes);
    if (crashes)
      expect(
        errors.some(({ error }) => stderr.includes(error)),
        stderr,
      ).toBe(true);
  });
});
