import { createHash } from 'node:crypto';
import { Version } from '@cyclonedx/cyclonedx-library/Spec';
import { JsonStrictValidator } from '@cyclonedx/cyclonedx-library/Validation';
import { describe, expect, it } from 'vitest';
import { analyze, jars, render } from '../../src/index.js';
import { packed } from '../builds/shop.js';
import { classFile, fetchSet, itWith, jar, jarclash, mavenFiles, tempDir, writeFiles } from '../support/index.js';

const FILES = {
  'classes/app/Main.class': classFile({ name: 'app.Main', calls: ['new org.web.Client'] }),
  'lib/client.jar': jar({
    id: 'org.web:client:4.5',
    classes: [{ name: 'org.web.Client', calls: ['new org.core.Core'] }, 'org.csv.Csv'],
    manifest: { 'Bundle-License': 'https://example.org/a b;link=x, Apache-2.0' },
    files: mavenFiles('org.csv:csv:1.2'),
  }),
  'lib/core-4.1.jar': jar({ classes: ['org.core.Core'] }),
  'lib/7.jar': jar({ classes: ['net.acme.pdf.Writer'] }),
  'lib/broken.jar': 'no zip',
};
const bomOf = async (options) => (await render(await jars({ ...options, bill: true }), 'cyclonedx')) as string;
const faultsIn = (text) => new JsonStrictValidator(Version.v1dot6).validate(text);

describe('jars --format cyclonedx', () => {
  const options = () => ({ cwd: tempDir(FILES), inputs: ['classes', 'lib'] });

  it('passes the official validator', async () => {
    expect(await faultsIn(await bomOf(options()))).toBeNull();
  });

  it('has checksums, licences, bundled libraries and dependencies, and no package URL from a guess', async () => {
    const { components, dependencies } = JSON.parse(await bomOf(options()));
    expect(components.map((each) => [each['bom-ref'], each.purl])).toEqual([
      ['lib/7.jar', undefined],
      ['lib/broken.jar', undefined],
      ['lib/client.jar', 'pkg:maven/org.web/client@4.5'],
      ['lib/core-4.1.jar', undefined],
    ]);
    expect(components[0]).toMatchObject({ name: 'net.acme.pdf', properties: [{ name: 'jarclash:guess' }] });
    expect(components[2]).toMatchObject({
      hashes: [{ alg: 'SHA-256', content: createHash('sha256').update(FILES['lib/client.jar']).digest('hex') }],
      licenses: [{}, { license: { name: 'Apache-2.0' } }],
      components: [{ purl: 'pkg:maven/org.csv/csv@1.2' }],
    });
    expect(dependencies).toContainEqual({ ref: 'lib/client.jar', dependsOn: ['lib/core-4.1.jar'] });
  });

  it('gives the same bytes from another folder, and from the command', async () => {
    const { cwd, inputs } = options();
    expect(jarclash(['jars', ...inputs, '--format', 'cyclonedx'], { cwd }).stdout).toBe(await bomOf(options()));
  });

  it('is read back by --graph', async () => {
    const given = { cwd: tempDir(packed('lib')), inputs: ['lib'] };
    writeFiles(given.cwd, { 'bom.json': await bomOf(given) });
    const { plan, notes } = await analyze({ ...given, graph: 'bom.json' });
    expect(notes).toEqual((await analyze(given)).notes);
    expect(plan?.flatMap(({ changes = [] }) => changes)).not.toEqual([]);
  });

  it('leaves the checksums out of a plain listing', async () => {
    expect(JSON.stringify(await jars(options()))).not.toContain('sha256');
  });

  itWith('maven', 'is valid for a real application', async () => {
    const text = await bomOf({ cwd: fetchSet('shop'), inputs: ['.'] });
    expect(await faultsIn(text)).toBeNull();
    expect(text).toContain('pkg:maven/com.fasterxml.jackson.core/jackson-databind@');
  });
});
