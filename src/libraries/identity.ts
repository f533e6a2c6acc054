import type { VersionClaim } from '../contract/jars.js';
import { type JarName, parseJarName } from '../formats/jar-name.js';
import { dotted } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import { compareVersions, leadingNumbers, releaseLine, spellSameVersion } from '../formats/version.js';
import type { Jar } from '../scan/jar.js';
import { memoized } from '../support/collections.js';
import { likelyPackages, shareWord } from './library-packages.js';
import { type Pom, pomsIn } from './poms.js';

const MANIFEST_VERSIONS = ['Implementation-Version', 'Bundle-Version', 'Specification-Version'] as const;

export interface Identity {
  group?: string;
  artifact: string;
  version?: string;
  classifier?: string;
  claims: VersionClaim[];
  /** The jar's own pom, and those of what was merged into it. */
  pom?: Pom;
  otherPoms: Pom[];
}

/** A date or a revision number is a build stamp, and no version. */
export function isReleaseNumber(version: string): boolean {
  return /^"?v?\d{1,4}(\.\d|$)/.test(version) && !/^\d{4}\.\d\d\.\d\d/.test(version);
}

function attribute(jar: Jar, name: string): string | undefined {
  return (
    mainAttribute(jar.manifest, name)
      ?.trim()
      .replace(/^"(.*)"$/, '$1') || undefined
  );
}

/** A merged jar holds many poms, and a Gradle-built one none of its own, so the only pom need not be the jar's. */
function ownPom(jar: Jar, name: JarName, poms: readonly Pom[]): Pom | undefined {
  const stem = jar.location.fileName.toLowerCase();
  const titles = ['Implementation-Title', 'Bundle-SymbolicName', 'Automatic-Module-Name'].map((key) =>
    attribute(jar, key),
  );
  const statedVersion = name.version ?? attribute(jar, 'Implementation-Version');
  const hasVersion = (pom: Pom): boolean =>
    statedVersion !== undefined && compareVersions(pom.version, statedVersion) === 0;
  const sharesWord = (pom: Pom): boolean => shareWord(pom.artifact, name.artifact);
  const fillsJar = (pom: Pom): boolean => {
    const packages = [...jar.packages.keys()];
    const vendors = new Set(packages.map((each) => each.split('/', 2).join('/')));
    return vendors.size <= 1 || [0, packages.length].includes(likelyPackages(pom, packages).length);
  };
  const tests: ((pom: Pom) => boolean)[] = [
    (pom) => pom.artifact === name.artifact && hasVersion(pom),
    (pom) => pom.artifact === name.artifact || stem.includes(`${pom.artifact}-${pom.version}`.toLowerCase()),
    (pom) => titles.some((title) => title === pom.artifact || title === `${pom.group}.${pom.artifact}`),
    (pom) => hasVersion(pom) && (poms.length === 1 || poms.filter(sharesWord).every((each) => each === pom)),
    (pom) => poms.length === 1 && fillsJar(pom) && (statedVersion === undefined || sharesWord(pom)),
  ];
  if (jar.location.isFolder) return poms.length === 1 ? poms[0] : undefined;
  return tests.map((test) => poms.find(test)).find(Boolean);
}

function claimsOf(jar: Jar, name: JarName, pom: Pom | undefined): VersionClaim[] {
  const claims: VersionClaim[] = pom ? [{ source: 'pom.properties', version: pom.version }] : [];
  for (const source of MANIFEST_VERSIONS) {
    const version = attribute(jar, source);
    if (version) claims.push({ source, version });
  }
  if (name.version) claims.push({ source: 'file-name', version: name.version });
  for (const [section, { attributes }] of jar.manifest?.sections ?? []) {
    for (const source of section.endsWith('/') ? MANIFEST_VERSIONS : []) {
      const version = attributes.get(source.toLowerCase())?.value.trim();
      if (version) claims.push({ source, version, package: dotted(section.slice(0, -1)) });
    }
  }
  return claims;
}

/** What is inside outranks the file name, which anyone can change; where they agree, the name is the better spelling. */
function bestVersion(claims: readonly VersionClaim[], fromName: string | undefined): string | undefined {
  const inside = claims.filter(({ source, version }) => source !== 'file-name' && isReleaseNumber(version));
  const own = inside.filter((claim) => !claim.package && claim.source !== 'Specification-Version');
  // OSGi packs longer versions into three numbers, so there only the first two can be compared.
  const bearsOut = ({ source, version }: VersionClaim): boolean =>
    spellSameVersion(
      source === 'Bundle-Version' && leadingNumbers(fromName ?? '').length > 3 ? releaseLine(version, 2) : version,
      fromName ?? '',
    );
  if (fromName && (own.length === 0 || own.some(bearsOut))) return fromName;
  return (own[0] ?? inside.find(({ source }) => source === 'Implementation-Version') ?? inside[0])?.version;
}

/** A path into a Maven repository or a Gradle cache spells out the group. */
function groupFromPath({ path }: Jar, { artifact, version }: JarName): string | undefined {
  const folders = path.slice(0, Math.max(0, path.lastIndexOf(`/${artifact}/${version}/`)));
  const group = /\/(?:\.m2\/repository|files-2\.1)\/(.+)$/.exec(`/${folders}`)?.[1];
  return group && dotted(group);
}

export const identityOf = memoized((jar: Jar): Identity => {
  const name = jar.location.isFolder ? { artifact: jar.location.fileName } : parseJarName(jar.location.fileName);
  const poms = pomsIn(jar);
  const pom = ownPom(jar, name, poms);
  const claims = claimsOf(jar, name, pom);
  const title = attribute(jar, 'Implementation-Title');
  const titleNamesArtifact = !name.version && title !== undefined && /^[a-z][a-z0-9_.]*(-[a-z0-9_.]+)+$/.test(title);
  return {
    group: pom?.group ?? groupFromPath(jar, name),
    artifact: pom?.artifact ?? (titleNamesArtifact ? title : name.artifact),
    // A merged jar's manifest is often that of whichever library came first.
    version: pom?.version ?? (poms.length > 1 ? name.version : undefined) ?? bestVersion(claims, name.version),
    classifier: name.classifier,
    claims,
    pom,
    otherPoms: poms.filter((each) => each !== pom),
  };
});

/** `group:artifact`, or the artifact alone where the jar does not say its group. */
export function libraryName({ group, artifact }: { group?: string; artifact: string }): string {
  return group ? `${group}:${artifact}` : artifact;
}

export function mayBeSameArtifact(
  a: { group?: string; artifact: string },
  b: { group?: string; artifact: string },
): boolean {
  return a.artifact === b.artifact && (!a.group || !b.group || a.group === b.group);
}
