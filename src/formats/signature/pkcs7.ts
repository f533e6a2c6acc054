/** The parts of a PKCS #7 signed-data block that jar verification uses. Everything here throws DerError. */
import {
  childrenOf,
  DerError,
  DerTag,
  type DerValue,
  objectIdOf,
  octetsOf,
  readDer,
  tagged,
  takeOptional,
} from './der.js';

export interface Certificate {
  encoded: Buffer;
  serial: string;
  /** Names are in a form that is only good for comparing. */
  issuer: string;
  subject: string;
  /** False if its key usage allows neither signatures nor non-repudiation. */
  maySign: boolean;
}

export interface SignerInfo {
  serial: string;
  issuer: string;
  /** Algorithms are object identifiers. */
  digestAlgorithm: string;
  signatureAlgorithm: string;
  signature: Buffer;
  /** If present, the signature covers these bytes, which hold the digest of the content. */
  attributes?: { encoded: Buffer; contentType?: string; messageDigest?: Buffer };
  timestampToken?: Buffer;
}

export interface SignedData {
  contentType: string;
  /** Usually absent: the .SF file beside the block is the content. */
  content?: Buffer;
  certificates: Certificate[];
  signers: SignerInfo[];
}

export interface TimestampInfo {
  digestAlgorithm: string;
  signatureDigest: Buffer;
  year: number;
}

const SIGNED_DATA = '1.2.840.113549.1.7.2';
const CONTENT_TYPE = '1.2.840.113549.1.9.3';
const MESSAGE_DIGEST = '1.2.840.113549.1.9.4';
const TIMESTAMP_TOKEN = '1.2.840.113549.1.9.16.2.14';
const KEY_USAGE = '2.5.29.15';
const SIGNING_USAGES = 0xc0;

function algorithmOf(value: DerValue | undefined): string {
  return objectIdOf(childrenOf(value)[0]);
}

function serialOf(value: DerValue | undefined): string {
  return tagged(value, DerTag.integer).content.toString('hex').replace(/^0+/, '');
}

/** Like X500Principal, ignores case, spacing and the type of string. */
function comparableName(value: DerValue | undefined): string {
  const parts = childrenOf(value).flatMap((part) => childrenOf(part, DerTag.set));
  return JSON.stringify(
    parts.map((part) => {
      const [type, text] = childrenOf(part);
      return [objectIdOf(type), text?.content.toString('utf8').trim().replace(/ +/g, ' ').toLowerCase()];
    }),
  );
}

function allowsSigning(extensions: DerValue | undefined): boolean {
  const all = extensions ? childrenOf(readDer(extensions.content)).map((extension) => childrenOf(extension)) : [];
  const usage = all.find(([type]) => objectIdOf(type) === KEY_USAGE);
  return !usage || (tagged(readDer(octetsOf(usage.at(-1))), DerTag.bitString).content[1] & SIGNING_USAGES) !== 0;
}

function certificateOf(value: DerValue): Certificate {
  const fields = childrenOf(childrenOf(value)[0]);
  takeOptional(fields, DerTag.context0);
  const [serial, , issuer, , subject] = fields;
  return {
    encoded: value.encoded,
    serial: serialOf(serial),
    issuer: comparableName(issuer),
    subject: comparableName(subject),
    maySign: allowsSigning(fields.find((field) => field.tag === DerTag.context3)),
  };
}

function attributeOf(attributes: DerValue | undefined, type: string): DerValue | undefined {
  const all = attributes ? childrenOf(attributes, attributes.tag).map((attribute) => childrenOf(attribute)) : [];
  const found = all.find(([id]) => objectIdOf(id) === type);
  return found && childrenOf(found[1], DerTag.set)[0];
}

function signedAttributesOf(attributes: DerValue): SignerInfo['attributes'] {
  const contentType = attributeOf(attributes, CONTENT_TYPE);
  const messageDigest = attributeOf(attributes, MESSAGE_DIGEST);
  return {
    // They are stored under a context tag, but signed as a set.
    encoded: Buffer.concat([Buffer.of(DerTag.set), attributes.encoded.subarray(1)]),
    contentType: contentType && objectIdOf(contentType),
    messageDigest: messageDigest && octetsOf(messageDigest),
  };
}

function signerOf(value: DerValue): SignerInfo {
  const [, certificateId, digestAlgorithm, ...rest] = childrenOf(value);
  const [issuer, serial] = childrenOf(certificateId);
  const attributes = takeOptional(rest, DerTag.context0);
  const [signatureAlgorithm, signature, unsigned] = rest;
  return {
    serial: serialOf(serial),
    issuer: comparableName(issuer),
    digestAlgorithm: algorithmOf(digestAlgorithm),
    signatureAlgorithm: algorithmOf(signatureAlgorithm),
    signature: octetsOf(signature),
    attributes: attributes && signedAttributesOf(attributes),
    timestampToken: attributeOf(unsigned, TIMESTAMP_TOKEN)?.encoded,
  };
}

export function parseSignedData(bytes: Buffer): SignedData {
  const [type, wrapper] = childrenOf(readDer(bytes));
  if (objectIdOf(type) !== SIGNED_DATA) throw new DerError('not signed data');
  const [, , contentInfo, ...rest] = childrenOf(childrenOf(wrapper, DerTag.context0)[0]);
  const [contentType, content] = childrenOf(contentInfo);
  const certificates = takeOptional(rest, DerTag.context0);
  takeOptional(rest, DerTag.context1);
  return {
    contentType: objectIdOf(contentType),
    content: content && octetsOf(childrenOf(content, DerTag.context0)[0]),
    certificates: (certificates ? childrenOf(certificates, DerTag.context0) : [])
      .filter((certificate) => certificate.tag === DerTag.sequence)
      .map(certificateOf),
    signers: childrenOf(rest[0], DerTag.set).map(signerOf),
  };
}

/** Reads the content of a timestamp token (RFC 3161). */
export function parseTimestampInfo(bytes: Buffer): TimestampInfo {
  const [, , imprint, , time] = childrenOf(readDer(bytes));
  const [algorithm, digest] = childrenOf(imprint);
  return {
    digestAlgorithm: algorithmOf(algorithm),
    signatureDigest: octetsOf(digest),
    year: Number(tagged(time, DerTag.generalizedTime).content.toString('latin1', 0, 4)),
  };
}

/** The signer's certificate and as many of its issuers as the block holds; empty if it lacks the first. */
export function chainOf(signer: SignerInfo, { certificates }: SignedData): Certificate[] {
  const bySubject = new Map(certificates.toReversed().map((certificate) => [certificate.subject, certificate]));
  const chain = new Set<Certificate>();
  let next = certificates.find(({ serial, issuer }) => serial === signer.serial && issuer === signer.issuer);
  while (next && !chain.has(next)) {
    chain.add(next);
    next = next.issuer === next.subject ? undefined : bySubject.get(next.issuer);
  }
  return [...chain];
}
