import { posix } from 'node:path';
import { compareText, groupBy, unique } from '../support/collections.js';
import type { Bundle } from './bundle.js';
import type { Loader } from './loader.js';
import type { Location } from './location.js';
import { QUARKUS_INDEX, QUARKUS_RUNNER, quarkusLoader } from './quarkus.js';

/** The outermost folder above a name that is an exploded web app, Spring Boot archive or EAR. */
const EXPLODED = /^(.*?\/)(?:(?<=\.ear\/)|(?:WEB|BOOT)-INF\/|META-INF\/application\.xml$)/i;
const PACKED = /\.(war|ear)$/i;
const JAR = /\.(jar|JAR)$/;
/** What macOS adds to a zip or a tar beside each file. */
const RESOURCE_FORK = /(^|\/)\._[^/]*$/;

/** Whether a file by this name makes the folder or the archive above it a distribution. */
export function isPartOfApplication(name: string): boolean {
  return JAR.test(name) || PACKED.test(name) || EXPLODED.test(name);
}

function folderOfName(name: string): string {
  return name.slice(0, name.lastIndexOf('/') + 1);
}

/** On disk, a Class-Path is resolved by the file system. */
function memberOf(bundle: Bundle, name: string): Location {
  const location = bundle.location(name, 'jar');
  if (location.disk) return location;
  const neighbour = (path: string): Location | undefined => {
    const target = posix.join(folderOfName(name), path).replace(/\/$/, '');
    const found = target === '.' ? '' : [target, `${target}/`].find((each) => bundle.has(each));
    return found === undefined || posix.isAbsolute(path) ? undefined : memberOf(bundle, found);
  };
  return { ...location, neighbour };
}

/**
 * One loader for each folder of jars and each fast-jar of a product, and one that leads to each of its other
 * applications. Throws ArchiveError.
 */
export function distributionLoaders(bundle: Bundle, notes: string[]): Loader[] {
  const names = bundle.names('').filter((name) => !RESOURCE_FORK.test(name));
  const exploded = unique(names.flatMap((name) => EXPLODED.exec(name)?.[1] ?? []));
  const loose = names.filter((name) => !EXPLODED.test(name)).sort(compareText);
  const loaderOf = (name: string, members: Location[]): Loader => ({ kind: 'class-path', name, groups: [members] });

  const applications = [...exploded, ...loose.filter((name) => PACKED.test(name))].map((name) => {
    const location = { ...bundle.location(name, 'jar'), mayBeApplication: true };
    return loaderOf(location.path, [location]);
  });
  const roots = loose.filter((name) => posix.basename(name) === QUARKUS_RUNNER).map(folderOfName);
  const fastJars = roots
    .filter((root) => bundle.has(root + QUARKUS_INDEX))
    .map((root) => ({ root, loader: quarkusLoader(bundle, root, memberOf(bundle, root + QUARKUS_RUNNER), notes) }));
  const taken = new Set(fastJars.flatMap(({ loader }) => loader.groups.flat().map(({ key }) => key)));
  const jars = loose.filter(
    (name) => JAR.test(name) && !fastJars.some(({ root }) => name.startsWith(`${root}lib/boot/`)),
  );
  const folders = [...groupBy(jars, folderOfName)].map(([folder, inside]) => {
    const members = inside.map((name) => memberOf(bundle, name)).filter(({ key }) => !taken.has(key));
    // A jar that is reached twice goes by its real name.
    const isLink = ({ key, fileName }: Location): number => Number(!key.endsWith(fileName));
    return loaderOf(
      bundle.location(folder, 'jar').path,
      members.sort((a, b) => isLink(a) - isLink(b)),
    );
  });
  const loaders = [...applications, ...fastJars.map(({ loader }) => loader), ...folders];
  return loaders.sort((a, b) => compareText(a.name, b.name));
}
