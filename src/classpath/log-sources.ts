/** Which of the jars here a class log's paths stand for. The log may be from another machine, so names decide. */
import { type ClassLog, JDK_SOURCE, NO_SOURCE, plainPath } from '../formats/class-log.js';
import { packageOf } from '../formats/java-names.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { append, groupBy, memoized, unique } from '../support/collections.js';

export interface LogSources {
  /** The copies that the log shows being loaded. */
  files: ClassFile[];
  /** Classes that were loaded, though the log does not say from where. */
  unplaced: ReadonlySet<string>;
  /** The paths that are none of the jars here, with their classes. */
  foreign: ClassLog;
  /** Classes that came from a jar of this name, and that the one here does not have. */
  lacking: Map<Jar, string[]>;
}

interface Pairing {
  source: string;
  jar: Jar;
  /** How many names at the end of their paths are the same. */
  likeness: number;
}

/** The last first. A server unpacks app.war into app, and Windows ignores case. */
function namesIn(path: string): string[] {
  return path
    .toLowerCase()
    .split('/')
    .map((name) => name.replace(/\.[we]ar$/, ''))
    .reverse();
}

/** The JVM may log a symbolic link's target. */
function spellingsOf({ location }: Jar): string[][] {
  return [location.path, location.entryBase].map((path) => namesIn(plainPath(path)));
}

function likenessOf(a: readonly string[], b: readonly string[]): number {
  const differing = a.findIndex((name, index) => name !== b[index]);
  return differing < 0 ? a.length : differing;
}

function closest(pairings: readonly Pairing[], key: (pairing: Pairing) => unknown): Pairing[] {
  return [...groupBy(pairings, key).values()].flatMap((rivals) => {
    const best = rivals.reduce((most, { likeness }) => Math.max(most, likeness), 0);
    return rivals.filter(({ likeness }) => likeness === best);
  });
}

/** Where two applications have a jar of one name, the folders above it tell them apart. */
function pairByName(sources: readonly string[], jars: readonly Jar[]): Pairing[] {
  const spellings = jars.flatMap((jar) => spellingsOf(jar).map((names) => ({ jar, names })));
  const byName = groupBy(spellings, ({ names }) => names[0]);
  const all = sources.flatMap((source) => {
    const logged = namesIn(source);
    return (byName.get(logged[0]) ?? []).map(({ jar, names }) => ({
      source,
      jar,
      likeness: likenessOf(logged, names),
    }));
  });
  return closest(
    closest(all, ({ source }) => source),
    ({ jar }) => jar,
  );
}

const classesByName = memoized((jar: Jar) => new Map(jar.classes().map((file) => [file.name, file])));

/** Proxies and the like are made at run time, and are logged with the source of the class that they extend. */
function mayBeGenerated(name: string): boolean {
  return name.includes('$');
}

/** A folder of classes has no telling name, so it is known by what it holds. */
function folderHolding(source: string, names: ReadonlySet<string>, jars: readonly Jar[]): Jar[] {
  const written = /\.jar$/i.test(source) ? [] : [...names].filter((name) => !mayBeGenerated(name));
  const holdsAll = (jar: Jar): boolean =>
    jar.packages.has(packageOf(written[0])) && written.every((name) => classesByName(jar).has(name));
  const holders = written.length > 0 ? jars.filter((jar) => jar.location.isFolder && holdsAll(jar)) : [];
  return holders.length === 1 ? holders : [];
}

export function sourcesIn(log: ClassLog, jars: readonly Jar[]): LogSources {
  const paths = [...log].filter(([source]) => source !== NO_SOURCE && source !== JDK_SOURCE);
  const sources = paths.map(([source]) => source);
  const pairings = groupBy(pairByName(sources, jars), ({ source }) => source);
  const files = new Set<ClassFile>();
  const foreign = new Map<string, ReadonlySet<string>>();
  const lacking = new Map<Jar, string[]>();
  for (const [source, names] of paths) {
    const named = unique((pairings.get(source) ?? []).map(({ jar }) => jar));
    const holding = named.filter((jar) => [...names].some((name) => classesByName(jar).has(name)));
    const matched = holding.length > 0 ? holding : folderHolding(source, names, jars);
    if (matched.length === 0) foreign.set(source, names);
    for (const jar of matched) {
      for (const name of names) {
        const file = classesByName(jar).get(name);
        if (file) files.add(file);
        // A loader may define a class from elsewhere under its own source, as Tomcat's does.
        else if (!mayBeGenerated(name) && jar.packages.has(packageOf(name))) append(lacking, jar, name);
      }
    }
  }
  return { files: [...files], unplaced: log.get(NO_SOURCE) ?? new Set(), foreign, lacking };
}
