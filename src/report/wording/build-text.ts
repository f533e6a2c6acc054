import type { Fix } from '../../contract/fix.js';

export type Snippets = Pick<Fix, 'maven' | 'gradle'>;
export type Worded = Pick<Fix, 'message'> & Snippets;

/** Coordinates come from jars, and end up in build files that are run. */
export function isPlainName(name: string): boolean {
  return /^[\w.*+-]+$/.test(name);
}
