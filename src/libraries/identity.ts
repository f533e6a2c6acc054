import type { VersionClaim } from '../contract/jars.js';
import { type JarName, parseJarName } from '../formats/jar-name.js';
import { dotted, packageOf, slashed } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import { compareVersions, leadingNumbers, releaseLine, spellSameVersion } from '../formats/version.js';
import type { Jar } from '../scan/jar.js';
import { lazy, maxBy, memoized } from '../support/collections.js';
import { requireMemory } from '../support/memory.js';
import { type FileName, nameAfter, readFileName } from './file-names.js';
import { type Coordinates, distinctiveWords, likelyPackages, projectOf, shareWord } from './library-packages.js';
import { type Pom, pomsIn, publishedPom } from './poms.js';

const MANIFEST_VERSIONS = ['Implementation-Version', 'Bundle-Version', 'Specification-Version'] as const;

export interface Identity extends Coordinates {
  version?: string;
  classifier?: string;
  claims: VersionClaim[];
  /** The jar's own pom: the one inside it, or else the one beside it in a repository. */
  pom?: Pom;
  /** The poms of what was merged into it. */
  otherPoms: Pom[];
}

/** A date or a revision number is a build stamp, and no version. */
export function isReleaseNumber(version: string): boolean {
  return /^"?v?\d{1,4}(\.\d|$)/.test(version) && !/^\d{4}\.\d\d\.\d\d/.test(version);
}

export function attribute(jar: Jar, name: string): string | undefined {
  return (
    mainAttribute(jar.manifest, name)
      ?.trim()
      .replace(/^"(.*)"$/, '$1') || undefined
  );
}

/** The names that the manifest gives the jar. */
function titlesOf(jar: Jar): string[] {
  return ['Implementation-Title', 'Bundle-SymbolicName', 'Automatic-Module-Name'].flatMap(
    (key) => attribute(jar, key)?.split(';', 1) ?? [],
  );
}

/** A merged jar holds many poms, and a Gradle-built one none of its own, so the only pom need not be the jar's. */
function ownPom(jar: Jar, name: JarName, poms: readonly Pom[]): Pom | undefined {
  const stem = jar.location.fileName.toLowerCase();
  const titles = titlesOf(jar);
  const statedVersion = name.version ?? attribute(jar, 'Implementation-Version');
  const hasVersion = (pom: Pom): boolean =>
    statedVersion !== undefined && compareVersions(pom.version, statedVersion) === 0;
  const sharesWord = (pom: Pom): boolean => shareWord(pom.artifact, name.artifact);
  const fillsJar = (pom: Pom): boolean => {
    const packages = [...jar.packages.keys()];
    const vendors = new Set(packages.map((each) => each.split('/', 2).join('/')));
    return vendors.size <= 1 || [0, packages.length].includes(likelyPackages(pom, packages).length);
  };
  const isDisowned = (pom: Pom): boolean =>
    compareVersions(attribute(jar, 'Bundle-Version') ?? pom.version, pom.version) !== 0 &&
    !sharesWord(pom) &&
    titles.length > 0 &&
    !titles.some((title) => shareWord(pom.artifact, title));
  // Linux distributions shorten names: sisu-inject.jar is org.eclipse.sisu.inject.
  const isShortened = (pom: Pom): boolean => {
    const words = distinctiveWords(`${pom.group}.${pom.artifact}`);
    return sharesWord(pom) && distinctiveWords(name.artifact).every((word) => words.includes(word));
  };
  const tests: ((pom: Pom) => boolean)[] = [
    (pom) => pom.artifact === name.artifact && hasVersion(pom),
    (pom) => pom.artifact === name.artifact || stem.includes(`${pom.artifact}-${pom.version}`.toLowerCase()),
    (pom) => [pom.artifact, `${pom.group}.${pom.artifact}`].some((each) => nameAfter(jar.location.fileName, each)),
    (pom) => titles.some((title) => title === pom.artifact || title === `${pom.group}.${pom.artifact}`),
    (pom) =>
      hasVersion(pom) &&
      (poms.length === 1 ? sharesWord(pom) || fillsJar(pom) : poms.filter(sharesWord).every((each) => each === pom)),
    (pom) => poms.length === 1 && statedVersion === undefined && isShortened(pom),
    (pom) => poms.length === 1 && fillsJar(pom) && (statedVersion === undefined ? !isDisowned(pom) : sharesWord(pom)),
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
    for (const source of /(\/|\.class)$/.test(section) ? MANIFEST_VERSIONS : []) {
      const version = attributes.get(source.toLowerCase())?.value.trim();
      if (version) claims.push({ source, version, package: dotted(packageOf(section)) });
    }
  }
  return claims;
}

/** Of the manifest's sections for a package or a class, the one over most of the jar's classes. The others are about APIs that it ships. */
export function ownSectionOf(jar: Jar): string | undefined {
  const folderOf = (section: string): string => `${packageOf(section)}/`;
  const classesBelow = (section: string): number =>
    [...jar.packages].reduce(
      (sum, [name, files]) => sum + (`${name}/`.startsWith(folderOf(section)) ? files.length : 0),
      0,
    );
  const labelled = [...(jar.manifest?.sections ?? [])].filter(([, { attributes }]) =>
    ['implementation-title', ...MANIFEST_VERSIONS].some((key) => attributes.has(key.toLowerCase())),
  );
  const project = projectOf(mainPackageOf(jar));
  const own = labelled
    .map(([name]) => name)
    .filter((name) => projectOf(packageOf(name)) === project || `${project}/`.startsWith(folderOf(name)));
  return own.length > 0 ? maxBy(own, classesBelow) : undefined;
}

/** The deepest package that has more than half of the jar's classes in or below it. Empty if there is none. */
export const mainPackageOf = memoized((jar: Jar): string => {
  const counts = new Map<string, number>();
  for (const [name, files] of jar.packages)
    for (let each = name; each !== ''; each = packageOf(each)) counts.set(each, (counts.get(each) ?? 0) + files.length);
  const most = [...counts].filter(([, count]) => 2 * count > jar.classCount).map(([name]) => name);
  return most.length > 0 ? maxBy(most, ({ length }) => length) : '';
});

/** What is inside outranks the file name, which anyone can change; where they agree, the name is the better spelling. */
function bestVersion(jar: Jar, claims: readonly VersionClaim[], fromName: string | undefined): string | undefined {
  const section = claims.some((claim) => claim.package) ? ownSectionOf(jar) : undefined;
  const inside = claims.filter(
    ({ source, version, package: name }) =>
      source !== 'file-name' &&
      isReleaseNumber(version) &&
      (name === undefined || (section !== undefined && slashed(name) === packageOf(section))),
  );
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

/** The file name, read with the help of whatever else tells where the artifact's name ends. */
function fileNameOf(jar: Jar, pom: Pom | undefined): FileName {
  const { fileName, isFolder } = jar.location;
  if (isFolder) return { artifact: fileName };
  const byPom = pom && (nameAfter(fileName, pom.artifact) ?? nameAfter(fileName, `${pom.group}.${pom.artifact}`));
  if (byPom) return byPom;
  const versions = [pom?.version, attribute(jar, 'Implementation-Version'), attribute(jar, 'Bundle-Version')].filter(
    (version): version is string => version !== undefined && isReleaseNumber(version),
  );
  return readFileName(jar.path, fileName, { titles: titlesOf(jar), versions });
}

/** The folders of a repository leave no doubt which part of a name is which. A link to there may be named otherwise. */
function nameInRepository({ repository, published, location }: Jar): FileName | undefined {
  if (published) return published;
  if (!repository || location.disk?.name !== location.fileName) return undefined;
  const { artifact, version, classifier } = repository;
  return { artifact, version, classifier };
}

export const identityOf = memoized((jar: Jar): Identity => {
  requireMemory();
  const poms = pomsIn(jar);
  const inRepository = nameInRepository(jar);
  const likeliest = ownPom(jar, inRepository ?? parseJarName(jar.location.fileName), poms);
  const pom = jar.published && likeliest?.artifact !== jar.published.artifact ? undefined : likeliest;
  const name = inRepository ?? fileNameOf(jar, pom);
  // Reading the pom beside the jar takes time, and the one inside says the same.
  const published = pom ? undefined : publishedPom(jar);
  const claims = claimsOf(jar, jar.published ? fileNameOf(jar, pom) : name, pom);
  const title = attribute(jar, 'Implementation-Title');
  const titleNamesArtifact = !name.version && title !== undefined && /^[a-z][a-z0-9_.]*(-[a-z0-9_.]+)+$/.test(title);
  return {
    group: pom?.group ?? published?.group ?? name.group,
    artifact: pom?.artifact ?? published?.artifact ?? (titleNamesArtifact ? title : name.artifact),
    // A merged jar's manifest is often that of whichever library came first.
    version:
      jar.published?.version ??
      pom?.version ??
      (poms.length > 1 ? name.version : undefined) ??
      bestVersion(jar, claims, name.version),
    classifier: name.classifier,
    claims,
    pom: pom
      ? { ...pom, dependencies: lazy(() => pom.dependencies() ?? publishedPom(jar)?.dependencies()) }
      : published,
    otherPoms: poms.filter((each) => each !== pom),
  };
});

/** Empty if nothing tells. */
export function versionOf(jar: Jar): string {
  return identityOf(jar).version ?? '';
}

/** `group:artifact`, or the artifact alone where the jar does not say its group. */
export function libraryName({ group, artifact }: Coordinates): string {
  return group ? `${group}:${artifact}` : artifact;
}

export function mayBeSameArtifact(a: Coordinates, b: Coordinates): boolean {
  return a.artifact === b.artifact && (!a.group || !b.group || a.group === b.group);
}
