/** Decides, as java.util.jar.JarVerifier does, who signed a jar or why reading it throws. */
import { type Manifest, parseManifest } from '../manifest.js';
import { verifyBlock } from './block.js';
import { type DigestFault, hasOnlyDisabledDigests, signedSections } from './digests.js';
import { parseSignedData } from './pkcs7.js';

export { entryDigestFault } from './digests.js';

export interface JarSigner {
  /** The .SF file. */
  file: string;
  subject: string;
  /** SHA-256 of the certificate chain, which is what a class loader compares. */
  fingerprint: string;
  covers(entryName: string): boolean;
}

export interface SignatureFault {
  kind: DigestFault['kind'] | 'bad-signature';
  /** The .SF file. */
  file: string;
  entry?: string;
  /** The message of the JVM's SecurityException. */
  error: string;
}

export interface JarSignatures {
  /** Empty if there is a fault, since nothing can then be read from the jar. */
  signers: JarSigner[];
  fault?: SignatureFault;
}

const SIGNATURE_FILE = /^META-INF\/.*\.(?:SF|RSA|DSA|EC)$/is;
const FIRST_RELEASE_TO_IGNORE_SUBFOLDERS = 21;
/** The default of `jdk.jar.maxSignatureFileSize`. With a larger file, the jar loads unsigned. */
const LARGEST_FILE = 16_000_000;

/** Without a release, true for every file that some release reads. */
export function isSignatureFile(entryName: string, release = 0): boolean {
  const isInSubfolder = entryName.indexOf('/') !== entryName.lastIndexOf('/');
  return SIGNATURE_FILE.test(entryName) && !(isInSubfolder && release >= FIRST_RELEASE_TO_IGNORE_SUBFOLDERS);
}

function stemOf(fileName: string): string {
  return fileName.slice(0, fileName.lastIndexOf('.')).toUpperCase();
}

type File = [name: string, bytes: Buffer];

function readPair(
  manifestBytes: Buffer,
  manifest: Manifest,
  [blockName, blockBytes]: File,
  beside?: File,
): JarSignatures {
  const block = parseSignedData(blockBytes);
  const file = beside?.[0] ?? blockName;
  const content = block.content ?? beside?.[1];
  if (!content) return { signers: [] };
  const signatureFile = parseManifest(content);
  if (signatureFile.fault || signatureFile.main.get('signature-version')?.value !== '1.0') return { signers: [] };

  const verified = verifyBlock(block, content);
  if (!verified) {
    const error = `cannot verify signature block file ${stemOf(blockName)}`;
    return { signers: [], fault: { kind: 'bad-signature', file, error } };
  }
  const sections = signedSections(signatureFile, manifestBytes, manifest, verified.year);
  if (!Array.isArray(sections)) return { signers: [], fault: { ...sections, file } };
  const names = sections.map((name) => name.replace(/^(?:\.\/)?\/?/, ''));
  const covered = new Set(names.filter((name) => !hasOnlyDisabledDigests(manifest, name, verified.year)));
  const covers = (name: string): boolean => covered.has(name);
  return { signers: verified.signers.map((signer) => ({ file, ...signer, covers })) };
}

/** `files` holds the jar's signature files by entry name, in the jar's order. */
export function readSignatures(
  manifestBytes: Buffer,
  manifest: Manifest,
  files: ReadonlyMap<string, Buffer>,
  release: number,
): JarSignatures {
  const read = [...files].filter(([name, bytes]) => isSignatureFile(name, release) && bytes.length > 0);
  if (manifest.fault || read.some(([, bytes]) => bytes.length > LARGEST_FILE)) return { signers: [] };
  const isBlock = ([name]: File): boolean => !/\.SF$/i.test(name);
  const byStem = new Map(read.filter((file) => !isBlock(file)).map((file) => [stemOf(file[0]), file]));

  const signers: JarSigner[] = [];
  for (const block of read.filter(isBlock)) {
    try {
      const pair = readPair(manifestBytes, manifest, block, byStem.get(stemOf(block[0])));
      if (pair.fault) return pair;
      signers.push(...pair.signers);
    } catch {
      // Java ignores a signature whose encoding, certificate or algorithm it rejects. Node's errors have no one class.
    }
  }
  return { signers };
}
