import { type JarName, parseJarName, stemOf } from '../formats/jar-name.js';
import { spellSameVersion } from '../formats/version.js';
import { distinctiveWords } from './library-packages.js';

export interface FileName extends JarName {
  group?: string;
}

/** What a jar's manifest says of it. */
export interface Labels {
  titles: string[];
  versions: string[];
}

const LONGEST_FILE_NAME = 255;
/** Quarkus puts the group before the name of every jar in these. */
const QUARKUS_FOLDER = /(^|\/)lib\/(main|boot|deployment)\/[^/]+$/;
const REVERSED_DOMAIN = /^(com|org|net|edu|dev|biz|info|[a-z]{2})\.[\w-]+(\.[\w-]+)*$/;

/** Reads a file name whose artifact is known, so that a number in that is not taken for the version. */
export function nameAfter(fileName: string, artifact: string): JarName | undefined {
  const stem = stemOf(fileName);
  if (stem === artifact) return { artifact };
  const rest = stem.startsWith(`${artifact}-`) ? parseJarName(`x${stem.slice(artifact.length)}.jar`) : undefined;
  return rest?.artifact === 'x' ? { ...rest, artifact } : undefined;
}

/** Where a name has two numbers, as httpclient-4.3-2.10.0.jar does, the version is the one that the manifest has. */
function withStatedVersion(fileName: string, { titles, versions }: Labels): JarName {
  const name = parseJarName(fileName);
  const isStated = ({ version }: JarName): boolean =>
    version !== undefined && versions.some((stated) => spellSameVersion(stated, version));
  if (!name.version || isStated(name) || fileName.length > LONGEST_FILE_NAME) return name;
  const later = [...fileName.matchAll(/-\d+\.\d/g)].map(({ index }) => nameAfter(fileName, fileName.slice(0, index)));
  const titled = titles.filter((title) => title.length > name.artifact.length).map((each) => nameAfter(fileName, each));
  return later.find((each) => each && isStated(each)) ?? titled.find(Boolean) ?? name;
}

/**
 * Splits `group.artifact`. Many artifacts have dots of their own, as org.osgi.core does, so outside Quarkus's folders
 * the rest must look like a whole name: it has a hyphen, or repeats a word of the group.
 */
function splitGroup(name: string, isCertain: boolean): { group: string; artifact: string } | undefined {
  if (name.length > LONGEST_FILE_NAME) return undefined;
  const splits = [...name.matchAll(/\.(?=[a-z])/gi)].map(({ index }) => ({
    group: name.slice(0, index),
    artifact: name.slice(index + 1),
  }));
  const repeating = splits.findLast(({ group, artifact }) => artifact.startsWith(group));
  const last = splits.at(-1);
  if (repeating || isCertain || !last) return repeating ?? last;
  const isWhole = last.artifact.includes('-') || distinctiveWords(last.artifact).some((w) => last.group.includes(w));
  return isWhole && REVERSED_DOMAIN.test(last.group) ? last : undefined;
}

/** Reads the name of a jar that has no pom of its own to go by. */
export function readFileName(path: string, fileName: string, labels: Labels): FileName {
  const name = withStatedVersion(fileName, labels);
  const isCertain = QUARKUS_FOLDER.test(path);
  if (!name.version || (!isCertain && labels.titles.includes(name.artifact))) return name;
  return { ...name, ...splitGroup(name.artifact, isCertain) };
}
