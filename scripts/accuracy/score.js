// Holds each audit against what the JVM did.
import { basename } from 'node:path';
import { auditAll } from './audit.js';
import { stageAll } from './cases.js';
import { artifactOf, fileNameOf, libraryOf } from './coordinates.js';

export const PARTS = ['seen', 'unseen'];

/** The cases, each with its `audit`. */
export async function auditCases(cases, tool, jobs) {
  const audits = await auditAll(stageAll(cases), tool, jobs);
  return cases.map((each, index) => ({ ...each, audit: audits[index] }));
}

export const findingsOf = ({ audit }, level) => audit.findings.filter(({ severity }) => severity === level);

/**
 * Whether the audit fails with an error that, itself or in its cause, names the moved jar or a library that its old
 * release brought. Such a library is in `remove`: it left with the move, or came back in another version.
 */
export const isCaught = (crash) => blames(crash, [crash.move.move, ...crash.move.remove]);

/** The stricter reading: the moved jar itself is named. */
const isCaughtDirectly = (crash) => blames(crash, [crash.move.move]);

function blames(crash, coordinates) {
  const { audit, move } = crash;
  const byId = new Map(audit.findings.map((finding) => [finding.id, finding]));
  const blamed = findingsOf(crash, 'error').flatMap((error) => [error, byId.get(error.causedBy) ?? error]);
  return !audit.passed && blamed.some((finding) => namesAny(finding, coordinates, move.add));
}

function namesAny({ jars, libraries }, coordinates, added) {
  const artifacts = coordinates.map(artifactOf);
  const files = added.filter((jar) => artifacts.includes(artifactOf(jar))).map(fileNameOf);
  const names = [...artifacts, ...coordinates.map(libraryOf)];
  return jars.some((path) => files.includes(basename(path))) || libraries.some((name) => names.includes(name));
}

export const hasFalseError = (set) => !set.audit.passed || findingsOf(set, 'error').length > 0;

/** The figures of some audited cases. */
export function totalsOf(results) {
  const [crashes, healthy, working] = ['linkage', 'healthy', 'works'].map((wanted) =>
    results.filter(({ kind }) => kind === wanted),
  );
  const warnings = healthy.map((set) => findingsOf(set, 'warning').length).sort((a, b) => a - b);
  return {
    crashes: crashes.length,
    caught: crashes.filter(isCaught).length,
    caughtDirectly: crashes.filter(isCaughtDirectly).length,
    passed: crashes.filter(({ audit }) => audit.passed).length,
    healthy: healthy.length,
    falseErrors: healthy.filter(hasFalseError).length,
    medianWarnings: warnings[Math.floor(warnings.length / 2)] ?? 0,
    working: working.length,
    workingFailed: working.filter(({ audit }) => !audit.passed).length,
    threw: results.filter(({ audit }) => audit.threw).length,
  };
}
