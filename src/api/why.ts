import { matchError } from '../advice/trace-explanation.js';
import { sight } from '../advice/trace-sighting.js';
import type { Explanation, WhyResult } from '../contract/answers.js';
import type { ScanOptions } from '../contract/options.js';
import { parseStackTrace } from '../formats/stack-trace.js';
import { decodeText } from '../formats/text.js';
import { shortNames } from '../report/jar-names.js';
import { matchText, sightingText } from '../report/wording/explanations.js';
import { audit } from './audit.js';
import { withUnreadNotes } from './load.js';

/** Names the jars behind the errors in a stack trace or a whole log, given as text or as a file's bytes. */
export async function why(trace: string | Uint8Array, options: ScanOptions): Promise<WhyResult> {
  const parsed = parseStackTrace(typeof trace === 'string' ? trace : decodeText(trace));
  const audited = await audit({ ...options, quick: false });
  const nameOf = shortNames(audited.classpath.map(({ path }) => path));
  // A NoClassDefFoundError only repeats the ClassNotFoundException that it wraps.
  const isWrapped = ({ type, owner }: (typeof parsed)[number]): boolean =>
    type === 'ClassNotFoundException' &&
    parsed.some((other) => other.type === 'NoClassDefFoundError' && other.owner === owner);
  const errors = parsed
    .filter((error) => !isWrapped(error))
    .map((error): Explanation => {
      const { type, message } = error;
      const sighting = sight(audited.model, error);
      const match = matchError(error, audited.findings, sighting.holders);
      if (match.findings.length > 0)
        return { type, message, explained: true, reason: matchText(match, nameOf), ...match };
      const explained = sighting.confirms !== undefined;
      return {
        type,
        message,
        explained,
        reason: sightingText(error, sighting, nameOf),
        ...match,
        jars: explained ? sighting.holders : [],
      };
    });
  return { ...withUnreadNotes(audited), command: 'why', explained: errors.some(({ explained }) => explained), errors };
}
