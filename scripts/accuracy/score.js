// Holds each audit against what the JVM did.
import { auditAll } from './audit.js';
import { stageAll } from './cases.js';
import { thrownIn } from './thrown.js';

export const PARTS = ['seen', 'unseen'];

/** The cases, each with its `audit`. A crash has the audit of its jars `alone` too. */
export async function auditCases(cases, tool, jobs) {
  const requests = stageAll(cases).map(({ cwd, args, jarsAlone }, index) => {
    const { kind, move } = cases[index];
    return kind === 'linkage' ? [args, jarsAlone].map((args) => ({ cwd, args, line: move.line })) : [{ cwd, args }];
  });
  const audits = await auditAll(requests.flat(), tool, jobs);
  return cases.map((each, index) => {
    const [audit, alone] = audits.splice(0, requests[index].length);
    return { ...each, audit, alone };
  });
}

export const findingsOf = ({ findings }, level) => findings.filter(({ severity }) => severity === level);

/** Whether the audit of a crash fails, and has the reference that the JVM threw on as an error. */
export const catches = ({ passed, thrownOn }) =>
  !passed && thrownOn.some(({ severity, ofFinding }) => severity === 'error' && ofFinding === 'error');

export const isHidden = ({ audit, alone }) => catches(alone) && !catches(audit);

/** Only the own classes hold the reference, so no audit of the jars alone can have it. */
export const isInOwnCode = ({ audit, alone }) =>
  alone.thrownOn.length === 0 && audit.thrownOn.length > 0 && audit.thrownOn.every(({ isOwn }) => isOwn);

export const hasFalseError = ({ audit }) => !audit.passed || findingsOf(audit, 'error').length > 0;

/** The figures of some audited cases. */
export function totalsOf(results) {
  const [crashes, healthy, working] = ['linkage', 'healthy', 'works'].map((wanted) =>
    results.filter(({ kind }) => kind === wanted),
  );
  const missed = crashes.filter(({ audit }) => !catches(audit));
  const warnings = healthy.map(({ audit }) => findingsOf(audit, 'warning').length).sort((a, b) => a - b);
  return {
    crashes: crashes.length,
    caught: crashes.length - missed.length,
    passed: missed.filter(({ audit }) => audit.passed).length,
    unnamed: missed.filter(({ move }) => !thrownIn(move.line)).length,
    caughtAlone: crashes.filter(({ alone }) => catches(alone)).length,
    inOwnCode: crashes.filter(isInOwnCode).length,
    hidden: crashes.filter(isHidden).length,
    healthy: healthy.length,
    falseErrors: healthy.filter(hasFalseError).length,
    medianWarnings: warnings[Math.floor(warnings.length / 2)] ?? 0,
    working: working.length,
    workingFailed: working.filter(({ audit }) => !audit.passed).length,
    threw: results.filter(({ audit, alone }) => audit.threw || alone?.threw).length,
  };
}
