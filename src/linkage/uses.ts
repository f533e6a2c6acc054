import type { ClassInfo } from '../formats/class-file/class-info.js';
import { FLAG_BITS, Guard, REFERENCE_WORDS } from '../kernel/layout.js';

/**
 * Visits the classes that a class extends or whose code it uses, some more than once. A use that catches
 * NoClassDefFoundError is a probe, and is visited only `withProbes`.
 */
export function forEachUse(info: ClassInfo, withProbes: boolean, visit: (owner: number) => void): void {
  const { words, references, sitesEnd } = info;
  if (info.superName >= 0) visit(info.superName);
  for (const symbol of info.interfaces) visit(symbol);
  let previous = info.name;
  for (let at = info.membersEnd; at < sitesEnd; at++) {
    const owner = references[(words[at] >>> FLAG_BITS) * REFERENCE_WORDS];
    if (owner === previous || owner === info.name || (!withProbes && words[at] & Guard.NoClassDefFoundError)) continue;
    previous = owner;
    visit(owner);
  }
}

export function usesAny(info: ClassInfo, symbols: ReadonlySet<number>, withProbes = true): boolean {
  let found = false;
  forEachUse(info, withProbes, (owner) => {
    found ||= symbols.has(owner);
  });
  return found;
}
