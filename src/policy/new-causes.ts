/** A version bump can show why jars clash without changing how they do. That is no new conflict. */
import type { Finding } from '../contract/report.js';
import { compareSeverity } from '../contract/severity.js';
import { groupBy, unique } from '../support/collections.js';

/** The jars that a finding is about, if all that it says is why they clash. */
function explainedJars(finding: Finding): string[] | undefined {
  if (finding.rule === 'version-skew') return finding.jars;
  if (finding.rule === 'version-conflict') {
    // Two jars of one name are a version conflict from the start.
    const names = finding.facts.copies.flatMap(({ library, embedded }) =>
      embedded ? [] : library.replace(/^.*:/, ''),
    );
    return unique(names).length === names.length ? finding.jars : undefined;
  }
  if (finding.rule !== 'fat-jar') return undefined;
  const { libraries, lostProviders, lostLog4jPlugins } = finding.facts;
  const exposed = libraries.filter(({ relocated }) => relocated === false);
  if (lostProviders.length > 0 || lostLog4jPlugins || exposed.some(({ clashesWith }) => clashesWith.length === 0))
    return undefined;
  return [...finding.jars, ...exposed.flatMap(({ clashesWith }) => clashesWith)];
}

/**
 * The ids of the causes that add nothing to what is settled: all of their effects are, and those involve each of their
 * jars and are as grave as they. `vouches` says which settled findings can speak for a cause.
 */
export function mereExplanations(
  findings: readonly Finding[],
  isSettled: (finding: Finding) => boolean,
  vouches: (finding: Finding) => boolean = isSettled,
): Set<string> {
  const ids = new Set<string>();
  for (const problem of groupBy(findings, ({ id, causedBy }) => causedBy ?? id).values()) {
    const effects = problem.filter((finding) => !explainedJars(finding));
    for (const cause of problem) {
      const jars = explainedJars(cause) ?? [];
      const own = effects.filter((effect) => effect.jars.some((path) => jars.includes(path)));
      const vouching = own.filter(vouches);
      const isKnown =
        own.every(isSettled) &&
        vouching.some(({ severity }) => compareSeverity(severity, cause.severity) <= 0) &&
        jars.every((path) => vouching.some((effect) => effect.jars.includes(path)));
      if (isKnown) ids.add(cause.id);
    }
  }
  return ids;
}
