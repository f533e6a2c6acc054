/** Checks the digests in a .SF file against the manifest, and those in the manifest against an entry. */
import type { Attributes, Manifest } from '../manifest.js';
import { digestNamed, digestOf, isDisabled } from './algorithms.js';
import { IgnoredSignature } from './block.js';

export interface DigestFault {
  kind: 'main-attributes-digest' | 'missing-section' | 'section-digest';
  entry?: string;
  /** The message of the JVM's SecurityException. */
  error: string;
}

interface StatedDigest {
  /** As the attribute spells it, which is how Java's messages do. */
  algorithm: string;
  value: string;
}

const ENTRY_DIGEST = '-digest';
const BLANK_LINE = /(^|\r\n|\r(?!\n)|\n)(?:\r\n?|\n)/;

function statedDigests(attributes: Attributes | undefined, suffix: string): StatedDigest[] {
  const stated: StatedDigest[] = [];
  for (const [key, { name, value }] of attributes ?? []) {
    if (key.endsWith(suffix)) stated.push({ algorithm: name.slice(0, -suffix.length), value });
  }
  return stated;
}

/** The digests that Java checks. If all are disabled, it ignores the whole signature. */
function checkedDigests(attributes: Attributes, suffix: string, year: number | undefined): StatedDigest[] {
  const stated = statedDigests(attributes, suffix);
  const enabled = stated.filter(({ algorithm }) => !isDisabled(algorithm, year));
  if (stated.length > 0 && enabled.length === 0) throw new IgnoredSignature('only disabled digests');
  return enabled.filter(({ algorithm }) => digestNamed(algorithm));
}

function matches({ algorithm, value }: StatedDigest, parts: Buffer[]): boolean {
  const digest = digestNamed(algorithm);
  return digest !== undefined && digestOf(digest, ...parts).equals(Buffer.from(value, 'base64'));
}

/** A section is digested with one blank line after it. Netscape's tools left that out, and Java accepts both. */
function cutSection(bytes: Buffer, start: number, end: number): { whole: Buffer; bare: Buffer } {
  const section = bytes.subarray(start, end);
  const blank = BLANK_LINE.exec(section.toString('latin1'));
  if (!blank) return { whole: section, bare: section };
  return {
    whole: section.subarray(0, blank.index + blank[0].length),
    bare: section.subarray(0, blank.index + blank[1].length),
  };
}

function entryAttributes({ sections }: Manifest, name: string): Attributes | undefined {
  return (sections.get(name) ?? sections.get(`./${name}`) ?? sections.get(`/${name}`))?.attributes;
}

/** The names of the sections that a signature file vouches for, or what makes Java throw. */
export function signedSections(
  signatureFile: Manifest,
  manifestBytes: Buffer,
  manifest: Manifest,
  year: number | undefined,
): string[] | DigestFault {
  const { main, sections } = signatureFile;
  if (checkedDigests(main, '-digest-manifest', year).some((stated) => matches(stated, [manifestBytes]))) {
    return [...sections.keys()];
  }
  const mainDigests = checkedDigests(main, '-digest-manifest-main-attributes', year);
  if (mainDigests.length > 0 && !/[\r\n]/.test(manifestBytes.toString('latin1', 0, manifest.mainEnd))) {
    throw new IgnoredSignature('the manifest has no main section');
  }
  const mainSection = cutSection(manifestBytes, 0, manifest.mainEnd).whole;
  if (!mainDigests.every((stated) => matches(stated, [mainSection]))) {
    return { kind: 'main-attributes-digest', error: 'Invalid signature file digest for Manifest main attributes' };
  }

  const signed: string[] = [];
  for (const [entry, { attributes }] of sections) {
    const parts = manifest.sections.get(entry)?.ranges.map(([start, end]) => cutSection(manifestBytes, start, end));
    if (!parts)
      return { kind: 'missing-section', entry, error: `no manifest section for signature file entry ${entry}` };
    const forms = [parts.map(({ whole }) => whole), parts.map(({ bare }) => bare)];
    const digests = checkedDigests(attributes, ENTRY_DIGEST, year);
    const wrong = digests.find((stated) => !forms.some((form) => matches(stated, form)));
    if (wrong) {
      return { kind: 'section-digest', entry, error: `invalid ${wrong.algorithm} signature file digest for ${entry}` };
    }
    if (digests.length > 0) signed.push(entry);
  }
  return signed;
}

/** Such an entry loads unsigned, whatever the signature file says. */
export function hasOnlyDisabledDigests(manifest: Manifest, entryName: string, year: number | undefined): boolean {
  const stated = statedDigests(entryAttributes(manifest, entryName), ENTRY_DIGEST);
  return stated.length > 0 && stated.every(({ algorithm }) => isDisabled(algorithm, year));
}

/** The JVM's message for an entry that changed after signing. It checks only entries that a signer covers. */
export function entryDigestFault(manifest: Manifest, entryName: string, bytes: Buffer): string | undefined {
  const wrong = statedDigests(entryAttributes(manifest, entryName), ENTRY_DIGEST).find((stated) => {
    const digest = digestNamed(stated.algorithm);
    return digest !== undefined && digest !== 'md5' && !matches(stated, [bytes]);
  });
  return wrong && `${wrong.algorithm} digest error for ${entryName}`;
}
