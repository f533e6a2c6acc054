import type { Report } from '../contract/report.js';
import { groupBy } from '../support/collections.js';

const ASIDE = 'removed-jars';
const INSIDE = '!/';
const LINE_LENGTH = 76;

function quoted(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  return /^[\w./+@:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** One command over as many lines as it needs. */
function continued(words: readonly string[]): string {
  const lines = [words[0]];
  for (const word of words.slice(1)) {
    if (lines[lines.length - 1].length + word.length < LINE_LENGTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`  ${word}`);
  }
  return lines.join(' \\\n');
}

/** Jars of several folders may have one name, so each folder gets a place of its own. */
function moves(paths: readonly string[]): string[] {
  const folders = [...groupBy(paths, (path) => path.slice(0, path.lastIndexOf('/') + 1))];
  return folders.map(([folder, own], index) => {
    const target = folders.length > 1 ? `${ASIDE}/${index + 1}/` : `${ASIDE}/`;
    if (folder === '' || own.length === 1) return continued([`mkdir -p ${target} && mv`, ...own.map(quoted), target]);
    const names = own.map((path) => quoted(path.slice(folder.length)));
    return continued([`mkdir -p ${target} &&`, `(cd ${quoted(folder)} && mv`, ...names, `"$OLDPWD"/${target})`]);
  });
}

function copyWithout(archive: string, paths: readonly string[]): string {
  const entries = paths.map((path) => quoted(path.slice(archive.length + INSIDE.length)));
  const copy = archive.replace(/\.\w+$/, '-cleaned$&');
  return continued([`zip -q -nw ${quoted(archive)} --out ${quoted(copy)} -d`, ...entries]);
}

/**
 * Text for a POSIX shell that moves the jars aside, or copies their archive without them. There is none for jars that
 * a build tool manages, for an archive in an archive, or for a name that cannot be printed as it is.
 */
export function removalCommand(paths: readonly string[], { classpath, loaders }: Report): string | undefined {
  const isInRepository = classpath.some(
    ({ path, artifact, version }) => paths.includes(path) && path.includes(`/${artifact}/${version}/`),
  );
  const isAwkward = (path: string): boolean =>
    /\p{C}/u.test(path) || !/^(?:(?!!\/).)+(?:\.\w+!\/(?:(?!!\/).)+)?$/.test(path);
  if (isInRepository || loaders.some(({ modules }) => modules) || paths.some(isAwkward)) return undefined;
  const byArchive = groupBy(paths, (path) => path.slice(0, Math.max(path.indexOf(INSIDE), 0)));
  return [...byArchive].flatMap(([archive, own]) => (archive ? copyWithout(archive, own) : moves(own))).join('\n');
}
