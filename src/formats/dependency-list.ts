import type { Artifact } from './dependencies/graph.js';
import { decodeText } from './text.js';

/** Where the Apache Software Foundation's parent pom has a build list all that it resolved. */
export const DEPENDENCY_LIST = 'META-INF/DEPENDENCIES';

const PLAIN_NAME = /^[\w.+-]+$/;

/** A dependency's line starts with a dash, and ends in group:artifact:packaging:version. */
export function parseDependencyList(bytes: Uint8Array): Artifact[] {
  return decodeText(bytes)
    .split('\n')
    .flatMap((untrimmed) => {
      const line = untrimmed.trim();
      const parts = line.slice(line.lastIndexOf(' ') + 1).split(':');
      if (!line.startsWith('- ') || parts.length !== 4 || !parts.every((part) => PLAIN_NAME.test(part))) return [];
      return { group: parts[0], artifact: parts[1], version: parts[3] };
    });
}
