import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { jars, which } from '../../src/index.js';
import { classFile, describeWith, fetchJars, jar, jarFiles, tempDir, zip } from '../support/index.js';

const PDF = { classes: ['net.acme.pdf.Writer', 'net.acme.pdf.font.Font'] };
const entryOf = async (files, options = {}) =>
  (await jars({ cwd: tempDir(files), inputs: ['1.jar'], ...options })).classpath[0];

describe('a jar with no pom and no telling file name', () => {
  const titled = (title, version) => ({ 'Implementation-Title': title, 'Implementation-Version': version });
  it.each([
    ['main-package', 'net.acme.pdf', null, {}],
    ['Implementation-Title', 'Acme PDF', '3.1', { manifest: titled('Acme PDF', '3.1') }],
    ['Bundle-SymbolicName', 'net.acme.print', null, { manifest: { 'Bundle-SymbolicName': 'net.acme.print;a:=b' } }],
    ['module-name', 'acme.print', null, { manifest: { 'Automatic-Module-Name': 'acme.print' } }],
    [
      'manifest-section',
      'Acme PDF',
      '3.1',
      { sections: { 'org/xml/sax/': titled('SAX', '2.0.1'), 'net/acme/pdf/': titled('Acme PDF', '3.1') } },
    ],
  ])('is named by its %s', async (source, name, version, spec) => {
    expect(await entryOf({ '1.jar': jar({ ...PDF, ...spec }) })).toMatchObject({
      version,
      identity: { name, source, isGuess: source === 'main-package' },
    });
  });

  it('does not take the name of a relocated library whose pom it has', async () => {
    const manifest = { 'Bundle-SymbolicName': 'net.acme.pdf', 'Bundle-Version': '4.1.0' };
    expect(await entryOf({ '1.jar': jar({ ...PDF, manifest, id: 'cglib:cglib:3.2.0' }) })).toMatchObject({
      version: '4.1.0',
      identity: { name: 'net.acme.pdf' },
    });
  });

  it.each([
    ['checksum', jar(PDF)],
    ['class-content', zip({ ...jarFiles(PDF), 'README.txt': 'Packed again' }, { stored: true })],
  ])('is found in a repository by its %s', async (source, bytes) => {
    const files = {
      '1.jar': bytes,
      'repo/net/acme/pdf/3.1/pdf-3.1.jar': jar(PDF),
      'repo/net/acme/pdf/3.0/pdf-3.0.jar': jar({ classes: PDF.classes.map((name) => ({ name, source: 'Old' })) }),
    };
    expect(await entryOf(files, { repository: ['repo'] })).toMatchObject({
      group: 'net.acme',
      artifact: 'pdf',
      version: '3.1',
      identity: { source, isGuess: false },
    });
  });
});

describe('which', () => {
  const cwd = tempDir({
    'classes/app/Main.class': classFile({ name: 'app.Main', calls: ['new all.shaded.org.csv.Reader'] }),
    'all.jar': jar({ classes: ['all.shaded.org.csv.Reader', 'all.shaded.org.csv.Writer'] }),
  });
  it.each([
    ['Reader', expect.arrayContaining([expect.stringContaining('app.Main')])],
    ['Writer', null],
  ])('finds a relocated %s, and whether calls lead to it', async (name, calls) => {
    const { relocated } = await which(`org.csv.${name}`, { cwd, inputs: ['classes', 'all.jar'] });
    expect(relocated).toMatchObject([{ name: `all.shaded.org.csv.${name}`, path: 'all.jar', calls }]);
  });
});

describeWith('maven', 'real jars under other names', () => {
  const REAL = {
    'xml.jar': 'xerces:xercesImpl:2.6.2',
    'db.jar': 'mysql:mysql-connector-java:5.1.49',
    'pdf.jar': 'com.lowagie:itext:2.1.7',
    'logging.jar': 'org.ops4j.pax.logging:pax-logging-log4j2:2.0.10',
    'spring.jar': 'org.springframework:spring-core:4.3.30.RELEASE',
  };
  let cwd: string;
  beforeAll(() => {
    const paths = fetchJars(Object.values(REAL));
    cwd = tempDir(Object.fromEntries(Object.keys(REAL).map((name, index) => [name, readFileSync(paths[index])])));
  });

  it.each([
    ['xml.jar', /xerces/i, '2.6.2'],
    ['db.jar', /mysql/i, '5.1.49'],
    ['pdf.jar', /lowagie/i, null],
  ])('%s is recognized', async (input, name, version) => {
    const [entry] = (await jars({ cwd, inputs: [input] })).classpath;
    expect(entry).toMatchObject({ version, identity: { name: expect.stringMatching(name) } });
  });

  it('lists the relocated libraries in Spring', async () => {
    const [{ embedded }] = (await jars({ cwd, inputs: ['spring.jar'] })).classpath;
    expect(embedded.filter(({ relocated }) => relocated).map(({ artifact }) => artifact)).toEqual(
      expect.arrayContaining(['asm', 'cglib']),
    );
  });

  it('puts JndiLookup down to log4j-core', async () => {
    const { candidates } = await which('org.apache.logging.log4j.core.lookup.JndiLookup', { cwd, inputs: ['.'] });
    expect(candidates).toMatchObject([{ path: 'logging.jar', artifact: 'log4j-core', isBundled: true }]);
  });
});
