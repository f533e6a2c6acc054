/** Where no finding predicts an error, those on the jars that it passed through are still the place to look. */

import type { Model } from '../classpath/model.js';
import type { Finding } from '../contract/report.js';
import { compareSeverity } from '../contract/severity.js';
import { packageOf, slashed } from '../formats/java-names.js';
import type { TraceError } from '../formats/stack-trace/stack-trace.js';
import { identityOf } from '../libraries/identity.js';
import { unique } from '../support/collections.js';

/** The jars with a class of the frames, then those whose class, package or file name is in the message. */
export function jarsNamedBy({ scopes, jars }: Model, { frames, message, owner, other }: TraceError): string[] {
  const words = unique(message.match(/[\p{L}\p{N}_$]+(?:[./][\p{L}\p{N}_$]+)+/gu) ?? []);
  const names = [...frames, ...[owner ?? [], other ?? []].flat(), ...words].map(slashed);
  const holders = names.flatMap((name) =>
    scopes.flatMap((scope) => {
      // A name may end with a member, or be of a class that its package no longer has.
      const copies = [name, packageOf(name)].flatMap((each) => scope.copiesOf(each));
      if (copies.length > 0) return copies.map(({ jar }) => jar);
      return [name, packageOf(name)].flatMap((each) => (each && scope.packages.get(each)) || []);
    }),
  );
  const mentioned = jars.filter(({ location }) => !location.isFolder && message.includes(location.fileName));
  return unique([...holders, ...mentioned].map(({ path }) => path));
}

/** Nearly every jar has notes on optional libraries, so those count only for the classes in the frames. */
function isWorthShowing({ severity, facts }: Finding, { frames }: TraceError): boolean {
  return severity !== 'info' || !('references' in facts) || facts.references.some(({ from }) => frames.includes(from));
}

/** The findings on those jars, each by way of its cause, which has the fix. The worst and nearest come first. */
export function findingsOn(jars: readonly string[], error: TraceError, findings: readonly Finding[]): Finding[] {
  const byId = new Map(findings.map((finding) => [finding.id, finding]));
  const causes = jars.flatMap((jar) =>
    findings
      .filter((finding) => finding.jars.includes(jar) && isWorthShowing(finding, error))
      .map((finding) => byId.get(finding.causedBy ?? '') ?? finding),
  );
  return unique(causes).sort((a, b) => compareSeverity(a.severity, b.severity));
}

/**
 * A library that checks versions by itself names both when it complains. Of the related findings, this is the worst that
 * is about the version of a jar which has one of them.
 */
export function findingComplainedOf(
  { jars }: Model,
  { message }: TraceError,
  related: readonly Finding[],
): Finding | undefined {
  const versions = unique(message.match(/(?<![\w.])\d+(?:\.\d+)+(?:[.-][A-Za-z]\w*)?/g) ?? []);
  if (versions.length < 2) return undefined;
  const paths = jars.filter((jar) => versions.includes(identityOf(jar).version ?? '')).map(({ path }) => path);
  return related
    .filter(
      ({ rule, facts, severity }) => severity !== 'info' && (rule.startsWith('version-') || 'references' in facts),
    )
    .find((finding) => finding.jars.some((jar) => paths.includes(jar)));
}
