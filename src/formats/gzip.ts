import { causeOf, systemCode } from '../support/errors.js';

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Why a file that may be gzipped could not be read. zlib's own words do not mention gzip. */
export function causeWithGzip(error: unknown): string {
  const code = systemCode(error);
  if (code === 'Z_BUF_ERROR') return 'its gzip data is cut short';
  return code === 'Z_DATA_ERROR' ? 'its gzip data is damaged' : causeOf(error);
}
