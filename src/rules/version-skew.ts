import type { VersionSkewFacts } from '../contract/facts.js';
import type { Severity } from '../contract/severity.js';
import type { Family } from '../conventions/families.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { packageOf } from '../formats/java-names.js';
import { compareVersions, releaseLine } from '../formats/version.js';
import { foundFamilies, projectName } from '../libraries/found-families.js';
import { identityOf, libraryName, mayBeSameArtifact, versionOf } from '../libraries/identity.js';
import { isOfProjectIn } from '../libraries/library-packages.js';
import { dependenciesOf } from '../libraries/needs.js';
import { familyOf, scalaRuntimeOf, scalaSuffixOf } from '../libraries/relations.js';
import type { Jar } from '../scan/jar.js';
import { connectedSets, groupBy, unique } from '../support/collections.js';
import type { JudgedBreak } from '../verdict/judge.js';
import type { Observation, Rule } from './rule.js';

const [MINOR, PATCH] = [2, 3];

/** Two versions of one module are a version conflict. It is skew only if no release line has every module. */
function isOutOfStep(jars: readonly Jar[], digits: number, mayLead?: RegExp): boolean {
  const modules = [...groupBy(jars, (jar) => identityOf(jar).artifact)];
  const fits = (jar: Jar, line: string): boolean =>
    mayLead?.test(identityOf(jar).artifact)
      ? compareVersions(releaseLine(versionOf(jar), MINOR), releaseLine(line, MINOR)) >= 0
      : releaseLine(versionOf(jar), digits) === line;
  const lines = unique(jars.map((jar) => releaseLine(versionOf(jar), digits)));
  return !lines.some((line) => modules.every(([, copies]) => copies.some((jar) => fits(jar, line))));
}

function observation(
  severity: Severity,
  jars: Jar[],
  facts: Omit<VersionSkewFacts, 'members'>,
): Observation<'version-skew'> {
  const members = jars.map((jar) => ({
    jar: jar.path,
    library: libraryName(identityOf(jar)),
    version: versionOf(jar) || null,
  }));
  return { severity, jars, subject: facts.family, facts: { ...facts, members } };
}

function observeFamily(
  jars: Jar[],
  name: string,
  basis: VersionSkewFacts['basis'],
  family?: Family,
): Observation<'version-skew'>[] {
  if (!isOutOfStep(jars, PATCH, family?.mayLead)) return [];
  const severity = family?.needsSamePatch || isOutOfStep(jars, MINOR, family?.mayLead) ? 'warning' : 'info';
  return [observation(severity, jars, { family: name, basis, bom: family?.bom })];
}

/** Jars that a pom ties to its own version, for projects that the table of families lacks. */
function lockstepSets(jars: readonly Jar[]): Jar[][] {
  const byGroup = groupBy(jars, (jar) => identityOf(jar).group);
  const links = [...byGroup].flatMap(([group, members]) => {
    // Reading poms takes time, and a group in one version has nothing to show.
    if (!group || unique(members.map(versionOf)).length < 2) return [];
    return members.flatMap((jar) =>
      dependenciesOf(jar)
        .filter(({ inLockstep }) => inLockstep)
        .map((dependency) => [jar, ...members.filter((other) => mayBeSameArtifact(dependency, identityOf(other)))]),
    );
  });
  return connectedSets(links).map((set) => jars.filter((jar) => set.includes(jar)));
}

/** The projects that the table of families lacks. */
function observeUnlisted(
  jars: readonly Jar[],
  breaks: readonly JudgedBreak[],
  symbols: Symbols,
): Observation<'version-skew'>[] {
  const failing = groupBy(
    breaks.filter(({ severity }) => severity === 'error'),
    ({ caller }) => caller.jar,
  );
  // A whole package may have come or gone between two releases, and then no jar is blamed for it.
  const isAgainst = ({ blame, fault }: JudgedBreak, library: Jar): boolean =>
    blame.on === 'absent'
      ? !blame.dependency && isOfProjectIn(packageOf(symbols.text(fault.owner)), library.packages.keys())
      : blame.on === 'jar' && blame.jar === library;
  const fails = (caller: Jar, library: Jar): boolean =>
    failing.get(caller)?.some((broken) => isAgainst(broken, library)) ?? false;
  // The application's own jar is not a module to move to another release.
  const isLibrary = (jar: Jar): boolean =>
    !jar.location.isGenerated && !failing.get(jar)?.some(({ evidence }) => evidence.includes('own-code'));
  const inLockstep = lockstepSets(jars);
  return connectedSets([...inLockstep, ...foundFamilies(jars.filter(isLibrary), fails)]).flatMap((set) => {
    const members = jars.filter((jar) => set.includes(jar));
    const isByPom = inLockstep.some((tied) => set.every((jar) => tied.includes(jar)));
    return observeFamily(members, projectName(members), isByPom ? 'pom' : 'jars');
  });
}

function observeScala(jars: readonly Jar[]): Observation<'version-skew'>[] {
  // Scala 3 runs on the 2.13 library, and links with what was built for it.
  const lineOf = (jar: Jar): string | undefined =>
    (scalaRuntimeOf(jar) ?? scalaSuffixOf(jar))?.replace(/^3(\..*)?$/, '2.13');
  const members = jars.filter((jar) => lineOf(jar) && jar.packages.size > 0);
  const runtimes = members.filter(scalaRuntimeOf);
  const lines = unique(members.map(lineOf));
  if (lines.length < 2 || runtimes.length === members.length) return [];
  const odd =
    runtimes.length === 1
      ? members.filter((jar) => jar === runtimes[0] || lineOf(jar) !== lineOf(runtimes[0]))
      : members;
  return [
    observation(runtimes.length > 0 ? 'error' : 'warning', odd, {
      family: 'Scala binary version',
      basis: 'scala-suffix',
    }),
  ];
}

export const versionSkew: Rule<'version-skew'> = {
  name: 'version-skew',
  check({ scope, breaks }) {
    const jars = scope.audited.filter((jar) => !jar.location.isFolder && versionOf(jar));
    const families = groupBy(jars, familyOf);
    return [
      ...[...families].flatMap(([family, members]) =>
        family ? observeFamily(members, family.name, 'known-family', family) : [],
      ),
      ...observeUnlisted(families.get(undefined) ?? [], breaks, scope.symbols),
      ...observeScala(scope.audited),
    ];
  },
};
