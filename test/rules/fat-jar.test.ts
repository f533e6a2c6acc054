import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { auditLib, findingsOf, type Jars, libDir, manyClasses } from '../support/audit.js';
import { itWith, type JarSpec, java, mavenFiles, writeFiles } from '../support/index.js';
import { PRINT_PACKAGE_VERSIONS } from './package-versions.js';

function app(classes: JarSpec['classes'] = [], files: JarSpec['files'] = mavenFiles('com.acme:csv:1.2')): Jars {
  const manifest = { 'Implementation-Version': '5.0' };
  return { 'app-5.0.jar': { id: 'org.shop:app:5.0', manifest, classes: ['org.shop.Main', ...classes], files } };
}

const fatJars = async (jars: Jars) => findingsOf(await auditLib(jars), 'fat-jar');

describe('fat-jar', () => {
  itWith('jdk17', "says that a merged library reports the fat jar's version, as it does on a JVM", async () => {
    const cwd = writeFiles(libDir(app(['com.acme.csv.Parser'])), PRINT_PACKAGE_VERSIONS);
    const run = java(['-cp', 'lib/app-5.0.jar', 'PackageVersions.java', 'com.acme.csv.Parser'], { cwd });
    expect(run.stdout.trim()).toBe('5.0');

    const report = await analyze({ cwd, inputs: ['lib'] });
    expect(report.classpath).toMatchObject([{ artifact: 'app', version: '5.0' }]);
    expect(findingsOf(report, 'fat-jar')).toMatchObject([
      {
        severity: 'warning',
        facts: { libraries: [{ artifact: 'csv', version: '1.2', relocated: false, reportedVersion: '5.0' }] },
      },
    ]);
  });

  it.each(['org.shop.shaded.csv.Parser', 'hidden.com.acme.csv.Parser', 'org.shop.csv.Parser'])(
    'takes %s for relocated',
    async (name) => {
      expect(await fatJars(app([name]))).toMatchObject([
        { severity: 'info', facts: { libraries: [{ relocated: true }] } },
      ]);
    },
  );

  it("takes a library for relocated under the host's one root package, whatever the host is called", async () => {
    const classes = ['org.apache.old.Session', 'org.apache.old.csv.Parser'];
    const host = { id: 'org.mapper:mapper:3.5', classes, files: mavenFiles('csv:csv:1.2') };
    expect(await fatJars({ 'mapper-3.5.jar': host })).toMatchObject([{ facts: { libraries: [{ relocated: true }] } }]);
  });

  it("is info for the project's own modules", async () => {
    expect(await fatJars(app(['org.shop.cart.Cart'], mavenFiles('org.shop:cart:5.0')))).toMatchObject([
      { severity: 'info' },
    ]);
  });

  it('is info for modules of its release in a group below its own', async () => {
    const jars = app(['com.acme.csv.Parser'], mavenFiles('org.big.shop.text:csv:5.0'));
    jars['app-5.0.jar'].id = 'org.big.shop:app:5.0';
    expect(await fatJars(jars)).toMatchObject([{ severity: 'info' }]);
  });

  it('is info for an executable jar, until another jar has its classes', async () => {
    const jars = app(['com.acme.csv.Parser']);
    jars['app-5.0.jar'].manifest = { 'Main-Class': 'org.shop.Main' };
    expect(await fatJars(jars)).toMatchObject([{ severity: 'info', facts: { libraries: [{ relocated: false }] } }]);
    const original = { id: 'com.acme:csv:1.8', classes: ['com.acme.csv.Parser'] };
    expect(await fatJars({ ...jars, 'csv-1.8.jar': original })).toMatchObject([{ severity: 'warning' }]);
  });

  it('does not take the only pom for its own when the jar is another thing', async () => {
    const spec = { classes: ['org.shop.Main', 'com.acme.csv.Parser'], files: mavenFiles('com.acme:csv:1.2') };
    const report = await auditLib({ 'shop.jar': spec });
    expect(report.classpath).toMatchObject([{ artifact: 'shop', version: null, embedded: [{ artifact: 'csv' }] }]);
  });

  it('finds a library that left no pom, by its own jar', async () => {
    const [finding] = await fatJars({
      ...app([...manyClasses('com.acme.csv', 4, 'old'), ...manyClasses('org.shop', 20)], {}),
      'csv-1.8.jar': { classes: manyClasses('com.acme.csv', 6) },
    });
    expect(finding.facts.libraries).toMatchObject([
      { artifact: 'csv', version: null, clashesWith: ['lib/csv-1.8.jar'] },
    ]);
  });

  it('does not take a stand-in for a library that the original has merged', async () => {
    const jars = {
      'logging-1.1.jar': { classes: manyClasses('org.log', 30) },
      'bridge-2.0.jar': { classes: manyClasses('org.log', 5, 'bridge') },
    };
    expect(await fatJars(jars)).toEqual([]);
  });

  describe('what a merge loses', () => {
    const SERVICE = 'java.lang.Runnable';
    const provider = (name: string) => ({ name, implements: [SERVICE], methods: ['run()V'] });
    const merged = (listed: string, ...more: NonNullable<JarSpec['classes']>) =>
      app([provider('com.acme.csv.Job'), provider('org.shop.Job'), ...more], {
        ...mavenFiles('com.acme:csv:1.2'),
        [`META-INF/services/${SERVICE}`]: listed,
      });
    const lost = async (jars: Jars) => (await fatJars(jars))[0].facts.lostProviders;

    it('names a provider that the surviving services file lacks', async () => {
      expect(await lost(merged('org.shop.Job\n'))).toEqual([{ service: SERVICE, provider: 'com.acme.csv.Job' }]);
      expect(await fatJars(merged('org.shop.Job\n'))).toMatchObject([{ severity: 'error' }]);
    });

    it('is quiet if the files were merged, or if code creates the class', async () => {
      expect(await lost(merged('org.shop.Job\ncom.acme.csv.Job\n'))).toEqual([]);
      expect(
        await lost(merged('org.shop.Job\n', { name: 'com.acme.csv.User', calls: ['new com.acme.csv.Job'] })),
      ).toEqual([]);
    });

    it("sees whether Log4j's plugin cache still lists Log4j's own plugins", async () => {
      const core = 'org.apache.logging.log4j.core';
      const hasLost = async (cache: string) => {
        const files = { 'META-INF/org/apache/logging/log4j/core/config/plugins/Log4j2Plugins.dat': cache };
        const findings = await fatJars(
          app([`${core}.layout.PatternLayout`, `${core}.config.plugins.processor.PluginCache`], files),
        );
        return findings.some(({ facts }) => facts.lostLog4jPlugins);
      };
      expect(await hasLost('org.shop.OwnAppender')).toBe(true);
      expect(await hasLost(`org.shop.OwnAppender ${core}.layout.PatternLayout`)).toBe(false);
    });
  });
});
