import { cpSync, mkdirSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { type AddedLine, Git } from '../builds/git.js';
import { withScratch } from '../builds/scratch.js';
import type { BuildEdit, DiffResult } from '../contract/diff.js';
import type { AnalyzeOptions, DiffOptions } from '../contract/options.js';
import type { Report } from '../contract/report.js';
import { JarclashError } from '../support/errors.js';
import { analyze } from './analyze.js';
import { auditAlone, diff } from './diff.js';

/** A line that has the jar's new version, or else one that has the new version of another jar, which may have brought it. */
function editsOf({ changed, added }: DiffResult['jars'], lines: readonly AddedLine[]): BuildEdit[] {
  const jars = [...changed.map((pair) => pair.new), ...added];
  const own = jars.map(({ artifact, version }) => {
    const withVersion = lines.filter(({ text }) => text.match(/\d[\w.-]*/g)?.includes(version ?? ''));
    const naming = (some: readonly AddedLine[]): AddedLine | undefined =>
      some.find(({ text }) => text.includes(artifact));
    return naming(withVersion) ?? withVersion[0] ?? naming(lines);
  });
  return jars.flatMap(({ path }, index) => {
    const found = own[index] ?? own.find(Boolean);
    return found ? { jar: path, file: found.file, line: found.line } : [];
  });
}

/** The ref's build with today's compiled classes, so that only the dependencies differ and nothing is compiled. */
async function auditAt(
  commit: string,
  prefix: string,
  git: Git,
  now: Report,
  options: AnalyzeOptions,
): Promise<Report> {
  const cwd = resolve(options.cwd ?? '.');
  return withScratch(async (scratch) => {
    const tree = join(realpathSync(scratch), 'tree');
    const there = join(tree, prefix);
    const inTree = (path: string): string => resolve(there, relative(cwd, resolve(cwd, path)));
    const liesInTree = (path: string): boolean => path.startsWith(tree + sep) || path === tree;
    await git.export(commit, tree, scratch);
    mkdirSync(there, { recursive: true });
    for (const { kind, path } of now.classpath)
      if (kind === 'classes' && liesInTree(inTree(path))) cpSync(resolve(cwd, path), inTree(path), { recursive: true });
    if (!liesInTree(inTree(options.build ?? '.')))
      throw new JarclashError(`--build ${options.build} is outside the git repository of the working directory.`);
    const fromHere = (path: string): string => (isAbsolute(path) ? path : resolve(cwd, path));
    const { provided, endorsed, classLog, jaxpProperties } = options;
    return analyze({
      ...options,
      cwd: there,
      build: relative(there, inTree(options.build ?? '.')) || '.',
      provided: provided?.map(fromHere),
      endorsed: endorsed?.map(fromHere),
      classLog: classLog && fromHere(classLog),
      jaxpProperties: jaxpProperties && fromHere(jaxpProperties),
      repository: undefined,
    });
  });
}

/** Compares the class paths of a project's build with those at a git ref. It runs the build tool for both. */
export async function diffSince(
  ref: string,
  options: DiffOptions & Pick<AnalyzeOptions, 'build'> = {},
): Promise<DiffResult> {
  if (typeof ref !== 'string' || ref === '') throw new JarclashError('--since takes a git ref, such as origin/main.');
  const git = new Git(resolve(options.cwd ?? '.'), options.signal);
  const { prefix, commit } = await git.locate(ref);
  const ofBuild = { ...auditAlone(options), inputs: undefined, build: options.build ?? '.' };
  const now = await analyze(ofBuild);
  const old = await auditAt(commit, prefix, git, now, ofBuild).catch((error) => {
    throw error instanceof JarclashError ? new JarclashError(`At ${ref}: ${error.message}`) : error;
  });
  const result = await diff(old, now, options);
  return {
    ...result,
    old: { ...result.old, input: ref },
    new: { ...result.new, input: 'the work tree' },
    edits: editsOf(result.jars, await git.addedBuildLines(commit)),
  };
}
