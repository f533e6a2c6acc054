import type { VersionClaim } from '../contract/jars.js';
import { spellSameVersion } from '../formats/version.js';
import { identityOf, isReleaseNumber } from '../libraries/identity.js';
import type { Jar } from '../scan/jar.js';
import type { Observation, Rule } from './rule.js';

/** An artifact's name may end in a number, as httpclient-4.3 does, which then looks like the start of the version. */
function endsName(claim: VersionClaim, name: VersionClaim): boolean {
  return name.source === 'file-name' && claim.version.includes('.') && name.version.endsWith(`-${claim.version}`);
}

function agree(a: VersionClaim, b: VersionClaim): boolean {
  return spellSameVersion(a.version, b.version) || endsName(a, b) || endsName(b, a);
}

function observe(jar: Jar): Observation<'version-mislabel'>[] {
  // A specification has a version of its own, and so may a package.
  const claims = identityOf(jar).claims.filter(
    (claim) => claim.source !== 'Specification-Version' && !claim.package && isReleaseNumber(claim.version),
  );
  if (claims.every((a) => claims.every((b) => agree(a, b)))) return [];
  const [name, pom, implementation] = (['file-name', 'pom.properties', 'Implementation-Version'] as const).map(
    (source) => claims.find((claim) => claim.source === source),
  );
  // People and tools go by the file name, so it matters most if nothing inside bears that out.
  const isMisnamed =
    name && (pom ? !agree(name, pom) : implementation && !claims.some((claim) => claim !== name && agree(claim, name)));
  return [
    {
      severity: isMisnamed && (pom || identityOf(jar).otherPoms.length < 2) ? 'warning' : 'info',
      jars: [jar],
      facts: { claims },
    },
  ];
}

export const versionMislabel: Rule<'version-mislabel'> = {
  name: 'version-mislabel',
  check: ({ scope }) => scope.own.flatMap(observe),
};
