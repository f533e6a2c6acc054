import { posix } from 'node:path';
import type { Model } from '../../classpath/model.js';
import type { LoggedRun } from '../../classpath/scope.js';
import { dotted } from '../../formats/java-names.js';
import type { Jar } from '../../scan/jar.js';
import { compareText, sortedBy, unique } from '../../support/collections.js';
import { counted, listed } from '../../support/words.js';

function named(paths: readonly string[]): string {
  return listed(unique(paths.map((path) => posix.basename(path) || path)).sort(compareText));
}

function namedJars(jars: readonly Jar[]): string {
  return named(jars.map(({ path }) => path));
}

function useText(runs: readonly LoggedRun[]): string {
  const classes = unique(runs.flatMap((run) => run.classes));
  const jars = unique(classes.map(({ jar }) => jar));
  const firsts = unique(runs.flatMap(({ after }) => [...after].flatMap(([jar, later]) => (later.size > 0 ? jar : []))));
  const order = firsts.length > 0 ? `, and ${namedJars(firsts)} coming before other copies in that run` : '';
  return `shows ${counted(classes.length, 'class')} from ${counted(jars.length, 'jar')} here${order}`;
}

function doubtsAbout(runs: readonly LoggedRun[], lacking: ReadonlyMap<Jar, string[]>): string[] {
  const disputed = runs.flatMap((run) => run.disputed);
  const [unexpected] = runs.flatMap((run) => run.unexpected);
  const [changed] = sortedBy(lacking, ([{ path }]) => path);
  return [
    changed &&
      `may be of another build of ${namedJars([...lacking.keys()])}: ${namedJars([changed[0]])} here has no ${dotted(changed[1].toSorted(compareText)[0])}`,
    disputed.length > 0 && `shows ${namedJars(disputed)} in more than one order, so theirs stays unknown`,
    unexpected &&
      `is of another order than the inputs give: it has ${dotted(unexpected.name)} from ${namedJars([unexpected.jar])}. --order unknown lets the log decide`,
  ].filter((doubt) => typeof doubt === 'string');
}

/** What the log was good for, and where it does not fit the inputs. */
export function classLogNotes(file: string, { scopes, logSources }: Model): string[] {
  if (!logSources) return [];
  const runs = scopes.flatMap(({ context }) => context.run ?? []);
  const foreign = [...logSources.foreign];
  const pathsOf = (sources: typeof foreign): string => named(sources.map(([path]) => path));
  const sentence = (text: string): string => `The class log ${file} ${text}.`;
  if (runs.every(({ classes }) => classes.length === 0)) {
    const origin = foreign.length > 0 ? `its classes came from ${pathsOf(foreign)}` : 'it shows no class of these';
    return [sentence(`is of other jars, and was not used: ${origin}`)];
  }
  const isHere = (name: string): boolean => scopes.some((scope) => scope.contenders(name).length > 0);
  const rivals = foreign.filter(([, names]) => [...names].some(isHere));
  const others = foreign.filter((source) => !rivals.includes(source));
  return [
    useText(runs),
    ...(rivals.length > 0 ? [`is partly of other jars: classes that are here came from ${pathsOf(rivals)}`] : []),
    ...(others.length > 0 ? [`also names what is not among the inputs: ${pathsOf(others)}`] : []),
    ...doubtsAbout(runs, logSources.lacking),
  ].map(sentence);
}
