import type { Scope } from '../classpath/scope.js';
import { twinOf } from '../formats/java-names.js';
import { typesUsedBy } from '../linkage/mentions.js';
import type { Jar } from '../scan/jar.js';
import { memoized } from '../support/collections.js';

/** A jar that uses one class under both names picks between them at run time. */
export const usesBothNamespaces = memoized(({ symbols }: Scope) =>
  memoized((jar: Jar): boolean => {
    const names = new Set(Array.from(typesUsedBy(jar), (owner) => symbols.text(owner)));
    return [...names].some((name) => names.has(twinOf(name) ?? ''));
  }),
);
