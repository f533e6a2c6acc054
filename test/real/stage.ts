import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { compileAll, fetchJars, java, tempDir } from '../support/index.js';
import { type Case, cases } from './cases/index.js';

/** A case laid out on disk: its jars are in `lib`, below `cwd`. */
export interface Stage {
  cwd: string;
  /** Relative to `cwd`, in the case's order. */
  jars: string[];
  /** What to pass to jarclash. */
  args: string[];
  /** Runs the case's program on a JVM, with all of the jars or with those given. */
  run(jars?: string[]): { status: number | null; output: string };
}

const coordinatesOf = ({ jars, programJars = [] }: Case): string[] => [...jars, ...programJars];

/** Fetches and compiles for all cases at once: one Maven run and one javac run. */
function compilePrograms() {
  fetchJars(cases.flatMap(coordinatesOf));
  const driver = { sources: { Driver: readFileSync(new URL('Driver.java', import.meta.url), 'utf8') } };
  const programs = cases.map((one) => {
    const Main = `public class Main extends Driver {
      public static void main(String[] args) throws Throwable { ${one.program} }
    }`;
    return [one.id, { sources: { Main }, uses: ['driver'], classPath: fetchJars(coordinatesOf(one)) }];
  });
  return compileAll<string>({ driver, ...Object.fromEntries(programs) });
}

let programs: ReturnType<typeof compilePrograms> | undefined;

export function stage(one: Case): Stage {
  programs ??= compilePrograms();
  const program = [programs.driver.directory, programs[one.id].directory];
  const cwd = tempDir({ 'lib/': '' });
  const lib = join(cwd, 'lib');
  const fetched = fetchJars(one.jars);
  for (const path of fetched) copyFileSync(path, join(lib, basename(path)));
  one.alter?.(lib);
  const jars = (one.alter ? readdirSync(lib).sort() : fetched).map((path) => `lib/${basename(path)}`);
  const inputs = { ordered: jars, directory: ['lib'], 'module-path': ['--module-path', jars.join(delimiter)] };
  return {
    cwd,
    jars,
    args: [...inputs[one.layout], ...(one.java ? ['--java', `${one.java}`] : [])],
    run(present = jars) {
      const isModular = one.layout === 'module-path';
      const modules = isModular ? ['--module-path', present.join(delimiter), '--add-modules', 'ALL-MODULE-PATH'] : [];
      const classPath = [...program, ...(isModular ? [] : present), ...fetchJars(one.programJars ?? [])];
      const { status, stdout, stderr } = java([...modules, '-cp', classPath.join(delimiter), 'Main'], { cwd });
      return { status, output: stdout + stderr };
    },
  };
}
