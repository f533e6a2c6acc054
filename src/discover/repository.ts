import { type Dirent, readdirSync } from 'node:fs';
import { parseJarName } from '../formats/jar-name.js';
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
