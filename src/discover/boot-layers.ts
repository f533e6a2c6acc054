// What `java -Djarmode=tools -jar app.jar extract --layers` leaves: folders that an image copies over one another.
import { ArchiveError, attempt } from '../archive/archive.js';
import { readEntry } from '../archive/inflate.js';
import { MANIFEST_PATH, mainAttribute, parseManifest } from '../formats/manifest.js';
import { unique } from '../support/collections.js';
import { type Bundle, explodedBundle } from './bundle.js';
import { classPathItems } from './class-path-attribute.js';
import { childrenMatching } from './directory.js';
import { inOrder, type Loader } from './loader.js';
import { type DiskPath, locationOnDisk } from './location.js';
import { springBootLoader } from './spring-boot.js';

function overlay(top: DiskPath, layers: readonly Bundle[]): Bundle {
  const holderOf = (name: string): Bundle => layers.find((layer) => layer.has(name)) ?? layers[0];
  return {
    path: top.shown,
    isPacked: false,
    names: (folder) => unique(layers.flatMap((layer) => layer.names(folder))).sort(),
    has: (name) => holderOf(name).has(name),
    read: (name) => holderOf(name).read(name),
    location: (name, style) => holderOf(name).location(name, style),
    isCompressed: () => false,
  };
}

async function manifestOf(jar: DiskPath): Promise<Buffer | undefined> {
  const archive = await locationOnDisk(jar)
    .open()
    .catch(() => undefined);
  const entry = archive?.entries.get(MANIFEST_PATH);
  const bytes = archive && entry && attempt(() => readEntry(archive, entry));
  attempt(() => archive?.close());
  return bytes instanceof ArchiveError ? undefined : bytes;
}

/** Undefined unless the folder's subfolders are the layers of one application. Throws ArchiveError. */
export async function layeredLoader(top: DiskPath): Promise<Loader | undefined> {
  const folders = childrenMatching(top, /./).filter((child) => child.isDirectory());
  const layers = folders.map(explodedBundle);
  const whole = overlay(top, layers);
  // With --launcher, the archive's own layout is kept, and an index names the layers.
  for (const root of ['BOOT-INF/', 'WEB-INF/'] as const) {
    const index = layers.length > 1 ? whole.read(`${root}layers.idx`)?.toString() : undefined;
    if (index && folders.every(({ name }) => index.includes(`- "${name}":`))) return springBootLoader(whole, root, []);
  }
  const [jar, other] = folders.flatMap((folder) => childrenMatching(folder, /\.[jw]ar$/));
  const manifest = jar && !other ? await manifestOf(jar) : undefined;
  const items =
    manifest && mainAttribute(parseManifest(manifest), 'Spring-Boot-Version') ? classPathItems(manifest) : [];
  const present = items.filter((item) => !item.includes('..') && whole.has(item));
  if (present.every((item) => jar.resolve('..', item).stats())) return undefined;
  const application = {
    ...locationOnDisk(jar),
    mayBeApplication: true,
    layerOf: (item: string) => folders.find((folder) => folder.resolve(item).stats()),
  };
  return { kind: 'class-path', name: top.shown, groups: inOrder([application]) };
}
