import { packageOf, slashed } from '../formats/java-names.js';
import { isOfProjectIn } from '../libraries/library-packages.js';
import type { Draft, DraftOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { unique } from '../support/collections.js';

type Absence = DraftOf<'missing-class'>;

export function isAbsence(draft: Draft): draft is Absence {
  return draft.rule === 'missing-class' && draft.facts.library === null && draft.severity !== 'info';
}

function absentPackages({ facts }: Absence): string[] {
  const credible = facts.references.filter(({ severity }) => severity !== 'info');
  return unique(credible.map(({ owner }) => packageOf(slashed(owner))));
}

/** Whether one of these modules lacks only packages of their own project, which no pom puts in another library. */
export function lacksOwnProject(absence: Absence, modules: readonly Jar[]): boolean {
  const [caller] = absence.jars;
  const packages = modules.filter((jar) => jar !== caller).flatMap((jar) => [...jar.packages.keys()]);
  return (
    modules.includes(caller) &&
    absence.facts.requiredLibrary === undefined &&
    absentPackages(absence).every((name) => isOfProjectIn(name, packages))
  );
}

/**
 * Maps each finding to the first that lacks all the libraries that it does.
 * A library is known by the name that a pom gives it, or by the topmost of its packages that anything misses.
 */
export function sharedAbsences(absences: readonly Absence[]): Map<Draft, Draft> {
  const absent = new Set(absences.flatMap(absentPackages));
  const topmost = (name: string): string => {
    let top = name;
    for (let above = packageOf(name); above !== ''; above = packageOf(above)) if (absent.has(above)) top = above;
    return top;
  };
  const lacks = absences.map((draft) => ({ draft, tops: unique(absentPackages(draft).map(topmost)) }));
  // Among equals, one that lacks more can speak for more.
  const isError = ({ severity }: Draft): number => Number(severity === 'error');
  lacks.sort((a, b) => isError(b.draft) - isError(a.draft) || b.tops.length - a.tops.length);

  const causes = new Map<Draft, Draft>();
  const leaders: typeof lacks = [];
  for (const lack of lacks) {
    const named = lack.draft.facts.requiredLibrary;
    const leader = leaders.find(({ draft: { facts }, tops }) =>
      named && facts.requiredLibrary ? named === facts.requiredLibrary : lack.tops.every((top) => tops.includes(top)),
    );
    if (leader) causes.set(lack.draft, leader.draft);
    else leaders.push(lack);
  }
  return causes;
}
