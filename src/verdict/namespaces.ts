import type { Scope } from '../classpath/scope.js';
import { twinOf } from '../formats/java-names.js';
import { USED } from '../linkage/mentions.js';
import type { Jar } from '../scan/jar.js';
import { memoized } from '../support/collections.js';

/** A jar that uses one class under both names picks between them at run time. */
export const usesBothNamespaces = memoized(({ symbols }: Scope) =>
  memoized((jar: Jar): boolean => {
    const owners = new Set<number>();
    for (const { info } of jar.classes()) info?.mentions(USED, (owner) => owners.add(owner));
    const names = new Set([...owners].map((owner) => symbols.text(owner)));
    return [...names].some((name) => names.has(twinOf(name) ?? ''));
  }),
);
