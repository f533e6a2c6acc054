/** Baselines and ignores go by a jar's artifact, and must still match when jarclash has learnt to name it better. */
import { posix } from 'node:path';
import type { ClasspathEntry } from '../contract/jars.js';
import { parseJarName } from '../formats/jar-name.js';
import { compareVersions } from '../formats/version.js';
import { groupBy, unique } from '../support/collections.js';

/** The plain reading of its file name, and the only library in it if that has its version and so passed for it. */
export function earlierNames({ path, kind, artifact, version, embedded = [] }: ClasspathEntry): string[] {
  if (kind === 'classes') return [];
  const passedForIt = embedded.filter(
    (library) => library.version && compareVersions(library.version, version ?? '') === 0,
  );
  const names = [parseJarName(posix.basename(path)).artifact];
  if (passedForIt.length === 1) names.push(passedForIt[0].artifact);
  return unique(names).filter((name) => name !== artifact);
}

/** Names the jars of a finding as the entries of its rule do. `nameOf` gives today's name, which goes first. */
export function recordedNames(
  entries: readonly { rule: string; jars: readonly string[] }[],
  classpath: readonly ClasspathEntry[],
  nameOf: (path: string) => string,
): (rule: string, paths: readonly string[]) => string[] {
  const jars = new Map(classpath.map((jar) => [jar.path, jar]));
  const recorded = new Map(
    [...groupBy(entries, ({ rule }) => rule)].map(([rule, same]) => [rule, new Set(same.flatMap(({ jars }) => jars))]),
  );
  return (rule, paths) =>
    paths.map((path) => {
      const [jar, name, known] = [jars.get(path), nameOf(path), recorded.get(rule)];
      if (!jar || !known || known.has(name)) return name;
      return earlierNames(jar).find((each) => known.has(each)) ?? name;
    });
}
