import { Readable } from 'node:stream';
import type { Audit } from '../audit/audit.js';
import type { Explanation, WhyResult } from '../contract/answers.js';
import type { WhyOptions } from '../contract/options.js';
import { linesOfLog } from '../discover/log-lines.js';
import { causeWithGzip } from '../formats/gzip.js';
import { Excerpt } from '../formats/stack-trace/excerpt.js';
import { withJsonThrowablesAsText } from '../formats/stack-trace/json-throwables.js';
import { otherFailuresIn, parseStackTrace, type TraceError } from '../formats/stack-trace/stack-trace.js';
import { releaseIn } from '../formats/stack-trace/symptoms.js';
import { makePlan, type Reported } from '../plan/plan.js';
import { stepInPlaceOf } from '../plan/replacement-steps.js';
import { summarize } from '../policy/fail-on.js';
import { type NameOf, shortNames } from '../report/jar-names.js';
import {
  complaintText,
  matchText,
  relatedText,
  selfEvidentText,
  sightingText,
  UNKNOWN_KIND,
} from '../report/wording/explanations.js';
import { JarclashError } from '../support/errors.js';
import { matchError, withoutEchoes } from '../traces/explanation.js';
import { findingComplainedOf, findingsOn, jarsNamedBy } from '../traces/related.js';
import { sight } from '../traces/sighting.js';
import { audit } from './audit.js';
import { withUnreadNotes } from './load.js';

/** A JSON layout writes a whole trace in one line. */
const LONGEST_LINE = 2 ** 20;

type Trace = string | Uint8Array | AsyncIterable<Uint8Array>;

async function excerptOf(trace: Trace, { traceName, signal }: WhyOptions): Promise<Excerpt> {
  const excerpt = new Excerpt();
  const bytes = typeof trace === 'string' ? Buffer.from(trace) : trace;
  try {
    for await (const lines of linesOfLog(
      bytes instanceof Uint8Array ? Readable.from([bytes]) : bytes,
      LONGEST_LINE,
      signal,
    ))
      for (const line of lines) excerpt.add(line);
    return excerpt;
  } catch (error) {
    signal?.throwIfAborted();
    throw new JarclashError(`Cannot read the trace${traceName ? ` ${traceName}` : ''}: ${causeWithGzip(error)}.`);
  }
}

/** For an error that no finding predicts. */
function explainByJars({ model, findings }: Audit, error: TraceError, known: string, nameOf: NameOf): Explanation {
  const { type, message } = error;
  const jars = jarsNamedBy(model, error);
  const related = findingsOn(jars, error, findings);
  const cause = findingComplainedOf(model, error, related);
  if (cause) {
    const match = { findings: [cause], references: [], jars: cause.jars };
    return { type, message, explained: true, reason: complaintText(cause, nameOf), ...match, related: [] };
  }
  const reason = `${known} ${relatedText(jars, related, nameOf)}`;
  return { type, message, explained: false, reason, findings: [], references: [], jars: [], related };
}

function explainError(audited: Audit, error: TraceError, nameOf: NameOf): Explanation {
  const { model, findings } = audited;
  const { type, message } = error;
  const sighting = sight(model, error);
  const match = matchError(model, error, findings, sighting.holders);
  const isPredicted = match.findings.length > 0;
  const throwers = isPredicted ? [] : jarsNamedBy(model, error).slice(0, 1);
  const evident = !isPredicted && selfEvidentText(error, throwers.map(nameOf)[0] ?? 'the code');
  if (evident)
    return {
      type,
      message,
      explained: true,
      reason: evident,
      findings: [],
      references: [],
      jars: throwers,
      related: [],
    };
  const reason = isPredicted ? matchText(match, nameOf) : sightingText(error, sighting, nameOf);
  if (!isPredicted && !sighting.confirms) return explainByJars(audited, error, reason, nameOf);
  // A break that the audit took for harmless has no fix, but what is wrong with its library may have one.
  const culprits = sighting.holders.length > 0 ? sighting.holders : match.jars;
  const related = match.findings.some(({ fix }) => fix)
    ? []
    : findingsOn(culprits, error, findings).filter((finding) => finding.fix && !match.findings.includes(finding));
  return { type, message, explained: true, reason, ...match, jars: isPredicted ? match.jars : culprits, related };
}

function explainAll(audited: Audit, text: string): Explanation[] {
  const nameOf = shortNames(audited.classpath.map(({ path }) => path));
  const all = withoutEchoes(parseStackTrace(text)).map((error) => explainError(audited, error, nameOf));
  const crashes = all.filter(({ type }) => type !== 'SLF4J');
  if (crashes.some(({ explained }) => explained)) return crashes;
  const others = otherFailuresIn(text).map((error) => explainByJars(audited, error, UNKNOWN_KIND, nameOf));
  // Many healthy programs start with a warning from SLF4J, and the question is about the crash.
  return crashes.length + others.length > 0 ? [...crashes, ...others] : all;
}

/** The findings with the advice that `check` would give. */
async function withPlannedFixes(audited: Audit, options: WhyOptions): Promise<Audit> {
  const report = async (each: Audit): Promise<Reported> => {
    const { findings } = each;
    return { audited: each, findings, failing: new Set(), passed: true, summary: summarize(findings, 0) };
  };
  const { findings, plan } = await makePlan(await report(audited), report, options);
  return {
    ...audited,
    findings: findings.map((each) => ({ ...each, fix: stepInPlaceOf(each.fix, plan) ?? each.fix })),
  };
}

/** Names the jars behind the errors in a stack trace or a whole log, given as text, as a file's bytes or as a stream of them. */
export async function why(trace: Trace, options: WhyOptions): Promise<WhyResult> {
  const excerpt = await excerptOf(trace, options);
  const text = withJsonThrowablesAsText(excerpt.toString());
  const shownRelease = options.java === undefined ? releaseIn(text) : undefined;
  const audited = await audit({ ...options, java: options.java ?? shownRelease, quick: false });
  const errors = explainAll(await withPlannedFixes(audited, options), text);
  const header = withUnreadNotes(audited);
  return {
    ...header,
    notes: [
      ...(shownRelease ? [`The trace shows that it is from Java ${shownRelease}.`] : []),
      ...(excerpt.isCut ? ['The log has too many different errors, so only its first were read.'] : []),
      ...header.notes,
    ],
    command: 'why',
    explained: errors.some(({ explained }) => explained),
    errors,
  };
}
