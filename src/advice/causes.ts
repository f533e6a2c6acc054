import type { RuleName } from '../contract/facts.js';
import { compareSeverity } from '../contract/severity.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { identityOf } from '../libraries/identity.js';
import { likelyPackages } from '../libraries/library-packages.js';
import type { LinkageRuleName } from '../rules/broken-references.js';
import { type Draft, type DraftOf, pathsOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { append, groupBy, unique } from '../support/collections.js';
import { isAbsence, lacksOwnProject, sharedAbsences } from './absent-libraries.js';

/** Rules about what several jars have in common. */
const ABOUT_OVERLAP: readonly RuleName[] = [
  'duplicate-class',
  'duplicate-resource',
  'duplicate-web-fragment',
  'logging-conflict',
  'module-conflict',
  'provider-conflict',
  'sealed-package',
  'signer-mismatch',
  'split-package',
];

/** Rules about copies of the same classes. */
export const OF_COPIES: readonly RuleName[] = ['duplicate-class', 'fat-jar', 'version-conflict'];

export function isLinkage(draft: Draft): draft is DraftOf<LinkageRuleName> {
  return 'references' in draft.facts;
}

/** The jars whose classes a fat jar has too. */
export function clashesOf({ facts }: DraftOf<'fat-jar'>): string[] {
  return unique(facts.libraries.flatMap(({ clashesWith }) => clashesWith));
}

function isWithin(paths: readonly string[], all: readonly string[]): boolean {
  return paths.every((path) => all.includes(path));
}

/** Whether the draft comes of two of these jars being there together. */
function comesOfOverlap(draft: Draft, paths: readonly string[]): boolean {
  if (!isLinkage(draft))
    return ABOUT_OVERLAP.includes(draft.rule) && draft.jars.filter(({ path }) => paths.includes(path)).length > 1;
  const { library, references } = draft.facts;
  return (
    paths.includes(library ?? '') && references.some(({ linksWith }) => linksWith?.some((path) => paths.includes(path)))
  );
}

function explains(cause: Draft, draft: Draft): boolean {
  const paths = pathsOf(cause.jars);
  switch (cause.rule) {
    case 'version-conflict':
      return draft.rule === 'version-skew' ? isWithin(pathsOf(draft.jars), paths) : comesOfOverlap(draft, paths);
    case 'fat-jar': {
      if (!draft.jars.includes(cause.jars[0])) return false;
      if (draft.rule === 'version-conflict')
        return draft.facts.copies.some(({ jar, embedded }) => embedded && jar === paths[0]);
      return comesOfOverlap(draft, [...paths, ...clashesOf(cause)]);
    }
    case 'logging-conflict':
      if (!isLinkage(draft))
        return cause.severity !== 'info' && draft.rule !== cause.rule && comesOfOverlap(draft, paths);
      return cause.facts.bindings.includes(draft.facts.caller) && paths.includes(draft.facts.library ?? '');
    case 'module-conflict':
    case 'duplicate-class':
      return cause.severity !== 'info' && draft.rule !== cause.rule && comesOfOverlap(draft, paths);
    case 'version-skew':
      // An all-in-one jar of the family is just one more module that is out of step.
      if (draft.rule === 'fat-jar')
        return clashesOf(draft).length > 0 && isWithin([draft.jars[0].path, ...clashesOf(draft)], paths);
      if (!isLinkage(draft))
        return draft.jars.length > 1 && comesOfOverlap(draft, paths) && isWithin(pathsOf(draft.jars), paths);
      if (isAbsence(draft)) return cause.facts.basis === 'jars' && lacksOwnProject(draft, cause.jars);
      return (
        draft.facts.caller !== draft.facts.library && isWithin([draft.facts.caller, draft.facts.library ?? ''], paths)
      );
    case 'platform-overlap':
      return (
        isLinkage(draft) &&
        draft.facts.references.some(
          ({ linksWith, owner }) => linksWith?.includes(paths[0]) && cause.facts.classes.includes(owner),
        )
      );
    default:
      return false;
  }
}

/** A class is absent because the jar that its name points to could not be read. */
function unreadCause(draft: Draft, unread: readonly Draft[]): Draft | undefined {
  if (!isAbsence(draft)) return undefined;
  const packages = draft.facts.references.map(({ owner }) => packageOf(slashed(owner)));
  return unread.find(({ jars }) => likelyPackages(identityOf(jars[0]), packages).length > 0);
}

/** The deepest causes first, so that each finding goes to the best explanation that there is. */
const CAUSES: readonly RuleName[] = [
  'version-conflict',
  'fat-jar',
  'logging-conflict',
  'module-conflict',
  'duplicate-class',
  'platform-overlap',
  'version-skew',
];

/** Maps each finding that another explains to that cause. A cause has no cause itself. */
export function findCauses(drafts: readonly Draft[]): Map<Draft, Draft> {
  const causes = new Map<Draft, Draft>();
  const rootOf = (draft: Draft): Draft => {
    const cause = causes.get(draft);
    return cause ? rootOf(cause) : draft;
  };
  const byJar = new Map<Jar, Draft[]>();
  for (const draft of drafts) for (const jar of draft.jars) append(byJar, jar, draft);
  const bySeverity = drafts.toSorted((a, b) => compareSeverity(a.severity, b.severity));
  for (const rule of CAUSES) {
    for (const cause of bySeverity.filter((draft) => draft.rule === rule)) {
      for (const draft of new Set(cause.jars.flatMap((jar) => byJar.get(jar) ?? []))) {
        if (!causes.has(draft) && rootOf(cause) !== draft && explains(cause, draft)) causes.set(draft, cause);
      }
    }
  }

  const unread = drafts.filter(
    ({ rule, jars }) => (rule === 'unreadable-archive' || rule === 'invalid-manifest') && !jars[0].isLoaded,
  );
  for (const draft of unread.length > 0 ? drafts : []) {
    const cause = unreadCause(draft, unread);
    if (cause) causes.set(draft, cause);
  }
  // What is left against one library has one cause: that library's version.
  const unexplained = bySeverity.filter(isLinkage).filter((draft) => !causes.has(draft) && draft.jars.length > 1);
  for (const [library, [first, ...rest]] of groupBy(unexplained, ({ facts }) => facts.library)) {
    if (library !== null && library !== 'jdk' && first.severity !== 'info')
      for (const draft of rest) causes.set(draft, first);
  }
  const absences = drafts.filter(isAbsence).filter((draft) => !causes.has(draft));
  for (const [draft, first] of sharedAbsences(absences)) causes.set(draft, first);
  return new Map([...causes.keys()].map((draft) => [draft, rootOf(draft)]));
}
