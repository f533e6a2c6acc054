import { createRequire } from 'node:module';
import type Picomatch from 'picomatch';
import type { Container, LoaderKind } from '../contract/jars.js';
import { JarclashError } from '../support/errors.js';
import { InputReader } from './inputs.js';
import type { Loader } from './loader.js';
import type { Location } from './location.js';

export interface Inputs {
  cwd: string;
  inputs: readonly string[];
  classPath?: string;
  modulePath?: string;
  provided?: readonly string[];
  endorsed?: readonly string[];
  container?: Container;
  exclude?: readonly string[];
}

export interface Discovery {
  /** Parents first. The last holds the inputs, among which applications may turn up when they are opened. */
  loaders: Loader[];
  /** System properties that an argfile sets. */
  properties: Record<string, string>;
  notes: string[];
  isExcluded(location: Location): boolean;
}

/** A pattern matches a whole path, or its end from any folder on. */
function excluder(patterns: readonly string[]): Discovery['isExcluded'] {
  if (patterns.length === 0) return () => false;
  if (patterns.includes('')) throw new JarclashError('An --exclude pattern is empty.');
  const picomatch: typeof Picomatch = createRequire(import.meta.url)('picomatch');
  const matches = picomatch(
    patterns.map((pattern) => pattern.replaceAll('\\', '/')),
    { dot: true },
  );
  return ({ path }) => path.split('/').some((_, index, parts) => matches(parts.slice(index).join('/')));
}

export function discover(given: Inputs): Discovery {
  const notes: string[] = [];
  const reader = new InputReader(given.cwd, notes);
  const read = (inputs: readonly string[] = []): Location[][] => inputs.flatMap((input) => reader.input(input));
  const plain = (groups: Location[][]): Location[][] =>
    groups.map((group) => group.map((location) => ({ ...location, mayBeApplication: false })));

  const classPath = [
    ...read(given.inputs),
    ...(given.classPath === undefined ? [] : reader.classPath(given.classPath)),
  ];
  const modulePath = given.modulePath ?? reader.modulePath;
  if (given.inputs.length === 0 && given.classPath === undefined && modulePath === undefined) {
    throw new JarclashError('Nothing to scan: name a directory, a jar, a WAR, a glob or a class path.');
  }
  const loader = (kind: LoaderKind, name: string, groups: Location[][]): Loader => ({ kind, name, groups });
  const loaders = [
    loader('endorsed', 'endorsed', plain(read(given.endorsed))),
    loader('provided', 'provided', plain(read(given.provided))),
    loader('module-path', 'module path', modulePath === undefined ? [] : reader.modules(modulePath)),
    loader((given.container?.replace('-packed', '') as Container | undefined) ?? 'class-path', 'class path', classPath),
  ];
  return { loaders, properties: reader.properties, notes, isExcluded: excluder(given.exclude ?? []) };
}
