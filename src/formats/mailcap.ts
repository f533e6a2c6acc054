export const MAILCAP = 'META-INF/mailcap';

const HANDLER = /;\s*x-java-content-handler\s*=\s*"?([^\s;"]+)/i;
const FALLBACK = /;\s*x-java-fallback-entry\s*=\s*"?true/i;

/** The class that handles each MIME type, in the format of RFC 1524. Fallbacks are left out, since others precede them. */
export function parseMailcap(bytes: Buffer): Map<string, string> {
  const handlers = new Map<string, string>();
  for (const line of bytes
    .toString('latin1')
    .replace(/\\\r?\n/g, '')
    .split(/[\r\n]+/)) {
    const type = line.split(';', 1)[0].trim().toLowerCase();
    const handler = HANDLER.exec(line)?.[1];
    if (handler && !type.startsWith('#') && !FALLBACK.test(line) && !handlers.has(type)) handlers.set(type, handler);
  }
  return handlers;
}
