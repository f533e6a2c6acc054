import type { Archive } from '../archive/archive.js';
import { readEntry } from '../archive/inflate.js';
import { MANIFEST_PATH } from '../formats/manifest.js';
import { entryDigestFault, isSignatureFile, readSignatures } from '../formats/signature/signature.js';
import type { Jar } from './jar.js';
import { readOrNote } from './read-metadata.js';

export function hasSignatureFiles(jar: Jar): boolean {
  return [...jar.files.keys()].some(isSignatureFile);
}

/** Java does not verify such a jar, since it could not say which manifest was signed. */
function hasSeveralManifests({ resources }: Jar): boolean {
  const manifests = [...resources.values()].filter(({ name }) => name.toUpperCase() === MANIFEST_PATH);
  return manifests.length > 1 || manifests.some(({ isRepeated }) => isRepeated);
}

/** Finds who signed the jar, and which of its classes no longer match their digests. */
export function checkSignatures(jar: Jar, archive: Archive, release: number): void {
  const { manifest, manifestBytes } = jar;
  if (!manifest || !manifestBytes || manifest.fault || hasSeveralManifests(jar)) return;
  const files = new Map([...jar.files].filter(([name]) => isSignatureFile(name)));
  const signatures = readSignatures(manifestBytes, manifest, files, release);
  jar.signatures = signatures;
  for (const name of files.keys()) jar.files.delete(name);
  if (signatures.fault) return;
  for (const { entry } of jar.classes()) {
    if (!signatures.signers.some((signer) => signer.covers(entry.name))) continue;
    const bytes = readOrNote(jar, entry, () => readEntry(archive, entry));
    const fault = bytes && entryDigestFault(manifest, entry.name, bytes);
    if (fault) jar.modified.set(entry.name, fault);
  }
  // There is one such section for each class, and nothing else asks for them.
  for (const [name, { attributes }] of manifest.sections)
    if (name.endsWith('.class') && [...attributes.keys()].every((key) => key.endsWith('-digest')))
      manifest.sections.delete(name);
}
