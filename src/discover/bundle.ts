import { inaccessible } from '../archive/file-source.js';
import { readEntry } from '../archive/inflate.js';
import { checkInflatedTotal } from '../archive/limits.js';
import type { Zip } from '../archive/zip.js';
import { MANIFEST_PATH, mainAttribute, parseManifest } from '../formats/manifest.js';
import { compareText, lazy } from '../support/collections.js';
import { childNames, linksLast } from './directory.js';
import { type DiskPath, type Location, locationOnDisk } from './location.js';
import { readWhole } from './text-file.js';

/** Tomcat's, Spring Boot's from 3.2 on, Spring Boot's before that, or a plain `jar:` URL. */
export type UrlStyle = 'war' | 'nested' | 'classic' | 'jar';

/** The files of a WAR, an EAR or a Spring Boot archive, packed or exploded. Folder names end in a slash. */
export interface Bundle {
  readonly path: string;
  readonly isPacked: boolean;
  /** Everything in and below a folder: in entry order if packed, else sorted. */
  names(folder: string): string[];
  has(name: string): boolean;
  /** Throws ArchiveError. */
  read(name: string): Buffer | undefined;
  /** A jar or a folder of classes. */
  location(name: string, urlStyle: UrlStyle): Location;
  isCompressed(name: string): boolean;
}

export function manifestAttribute(bundle: Bundle, name: string): string | undefined {
  const bytes = bundle.read(MANIFEST_PATH);
  return bytes && mainAttribute(parseManifest(bytes), name);
}

function readOnDisk(file: DiskPath): Buffer {
  try {
    return readWhole(file);
  } catch (error) {
    throw inaccessible(error);
  }
}

export function explodedBundle(root: DiskPath): Bundle {
  // Links may form loops, so each folder is listed once.
  const namesIn = (folder: string, listed: Set<string>): string[] => {
    const directory = root.resolve(folder);
    if (!directory.isDirectory()) return [];
    if (listed.size === listed.add(locationOnDisk(directory).codeSource).size) return [];
    return linksLast(childNames(directory).map((name) => directory.resolve(name))).flatMap((child) => {
      const name = folder + child.name;
      return child.isDirectory() ? [`${name}/`, ...namesIn(`${name}/`, listed)] : [name];
    });
  };
  return {
    path: root.shown,
    isPacked: false,
    names: (folder) => namesIn(folder, new Set()),
    has: (name) => root.resolve(name).stats() !== undefined,
    read: (name) => (root.resolve(name).stats()?.isFile() ? readOnDisk(root.resolve(name)) : undefined),
    location: (name) => locationOnDisk(root.resolve(name)),
    isCompressed: () => false,
  };
}

function urlsOf(
  outer: Location,
  name: string,
  isFolder: boolean,
  style: UrlStyle,
): [codeSource: string, entryBase: string] {
  if (style === 'nested' || style === 'classic') {
    const nested = `jar:${outer.codeSource.replace('file:', 'nested:')}/!${name}!/`;
    const base = style === 'nested' ? nested : `${outer.entryBase}${name.replace(/\/$/, '')}!/`;
    return [base, base];
  }
  const url = style === 'war' ? `war:${outer.codeSource}*/${name}` : outer.entryBase + name;
  if (!isFolder) return [url, `jar:${url}!/`];
  return [style === 'war' ? outer.codeSource : url, url];
}

/** What lies in an archive, or in a folder of one. */
export function nestedLocation(outer: Location, zip: Zip, name: string, urlStyle: UrlStyle): Location {
  const entry = name.endsWith('/') ? undefined : zip.entries.get(name);
  const [codeSource, entryBase] = urlsOf(outer, name, !entry, urlStyle);
  const trimmed = name.replace(/\/$/, '');
  return {
    path: name === '' ? outer.path : `${outer.path}${outer.isFolder ? '/' : '!/'}${trimmed}`,
    key: `${outer.key}${outer.isFolder ? '' : '!/'}${entry?.linksTo ?? name}`,
    fileName: trimmed.slice(trimmed.lastIndexOf('/') + 1) || outer.fileName,
    isFolder: !entry,
    size: entry?.size ?? 0,
    codeSource,
    entryBase,
    open: async () => (entry ? zip.openNested(entry) : zip.folder(name)),
  };
}

/** If `outer` is a folder of a distribution, the bundle is exploded, as it will be once that is unpacked. */
export function packedBundle(outer: Location, zip: Zip): Bundle {
  let nestedBytes = 0;
  for (const { name, size } of zip.entries.values()) {
    if (!name.endsWith('.class') && /\.(jar|war|zip)$|-INF\/lib/i.test(name)) nestedBytes += size;
  }
  checkInflatedTotal(zip, nestedBytes);
  const isPacked = !outer.isFolder;
  const all = lazy(() => (isPacked ? [...zip.entries.keys()] : [...zip.entries.keys()].sort(compareText)));
  // As on disk, a listing of everything has each folder once.
  const names = (folder: string): string[] =>
    all().filter((name) => (folder === '' ? !zip.entries.get(name)?.isAlias : name.startsWith(folder)));
  return {
    path: outer.path,
    isPacked,
    names,
    has: (name) => zip.entries.has(name) || (name.endsWith('/') && names(name).length > 0),
    read(name) {
      const entry = zip.entries.get(name);
      return entry && readEntry(zip, entry);
    },
    location: (name, urlStyle) => nestedLocation(outer, zip, name, urlStyle),
    isCompressed: (name) => isPacked && (zip.entries.get(name)?.isDeflated ?? false),
  };
}

/** An exploded module within another bundle. */
export function folderOf(parent: Bundle, folder: string): Bundle {
  return {
    path: parent.location(folder, 'jar').path,
    isPacked: parent.isPacked,
    names: (name) => parent.names(folder + name).map((inner) => inner.slice(folder.length)),
    has: (name) => parent.has(folder + name),
    read: (name) => parent.read(folder + name),
    location: (name, urlStyle) => parent.location(folder + name, urlStyle),
    isCompressed: (name) => parent.isCompressed(folder + name),
  };
}
