import { ArchiveError, attempt } from '../archive/archive.js';
import { MANIFEST_PATH } from '../formats/manifest.js';
import { compareText } from '../support/collections.js';
import { type Bundle, manifestAttribute } from './bundle.js';
import { inOrder, type Loader } from './loader.js';
import type { Location } from './location.js';

export function isExecutableWar(bundle: Bundle): boolean {
  return manifestAttribute(bundle, 'Main-Class')?.endsWith('.WarLauncher') ?? false;
}

/** What `-Djarmode=tools extract` leaves of a WAR: a plain jar with a Class-Path, under the WAR's name. */
export function isExtractedWar(bundle: Bundle): boolean {
  const hasWebAppCode = bundle.has('WEB-INF/classes/') || bundle.has('WEB-INF/lib/');
  return !hasWebAppCode && ['Main-Class', 'Class-Path'].every((name) => manifestAttribute(bundle, name) !== undefined);
}

function indexedNames(bundle: Bundle, root: string): string[] {
  const index = manifestAttribute(bundle, 'Spring-Boot-Classpath-Index') ?? `${root}classpath.idx`;
  const lines = index.includes('..') ? [] : (bundle.read(index)?.toString() ?? '').split(/\r\n?|\n/);
  return lines
    .filter((line) => line.trim() !== '')
    .map((line) => {
      const name = /^- "(.*)"$/.exec(line)?.[1];
      if (name === undefined)
        throw new ArchiveError('corrupt', `${index} has a line that the launcher rejects: ${line}`);
      return name;
    });
}

/** A packed archive goes by entry order. Only an exploded one reads the index, and puts what it lacks first. */
function memberNames(bundle: Bundle, root: string): string[] {
  const classes = `${root}classes/`;
  const libraries = root === 'WEB-INF/' ? [`${root}lib/`, `${root}lib-provided/`] : [`${root}lib/`];
  const isLibrary = (name: string): boolean =>
    !name.endsWith('/') && libraries.some((folder) => name.startsWith(folder));
  if (bundle.isPacked) {
    const members = bundle.names(root).filter((name) => name === classes || isLibrary(name));
    return members.includes(classes) || !bundle.has(classes) ? members : [classes, ...members];
  }
  const present = [...(bundle.has(classes) ? [classes] : []), ...libraries.flatMap(bundle.names).filter(isLibrary)];
  const indexed = indexedNames(bundle, root).filter((name) => present.includes(name));
  return [...present.filter((name) => !indexed.includes(name)).sort(compareText), ...indexed];
}

/** It only adds to the report, so one that cannot be read is passed over. */
function sbomOf(bundle: Bundle, root: string): Buffer | undefined {
  const name = manifestAttribute(bundle, 'Sbom-Location') ?? 'META-INF/sbom/application.cdx.json';
  const bytes = name.includes('..')
    ? undefined
    : attempt(() => bundle.read(name) ?? bundle.read(`${root}classes/${name}`));
  return bytes instanceof ArchiveError ? undefined : bytes;
}

export function springBootLoader(
  bundle: Bundle,
  root: 'BOOT-INF/' | 'WEB-INF/',
  loaderPath: readonly Location[],
): Loader {
  const isClassic = /\.boot\.loader\.\w+Launcher$/.test(manifestAttribute(bundle, 'Main-Class') ?? '');
  const members = memberNames(bundle, root).map((name) => ({
    ...bundle.location(name, isClassic ? 'classic' : 'nested'),
    packingFault:
      !name.endsWith('/') && bundle.isCompressed(name)
        ? 'it is compressed, and the Spring Boot launcher opens only stored jars'
        : undefined,
  }));
  return {
    kind: 'spring-boot',
    name: bundle.path,
    groups: inOrder([...loaderPath, ...members]),
    manifest: bundle.read(MANIFEST_PATH),
    sbom: sbomOf(bundle, root),
  };
}
