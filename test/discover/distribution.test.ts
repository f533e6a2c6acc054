import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { analyze, diff, type Report } from '../../src/index.js';
import { renderReportText } from '../../src/report/text/report.js';
import { findingsOf } from '../support/audit.js';
import { classFiles, type Files, jar, tempDir, under, zip } from '../support/index.js';
import { tar } from '../support/tar.js';

const one = (name: string, source?: string): Buffer => jar({ classes: [{ name, source }] });
const audit = (files: Files, ...inputs: string[]): Promise<Report> => analyze({ cwd: tempDir(files), inputs });
const pathsIn = ({ classpath }: Report): string[] => classpath.map(({ path }) => path);

const PRODUCT = under('p', {
  'README.txt': 'hello',
  'bin/start.jar': jar({ classes: ['s.Start'], manifest: { 'Class-Path': '../lib/a.jar ../conf/ gone.jar' } }),
  'conf/app.properties': 'a=1',
  'lib/a.jar': one('x.A', 'One.java'),
  'lib/b.jar': one('x.A', 'Two.java'),
  'lib/boot.jar': zip({ 'BOOT-INF/lib/a.jar': one('x.A') }, { stored: true }),
  [`plugins/${'long'.repeat(40)}/a.jar`]: one('x.A'),
  'webapps/shop.war': zip({ 'WEB-INF/lib/a.jar': one('x.A'), 'applet.jar': one('x.Applet') }),
  ...under('webapps/ROOT/WEB-INF/classes', classFiles(['w.Servlet'])),
  'webapps/ROOT/WEB-INF/lib/a.jar': one('x.A'),
  'apps/ee.ear': zip({ 'lib/a.jar': one('x.A'), 'web.war': zip({ 'WEB-INF/lib/w.jar': one('w.W') }) }),
  'docs/sources.zip': zip({ 'A.java': '' }),
});
const FORMS: Files = { 'p.zip': zip(PRODUCT), 'p.tar': tar(PRODUCT), 'p.tgz': gzipSync(tar(PRODUCT)) };

describe('a distribution', () => {
  it('is audited application by application', async () => {
    const report = await audit(PRODUCT, 'p');
    expect(report.loaders.map(({ name }) => name.replace(/(long)+/, '…'))).toEqual([
      'p/apps/ee.ear',
      'p/apps/ee.ear!/web.war',
      'p/bin',
      'p/lib',
      'p/lib/boot.jar',
      'p/plugins/…',
      'p/webapps/ROOT',
      'p/webapps/shop.war',
    ]);
    const text = renderReportText(report, { width: 500 });
    expect(text).toMatch(/duplicate-class\n +In p\/lib\n/);
    expect(text).toContain('To audit folders as one class path');
    expect(text).not.toContain('**');
  });

  it.each(Object.keys(FORMS))('gives the same result as %s and as a folder', async (name) => {
    const essence = ({ loaders, classpath, findings, notes }: Report): unknown => {
      const leftOut = notes.filter((note) => note.startsWith('Skipped'));
      const found = findings.map(({ id: _, ...finding }) => finding);
      return JSON.parse(JSON.stringify({ loaders, classpath, found, leftOut }).replaceAll(`${name}!/`, ''));
    };
    expect(essence(await audit(FORMS, name))).toEqual(essence(await audit(PRODUCT, 'p')));
  });

  it('can be compared with another', async () => {
    expect((await diff('p.tgz', 'p.zip', { cwd: tempDir(FORMS) })).introduced).toEqual([]);
  });

  it('follows links within a tar, and reports one that leads out of it', async () => {
    const links = { 'p/lib/a.jar': 'a-1.jar', 'p/ext/a.jar': '../lib/a.jar', 'p/ext/out.jar': '/usr/share/out.jar' };
    const report = await audit({ 'p.tar': tar({ './p/lib/a-1.jar': one('x.A') }, links) }, 'p.tar');
    expect(pathsIn(report)).toEqual(['p.tar!/p/ext/out.jar', 'p.tar!/p/ext/a.jar', 'p.tar!/p/lib/a-1.jar']);
    expect(findingsOf(report, 'unreadable-archive').map(({ jars }) => jars)).toEqual([['p.tar!/p/ext/out.jar']]);
  });

  it('makes no error of a provider or a binding that another folder may bring', async () => {
    const lib = {
      'p/lib/a.jar': jar({ classes: ['x.A'], files: { 'META-INF/services/java.lang.Runnable': 'y.Absent' } }),
      'p/lib/api.jar': jar({ classes: ['org.slf4j.LoggerFactory', 'org.slf4j.spi.SLF4JServiceProvider'] }),
      'p/lib/old.jar': one('org.slf4j.impl.StaticLoggerBinder'),
    };
    const errors = async (files: Files): Promise<string[]> =>
      (await audit(files, 'p')).findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
    expect(await errors(lib)).toEqual(['logging-conflict', 'broken-provider']);
    expect(await errors({ ...lib, 'p/ext/b.jar': one('y.B') })).toEqual([]);
  });

  it('cannot be a parent loader', async () => {
    const run = analyze({ cwd: tempDir(PRODUCT), inputs: ['p/webapps/shop.war'], provided: ['p'] });
    await expect(run).rejects.toThrow('Name one of its folders of jars');
  });

  const whole = tar(PRODUCT);
  it.each([
    ['empty', Buffer.alloc(0)],
    ['unsupported', Buffer.from('<html>')],
    ['unsupported', gzipSync(gzipSync(whole, { level: 0 }))],
    ['truncated', whole.subarray(0, 2000)],
    ['truncated', gzipSync(whole).subarray(0, 900)],
    ['corrupt', Buffer.from(whole).fill('x', 1024, 1100)],
    ['corrupt', gzipSync(whole).fill(0xff, 10, 40)],
    ['over-limit', gzipSync(tar({ 'p/zeros': Buffer.alloc(20 << 20) }))],
  ])('is reported as %s if its tar is (%#)', async (fault, bytes) => {
    const [finding] = findingsOf(await audit({ 'p.tar.gz': bytes }, 'p.tar.gz'), 'unreadable-archive');
    expect(finding).toMatchObject({ jars: ['p.tar.gz'], facts: { fault, effect: 'not-audited' } });
  });
});

describe('other archives', () => {
  const jars = { 'a.jar': one('x.A', 'One.java'), 'b.jar': one('x.A', 'Two.java') };

  it.each([jars, under('lib', jars)])('audits a zip of a lib folder (%#)', async (files) => {
    expect(findingsOf(await audit({ 'lib.zip': zip(files) }, 'lib.zip'), 'duplicate-class')).toHaveLength(1);
  });

  it('keeps a zip of classes a jar, and a folder with jars that folder', async () => {
    const files = {
      'c.zip': zip({ ...classFiles(['x.C']), ...jars }),
      'p/a.jar': one('x.A'),
      'p/lib/b.jar': one('x.B'),
    };
    const report = await audit(files, 'c.zip', 'p');
    expect(pathsIn(report)).toEqual(['c.zip', 'p/a.jar']);
    expect(report.notes.map((note) => /Skipped (\S+):/.exec(note)?.[1])).toEqual([
      'c.zip!/a.jar',
      'c.zip!/b.jar',
      'p/lib/b.jar',
    ]);
  });

  it('puts the jars of an .aar on the class path', async () => {
    const aar = zip({ 'classes.jar': jars['a.jar'], 'libs/l.jar': one('l.L'), 'lint.jar': one('l.Lint') });
    const report = await audit({ 'ui.aar': aar, ...jars }, 'ui.aar', 'b.jar');
    expect(pathsIn(report)).toEqual(['ui.aar', 'ui.aar!/classes.jar', 'ui.aar!/libs/l.jar', 'b.jar']);
    expect(findingsOf(report, 'duplicate-class')[0].facts.winner).toBe('ui.aar!/classes.jar');
    expect(report.notes).toEqual([expect.stringContaining('ui.aar!/lint.jar')]);
  });
});

describe("Quarkus's fast-jar", () => {
  const LISTED = ['quarkus/transformed-bytecode.jar', 'lib/main/b.jar', 'lib/main/a.jar'];
  function index(version: number, listed = LISTED): Buffer {
    const text = (value: string): number[] => [0, value.length, ...Buffer.from(value)];
    const count = (value: number): number[] => (version === 1 ? [0, 0, 0, value] : [0, value]);
    const manifest = [1, 1, ...text('title'), 0, 0, 0, 0, 0];
    const [flags, entries] =
      version === 3
        ? [
            [0, 1],
            [0, 0, 0, 1, ...text('x/A.class')],
          ]
        : [[], []];
    const jars = listed.flatMap((name) => [
      ...text(name),
      ...manifest,
      ...flags,
      ...count(1),
      ...text('x'),
      ...entries,
    ]);
    return Buffer.from([0xf0, 0x31, 0x54, 0x32, 0, 0, 0, version, ...text('x.Main'), ...count(listed.length), ...jars]);
  }
  const app = (dat: Buffer): Files =>
    under('p/app', {
      'quarkus-run.jar': jar({
        manifest: { 'Main-Class': 'io.quarkus.bootstrap.runner.QuarkusEntryPoint', 'Class-Path': 'lib/boot/r.jar' },
      }),
      'lib/boot/r.jar': one('io.quarkus.bootstrap.runner.QuarkusEntryPoint'),
      'lib/main/a.jar': jar({ classes: ['x.A', 'x.Other'], manifest: { 'Class-Path': 'gone.jar' } }),
      'lib/main/b.jar': one('y.B'),
      'quarkus/transformed-bytecode.jar': one('x.A', 'Transformed.java'),
      'quarkus/quarkus-application.dat': dat,
    });

  it.each([
    [1, 'p/app/quarkus-run.jar'],
    [2, 'p/app'],
    [2, 'p'],
    [3, 'p.tar'],
  ])('loads what an index of version %i lists, given as %s', async (version, input) => {
    const report = await audit({ ...app(index(version)), 'p.tar': tar(app(index(version))) }, input);
    const names = pathsIn(report).map((path) => path.replace(/.*p\/app\//, ''));
    expect(names).toEqual(['quarkus-run.jar', 'lib/boot/r.jar', ...LISTED]);
    expect([report.findings, report.notes]).toEqual([[], []]);
  });

  it('assumes the usual order for an unknown index, and says so', async () => {
    const report = await audit(app(index(9)), 'p/app');
    expect(report.classpath).toHaveLength(5);
    expect(report.notes).toEqual([expect.stringContaining('unknown form')]);
  });

  it.each(['p', 'p.zip'])('reports a listed jar that is absent from %s', async (input) => {
    const files = app(index(2, [...LISTED, 'lib/main/gone.jar']));
    expect(findingsOf(await audit({ ...files, 'p.zip': zip(files) }, input), 'unreadable-archive')).toHaveLength(1);
  });
});
