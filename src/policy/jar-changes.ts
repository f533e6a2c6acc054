import type { DiffResult } from '../contract/diff.js';
import type { ClasspathEntry } from '../contract/jars.js';
import { compareVersions } from '../formats/version.js';
import { compareText, groupBy, sortedBy } from '../support/collections.js';
import { earlierNames } from './earlier-names.js';

type Likeness = (a: ClasspathEntry, b: ClasspathEntry) => boolean;

const fileNameOf = ({ path }: ClasspathEntry): string => path.slice(path.lastIndexOf('/') + 1);
const nameWithoutVersion = (jar: ClasspathEntry): string => fileNameOf(jar).replace(jar.version ?? '', '');

/** The closest first, so that of several versions or classifiers each finds its own successor. */
const LIKENESSES: readonly Likeness[] = [
  (a, b) => a.version === b.version && fileNameOf(a) === fileNameOf(b),
  (a, b) => a.version === b.version,
  (a, b) => nameWithoutVersion(a) === nameWithoutVersion(b),
  () => true,
];

function jarsIn(classpath: readonly ClasspathEntry[]): ClasspathEntry[] {
  return classpath
    .filter(({ kind }) => kind === 'jar')
    .sort((a, b) => compareVersions(b.version ?? '', a.version ?? '') || compareText(a.path, b.path));
}

export function jarChanges(before: readonly ClasspathEntry[], after: readonly ClasspathEntry[]): DiffResult['jars'] {
  // An earlier release may have read the same file's name otherwise.
  const today = new Map(after.map((jar) => [`${fileNameOf(jar)} ${jar.classCount}`, jar]));
  const asToday = (jar: ClasspathEntry): ClasspathEntry => {
    const same = today.get(`${fileNameOf(jar)} ${jar.classCount}`);
    return same &&
      earlierNames(same).includes(jar.artifact) &&
      !after.some(({ artifact, version }) => artifact === jar.artifact && version === jar.version)
      ? { ...same, path: jar.path }
      : jar;
  };
  const unpaired = groupBy(jarsIn(before.map(asToday)), ({ artifact }) => artifact);
  const changed: DiffResult['jars']['changed'] = [];
  let added = jarsIn(after);
  for (const isLike of LIKENESSES) {
    added = added.filter((jar) => {
      const rivals = unpaired.get(jar.artifact) ?? [];
      const index = rivals.findIndex(
        (old) => (!old.group || !jar.group || old.group === jar.group) && isLike(old, jar),
      );
      if (index < 0) return true;
      const [old] = rivals.splice(index, 1);
      if (old.version !== jar.version) changed.push({ old, new: jar });
      return false;
    });
  }
  return {
    added: sortedBy(added, ({ path }) => path),
    removed: sortedBy([...unpaired.values()].flat(), ({ path }) => path),
    changed: sortedBy(changed, (pair) => pair.new.path),
  };
}
