import { archiveErrorIn, attempt } from '../archive/archive.js';
import type { Location } from '../discover/location.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { checkSignatures, hasSignatureFiles } from './check-signatures.js';
import { ClassReader } from './class-reader.js';
import { indexEntries } from './index-entries.js';
import { Jar } from './jar.js';
import { readMetadata } from './read-metadata.js';
import { selectRelease } from './release.js';
import { openAsRelease } from './release-differences.js';
import { repositoryEntryOf } from './repository-entry.js';

/** Reads one more jar after a scan, into the loader and the place of one that the scan found. */
export async function scanOneMore(
  location: Location,
  beside: Jar,
  { symbols, release, signal }: { symbols: Symbols; release: number; signal?: AbortSignal },
): Promise<Jar> {
  const jar = new Jar(location, beside.loader);
  jar.place = { ...beside.place };
  jar.repository = repositoryEntryOf(location);
  try {
    const archive = await location.open();
    jar.archive = archive;
    readMetadata(jar, archive, indexEntries(jar, archive));
    const classes = new ClassReader(symbols, true);
    classes.read(jar, archive, jar.classes().concat(jar.versioned.filter((file) => file.release <= release)));
    await classes.finish(signal);
    openAsRelease(jar, release, []);
    selectRelease(jar, release);
    if (jar.isLoaded && hasSignatureFiles(jar)) checkSignatures(jar, archive, release);
  } catch (error) {
    signal?.throwIfAborted();
    jar.fail(archiveErrorIn(error));
  } finally {
    attempt(() => jar.archive?.close());
  }
  return jar;
}
