import { closeSync, openSync, readFileSync, truncateSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { constants, deflateRawSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { LIMITS } from '../../src/archive/limits.js';
import { classFile, type Files, jar, projectRoot, tempDir, under, type ZipEntry, zip } from '../support/index.js';
import { classCountOf, confined, confinedReport, describeConfined, unreadableIn } from './confined.js';

const MB = 2 ** 20;
const GOOD = jar({ classes: ['good.Good'] });
const MANIFEST = 'META-INF/MANIFEST.MF';

const MEGABYTE_OF_ZEROS = deflateRawSync(Buffer.alloc(MB), { finishFlush: constants.Z_FULL_FLUSH });

/** An entry that really inflates to so many megabytes of zeros: flushed deflate blocks can be chained. */
function zeros(name: string, megabytes: number, size = megabytes * MB): ZipEntry {
  const data = Buffer.concat([...Array(megabytes).fill(MEGABYTE_OF_ZEROS), deflateRawSync('')]);
  return { name, data, stored: true, method: 8, size };
}

/** A zip whose directory lists one entry's data under many names, each with a six-digit number. */
function overlapping(entry: ZipEntry, count: number): Buffer {
  const single = zip([entry]);
  const end = Buffer.from(single.subarray(-22));
  const start = end.readUInt32LE(16);
  const header = single.subarray(start, -22);
  const directory = Buffer.alloc(header.length * count, header);
  const digits = header.indexOf('000000');
  for (let index = 0; index < count; index++) {
    directory.write(`${index}`.padStart(6, '0'), index * header.length + digits);
  }
  end.writeUInt32LE(directory.length, 12);
  return Buffer.concat([single.subarray(0, start), directory, end]);
}

const numbered = (count: number, make: (index: number) => ZipEntry) =>
  Array.from({ length: count }, (_, at) => make(at));
const padding = (megabytes: number): ZipEntry => ({
  name: 'padding',
  data: Buffer.alloc(megabytes * MB),
  stored: true,
});
const war = (jars: Files): Buffer => zip(under('WEB-INF/lib', { ...jars, 'good.jar': GOOD }));

function expectRefused(cwd: string, cause: RegExp): void {
  const report = confinedReport(['bad.jar', 'good.jar'], { cwd });
  expect(unreadableIn(report)).toMatchObject([
    { jars: ['bad.jar'], severity: 'error', facts: { fault: 'over-limit', cause: expect.stringMatching(cause) } },
  ]);
  expect(classCountOf(report, 'good.jar')).toBe(1);
}

describeConfined('in 400 MB of memory, an archive past a limit is refused and the rest is audited', () => {
  it.each<[string, () => Buffer, RegExp]>([
    ['entries', () => overlapping({ name: '000000' }, LIMITS.entries + 1), /entry count .* 1,000,000 entries/],
    [
      'a claim of entries',
      () => zip([{ name: 'a' }], { zip64: true, entryCount: 2 ** 30 }),
      /entry count .* 1,000,000/,
    ],
    ['a manifest of 1 GB', () => zip([zeros(MANIFEST, 1024)]), /size of META-INF\/MANIFEST.MF .* 16 MB/],
    ['a class of 1 GB', () => zip([zeros('a/A.class', 1024)]), /size of a\/A.class .* 16 MB/],
    ['a services file of 1 GB', () => zip([zeros('META-INF/services/a.A', 1024)]), /services\/a.A .* 16 MB/],
    [
      'a class that claims 4 GB',
      () => zip([{ name: 'a/A.class', data: 'x', size: 2 ** 32 - 2 }]),
      /size of a\/A.class .* 16 MB/,
    ],
    [
      'metadata',
      () => zip([padding(2), ...numbered(5, (index) => zeros(`META-INF/services/a.A${index}`, 15))]),
      /metadata files .* 64 MB/,
    ],
    [
      'manifest lines',
      () => jar({ manifest: `A: b\n\n${'Name: a\r\r'.repeat(MB)}` }, { stored: true }),
      /length of META-INF\/MANIFEST.MF .* 500,000 lines/,
    ],
    [
      'Class-Path items',
      () => jar({ manifest: { 'Class-Path': 'good.jar '.repeat(200_000) } }),
      /Class-Path .* 20,000 items/,
    ],
    [
      'the inflation ratio',
      () => zip(numbered(100, (at) => zeros(`a/A${at}.class`, 10))),
      /inflated bytes .* 1\d\d MB/,
    ],
    ['overlapping entries', () => overlapping(zeros('a/A000000.class', 1), 2000), /inflated bytes .* 16 MB/],
    [
      'inflated bytes',
      () => zip([padding(60), ...numbered(300, (index) => zeros(`a/A${index}.class`, 15))]),
      /inflated bytes .* 4,096 MB/,
    ],
  ])('%s', (_, make, cause) => expectRefused(tempDir({ 'bad.jar': make(), 'good.jar': GOOD }), cause));

  it('the size of the directory', () => {
    const cwd = tempDir({ 'good.jar': GOOD });
    const end = zip([]);
    end.writeUInt32LE(1024 * MB, 12);
    const file = openSync(join(cwd, 'bad.jar'), 'w');
    writeSync(file, end, 0, end.length, 1024 * MB);
    closeSync(file);
    expectRefused(cwd, /zip directory .* 256 MB/);
  });

  it('a class of 3 GB in a folder', () => {
    const cwd = tempDir({ 'bad.jar/a/A.class': classFile('a.A'), 'good.jar': GOOD });
    truncateSync(join(cwd, 'bad.jar/a/A.class'), 3072 * MB);
    expectRefused(cwd, /size of a\/A.class .* 16 MB/);
  });

  it('an argfile of 3 GB', () => {
    const cwd = tempDir({ args: '-cp ' });
    truncateSync(join(cwd, 'args'), 3072 * MB);
    const { status, stderr } = confined(['@args'], { cwd });
    expect(status).toBe(2);
    expect(stderr).toMatch(/argfile args: the size of args is over the limit of 16 MB/);
  });
});

describeConfined('declared sizes are not trusted', () => {
  it.each([
    ['a class', zeros('a/Liar.class', 1024, 200), 'it does not start like a class file'],
    ['a manifest', zeros(MANIFEST, 1024, 200)],
    ['a class that is smaller than it says', { name: 'a/Liar.class', data: classFile('a.Liar'), size: 10 * MB }],
  ])('%s', (_, entry, cause = 'it is not of the size that the zip directory declares') => {
    const cwd = tempDir({ 'bad.jar': zip([entry, { name: 'a/A.class', data: classFile('a.A') }]) });
    expect(unreadableIn(confinedReport(['bad.jar'], { cwd }))).toMatchObject([
      { facts: { entries: [{ name: entry.name, cause }] } },
    ]);
  });

  it('a jar in a WAR', () => {
    const cwd = tempDir({ 'app.war': zip([zeros('WEB-INF/lib/bad.jar', 1024, 200)]) });
    expect(unreadableIn(confinedReport(['app.war'], { cwd }))).toMatchObject([
      { jars: ['app.war!/WEB-INF/lib/bad.jar'], facts: { fault: 'corrupt' } },
    ]);
  });

  it('a huge resource that no rule reads costs nothing', () => {
    const cwd = tempDir({ 'data.jar': zip([zeros('model.bin', 2048)]), 'good.jar': GOOD });
    expect(confinedReport(['data.jar', 'good.jar'], { cwd }).findings).toEqual([]);
  });
});

describeConfined('within a WAR', () => {
  const bomb = zip(numbered(10, (index) => zeros(`a/A${index}.class`, 10)));
  const audit = (bytes: Buffer) => confinedReport(['app.war'], { cwd: tempDir({ 'app.war': bytes }) });
  const refusal = (path: string, cause: RegExp) => ({
    jars: [path],
    facts: { fault: 'over-limit', cause: expect.stringMatching(cause), effect: 'not-audited' },
  });

  it('a bomb is refused, and its neighbour is audited', () => {
    const report = audit(war({ 'bomb.jar': bomb }));
    expect(unreadableIn(report)).toMatchObject([refusal('app.war!/WEB-INF/lib/bomb.jar', /inflated bytes .* 16 MB/)]);
    expect(classCountOf(report, 'app.war!/WEB-INF/lib/good.jar')).toBe(1);
  });

  it('small bombs do not add up', () => {
    const small = zip([zeros('META-INF/services/a.A', 10)]);
    const report = audit(
      war(Object.fromEntries(numbered(200, (at) => ({ name: `${at}.jar` })).map(({ name }) => [name, small]))),
    );
    const refused = unreadableIn(report);
    expect(refused).toHaveLength(199);
    expect(refused[0].facts.cause).toMatch(/the archive around it .* 16 MB/);
  });

  it('jars that overlap are refused with the WAR', () => {
    const report = audit(overlapping(zeros('WEB-INF/lib/000000.jar', 10), 100));
    expect(unreadableIn(report)).toMatchObject([refusal('app.war', /inflated bytes .* 16 MB/)]);
  });

  it('a compressed jar too large for memory is refused', () => {
    const report = audit(zip([padding(10), zeros('WEB-INF/lib/big.jar', 600)]));
    expect(unreadableIn(report)).toMatchObject([refusal('app.war!/WEB-INF/lib/big.jar', /big.jar .* 512 MB/)]);
  });

  it('nesting ends where class loaders stop: an EAR, its WARs and their jars', () => {
    let nested = bomb;
    for (let depth = 0; depth < 200; depth++) {
      nested = jar({ classes: [`a.Depth${depth}`], files: { 'WEB-INF/lib/inner.jar': nested } }, { stored: true });
    }
    const cwd = tempDir();
    writeFileSync(join(cwd, 'app.ear'), zip({ 'app.war': war({ 'inner.jar': nested }) }));
    const { classpath, findings } = confinedReport(['app.ear'], { cwd });
    expect(classpath.map(({ path, classCount }) => [path, classCount]).sort()).toEqual([
      ['app.ear!/app.war!/WEB-INF/lib/good.jar', 1],
      ['app.ear!/app.war!/WEB-INF/lib/inner.jar', 1],
    ]);
    expect(findings).toEqual([]);
  });
});

it('docs/limits.md states every limit', () => {
  const page = readFileSync(join(projectRoot, 'docs/limits.md'), 'utf8');
  for (const [name, limit] of Object.entries(LIMITS)) {
    expect(page, name).toContain(
      limit % MB === 0 ? `${(limit / MB).toLocaleString('en-US')} MB` : limit.toLocaleString('en-US'),
    );
  }
});
