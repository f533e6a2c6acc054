import { lstatSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, isAbsolute, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Archive } from '../archive/archive.js';
import { FileSource, inaccessible } from '../archive/file-source.js';
import { Folder } from '../archive/folder.js';
import { Zip } from '../archive/zip.js';
import type { Lister } from '../archive/zip-directory.js';

/** A place that a loader searches: a jar or a folder of classes, on disk or within an archive. */
export interface Location {
  /** For reports: forward slashes, and `!/` into an archive. */
  path: string;
  fileName: string;
  /** Equal for one file reached by two paths. */
  key: string;
  isFolder: boolean;
  size: number;
  /** For a location on disk: its path, or its target's if it is a symbolic link. */
  disk?: DiskPath;
  /** What CodeSource.getLocation() gives, and what an entry's URL starts with. */
  codeSource: string;
  entryBase: string;
  /** The user pointed at it, so if it is a WAR, an EAR or a Spring Boot archive, it is audited as one. */
  mayBeApplication?: boolean;
  /** The top folder of a product, with applications below it. */
  isTopFolder?: boolean;
  /** A build wrote it to replace and extend the other jars' classes, so what it shares with them is no conflict. */
  isGenerated?: boolean;
  /** Its loader has a list of jars, and follows no manifest. */
  ignoresClassPath?: boolean;
  /** In a packed distribution: what a path leads to from the folder that holds this. */
  neighbour?(path: string): Location | undefined;
  /** For a jar in one layer of an image: the layer that has a path of its Class-Path. */
  layerOf?(path: string): DiskPath | undefined;
  /** A fault of how the archive that holds it was packed. */
  packingFault?: string;
  /** A zip on disk has its entries listed by `list`, if that is given. */
  open(list?: Lister): Promise<Archive>;
}

/** A path on disk, with its spelling for reports. */
export class DiskPath {
  private constructor(
    readonly absolute: string,
    private readonly cwd: string,
    private readonly spelledAbsolute: boolean,
  ) {}

  static of(spelling: string, cwd: string): DiskPath {
    const path = new DiskPath(resolve(cwd, spelling), cwd, isAbsolute(spelling));
    // A path written on Windows works elsewhere too.
    const needsSlashes = spelling.includes('\\') && !path.stats();
    return needsSlashes ? new DiskPath(resolve(cwd, spelling.replaceAll('\\', '/')), cwd, isAbsolute(spelling)) : path;
  }

  /** Relative to the working directory, unless it lies outside and was given as absolute. */
  get shown(): string {
    const fromCwd = relative(this.cwd, this.absolute) || '.';
    const isOutside = fromCwd.split(sep)[0] === '..';
    return (isOutside && this.spelledAbsolute ? this.absolute : fromCwd).replaceAll(sep, '/');
  }

  get name(): string {
    return basename(this.absolute);
  }

  resolve(...parts: string[]): DiskPath {
    return new DiskPath(resolve(this.absolute, ...parts), this.cwd, this.spelledAbsolute);
  }

  /** Undefined for whatever cannot be reached. */
  stats(): Stats | undefined {
    try {
      return statSync(this.absolute, { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }

  isDirectory(): boolean {
    return this.stats()?.isDirectory() ?? false;
  }
}

/** Never throws: a file that cannot be reached gives a location that cannot be opened. */
export function locationOnDisk(path: DiskPath): Location {
  const named = { path: path.shown, fileName: path.name };
  try {
    const file = realpathSync.native(path.absolute);
    const stats = statSync(file);
    const isFolder = stats.isDirectory();
    const codeSource = pathToFileURL(isFolder ? file + sep : file).href.replace(/^file:\/\/\//, 'file:/');
    return {
      ...named,
      // Hard links share an inode, where the file system numbers them exactly.
      key: stats.nlink > 1 && stats.ino > 0 && Number.isSafeInteger(stats.ino) ? `${stats.dev}:${stats.ino}` : file,
      isFolder,
      size: stats.size,
      disk: lstatSync(path.absolute).isSymbolicLink() ? path.resolve(file) : path,
      codeSource,
      entryBase: isFolder ? codeSource : `jar:${codeSource}!/`,
      open: async (list) => (isFolder ? new Folder(file) : Zip.open(new FileSource(file, stats), { list })),
    };
  } catch (error) {
    const open = (): Promise<Archive> => Promise.reject(inaccessible(error));
    return { ...named, key: path.absolute, isFolder: false, size: 0, codeSource: '', entryBase: '', open };
  }
}
