import type { Model } from '../classpath/model.js';
import { isSubtype } from '../classpath/services.js';
import type { Explanation } from '../contract/answers.js';
import type { Finding } from '../contract/report.js';
import { slashed } from '../formats/java-names.js';
import type { TraceError } from '../formats/stack-trace/stack-trace.js';
import { unique } from '../support/collections.js';
import { accountsFor } from './findings.js';
import { predictionsOf, showsCaller } from './references.js';

export type Match = Pick<Explanation, 'findings' | 'references' | 'jars' | 'callerIsGuessed'>;

/** Drops the errors that only repeat another of the trace. */
export function withoutEchoes(errors: readonly TraceError[]): TraceError[] {
  const echoes = (error: TraceError, other: TraceError): boolean =>
    error.initializerFailed
      ? !other.initializerFailed && other.frames.includes(error.owner ?? '')
      : error.type === 'ClassNotFoundException' && other.type === 'NoClassDefFoundError' && other.owner === error.owner;
  return errors.filter((error) => !errors.some((other) => echoes(error, other)));
}

/** The findings that predict an error, then their causes. `holders` are the jars that have, or seem named for, its class. */
export function matchError(
  { scopes }: Model,
  error: TraceError,
  findings: readonly Finding[],
  holders: readonly string[],
): Match {
  const predictions = predictionsOf(error, findings, (name, supertype) =>
    scopes.some((scope) => isSubtype(scope, slashed(name), slashed(supertype))),
  );
  // A broken reference says more than the copies' difference, which is among its causes anyway.
  const others = findings.filter(
    (finding) =>
      (predictions.length === 0 || finding.rule !== 'duplicate-class') && accountsFor(error, finding, holders),
  );
  const matched = unique([...others, ...predictions.map(({ finding }) => finding)]);
  const causes = findings.filter(({ id }) => matched.some(({ causedBy }) => causedBy === id));
  return {
    findings: unique([...matched, ...causes]),
    references: predictions.map(({ reference }) => reference),
    callerIsGuessed: predictions.length > 0 ? !showsCaller(error, predictions[0].reference) : undefined,
    jars: unique(matched.flatMap(({ jars }) => jars)),
  };
}
