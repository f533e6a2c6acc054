import { type Dirent, readdirSync, readFileSync } from 'node:fs';
import type { Artifact } from '../formats/dependencies/graph.js';
import { parseJarName } from '../formats/jar-name.js';
import { parseRepositoryPath } from '../formats/repository-path.js';
import { compareVersions } from '../formats/version.js';
import { append, compareText } from '../support/collections.js';
import { causeOf, JarclashError } from '../support/errors.js';
import { DiskPath } from './location.js';

/** A jar in a repository, as far as its path tells. */
export interface Release {
  file: DiskPath;
  artifact: string;
  version: string;
  classifier?: string;
  /** In Maven's layout, the folders above the artifact, joined with dots. */
  folders?: string;
}

function releaseAt(file: DiskPath): Release | undefined {
  const parts = file.absolute.split(/[\\/]/);
  const [artifact, version] = parts.slice(-3);
  const rest = file.name.startsWith(`${artifact}-${version}`) && file.name.slice(`${artifact}-${version}`.length);
  const suffix = rest && /^(?:-(.+))?\.jar$/i.exec(rest);
  if (suffix) return { file, artifact, version, classifier: suffix[1], folders: parts.slice(0, -3).join('.') };
  const name = parseJarName(file.name);
  return name.version === undefined ? undefined : { ...name, file, version: name.version };
}

function listing(folder: DiskPath): Dirent[] {
  try {
    return readdirSync(folder.absolute, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
  } catch (error) {
    throw new JarclashError(`--repository: cannot list ${folder.shown}: ${causeOf(error)}.`);
  }
}

/** Links to folders are not followed, since they may form a loop. */
function* jarsBelow(folder: DiskPath): Iterable<DiskPath> {
  for (const entry of listing(folder)) {
    if (entry.isDirectory()) yield* jarsBelow(folder.resolve(entry.name));
    else if (/\.jar$/i.test(entry.name)) yield folder.resolve(entry.name);
  }
}

export function repositoryFolders(spellings: readonly string[], cwd: string): DiskPath[] {
  if (!Array.isArray(spellings) || spellings.some((each) => typeof each !== 'string' || each === ''))
    throw new JarclashError('--repository takes the names of directories.');
  return spellings.map((spelling) => {
    const folder = DiskPath.of(spelling, cwd);
    if (folder.isDirectory()) return folder;
    throw new JarclashError(`--repository ${spelling} ${folder.stats() ? 'is not a directory' : 'does not exist'}.`);
  });
}

/** The releases of each artifact, the newest first. No jar is opened. */
export function releasesIn(folders: readonly DiskPath[]): Map<string, Release[]> {
  const byArtifact = new Map<string, Release[]>();
  for (const file of folders.flatMap((folder) => [...jarsBelow(folder)])) {
    const release = releaseAt(file);
    if (release) append(byArtifact, release.artifact, release);
  }
  for (const releases of byArtifact.values()) releases.sort((a, b) => compareVersions(b.version, a.version));
  return byArtifact;
}

/** The pom is no input of the user's, so a huge one is passed over like one that cannot be read. */
const LARGEST_POM = 4 << 20;

/** The pom of a jar in a Maven repository or a Gradle cache, or that of an `other` release there. `from` is the jar's group. */
export function pomBeside(jar: DiskPath, other?: Artifact & { from: string }): Buffer | undefined {
  const path = parseRepositoryPath(jar.absolute);
  if (!path) return undefined;
  const isGradle = path.layout === 'gradle';
  const foldersOf = (group: string): string[] => (isGradle ? [group] : group.split('.'));
  const own = jar.resolve(isGradle ? '../..' : '..');
  const release = other
    ? own.resolve(
        '../..',
        ...foldersOf(other.from).fill('..'),
        ...foldersOf(other.group),
        other.artifact,
        other.version,
      )
    : own;
  try {
    // Gradle keeps each file of a release in a folder named by its checksum.
    const file = (isGradle ? readdirSync(release.absolute).sort() : [''])
      .map((folder) => release.resolve(folder, other ? `${other.artifact}-${other.version}.pom` : path.pomName))
      .find((each) => each.stats()?.isFile());
    return file && (file.stats()?.size ?? 0) <= LARGEST_POM ? readFileSync(file.absolute) : undefined;
  } catch {
    return undefined;
  }
}
