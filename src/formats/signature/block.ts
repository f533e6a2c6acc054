/** Checks a signature block (.RSA, .DSA or .EC) against the bytes that it signs. */
import type { KeyObject } from 'node:crypto';
import { crypto, digestNamed, digestOf, isDisabled, SHORTEST_KEY_BITS } from './algorithms.js';
import {
  type Certificate,
  chainOf,
  parseSignedData,
  parseTimestampInfo,
  type SignedData,
  type SignerInfo,
} from './pkcs7.js';

/** Java ignores such a signature, and loads the jar as if it were not there. */
export class IgnoredSignature extends Error {}

export interface VerifiedBlock {
  signers: { subject: string; fingerprint: string }[];
  /** Of the latest timestamp, provided that every signer has one. */
  year: number | undefined;
}

interface Verified {
  signer: SignerInfo;
  chain: Certificate[];
  subject: string;
  key: KeyObject;
}

interface Timestamp {
  authority: Verified;
  digestAlgorithm: string;
  year: number;
}

const RSA_PSS = '1.2.840.113549.1.1.10';
/** Blocks hold one signer, rarely two. The bound keeps a crafted block from taking minutes. */
const MOST_SIGNERS = 16;

function knownDigest(objectId: string): string {
  const digest = digestNamed(objectId);
  if (!digest) throw new IgnoredSignature(`unknown digest ${objectId}`);
  return digest;
}

function signatureHolds(signer: SignerInfo, digest: string, key: KeyObject, data: Buffer): boolean {
  const { signature, signatureAlgorithm } = signer;
  const { verify, constants } = crypto();
  const type = key.asymmetricKeyType ?? '';
  if (type.startsWith('rsa') && signature.length !== Math.ceil((key.asymmetricKeyDetails?.modulusLength ?? 0) / 8)) {
    throw new IgnoredSignature('the signature does not fit the key');
  }
  const padding = signatureAlgorithm === RSA_PSS ? constants.RSA_PKCS1_PSS_PADDING : undefined;
  return verify(type.startsWith('ed') ? null : digest, data, { key, padding }, signature);
}

function verifySigner(signer: SignerInfo, block: SignedData, content: Buffer): Verified | undefined {
  const digest = knownDigest(signer.digestAlgorithm);
  const { attributes } = signer;
  if (attributes && attributes.contentType !== block.contentType) return undefined;
  if (attributes && !attributes.messageDigest?.equals(digestOf(digest, content))) return undefined;
  const chain = chainOf(signer, block);
  if (chain.length === 0) return undefined;
  if (!chain[0].maySign) throw new IgnoredSignature('the certificate is not for signing');
  const { publicKey: key, subject } = new (crypto().X509Certificate)(chain[0].encoded);
  if (!signatureHolds(signer, digest, key, attributes?.encoded ?? content)) return undefined;
  // Java writes the most specific part of a name first.
  return { signer, chain, key, subject: (subject ?? '').split('\n').reverse().join(', ') };
}

function verifySigners(block: SignedData, content: Buffer): Verified[] {
  return block.signers.slice(0, MOST_SIGNERS).flatMap((signer) => verifySigner(signer, block, content) ?? []);
}

function timestampOf({ timestampToken, signature }: SignerInfo): Timestamp | undefined {
  if (!timestampToken) return undefined;
  const token = parseSignedData(timestampToken);
  const content = token.content ?? Buffer.alloc(0);
  const { digestAlgorithm, signatureDigest, year } = parseTimestampInfo(content);
  const [authority] = verifySigners(token, content);
  if (!authority || !signatureDigest.equals(digestOf(knownDigest(digestAlgorithm), signature))) {
    throw new IgnoredSignature('the timestamp is not valid');
  }
  return { authority, digestAlgorithm, year };
}

function isWeak({ signer, key }: Verified, year: number | undefined): boolean {
  const bits = key.asymmetricKeyDetails?.modulusLength ?? SHORTEST_KEY_BITS;
  return bits < SHORTEST_KEY_BITS || isDisabled(signer.digestAlgorithm, year);
}

/** Undefined if no signature holds, which Java finds out before it looks for weak algorithms. */
export function verifyBlock(block: SignedData, content: Buffer): VerifiedBlock | undefined {
  const verified = verifySigners(block, content);
  if (verified.length === 0) return undefined;
  const timestamps = verified.flatMap(({ signer }) => timestampOf(signer) ?? []);
  const year = timestamps.length === verified.length ? Math.max(...timestamps.map((stamp) => stamp.year)) : undefined;
  const hasWeakTimestamp = timestamps.some(
    ({ authority, digestAlgorithm }) => isWeak(authority, year) || isDisabled(digestAlgorithm, year),
  );
  if (hasWeakTimestamp || verified.some((signer) => isWeak(signer, year))) {
    throw new IgnoredSignature('a disabled algorithm');
  }
  const signers = verified.map(({ subject, chain }) => ({
    subject,
    fingerprint: digestOf('sha256', ...chain.map(({ encoded }) => encoded)).toString('hex'),
  }));
  return { signers, year };
}
