// Tells from the output of a failed run whether it was a linkage crash.
import { LINE_LENGTH } from './thrown.js';

// A server logs what its worker thread threw, and the main thread sees only a status or a time-out.
const LOGGED =
  /java\.lang\.(NoSuch(Method|Field)|NoClassDefFound|AbstractMethod|IncompatibleClassChange|IllegalAccess|Instantiation|Verify|Linkage|UnsupportedClassVersion)Error: .*/g;
// These only say that an initializer failed, so a later line says more.
const VAGUE = /ExceptionInInitializerError|Could not initialize class|BootstrapMethodError/;

/** `{ outcome, line }`, from the chain of causes that Launcher printed, or else from what was logged. */
export function classify(output, timedOut) {
  const chain = Array.from(output.matchAll(/^@(linkage|other) (.*)/gm), ([, kind, line]) => ({ kind, line }));
  const thrown = chain.filter(({ kind }) => kind === 'linkage').map(({ line }) => line);
  const lines = thrown.length > 0 ? thrown : (output.match(LOGGED) ?? []);
  const tooNew = lines.find((line) => line.includes('UnsupportedClassVersionError'));
  if (tooNew) return { outcome: 'other', line: tidy(tooNew) };
  if (lines.length > 0) {
    const precise = lines.find((line) => !VAGUE.test(line));
    const root = thrown.length > 0 && chain.at(-1).line !== lines[0] ? `, from ${chain.at(-1).line}` : '';
    return { outcome: 'linkage', line: tidy(precise ?? lines[0] + root) };
  }
  return { outcome: 'other', line: tidy(chain.at(-1)?.line ?? (timedOut ? 'Timed out' : 'Exited')) };
}

// Paths, ports and hash codes differ between runs and machines.
export function tidy(line, length = LINE_LENGTH) {
  return line
    .replace(/(?<![\w/;$])(?:jar:)?(?:file:)?(?:[A-Z]:)?[\\/](?:[\w.@+-]+[\\/])+/g, '')
    .replace(/(127\.0\.0\.1|localhost):\d+/g, '$1')
    .replace(/ ?@(0x)?[0-9a-f]{6,}/g, '')
    .trim()
    .slice(0, length);
}
