import { groupBy } from '../support/collections.js';

export type NameOf = (path: string) => string;

function lastParts(path: string, count: number): string {
  return path.split('/').slice(-count).join('/');
}

/** Names each jar by the shortest end of its path that no other of these jars has. */
export function shortNames(paths: Iterable<string>): NameOf {
  const names = new Map<string, string>();
  let pending = [...new Set(paths)];
  for (let count = 1; pending.length > 0; count++) {
    pending = [...groupBy(pending, (path) => lastParts(path, count))].flatMap(([name, same]) => {
      // "classes" alone says too little.
      if (same.length > 1 || (name === 'classes' && name !== same[0])) return same;
      names.set(same[0], name);
      return [];
    });
  }
  return (path) => (path === 'jdk' ? 'the Java runtime' : (names.get(path) ?? lastParts(path, 1)));
}
