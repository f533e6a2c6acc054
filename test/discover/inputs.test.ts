import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze, which } from '../../src/index.js';
import { classFiles, jar, jarclash, readFiles, tempDir, under, zip } from '../support/index.js';

const SHARED = 'all.Shared';
const holding = (name: string): Buffer => jar({ classes: [name, SHARED] });
const [a, b, c] = ['a.A', 'b.B', 'c.C'].map(holding);
const classes = classFiles(['app.Main', SHARED]);
const webApp = { ...under('WEB-INF/classes', classes), ...under('WEB-INF/lib', { 'a.jar': a, 'b.jar': b }) };

const cwd = tempDir({
  ...under('lib', { 'a.jar': a, 'b.jar': b, 'sub/c.jar': c, 'README.txt': 'not a jar' }),
  ...under('classes', classes),
  ...under('exploded', webApp),
  'app.war': zip(webApp),
  'odd [1] (copy)/a b.jar': a,
  'java.args': '# how the app starts\n-Xmx1g\n-cp "lib/b.jar:lib/a.jar"\napp.Main --port 80\n',
  'classpath.txt': 'lib/b.jar:lib/a.jar',
  'windows.txt': Buffer.from('\uFEFFlib\\b.jar;lib\\a.jar\r\n', 'utf16le'),
  'empty/': '',
});

async function pathsOf(inputs: string[], options = {}): Promise<string[]> {
  return (await analyze({ cwd, inputs, ...options })).classpath.map(({ path }) => path);
}
const winnerOf = async (inputs: string[], options = {}) => (await which(SHARED, { cwd, inputs, ...options })).winner;

describe('inputs that define an order', () => {
  it.each([
    ['named jars', ['lib/b.jar', 'lib/a.jar']],
    ['absolute paths', [join(cwd, 'lib/b.jar'), join(cwd, 'lib/a.jar')]],
    ['a class path with colons', ['lib/b.jar:lib/a.jar']],
    ['a class path with semicolons', ['lib/b.jar;lib/a.jar']],
    ['a class path with backslashes', ['lib\\b.jar;lib\\a.jar']],
    ['a jar before a wildcard', ['lib/b.jar:lib/*']],
    ['a jar before its directory', ['lib/b.jar', 'lib']],
    ['an argfile', ['@java.args']],
    ['a class path file', ['classpath.txt']],
    ['a class path file from PowerShell', ['windows.txt']],
  ])('%s', async (_, inputs) => {
    expect(await pathsOf(inputs)).toEqual(['lib/b.jar', 'lib/a.jar']);
    expect(await winnerOf(inputs)).toBe('lib/b.jar');
  });

  it('a directory of classes', async () => {
    const { classpath } = await analyze({ cwd, inputs: ['classes', 'lib/a.jar'] });
    expect(classpath).toMatchObject([{ path: 'classes', classCount: 2 }, { path: 'lib/a.jar' }]);
    expect(await winnerOf(['classes', 'lib/a.jar'])).toBe('classes');
  });
});

describe('inputs that define no order', () => {
  it.each(['lib', 'lib/', './lib', 'lib/*', 'lib/*.jar', 'lib/{a,b}.jar'])('%s', async (input) => {
    expect(await pathsOf([input])).toEqual(['lib/a.jar', 'lib/b.jar']);
    expect(await which(SHARED, { cwd, inputs: [input] })).toMatchObject({ winner: null, orderDependent: true });
  });

  it('recurses only with a glob, and names what it left out', async () => {
    expect(await pathsOf(['lib/**/*.jar'])).toEqual(['lib/a.jar', 'lib/b.jar', 'lib/sub/c.jar']);
    const { stdout, stderr } = jarclash(['lib'], { cwd });
    expect(stdout + stderr).toContain('Skipped lib/sub/c.jar');
  });

  it('takes a path that exists literally, though it looks like a glob', async () => {
    expect(await pathsOf(['odd [1] (copy)'])).toEqual(['odd [1] (copy)/a b.jar']);
  });

  it('lets the order option override the inputs', async () => {
    expect(await winnerOf(['lib'], { order: 'given' })).toBe('lib/a.jar');
    expect(await winnerOf(['lib/b.jar', 'lib/a.jar'], { order: 'unknown' })).toBeNull();
  });

  it('leaves out excluded jars', async () => {
    expect(await pathsOf(['lib'], { exclude: ['**/a.jar'] })).toEqual(['lib/b.jar']);
  });
});

describe('web apps', () => {
  it.each([
    ['exploded', 'exploded'],
    ['exploded/WEB-INF/lib', 'exploded'],
    ['app.war', 'app.war!'],
  ])('%s has its classes before its jars', async (input, root) => {
    const [first, ...jars] = await pathsOf([input]);
    expect(first).toBe(`${root}/WEB-INF/classes`);
    expect(jars.sort()).toEqual([`${root}/WEB-INF/lib/a.jar`, `${root}/WEB-INF/lib/b.jar`]);
    expect(await winnerOf([input])).toBe(first);
  });

  it('reads a packed one without writing anything', async () => {
    const before = readFiles(cwd);
    expect((await analyze({ cwd, inputs: ['app.war'] })).classpath.map(({ classCount }) => classCount)).toEqual([
      2, 2, 2,
    ]);
    expect(readFiles(cwd)).toEqual(before);
  });
});

describe('links', () => {
  function linked(links: Record<string, string>): string {
    const directory = tempDir({ 'lib/a.jar': a, 'store/b.jar': jar({ classes: ['b.B'] }) });
    for (const [link, target] of Object.entries(links)) symlinkSync(join(directory, target), join(directory, link));
    return directory;
  }

  it.each([
    ['a link beside its target', { 'lib/alias.jar': 'lib/a.jar' }, ['lib']],
    ['a linked directory', { alias: 'lib' }, ['lib', 'alias']],
    ['two spellings of a path', {}, ['lib/a.jar', 'store/../lib/a.jar']],
    ['a loop under a recursive glob', { 'lib/loop': 'lib' }, ['lib/**/*.jar']],
  ])('%s is one jar', async (_, links, inputs) => {
    expect(await analyze({ cwd: linked(links), inputs })).toMatchObject({
      classpath: [{ classCount: 2 }],
      findings: [],
    });
  });

  it('follows a link out of the directory', async () => {
    expect(await pathsOf(['lib'], { cwd: linked({ 'lib/b.jar': 'store/b.jar' }) })).toEqual(['lib/a.jar', 'lib/b.jar']);
  });

  it('does not pass a directory with a dangling link', async () => {
    const report = await analyze({ cwd: linked({ 'lib/gone.jar': 'store/gone.jar' }), inputs: ['lib'] });
    expect(report).toMatchObject({ passed: false, findings: [{ rule: 'unreadable-archive', jars: ['lib/gone.jar'] }] });
  });
});

describe('inputs that cannot be audited', () => {
  it.each([
    ['a missing jar', ['absent.jar'], 'absent.jar'],
    ['a missing directory among good inputs', ['lib', 'absent'], 'absent'],
    ['a class path of which nothing exists', ['-cp', 'gone:absent.jar'], 'absent.jar'],
    ['the same among good inputs', ['lib', 'gone:absent.jar'], 'gone'],
    ['a missing argfile', ['@absent.args'], 'absent.args'],
    ['a glob without a match', ['lib/*.war'], 'lib/*.war'],
    ['an empty directory', ['empty'], 'empty'],
    ['a text file that is no class path', ['lib/README.txt'], 'README.txt'],
  ])('%s exits 2 and names it', (_, args, named) => {
    const { status, stdout, stderr } = jarclash(args, { cwd });
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(named);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
