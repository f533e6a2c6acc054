/** The digests that Java knows, by Node's names, and those that `jdk.jar.disabledAlgorithms` rejects by default. */
import { lazy } from '../../support/collections.js';

/** Loading it takes several milliseconds, and most runs meet no signed jar. */
export const crypto: () => typeof import('node:crypto') = lazy(() => process.getBuiltinModule('node:crypto'));

const NIST = '2.16.840.1.101.3.4.2';
const DIGESTS: [node: string, objectId: string, ...javaNames: string[]][] = [
  ['md5', '1.2.840.113549.2.5', 'MD5'],
  ['sha1', '1.3.14.3.2.26', 'SHA-1', 'SHA1', 'SHA'],
  ['sha224', `${NIST}.4`, 'SHA-224', 'SHA224'],
  ['sha256', `${NIST}.1`, 'SHA-256', 'SHA256'],
  ['sha384', `${NIST}.2`, 'SHA-384', 'SHA384'],
  ['sha512', `${NIST}.3`, 'SHA-512', 'SHA512'],
  ['sha512-224', `${NIST}.5`],
  ['sha512-256', `${NIST}.6`],
  ['sha3-224', `${NIST}.7`, 'SHA3-224'],
  ['sha3-256', `${NIST}.8`, 'SHA3-256'],
  ['sha3-384', `${NIST}.9`, 'SHA3-384'],
  ['sha3-512', `${NIST}.10`, 'SHA3-512'],
  ['shake256', `${NIST}.18`],
];
const DIGEST_BY_NAME = new Map(DIGESTS.flatMap(([node, ...names]) => names.map((name) => [name, node])));

/** The length that Ed448 signatures use. */
const SHAKE_BYTES = 64;
const SHA1_DENIED_FROM_YEAR = 2019;
export const SHORTEST_KEY_BITS = 1024;

/** Takes a Java name or an object identifier. */
export function digestNamed(name: string): string | undefined {
  return DIGEST_BY_NAME.get(name.toUpperCase());
}

/** The year is that of the signature's timestamp, if it has one. */
export function isDisabled(name: string, year: number | undefined): boolean {
  const digest = digestNamed(name);
  if (digest === 'sha1') return year === undefined || year >= SHA1_DENIED_FROM_YEAR;
  return digest === 'md5' || name.toUpperCase() === 'MD2';
}

export function digestOf(digest: string, ...parts: Buffer[]): Buffer {
  if (parts.length === 1 && digest !== 'shake256') return crypto().hash(digest, parts[0], 'buffer');
  const hash = crypto().createHash(digest, digest === 'shake256' ? { outputLength: SHAKE_BYTES } : undefined);
  for (const part of parts) hash.update(part);
  return hash.digest();
}
