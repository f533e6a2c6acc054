import { createRequire } from 'node:module';
import type Picomatch from 'picomatch';

/** Brackets of any kind match as a glob has them, or as the letters that they are in "app (1).jar". */
export function globMatcher(pattern: string): (text: string) => boolean {
  const picomatch: typeof Picomatch = createRequire(import.meta.url)('picomatch');
  // "!x" would match some end of every path.
  const matches = picomatch([pattern, pattern.replace(/[()[\]{}]/g, '\\$&')], { dot: true, nonegate: true });
  return (text) => matches(text);
}

/** Matches a whole path, or its end from any folder on. */
export function pathEndMatcher(pattern: string): (path: string) => boolean {
  const matches = globMatcher(pattern.replaceAll('\\', '/'));
  return (path) => path.split('/').some((_, index, parts) => matches(parts.slice(index).join('/')));
}
