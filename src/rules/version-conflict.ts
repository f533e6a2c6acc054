import { losesToJdk, usableCopies } from '../classpath/jdk-copies.js';
import { partnersOf } from '../classpath/overlaps.js';
import { compareVersions } from '../formats/version.js';
import { type LibraryCopy, rivalVersionsOf, sharePackage } from '../libraries/library-versions.js';
import { unique } from '../support/collections.js';
import { isApiClash } from './api-clash.js';
import { type Observation, onlyPath, type Rule, type RuleContext } from './rule.js';

function classCountOf({ jar, embedded }: LibraryCopy): number {
  return embedded
    ? embedded.packages.reduce((sum, name) => sum + (jar.packages.get(name)?.length ?? 0), 0)
    : jar.classCount;
}

function observe(context: RuleContext, copies: LibraryCopy[]): Observation<'version-conflict'> {
  const { scope } = context;
  const jars = unique(copies.map(({ jar }) => jar));
  const overlaps = jars.flatMap((jar) => jars.flatMap((other) => partnersOf(scope)(jar).get(other) ?? []));
  const isOneName = copies.every(
    ({ library, embedded }) => !embedded && library.replace(/^.*:/, '') === copies[0].library.replace(/^.*:/, ''),
  );
  const sets = unique(overlaps.flatMap((overlap) => overlap.sets));
  const isLoadable = sets.some(({ classes }) =>
    classes.some(({ name, copies }) => usableCopies(scope, name, copies[0].packageName).length > 0),
  );
  // Under two names, or inside a fat jar, only a differing API shows that the copies do not stand in for each other.
  const clashes = isOneName
    ? isLoadable || (overlaps.length === 0 && jars.some((jar, index) => index > 0 && sharePackage(jar, jars[0])))
    : isLoadable && sets.some((set) => isApiClash(context, set));
  const isJdks =
    sets.length > 0 && sets.every(({ classes }) => classes.every(({ copies: [file] }) => losesToJdk(scope, file)));
  const first = overlaps.length > 0 && !isJdks ? scope.firstJars(jars) : [];
  const newest = copies.reduce((a, b) => (compareVersions(b.version ?? '', a.version ?? '') > 0 ? b : a));
  const library = (copies.find(({ library }) => library.endsWith(`:${newest.library}`)) ?? newest).library;
  return {
    severity: clashes ? 'error' : 'warning',
    jars,
    subject: library.replace(/^.*:/, ''),
    orderDependent: first.length > 1,
    facts: {
      library,
      copies: copies.map((copy) => ({
        jar: copy.jar.path,
        library: copy.library,
        version: copy.version ?? null,
        embedded: copy.embedded !== undefined,
        classCount: classCountOf(copy),
      })),
      winner: isJdks ? 'jdk' : onlyPath(first),
      sharesClasses: overlaps.length > 0,
    },
  };
}

export const versionConflict: Rule<'version-conflict'> = {
  name: 'version-conflict',
  check: (context) => rivalVersionsOf(context.scope).map((copies) => observe(context, copies)),
};
