import type { Container, LoaderKind } from '../contract/jars.js';
import { JarclashError } from '../support/errors.js';
import { InputReader } from './inputs.js';
import type { Loader } from './loader.js';
import type { Location } from './location.js';
import type { ModulePaths } from './module-paths.js';
import { pathEndMatcher } from './path-pattern.js';
import { SearchPaths } from './search-path.js';

export interface Inputs {
  cwd: string;
  inputs: readonly string[];
  classPath?: string;
  modulePath?: string;
  provided?: readonly string[];
  endorsed?: readonly string[];
  container?: Container;
  exclude?: readonly string[];
  /** What a build has said, in place of inputs. */
  modules?: readonly ModulePaths[];
  java?: number;
}

export interface Discovery {
  /** Parents first. The last holds the inputs, among which applications may turn up when they are opened. */
  loaders: Loader[];
  /** System properties that an argfile sets. */
  properties: Record<string, string>;
  /** All its options for `java`. */
  javaOptions: string[];
  needsJava8: boolean;
  notes: string[];
  isExcluded(location: Location): boolean;
  /** The patterns that have excluded nothing so far. */
  idleExclusions(): string[];
}

function excluder(patterns: readonly string[]): Pick<Discovery, 'isExcluded' | 'idleExclusions'> {
  if (patterns.includes('')) throw new JarclashError('An --exclude pattern is empty.');
  const matchers = patterns.map(pathEndMatcher);
  const used = new Set<string>();
  // A configuration in another folder gives one pattern in two lengths.
  const areAlike = (a: string, b: string): boolean => `/${a}`.endsWith(`/${b}`) || b.endsWith(`/${a}`);
  return {
    isExcluded({ path }) {
      const matching = patterns.filter((_, index) => matchers[index](path));
      for (const pattern of matching) used.add(pattern);
      return matching.length > 0;
    },
    idleExclusions: () => patterns.filter((pattern) => ![...used].some((other) => areAlike(pattern, other))),
  };
}

export function discover(given: Inputs): Discovery {
  const notes: string[] = [];
  const reader = new InputReader(given.cwd, notes, (given.java ?? 8) === 8);
  const paths = new SearchPaths(given.cwd, notes);
  const read = (inputs: readonly string[] = []): Location[][] => inputs.flatMap((input) => reader.input(input));
  const plain = (groups: Location[][]): Location[][] =>
    groups.map((group) => group.map((location) => ({ ...location, mayBeApplication: false })));

  const classPath = [...read(given.inputs), ...(given.classPath === undefined ? [] : paths.classPath(given.classPath))];
  classPath.push((given.modules ?? []).flatMap((module) => [...module.classPath, ...module.provided]));
  const modules = [
    ...(given.modulePath === undefined ? [] : paths.modules(given.modulePath)),
    ...(reader.modules ?? []),
  ];
  if (given.inputs.length === 0 && given.classPath === undefined && given.modulePath === undefined && !given.modules) {
    throw new JarclashError('Nothing to scan: name a directory, a jar, a WAR, a glob or a class path.');
  }
  const loader = (kind: LoaderKind, name: string, groups: Location[][]): Loader => ({ kind, name, groups });
  const container = given.modules ? undefined : given.container;
  const loaders = [
    loader('endorsed', 'endorsed', plain([...read(given.endorsed), ...reader.endorsed])),
    loader('provided', 'provided', plain(read(given.provided))),
    loader('module-path', 'module path', modules),
    loader((container?.replace('-packed', '') as Container | undefined) ?? 'class-path', 'class path', classPath),
  ];
  return {
    loaders,
    properties: reader.properties,
    javaOptions: reader.javaOptions,
    needsJava8: reader.needsJava8,
    notes,
    ...excluder(given.exclude ?? []),
  };
}
