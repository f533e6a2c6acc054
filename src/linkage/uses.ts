import type { ClassInfo } from '../formats/class-file/class-info.js';
import { FLAG_BITS } from '../kernel/layout.js';

/**
 * Visits the classes that a class extends or whose code it uses, some more than once. A use that catches
 * NoClassDefFoundError is a probe, and is visited only `withProbes`.
 */
export function forEachUse(info: ClassInfo, withProbes: boolean, visit: (owner: number) => void): void {
  const { words, ownersEnd } = info;
  if (info.superName >= 0) visit(info.superName);
  for (const symbol of info.interfaces) visit(symbol);
  for (let at = info.ownersStart; at < ownersEnd; at++)
    if (withProbes || !(words[at] & 1)) visit(words[at] >>> FLAG_BITS);
}

export function usesAny(info: ClassInfo, symbols: ReadonlySet<number>, withProbes = true): boolean {
  let found = false;
  forEachUse(info, withProbes, (owner) => {
    found ||= symbols.has(owner);
  });
  return found;
}
