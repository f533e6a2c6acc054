import { readdirSync, readFileSync } from 'node:fs';
import type { DiskPath, Location } from '../discover/location.js';
import { parseRepositoryPath, type RepositoryPath } from '../formats/repository-path.js';

/** Where a jar lies in a Maven repository or a Gradle cache, with the pom that was published beside it. */
export interface RepositoryEntry extends RepositoryPath {
  pom?: Buffer;
}

/** The pom is no input of the user's, so a huge one is passed over like one that cannot be read. */
const LARGEST_POM = 4 << 20;

/** Gradle keeps each file of a release in a folder named by its checksum. */
function foldersOfRelease(jar: DiskPath, { layout }: RepositoryPath): DiskPath[] {
  if (layout === 'maven') return [jar.resolve('..')];
  const release = jar.resolve('..', '..');
  return readdirSync(release.absolute)
    .sort()
    .map((name) => release.resolve(name));
}

function readPom(jar: DiskPath, path: RepositoryPath): Buffer | undefined {
  try {
    const file = foldersOfRelease(jar, path)
      .map((folder) => folder.resolve(path.pomName))
      .find((each) => each.stats()?.isFile());
    return file && (file.stats()?.size ?? 0) <= LARGEST_POM ? readFileSync(file.absolute) : undefined;
  } catch {
    return undefined;
  }
}

export function repositoryEntryOf({ disk, isFolder }: Location): RepositoryEntry | undefined {
  const path = disk && !isFolder ? parseRepositoryPath(disk.absolute) : undefined;
  return disk && path && { ...path, pom: readPom(disk, path) };
}
