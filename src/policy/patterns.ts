import type { ClasspathEntry } from '../contract/jars.js';
import { pathEndMatcher } from '../discover/path-pattern.js';

export type Patterns = string | readonly string[];

/** `*` crosses dots, as it does in the Maven plugins that people come from. */
function nameMatcher(patterns: readonly string[], below: string): (name: string) => boolean {
  const sources = patterns.map((pattern) =>
    pattern
      .replaceAll('/', '.')
      .replace(/[.+^${}()|[\]\\]/g, '\\$&')
      .replaceAll('?', '.')
      .replace(/\*+/g, '.*'),
  );
  const expression = new RegExp(`^(?:${sources.join('|')})(?:$|\\${below})`);
  return (name) => sources.length > 0 && expression.test(name);
}

/** A class stands for its nested classes too. */
export function classMatcher(patterns: Patterns = []): (name: string) => boolean {
  return nameMatcher(
    [patterns].flat().map((pattern) => pattern.replace(/\.class$/, '')),
    '$',
  );
}

/** A package stands for its subpackages too. */
export function packageMatcher(patterns: Patterns = []): (name: string) => boolean {
  return nameMatcher(
    [patterns].flat().map((pattern) => pattern.replace(/[./]\**$/, '')),
    '.',
  );
}

/** Matches the end of a jar's path from any folder on, its artifact, or its `group:artifact`. */
export function jarMatcher(patterns: Patterns): (jar: ClasspathEntry) => boolean {
  const matchers = [patterns].flat().map(pathEndMatcher);
  return ({ path, group, artifact }) =>
    [path, artifact, ...(group ? [`${group}:${artifact}`] : [])].some((name) =>
      matchers.some((matches) => matches(name)),
    );
}
