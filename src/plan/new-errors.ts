import type { BrokenReference } from '../contract/linkage.js';
import type { Finding } from '../contract/report.js';
import { slashed } from '../formats/java-names.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { classIn } from '../scan/read-details.js';
import { groupBy, lazy, memoizedByValue } from '../support/collections.js';

export interface NewError {
  /** The paths of the jars that it is about, with any removed one that had what it misses. */
  jars: string[];
  /** Completes "Removing the jar …". */
  harm: string;
}

function keyOf({ from, owner, name, descriptor }: BrokenReference): string {
  return [from, owner, name, descriptor].join(' ');
}

function referencesOf({ facts }: Finding): readonly BrokenReference[] {
  return 'references' in facts ? facts.references : [];
}

/**
 * The errors that an audit without the removed jars has, and the one before had not. A broken reference counts only
 * if it leads into those jars, or is in a copy that they hid: any other was there all along, behind the cured crash.
 */
export function newErrors(before: readonly Finding[], after: readonly Finding[], removed: readonly Jar[]): NewError[] {
  const known = lazy(() => new Set(before.flatMap(referencesOf).map(keyOf)));
  const holdersOf = memoizedByValue((name: string) => removed.flatMap((jar) => classIn(jar, slashed(name)) ?? []));
  const isError = ({ severity }: Pick<Finding, 'severity'>): boolean => severity === 'error';
  // A conflict of versions is named after its newest copy, which may have gone.
  const kindOf = ({ rule, subject }: Finding): string => (rule === 'version-conflict' ? rule : `${rule} ${subject}`);
  const earlier = groupBy(before.filter(isError), kindOf);
  return after.filter(isError).flatMap((finding): NewError[] => {
    const { rule, jars, facts } = finding;
    if (!('references' in facts)) {
      const isOld = earlier
        .get(kindOf(finding))
        ?.some((old) => old.jars.length === 0 || old.jars.some((jar) => jars.includes(jar)));
      return isOld ? [] : [{ jars, harm: `brings a new ${rule} error` }];
    }
    const hadOf = ({ owner, from }: BrokenReference): ClassFile[] | undefined =>
      [owner, from].map(holdersOf).find((files) => files.length > 0);
    const lost = facts.references.find(
      (each) => isError(each) && facts.library !== facts.caller && hadOf(each) && !known().has(keyOf(each)),
    );
    if (!lost) return [];
    const had = hadOf(lost)?.map(({ jar }) => jar.path) ?? [];
    return [{ jars: had, harm: `breaks ${lost.from}, which needs ${lost.owner}` }];
  });
}
