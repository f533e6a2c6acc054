import { delimiter } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { auditLib, findingsOf, libDir } from '../support/audit.js';
import { itWith, java, writeFiles } from '../support/index.js';
import { PRINT_PACKAGE_VERSIONS } from './package-versions.js';

const release = (version: string, ...classes: string[]) => ({
  classes,
  manifest: { 'Implementation-Version': version },
});
const TRAP = { 'a-1.1.1.jar': release('1.1.1', 'com.abc.A'), 'b-2.2.2.jar': release('2.2.2', 'com.abc.B') };
const guest = (needs: string) => ({ ...TRAP['b-2.2.2.jar'], id: 'g:b:2.2.2', dependencies: [`g:a:${needs}`] });

describe('split-package', () => {
  itWith('jdk17', 'gives each answer that the JVM gives, which the first class to load decides', async () => {
    const cwd = writeFiles(libDir(TRAP), PRINT_PACKAGE_VERSIONS);
    const versions = (...classes: string[]) =>
      java(
        [
          '-cp',
          Object.keys(TRAP)
            .map((name) => `lib/${name}`)
            .join(delimiter),
          'PackageVersions.java',
          ...classes,
        ],
        { cwd },
      ).stdout.trim();
    expect(versions('com.abc.A', 'com.abc.B')).toBe('1.1.1 1.1.1');
    expect(versions('com.abc.B', 'com.abc.A')).toBe('2.2.2 2.2.2');

    const [finding] = findingsOf(await analyze({ cwd, inputs: ['lib'] }), 'split-package');
    expect(finding.severity).toBe('warning');
    expect(finding.facts.packages).toMatchObject([
      { name: 'com.abc', jars: [{ implementationVersion: '1.1.1' }, { implementationVersion: '2.2.2' }] },
    ]);
  });

  it("is info where the manifests agree, by the package's own section too", async () => {
    const b = { ...release('2', 'com.abc.B'), sections: { 'com/abc/': { 'Implementation-Version': '1' } } };
    const report = await auditLib({ 'a.jar': release('1', 'com.abc.A'), 'b.jar': b });
    expect(findingsOf(report, 'split-package')).toMatchObject([{ severity: 'info' }]);
  });

  it('is info where only a build stamp differs', async () => {
    const jars = { 'a.jar': release('8.1 abc - 10:01', 'com.abc.A'), 'b.jar': release('8.1 abc - 10:02', 'com.abc.B') };
    expect(findingsOf(await auditLib(jars), 'split-package')).toMatchObject([{ severity: 'info' }]);
  });

  it.each([
    ['info', 'a jar that states no version', { classes: ['com.abc.B'] }],
    ['info', 'a jar that is built on the other', guest('1.1.1')],
    ['warning', 'a jar that is built on a later release of the other', guest('1.5')],
  ])('gives %s for %s', async (severity, _, other) => {
    const report = await auditLib({ 'a-1.1.1.jar': TRAP['a-1.1.1.jar'], 'b-2.2.2.jar': other });
    expect(findingsOf(report, 'split-package')).toMatchObject([{ severity }]);
  });

  it('is info within one release, whatever specifications its modules follow', async () => {
    const module = (name: string, specification: string) => ({
      classes: [`com.abc.${name}`],
      manifest: { 'Implementation-Version': '7.2.Final', 'Specification-Version': specification },
    });
    const report = await auditLib({ 'a.jar': module('A', '1.0'), 'b.jar': module('B', '2.0') });
    expect(findingsOf(report, 'split-package')).toMatchObject([{ severity: 'info' }]);
  });

  it.each([
    ['only duplicates', release('2', 'com.abc.A', 'com.abc.B')],
    ['a subpackage', release('2', 'com.abc.inner.B')],
  ])('is quiet about %s', async (_, other) => {
    expect(findingsOf(await auditLib({ 'a.jar': release('1', 'com.abc.A'), 'b.jar': other }), 'split-package')).toEqual(
      [],
    );
  });
});
