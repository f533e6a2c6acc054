import type { RuleName } from '../contract/facts.js';
import type { ClasspathEntry } from '../contract/jars.js';
import type { Ignore } from '../contract/policy.js';
import type { Finding } from '../contract/report.js';
import { groupBy } from '../support/collections.js';
import { type NameFilter, packageOfClass, withoutIgnoredNames } from './ignored-names.js';
import { mereExplanations } from './new-causes.js';
import { classMatcher, jarMatcher, type Patterns, packageMatcher } from './patterns.js';
import { leavesUnread } from './suppression.js';

/** Under a cause, these only say again that its jars overlap. The other rules predict an exception. */
const RESTATING: readonly RuleName[] = ['duplicate-class', 'duplicate-resource', 'provider-conflict', 'split-package'];

/** The rules whose findings can be that cause. */
const OVERLAPS: readonly RuleName[] = ['version-conflict', 'logging-conflict', 'module-conflict'];

interface Matcher {
  ignore: Ignore;
  appliesTo(finding: Finding): boolean;
  /** Absent if it takes whole findings. */
  names?: NameFilter;
}

function nameFilterOf(ignore: Ignore): NameFilter | undefined {
  if (ignore.class === undefined && ignore.package === undefined) return undefined;
  const [isClass, isPackage] = [classMatcher(ignore.class ?? '*'), packageMatcher(ignore.package ?? '*')];
  return {
    hasClass: (name) => isClass(name) && isPackage(packageOfClass(name)),
    hasPackage: (name) => ignore.class === undefined && isPackage(name),
  };
}

/** A jar with the API in the other namespace is named as the cause of absent classes, and holds no copy of them. */
function partiesTo({ jars, facts }: Finding): string[] {
  if (!('references' in facts) || !facts.references.every(({ evidence }) => evidence.includes('jakarta-twin')))
    return jars;
  return jars.filter((path) => path === facts.caller || path !== facts.library);
}

function matcherOf(ignore: Ignore, classpath: readonly ClasspathEntry[]): Matcher {
  const pathsOf = (patterns: Patterns | undefined): Set<string> | undefined =>
    patterns === undefined ? undefined : new Set(classpath.filter(jarMatcher(patterns)).map(({ path }) => path));
  const [some, every] = [pathsOf(ignore.jar), pathsOf(ignore.between)];
  const appliesTo = (finding: Finding): boolean =>
    // Whoever ignores a jar's conflicts does not mean that it may as well be broken.
    (ignore.rule ? finding.rule === ignore.rule : !leavesUnread(finding)) &&
    (!some || finding.jars.some((path) => some.has(path))) &&
    (!every || (finding.jars.length > 0 && partiesTo(finding).every((path) => every.has(path))));
  return { ignore, appliesTo, names: nameFilterOf(ignore) };
}

/** Gives what is left of the findings, and the ignores that took nothing from any. */
export function applyIgnores(
  findings: readonly Finding[],
  ignores: readonly Ignore[],
  classpath: readonly ClasspathEntry[],
): { left: Finding[]; unused: Ignore[] } {
  const matchers = ignores.map((ignore) => matcherOf(ignore, classpath));
  const used = new Set<Ignore>();
  const takenWhole = new Map<string, Finding>();
  const aboutJars = new Set<string>();
  const left = findings.flatMap((finding) => {
    let rest: Finding | undefined = finding;
    for (const { ignore, names } of matchers.filter((matcher) => matcher.appliesTo(finding))) {
      // Each is judged on the whole finding, so that their order does not matter.
      if (names && withoutIgnoredNames(finding, names) === finding) continue;
      used.add(ignore);
      if (ignore.jar !== undefined || ignore.between !== undefined) aboutJars.add(finding.id);
      if (!names) takenWhole.set(finding.id, finding);
      rest = names && rest && (withoutIgnoredNames(rest, names) as Finding | undefined);
    }
    return rest ?? [];
  });
  // A version bump can put an ignored cause, with all that restates it, under a deeper one.
  const causes = groupBy(
    [...takenWhole.values()].filter(({ rule }) => OVERLAPS.includes(rule)),
    ({ causedBy }) => causedBy,
  );
  const goesWithCause = ({ rule, jars, causedBy = '' }: Finding): boolean =>
    RESTATING.includes(rule) &&
    [takenWhole.get(causedBy), ...(causes.get(causedBy) ?? [])].some((cause) =>
      jars.every((path) => cause?.jars.includes(path)),
    );
  const reported = left.filter((finding) => !goesWithCause(finding));
  const ids = new Set(reported.map(({ id }) => id));
  const explanations = mereExplanations(
    findings,
    ({ id }) => !ids.has(id),
    ({ id }) => aboutJars.has(id),
  );
  return {
    left: reported.filter(({ id }) => !explanations.has(id)),
    unused: ignores.filter((each) => !used.has(each)),
  };
}
