import {
  appendFileSync,
  chmodSync,
  closeSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { classFiles, type Files, jar, outputOf, projectRoot, run, tempDir, under, zip } from '../support/index.js';
import { classCountOf, confinedReport, describeConfined, unreadableIn } from './confined.js';

const GOOD = jar({ classes: ['good.Good'] });
const faultOf = (path: string, fault: string, cause: string) => ({ jars: [path], facts: { fault, cause } });

function withLinks(files: Files, links: Record<string, string>): string {
  const cwd = tempDir(files);
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(cwd, link));
  return cwd;
}

describeConfined('links and special files', () => {
  const tenLoops = (folder: string) =>
    Object.fromEntries([...'0123456789'].map((name) => [`${folder}/loop${name}`, '.']));

  it('names a dangling link, a link to itself and a named pipe', () => {
    const cwd = withLinks({ 'lib/good.jar': GOOD }, { 'lib/dangling.jar': 'gone.jar', 'lib/self.jar': 'self.jar' });
    outputOf(run('mkfifo', ['lib/pipe.jar'], { cwd }));
    const report = confinedReport(['lib'], { cwd });
    expect(unreadableIn(report).sort((a, b) => a.jars[0].localeCompare(b.jars[0]))).toMatchObject([
      faultOf('lib/dangling.jar', 'inaccessible', 'no such file or directory'),
      faultOf('lib/pipe.jar', 'inaccessible', 'it is not a regular file'),
      faultOf('lib/self.jar', 'inaccessible', 'its symbolic links form a loop'),
    ]);
    expect(classCountOf(report, 'lib/good.jar')).toBe(1);
  });

  it('names a dangling class', () => {
    const cwd = withLinks(under('classes', classFiles(['a.A'])), { 'classes/a/B.class': 'gone' });
    expect(unreadableIn(confinedReport(['classes'], { cwd }))).toMatchObject([
      { facts: { entries: [{ name: 'a/B.class', cause: 'no such file or directory' }] } },
    ]);
  });

  it.each([
    ['a folder of classes', 'classes', under('classes', classFiles(['a.A'])), 'classes/a'],
    ['a folder of jars', 'lib', { 'lib/good.jar': GOOD }, 'lib'],
    ['a glob', 'lib/**/*.jar', { 'lib/good.jar': GOOD }, 'lib'],
    ['a web app', 'app', { 'app/WEB-INF/lib/good.jar': GOOD }, 'app/WEB-INF/lib'],
    ['a Spring Boot application', 'app', { 'app/BOOT-INF/lib/good.jar': GOOD }, 'app/BOOT-INF/lib'],
    ['an EAR', 'app.ear', { 'app.ear/lib/good.jar': GOOD }, 'app.ear/lib'],
  ])('goes round no loop in %s', (_, input, files, folder) => {
    const report = confinedReport([input], { cwd: withLinks(files, tenLoops(folder)) });
    expect(report).toMatchObject({ classpath: [{ classCount: 1 }], findings: [] });
  });

  it('follows a Class-Path that comes back through a link once', () => {
    const files = { 'a.jar': jar({ manifest: { 'Class-Path': 'loop/a.jar loop/loop/b.jar' } }), 'b.jar': GOOD };
    const report = confinedReport(['a.jar'], { cwd: withLinks(files, { loop: '.' }) });
    expect(report).toMatchObject({ classpath: [{ path: 'a.jar' }, { classCount: 1 }], findings: [] });
  });

  it('reads an argfile that names itself once', () => {
    const cwd = tempDir({ args: '@args good.jar', 'good.jar': GOOD });
    expect(confinedReport(['@args'], { cwd }).classpath).toMatchObject([{ path: 'good.jar' }]);
  });
});

describeConfined('size', () => {
  it('reads 5,000 jars with 256 file descriptors', () => {
    const jars = Array.from({ length: 5000 }, (_, index) => [`lib/a${index}.jar`, jar({ classes: [`p${index}.A`] })]);
    const report = confinedReport(['lib'], { cwd: tempDir(Object.fromEntries(jars)), descriptors: 256 });
    expect(report.findings).toEqual([]);
    expect(report.classpath.filter(({ classCount }) => classCount === 1)).toHaveLength(5000);
  });

  it('reads a class that lies past 4 GB', () => {
    const start = 5 * 2 ** 30;
    const cwd = tempDir();
    const bytes = zip(classFiles([{ name: 'a.A', calls: ['invokestatic java.lang.String.gone()V'] }]), { zip64: true });
    // The entry's offset, the directory's and the zip64 record's.
    for (const at of [bytes.length - 106, bytes.length - 50, bytes.length - 34]) {
      bytes.writeBigUInt64LE(bytes.readBigUInt64LE(at) + BigInt(start), at);
    }
    const file = openSync(join(cwd, 'sparse.jar'), 'w');
    writeSync(file, bytes, 0, bytes.length, start);
    closeSync(file);
    expect(confinedReport(['sparse.jar'], { cwd }).findings).toMatchObject([
      { rule: 'missing-member', facts: { references: [{ name: 'gone' }] } },
    ]);
  });
});

describeConfined('without permission', () => {
  /** Root reads anything, until it gives up these capabilities. Some builds of Node refuse to change their user. */
  const AS_ANYONE =
    process.getuid?.() === 0 ? ['setpriv', '--inh-caps=-all', '--bounding-set=-dac_override,-dac_read_search'] : [];
  const AUDIT = `
    const { analyze, JarclashError } = await import(process.argv[1]);
    const inputs = process.argv.slice(2);
    const asMessage = (error) => (error instanceof JarclashError ? error.message : Promise.reject(error));
    console.log(JSON.stringify(await analyze({ inputs }).catch(asMessage)));`;

  function auditWith(modes: Record<string, number>, ...inputs: string[]) {
    const cwd = tempDir({
      ...under('lib', { 'good.jar': GOOD, 'secret.jar': jar({ classes: ['a.A'] }) }),
      ...under('classes', classFiles(['a.A', 'a.Secret', 'secret.B'])),
      'classpath.txt': 'lib/good.jar',
    });
    for (const [path, mode] of Object.entries(modes)) chmodSync(join(cwd, path), mode);
    const [program, ...args] = [...AS_ANYONE, process.execPath, '--input-type=module', '-e', AUDIT];
    const result = run(program, [...args, join(projectRoot, 'dist/index.js'), ...inputs], { cwd });
    for (const path of Object.keys(modes)) chmodSync(join(cwd, path), 0o755);
    return JSON.parse(outputOf(result));
  }
  const denied = (path: string) => faultOf(path, 'inaccessible', 'permission denied');

  it('names a jar, and audits the rest', () => {
    const report = auditWith({ 'lib/secret.jar': 0 }, 'lib');
    expect(report).toMatchObject({ passed: false, findings: [denied('lib/secret.jar')] });
    expect(classCountOf(report, 'lib/good.jar')).toBe(1);
  });

  it('names the jars of a folder that can only be listed', () => {
    expect(auditWith({ lib: 0o444 }, 'lib').findings).toMatchObject([denied('lib/good.jar'), denied('lib/secret.jar')]);
  });

  it('names a class', () => {
    expect(auditWith({ 'classes/a/Secret.class': 0 }, 'classes').findings).toMatchObject([
      { facts: { entries: [{ name: 'a/Secret.class', cause: 'permission denied' }] } },
    ]);
  });

  it('does not pass a folder of classes with a closed package', () => {
    expect(auditWith({ 'classes/secret': 0 }, 'classes').findings).toMatchObject([denied('classes')]);
  });

  it.each([
    ['lib', 'lib'],
    ['lib', 'classes:lib/*'],
    ['lib', '**/*.jar'],
    ['classpath.txt', '@classpath.txt'],
  ])('cannot do the job if %s is closed to %s', (path, input) => {
    expect(auditWith({ [path]: 0 }, input)).toMatch(new RegExp(`^Cannot .*${path}: permission denied`));
  });
});

describe('a file that changes during the scan', () => {
  const BIG = jar({ classes: ['a.A', 'a.B'], files: { padding: Buffer.alloc(100_000) } }, { stored: true });
  const pointing = jar({ manifest: { 'Class-Path': 'changing.jar' } });
  const changes: [string, (path: string) => void, string][] = [
    ['cut short', (path) => truncateSync(path, 100), 'changed'],
    ['appended to', (path) => appendFileSync(path, 'more'), 'changed'],
    ['overwritten', (path) => writeFileSync(path, Buffer.alloc(BIG.length + 1, 1)), 'changed'],
    [
      'replaced',
      (path) => {
        writeFileSync(`${path}.new`, BIG);
        renameSync(`${path}.new`, path);
      },
      'changed',
    ],
    ['removed', (path) => rmSync(path), 'inaccessible'],
  ];

  /** Progress is first told when first.jar is done, and by then the jar that it points to has been found. */
  it.each(changes)('is named if it is %s', async (_, change, fault) => {
    const cwd = tempDir({ 'first.jar': pointing, 'changing.jar': BIG });
    const onProgress = ({ done }) => done === 1 && change(join(cwd, 'changing.jar'));
    const report = await analyze({ cwd, inputs: ['first.jar'], onProgress });
    expect(report).toMatchObject({ passed: false, findings: [{ jars: ['changing.jar'], facts: { fault } }] });
  });

  it('is named if it is a WAR whose jars are half read', async () => {
    const cwd = tempDir({ 'app.war': zip(under('WEB-INF/lib', { 'a.jar': GOOD, 'b.jar': BIG }), { stored: true }) });
    const onProgress = ({ done }) => done === 2 && truncateSync(join(cwd, 'app.war'), 100);
    const report = await analyze({ cwd, inputs: ['app.war'], container: 'jetty', onProgress });
    expect(unreadableIn(report)).toMatchObject([{ jars: ['app.war!/WEB-INF/lib/b.jar'], facts: { fault: 'changed' } }]);
  });
});

describeConfined('file descriptors', () => {
  it('are all given back, whatever is wrong with the files', async () => {
    const bad = { 'empty.jar': '', 'cut.jar': GOOD.subarray(0, -9), 'class.jar': zip({ 'a/A.class': 'x' }) };
    const cwd = tempDir({
      ...bad,
      'app.war': zip(under('WEB-INF/lib', bad)),
      'bomb.war': zip([{ name: 'WEB-INF/lib/a.jar', data: 'x', size: 2 ** 30 }]),
      'app.ear': zip({ 'cut.war': 'PK', 'bomb.war': zip([{ name: 'WEB-INF/lib/a.jar', data: 'x', size: 2 ** 30 }]) }),
    });
    await analyze({ cwd, inputs: ['.'] });
    const open = readdirSync('/proc/self/fd').length;
    expect(unreadableIn(await analyze({ cwd, inputs: ['.'] }))).toHaveLength(9);
    expect(readdirSync('/proc/self/fd')).toHaveLength(open);
  });
});
