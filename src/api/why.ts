import type { Explanation, WhyResult } from '../contract/answers.js';
import type { ScanOptions } from '../contract/options.js';
import { parseStackTrace, type TraceError } from '../formats/stack-trace/stack-trace.js';
import { releaseIn } from '../formats/stack-trace/symptoms.js';
import { decodeText } from '../formats/text.js';
import { type NameOf, shortNames } from '../report/jar-names.js';
import { matchText, sightingText } from '../report/wording/explanations.js';
import { matchError, withoutEchoes } from '../traces/explanation.js';
import { sight } from '../traces/sighting.js';
import { type Audit, audit } from './audit.js';
import { withUnreadNotes } from './load.js';

function explainError({ model, findings }: Audit, error: TraceError, nameOf: NameOf): Explanation {
  const { type, message } = error;
  const sighting = sight(model, error);
  const match = matchError(model, error, findings, sighting.holders);
  if (match.findings.length > 0) return { type, message, explained: true, reason: matchText(match, nameOf), ...match };
  const explained = sighting.confirms !== undefined;
  const reason = sightingText(error, sighting, nameOf);
  return { type, message, explained, reason, ...match, jars: explained ? sighting.holders : [] };
}

/** Names the jars behind the errors in a stack trace or a whole log, given as text or as a file's bytes. */
export async function why(trace: string | Uint8Array, options: ScanOptions): Promise<WhyResult> {
  const text = typeof trace === 'string' ? trace : decodeText(trace);
  const shownRelease = options.java === undefined ? releaseIn(text) : undefined;
  const audited = await audit({ ...options, java: options.java ?? shownRelease, quick: false });
  const nameOf = shortNames(audited.classpath.map(({ path }) => path));
  const all = withoutEchoes(parseStackTrace(text)).map((error) => explainError(audited, error, nameOf));
  // Many healthy programs start with a warning from SLF4J, and the question is about the crash.
  const errors = all.some(({ type }) => type !== 'SLF4J') ? all.filter(({ type }) => type !== 'SLF4J') : all;
  const header = withUnreadNotes(audited);
  return {
    ...header,
    notes: [...(shownRelease ? [`The trace shows that it is from Java ${shownRelease}.`] : []), ...header.notes],
    command: 'why',
    explained: errors.some(({ explained }) => explained),
    errors,
  };
}
