import { rmSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fetchArtifacts, fetchJars, fetchSets, jarsIn } from '../../../scripts/lib/maven.js';
import { compileMain, placeFiles, stagedFolder } from '../../../scripts/lib/staging.js';
import {
  java,
  manifestText,
  outputOf,
  type RunResult,
  readFiles,
  runJdkTool,
  tempDir,
  writeFiles,
  zip,
} from '../../support/index.js';
import type { FieldCase } from './field-case.js';

function setsOf({ id, set, provided }: FieldCase): Record<string, string[]> {
  return { ...(set && { [id]: set }), ...(provided && { [`${id}-provided`]: provided }) };
}

/** Two Maven runs for all cases, in place of one or two for each. */
export function fetchAll(cases: FieldCase[]): void {
  fetchJars(cases.flatMap(({ jars }) => jars ?? []));
  fetchSets(Object.assign({}, ...cases.map(setsOf)));
}

function merged(classes: string, jars: string[]): Buffer {
  const cwd = tempDir();
  // What is unpacked last stays, so the first jar comes last.
  const byName = jars.toSorted((one, other) => (basename(one) < basename(other) ? -1 : 1));
  for (const path of byName.reverse()) outputOf(runJdkTool('jar', ['xf', path], { cwd }));
  const manifest = { 'META-INF/MANIFEST.MF': manifestText({ 'Main-Class': 'app.Main' }) };
  return zip({ ...manifest, ...readFiles(cwd), ...readFiles(classes), ...manifest });
}

/** Returns the inputs. */
function layOut(one: FieldCase, jars: string[], cwd: string): string[] {
  const root = join(cwd, one.webApp ? 'webapp/WEB-INF' : '');
  const classes = join(root, 'classes');
  if (one.main) compileMain(one.main, jars, classes, one.release);
  writeFiles(classes, one.files ?? {});
  if (one.merge) {
    writeFileSync(join(cwd, one.merge), merged(classes, jars));
    rmSync(classes, { recursive: true });
    return [one.merge];
  }
  placeFiles(jars, join(root, 'lib'));
  if (one.webApp) return ['webapp'];
  if (one.ordered) return ['--class-path', ['classes', ...jars.map((jar) => `lib/${basename(jar)}`)].join(delimiter)];
  return [...(one.main || one.files ? ['classes'] : []), one.asFile ? `lib/${basename(jars[0])}` : 'lib'];
}

/** Lays the case out in .cache/field-cases/, where it stays. */
export function stage(one: FieldCase): { cwd: string; args: string[] } {
  const recipe = [
    one.jars,
    one.asFile,
    one.set,
    one.main,
    one.files,
    one.merge,
    one.webApp,
    one.provided,
    one.args,
    one.war,
    one.release,
  ];
  return stagedFolder(join('field-cases', one.id), recipe, (cwd: string) => {
    if (one.war) {
      const [war] = fetchArtifacts([`${one.war}:war`]);
      placeFiles([war], cwd);
      return [basename(war), ...(one.args ?? [])];
    }
    const sets = fetchSets(setsOf(one));
    const inputs = layOut(one, one.set ? jarsIn(sets[one.id]) : fetchJars(one.jars), cwd);
    if (one.provided) placeFiles(jarsIn(sets[`${one.id}-provided`]), join(cwd, 'provided'));
    return [...inputs, ...(one.provided ? ['--provided', 'provided'] : []), ...(one.args ?? [])];
  });
}

export function runMain(one: FieldCase): RunResult {
  const { cwd } = stage(one);
  if (one.webApp)
    return java(['-cp', 'provided/*', fileURLToPath(new URL('InJetty.java', import.meta.url)), 'webapp'], { cwd });
  const classPath = [...(one.provided ? ['provided/*'] : []), ...(one.merge ? [one.merge] : ['classes', 'lib/*'])];
  return java(['-cp', classPath.join(delimiter), 'app.Main'], { cwd, jdk: one.runsOn });
}
