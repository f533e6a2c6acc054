import { createHash } from 'node:crypto';

/** A short cache key for any JSON value. */
export function contentHash(value) {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}
