import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyze, JarclashError } from '../../src/index.js';
import { renderReportText } from '../../src/report/text/report.js';
import { classFiles, type Files, jar, tempDir, under, zip } from '../support/index.js';
import { tar } from '../support/tar.js';

/** An archive, or a folder that is named like one. */
interface Tree {
  folder: string;
  suffix: string;
  isExploded: boolean;
  hasClass: boolean;
  children: Tree[];
}

const FOLDERS = [
  '',
  '',
  'lib/',
  'libs/',
  'lib/ext/',
  'WEB-INF/lib/',
  'WEB-INF/classes/',
  'BOOT-INF/lib/',
  'web/WEB-INF/lib/',
  'APP-INF/lib/',
];
const SUFFIXES = ['jar', 'jar', 'jar', 'JAR', 'war', 'ear', 'zip', 'rar', 'aar', 'tgz'];

function trees(depth: number): fc.Arbitrary<Tree> {
  return fc.record({
    folder: fc.constantFrom(...FOLDERS),
    suffix: fc.constantFrom(...SUFFIXES),
    isExploded: fc.constantFrom(false, false, false, true),
    hasClass: fc.boolean(),
    children: depth === 0 ? fc.constant([]) : fc.array(trees(depth - 1), { maxLength: 3 }),
  });
}

/** The tree's files under this name, and the paths of its archives as a report spells them. */
function build({ suffix, isExploded, hasClass, children }: Tree, name: string): { files: Files; archives: string[] } {
  const built = children.map((child, index) => build(child, `${child.folder}n${index}.${child.suffix}`));
  const inside: Files = Object.assign(
    hasClass ? classFiles(['x.A']) : { note: '' },
    ...built.map(({ files }) => files),
  );
  const archives = built.flatMap((each) => each.archives.map((path) => `${name}${isExploded ? '' : '!'}/${path}`));
  if (isExploded) return { files: under(name, inside), archives };
  const bytes = suffix === 'tgz' ? gzipSync(tar(inside)) : zip(inside, { stored: true });
  return { files: { [name]: bytes }, archives: [name, ...archives] };
}

it('audits or names every archive within or under an input', async () => {
  let audited = 0;
  const property = fc.asyncProperty(trees(3), fc.boolean(), async (tree, isFolder) => {
    const input = isFolder ? 'input' : `input.${tree.suffix}`;
    const { files, archives } = build({ ...tree, isExploded: isFolder }, input);
    const report = await analyze({ cwd: tempDir(files), inputs: [input] }).catch((error: unknown) => {
      // A refusal is no silent pass.
      if (!(error instanceof JarclashError)) throw error;
    });
    if (!report) return;
    audited++;
    const read = report.classpath.map(({ path }) => path);
    const unread = report.classpath.filter(({ loaded }) => !loaded).map(({ path }) => path);
    const named = report.notes.flatMap(
      (note) => (/^Skipped (\S+): it/.exec(note) ?? /^(\S+) has no classes/.exec(note))?.[1] ?? [],
    );
    const isWithin = (path: string, outer: string): boolean => path === outer || path.startsWith(`${outer}!/`);
    for (const path of archives) {
      // An application is audited through its jars, and an archive that is named stands for all within it.
      const isAudited = [...read, ...named].some((each) => isWithin(each, path));
      expect(isAudited || [...named, ...unread].some((each) => isWithin(path, each)), path).toBe(true);
    }
    expect(named.filter((path) => read.includes(path))).toEqual([]);
  });
  await fc.assert(property, { numRuns: Number(process.env.JARCLASH_FUZZ_RUNS ?? 200), seed: 1 });
  expect(audited).toBeGreaterThan(0);
});

const A = jar({ classes: ['x.A'] });

it('names a zip in a lib folder, and the jars of a Boot jar among others', async () => {
  const cwd = tempDir(under('lib', { 'a.jar': A, 'more.zip': A, 'boot.jar': zip({ 'BOOT-INF/lib/b.jar': A }) }));
  for (const input of [{ inputs: ['lib'] }, { classPath: 'lib/*' }]) {
    expect((await analyze({ cwd, ...input })).notes.join()).toMatch(
      /lib\/boot.jar!\/BOOT-INF\/lib\/b.jar.*lib\/more.zip/,
    );
  }
});

it('is silent about what another input reads or --exclude drops, and about a Boot application', async () => {
  const boot = zip({ 'BOOT-INF/lib/a.jar': A, ...under('BOOT-INF/classes', classFiles(['y.B'])) }, { stored: true });
  const cwd = tempDir({ 'lib/a.jar': A, 'lib/ext/b.jar': A, 'app.jar': boot });
  for (const options of [
    { inputs: ['lib', 'lib/ext'] },
    { inputs: ['lib'], exclude: ['ext/*'] },
    { inputs: ['app.jar'] },
  ]) {
    expect((await analyze({ cwd, ...options })).notes).toEqual([]);
  }
});

it('folds hundreds of notes into one in the text report', async () => {
  const old = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`lib/old/${index}.jar`, '']));
  const report = await analyze({ cwd: tempDir({ 'lib/a.jar': A, ...old }), inputs: ['lib'] });
  expect(renderReportText(report, { width: 500 }).match(/Note: .*/g)).toEqual([
    expect.stringContaining('300 in lib/old'),
  ]);
  expect(renderReportText(report, { verbose: true }).match(/Note: /g)).toHaveLength(300);
});
