import type { Location } from '../discover/location.js';
import { pomBeside } from '../discover/repository.js';
import { parseRepositoryPath, type RepositoryPath } from '../formats/repository-path.js';

/** Where a jar lies in a Maven repository or a Gradle cache, with the pom that was published beside it. */
export interface RepositoryEntry extends RepositoryPath {
  pom?: Buffer;
}

export function repositoryEntryOf({ disk, isFolder }: Location): RepositoryEntry | undefined {
  const path = disk && !isFolder ? parseRepositoryPath(disk.absolute) : undefined;
  return disk && path && { ...path, pom: pomBeside(disk) };
}
