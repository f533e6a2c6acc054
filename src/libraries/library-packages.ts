import { slashed } from '../formats/java-names.js';
import { memoized } from '../support/collections.js';

export interface Coordinates {
  group?: string;
  artifact: string;
}

const GENERIC_WORDS = new Set(
  'api core java javax jakarta lib libs impl all common util utils client server runtime base parent jdk jre spi the for org com net project'.split(
    ' ',
  ),
);
/** Hosts of many unrelated projects. */
const SHARED_VENDOR =
  /^(org\/(apache|eclipse|codehaus|glassfish|jboss)|(com|io)\/github|net\/(sf|sourceforge)|com\/sun)$/;
const RELOCATED =
  /(^|\/)\w*(shaded?|shadow|repackaged?|relocated|third_?party|vendor(ed)?)\w*\/|.\/(com|org|javax)\/\w/;

export function distinctiveWords(artifact: string): string[] {
  return artifact
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter((word) => word.length > 1 && !/^\d/.test(word) && !GENERIC_WORDS.has(word));
}

export function shareWord(a: string, b: string): boolean {
  const words = distinctiveWords(b);
  return distinctiveWords(a).some((word) => words.includes(word));
}

/** The start of a package's name that tells whose code it is: org/slf4j, or org/apache/felix. */
export function projectOf(packageName: string): string {
  const vendor = packageName.split('/', 2).join('/');
  return SHARED_VENDOR.test(vendor) ? packageName.split('/', 3).join('/') : vendor;
}

/** Whether one of the packages is of the same project as this one. */
export function isOfProjectIn(packageName: string, packages: Iterable<string>): boolean {
  const project = projectOf(packageName);
  return [...packages].some((name) => projectOf(name) === project);
}

function groupPath(group: string | undefined): string | undefined {
  return group?.includes('.') ? `${slashed(group).replaceAll('-', '')}/` : undefined;
}

const NUMBERED = /\d+(?=\/|$)/g;

/** Tests whether a package's name spells out the library's. */
function namesLibrary({ artifact }: Coordinates): (packageName: string) => boolean {
  const words = distinctiveWords(artifact).map((word) => word.replace(NUMBERED, ''));
  return (packageName) => {
    // Most packages fail here, before any string is made.
    if (words.length === 0 || !packageName.includes(words[0])) return false;
    const segments = packageName.replace(NUMBERED, '').split('/');
    return words.every((word) => segments.includes(word)) || segments.includes(words.join(''));
  };
}

export function isNamedFor(library: Coordinates, packageName: string): boolean {
  return namesLibrary(library)(packageName);
}

function under(names: readonly string[], path: string | undefined): string[] {
  const stem = path?.slice(0, -1) ?? '';
  return stem === '' ? [] : names.filter((name) => name.includes(stem) && `/${name}/`.includes(`/${path}`));
}

function vendorOf({ group }: Coordinates): string | undefined {
  return groupPath(group)?.split('/', 2).join('/');
}

/** Those of the packages that are named after the library's artifact, or else after its group. */
export function namedPackages(library: Coordinates, packages: readonly string[]): string[] {
  const [group, vendor] = [groupPath(library.group), vendorOf(library)];
  const byName = packages.filter(namesLibrary(library));
  const candidates = [
    () => under(byName, group),
    () => under(byName, vendor && `${vendor}/`),
    () => under(packages, group),
    () => byName,
  ];
  return candidates.reduce((found: string[], next) => (found.length > 0 ? found : next()), []);
}

/**
 * Which of these packages a library probably owns. Nothing in a jar records that, so it goes by
 * names: the artifact's, then the group's, then the vendor's.
 */
export function likelyPackages(library: Coordinates, packages: readonly string[]): string[] {
  const [named, vendor] = [namedPackages(library, packages), vendorOf(library)];
  return named.length > 0 || !vendor || SHARED_VENDOR.test(vendor) ? named : under(packages, `${vendor}/`);
}

/** Rates how clearly a package's name points to the library. */
const scorerOf = memoized((library: Coordinates): ((packageName: string) => number) => {
  const [group, isNamed] = [groupPath(library.group), namesLibrary(library)];
  const words = distinctiveWords(library.artifact).length;
  return (name) => (isNamed(name) ? 2 * words : 0) + Number(group !== undefined && `${name}/`.startsWith(group));
});

/** The one library that a package's name points to most clearly, if there is one. */
export function likeliestOwner<T extends Coordinates>(packageName: string, libraries: readonly T[]): T | undefined {
  const scores = libraries.map((library) => scorerOf(library)(packageName));
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  return best > 0 && scores.indexOf(best) === scores.lastIndexOf(best) ? libraries[scores.indexOf(best)] : undefined;
}

/** Whether a package's name says by itself that it was moved there. */
export function isMarkedRelocated(packageName: string): boolean {
  return RELOCATED.test(`${packageName}/`);
}

/** Whether a package of an embedded library has been moved to a name of the host's. */
export function looksRelocated(packageName: string, library: Coordinates, host: Coordinates): boolean {
  const path = `${packageName}/`;
  const [own, hosts] = [groupPath(library.group), groupPath(host.group)];
  if (own && path.startsWith(own)) return false;
  if (isMarkedRelocated(packageName) || (hosts !== undefined && path.startsWith(hosts))) return true;
  const libraryWords = distinctiveWords(`${library.group}.${library.artifact}`);
  const leading = packageName.split('/', 3);
  return distinctiveWords(host.artifact).some(
    (word) => leading.some((segment) => segment.startsWith(word)) && !libraryWords.includes(word),
  );
}
