import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fetchArtifacts } from '../../scripts/lib/maven.js';
import { analyze } from '../../src/index.js';
import { auditLib, findingsOf, libDir } from '../support/audit.js';
import { itWith, jar, java, outputOf, run, tempDir } from '../support/index.js';

const manifest = { 'Implementation-Title': 'Product', 'Implementation-Version': '1' };
// A source file's name stands in for a string constant.
const core = { manifest, classes: [{ name: 'core.Base', source: 'extra.Fast' }] };
const extra = { manifest, classes: [{ name: 'extra.Fast', extends: 'core.Base', java: 22 }] };

it('is not set by a parent loader', async () => {
  const provided = [join(libDir({ 'extra.jar': extra }), 'lib')];
  expect((await auditLib({ 'a.jar': { classes: ['a.A'] } }, { provided })).java).toBe(17);
});

it.each([false, true])('is not set by an add-on, which is a warning (quick: %s)', async (quick) => {
  const report = await auditLib({ 'core.jar': core, 'extra.jar': extra }, { quick });
  expect(report.java).toBe(17);
  expect(findingsOf(report, 'class-version')).toMatchObject([{ severity: 'warning' }]);
});

it.each([
  ['that nothing loads by name', { ...core, classes: ['core.Base'] }, extra],
  ['of another product', { classes: core.classes }, extra],
  ['that an older launcher starts', core, { manifest, classes: [{ name: 'extra.Fast', java: 22 }] }],
  ['that its product links to', { manifest, classes: [{ ...core.classes[0], calls: ['new extra.Fast'] }] }, extra],
])('is set by a newer jar %s', async (_, older, newer) => {
  const both = { 'core.jar': older, 'extra.jar': newer };
  expect((await auditLib(both)).java).toBe(25);
  expect(findingsOf(await auditLib(both, { java: 17 }), 'class-version')).toMatchObject([{ severity: 'error' }]);
});

describe('with a Main-Class that is newer than the libraries merged around it', () => {
  const merged = Array.from({ length: 20 }, (_, index) => `org.merged.Class${index}`);
  const classes = ['org.merged.Early', { name: 'org.merged.tool.Main', java: 21 }, ...merged];
  const tool = () => ({ 'tool.jar': jar({ classes, manifest: { 'Main-Class': 'org.merged.tool.Main' } }) });
  const audit = (options, files = tool()) => analyze({ cwd: tempDir(files), inputs: Object.keys(files), ...options });
  const severities = (report) => findingsOf(report, 'class-version').map(({ severity }) => severity);

  it.each([false, true])('is what that class needs, and a lower target fails (quick: %s)', async (quick) => {
    expect(await audit({ quick })).toMatchObject({ java: 21, passed: true });
    expect(severities(await audit({ quick, java: 17 }))).toEqual(['error']);
  });

  it('is not set by it where the jar is one library of several, which fails only if --entry names the class', async () => {
    const files = { ...tool(), 'other.jar': jar({ classes: ['other.Library'] }) };
    const report = await audit({}, files);
    expect([report.java, severities(report)]).toEqual([17, ['warning']]);
    expect(severities(await audit({ java: 17, entry: ['org.merged.tool.Main'] }, files))).toEqual(['error']);
  });

  itWith('jdk17', 'does not start on Java 17', () => {
    expect(java(['-jar', 'tool.jar'], { cwd: tempDir(tool()) }).stderr).toContain('UnsupportedClassVersionError');
  });
});

itWith(['jdk17', 'maven'], 'is 17 for Tomcat 11, which starts on it', async () => {
  const cwd = tempDir({
    // With no connector and no shutdown port.
    'server.xml': `<Server port="-1"><Listener className="org.apache.catalina.core.OpenSSLLifecycleListener"/></Server>`,
  });
  const [archive] = fetchArtifacts(['org.apache.tomcat:tomcat:11.0.24:tar.gz']);
  outputOf(run('tar', ['xzf', archive, '--strip-components=1'], { cwd }));
  const classPath = ['bin/bootstrap.jar', 'bin/tomcat-juli.jar'].join(delimiter);
  outputOf(
    java(
      ['-cp', classPath, 'org.apache.catalina.startup.Bootstrap', '-config', join(cwd, 'server.xml'), 'configtest'],
      { cwd },
    ),
  );

  const examples = await analyze({ cwd, inputs: ['webapps/examples'], provided: ['lib'] });
  expect(examples.java).toBe(17);
  expect(examples.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  const report = await analyze({ cwd, inputs: ['lib', 'bin/tomcat-juli.jar'] });
  expect(report.java).toBe(17);
  expect(findingsOf(report, 'class-version')).toMatchObject([
    { severity: 'warning', jars: ['lib/tomcat-coyote-ffm.jar'] },
  ]);
  expect(report.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});
