import type { Archive, Entry } from '../archive/archive.js';
import { ArchiveError, attempt } from '../archive/archive.js';
import { readEntry } from '../archive/inflate.js';
import { TAR } from '../archive/names.js';
import { openTar } from '../archive/tar.js';
import { Zip } from '../archive/zip.js';
import type { Lister } from '../archive/zip-directory.js';
import { applicationLoaders } from '../discover/application.js';
import { layeredLoader } from '../discover/boot-layers.js';
import { explodedBundle, packedBundle } from '../discover/bundle.js';
import { distributionLoaders, isPartOfApplication } from '../discover/distribution.js';
import type { ApplicationSettings, Loader } from '../discover/loader.js';
import type { Location } from '../discover/location.js';
import { QUARKUS_INDEX, quarkusLoader } from '../discover/quarkus.js';
import { MANIFEST_PATH, mainAttribute, parseManifest } from '../formats/manifest.js';

/** What an input turned out to hold, in place of classes. */
export interface Contents {
  loaders: Loader[];
  isDistribution: boolean;
}

/** Opens all but a folder on disk, which may be a whole product and is listed only if it is one of classes. */
export async function openInput(
  location: Location,
  signal: AbortSignal | undefined,
  list?: Lister,
): Promise<Archive | undefined> {
  const { disk, fileName, isFolder, mayBeApplication, size } = location;
  if (disk && isFolder) return undefined;
  const isTar = mayBeApplication && TAR.test(fileName) && disk?.stats()?.isFile();
  return isTar && disk ? openTar(disk.absolute, size, signal) : location.open(list);
}

export function isBootJar(archive: Archive | undefined): boolean {
  for (const name of archive?.entries.keys() ?? []) if (/^BOOT-INF\/(classes|lib)\//.test(name)) return true;
  return false;
}

/** A product may have class files too, but not where their names say. */
function holdsClasses(zip: Zip): boolean {
  const isInPlace = (entry: Entry): boolean => {
    const bytes = attempt(() => readEntry(zip, entry));
    return bytes instanceof ArchiveError || bytes.includes(entry.name.slice(0, -'.class'.length));
  };
  const first = [...zip.entries.values()].find(({ name }) => /^(?!.*-INF\/).*\.class$/.test(name));
  return first !== undefined && isInPlace(first);
}

function isDistribution({ fileName, disk }: Location, zip: Zip): boolean {
  if (!disk || /\.(jar|aar)$/i.test(fileName)) return false;
  return [...zip.entries.keys()].some(isPartOfApplication) && !holdsClasses(zip);
}

function fastJarAt(location: Location, zip: Zip, notes: string[]): Loader | undefined {
  const folder = location.disk?.resolve('..');
  const entry = folder?.resolve(QUARKUS_INDEX).stats() && zip.entries.get(MANIFEST_PATH);
  const main = entry && mainAttribute(parseManifest(readEntry(zip, entry)), 'Main-Class');
  const isRunner = folder && main === 'io.quarkus.bootstrap.runner.QuarkusEntryPoint';
  return isRunner ? quarkusLoader(explodedBundle(folder), '', location, notes) : undefined;
}

/** Undefined for a plain jar or a folder of classes. Throws ArchiveError. */
export async function contentsOf(
  location: Location,
  archive: Archive | undefined,
  settings: ApplicationSettings,
): Promise<Contents | undefined> {
  const { notes } = settings;
  if (location.isTopFolder && location.disk) {
    const layered = await layeredLoader(location.disk);
    if (layered) return { loaders: [layered], isDistribution: false };
    return { loaders: distributionLoaders(explodedBundle(location.disk), notes), isDistribution: true };
  }
  const fastJar = archive instanceof Zip && fastJarAt(location, archive, notes);
  const loaders = fastJar ? [fastJar] : await applicationLoaders(location, archive, settings);
  if (loaders.length > 0) return { loaders, isDistribution: false };
  if (!(archive instanceof Zip && isDistribution(location, archive))) return undefined;
  return { loaders: distributionLoaders(packedBundle(location, archive), notes), isDistribution: true };
}
