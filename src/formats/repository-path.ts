/** What the path of a file in a Maven repository or a Gradle cache spells out. */
export interface RepositoryPath {
  layout: 'maven' | 'gradle';
  /** The folders above the artifact's. They end in the group, but a Maven path does not show where that starts. */
  above: string[];
  artifact: string;
  version: string;
  classifier?: string;
  /** The file name of the release's pom. */
  pomName: string;
}

const SNAPSHOT = '-SNAPSHOT';
const GRADLE_CHECKSUM = /^[0-9a-f]{30,40}$/;

/** A snapshot that was deployed has a timestamp in its file names, and not in its folder's. */
function versionIn(text: string, version: string): string | undefined {
  if (text.startsWith(version)) return version;
  const base = version.endsWith(SNAPSHOT) ? version.slice(0, -SNAPSHOT.length) : undefined;
  const stamp = base && text.startsWith(base) ? /^-\d{8}\.\d{6}-\d+/.exec(text.slice(base.length)) : null;
  return stamp ? base + stamp[0] : undefined;
}

/** Reads `…/artifact/version/artifact-version.jar`, with slashes of either kind. Gradle adds a checksum's folder. */
export function parseRepositoryPath(path: string): RepositoryPath | undefined {
  const folders = path.split(/[\\/]/);
  const stem = (folders.pop() ?? '').replace(/\.[^.]*$/, '');
  const layout = GRADLE_CHECKSUM.test(folders.at(-1) ?? '') ? 'gradle' : 'maven';
  if (layout === 'gradle') folders.pop();
  const [artifact, folderVersion] = folders.splice(-2);
  if (!artifact || !folderVersion || !stem.startsWith(`${artifact}-`)) return undefined;
  const rest = stem.slice(artifact.length + 1);
  const version = versionIn(rest, folderVersion);
  if (!version || (rest !== version && rest[version.length] !== '-')) return undefined;
  const classifier = rest.slice(version.length + 1) || undefined;
  return { layout, above: folders, artifact, version, classifier, pomName: `${artifact}-${version}.pom` };
}
