import type { ClasspathEntry } from '../contract/jars.js';
import { pathEndMatcher } from '../discover/path-pattern.js';
import { earlierNames } from './earlier-names.js';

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

/** A jar that is copied out of a repository may no longer show its group, and then its exact artifact is enough. */
function artifactsIn(patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern) => /^[^:/\\]{2,}:([^:/\\]+)$/.exec(pattern)?.[1] ?? []);
}

/** Matches the end of a jar's path from any folder on, its artifact, or its `group:artifact`. */
export function jarMatcher(patterns: Patterns): (jar: ClasspathEntry) => boolean {
  const matchers = [patterns].flat().map(pathEndMatcher);
  const artifacts = artifactsIn([patterns].flat());
  return (jar) => {
    const { path, group, artifact } = jar;
    if (!group && artifacts.includes(artifact)) return true;
    const names = [path, artifact, ...(group ? [`${group}:${artifact}`] : []), ...earlierNames(jar)];
    return names.some((name) => matchers.some((matches) => matches(name)));
  };
}
