// Finds out from a repository what a jar is, and what it holds.
import { createHash } from 'node:crypto';
import { type Archive, attempt, type Entry } from '../archive/archive.js';
import { locationOnDisk } from '../discover/location.js';
import { pomBeside, type Release } from '../discover/repository.js';
import { packageOf } from '../formats/java-names.js';
import { parsePomGroup } from '../formats/pom.js';
import { getOrCreate, groupBy, unique } from '../support/collections.js';
import { indexEntries } from './index-entries.js';
import { areIdentical, type ClassFile, type Held, Jar, type Published } from './jar.js';

export function sha256Of(archive: Archive | undefined): string | undefined {
  const digest = attempt(() => archive?.digest?.(createHash('sha256')));
  return typeof digest === 'string' ? digest : undefined;
}

/** The package that all of these are in or below. */
export function commonRoot(packages: readonly string[]): string {
  let [root = ''] = packages;
  for (const name of packages) while (root !== '' && !`${name}/`.startsWith(`${root}/`)) root = packageOf(root);
  return root;
}

function wordsOf(text: string): string[] {
  return text
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter((word) => word.length > 2);
}

function publishedAs(
  { file, artifact, version, classifier, folders }: Release,
  jar: Jar,
  by: Published['by'],
): Published {
  const pom = folders === undefined ? undefined : pomBeside(file);
  const vendors = new Set([...jar.packages.keys()].map((name) => name.split('/', 2).join('.')));
  // Without a pom, the group starts where the folders begin to spell a package.
  const parts = folders?.split('.') ?? [];
  const start = parts.findLastIndex((part, index) => vendors.has(`${part}.${parts[index + 1]}`));
  const group = (pom && parsePomGroup(pom)) ?? (start < 0 ? undefined : parts.slice(start).join('.'));
  return { group, artifact, version, classifier, by, pom };
}

export class Recognizer {
  private readonly bySize: Map<number | undefined, Release[]>;
  private readonly byWord = new Map<string, Release[]>();
  private readonly listings = new Map<Release, Promise<Jar>>();

  constructor(releases: readonly Release[]) {
    this.bySize = groupBy(releases, ({ file }) => file.stats()?.size);
    for (const release of releases)
      for (const word of unique([...wordsOf(release.artifact), ...wordsOf(release.folders ?? '').slice(-1)]))
        getOrCreate(this.byWord, word, () => []).push(release);
  }

  /** By its checksum, or else by its classes, if it was packed anew. */
  async identify(jar: Jar): Promise<Published | undefined> {
    const sameSize = this.bySize.get(jar.location.size) ?? [];
    const digest = sameSize.length > 0 && sha256Of(jar.archive);
    for (const release of digest ? sameSize : [])
      if (sha256Of((await this.listed(release, jar)).archive) === digest) return publishedAs(release, jar, 'checksum');
    const entries = new Map<string, Entry>(jar.classes().map(({ name, entry }) => [name, entry]));
    const isSame = ({ name, entry }: ClassFile): boolean =>
      entries.has(name) && areIdentical(entry, entries.get(name) as Entry);
    const matches: Release[] = [];
    for (const release of entries.size > 0 ? this.namedIn(jar) : []) {
      const other = await this.listed(release, jar);
      if (other.classCount === entries.size && other.classes().every(isSame)) matches.push(release);
    }
    // Several releases with the same classes leave the version open.
    return unique(matches.map(({ version }) => version)).length === 1
      ? publishedAs(matches[0], jar, 'class-content')
      : undefined;
  }

  /** The libraries of which it has every class, beside others, in their own packages or below another root. */
  async heldBy(jar: Jar): Promise<Held[]> {
    const names = new Set(jar.classes().map(({ name }) => name));
    const found: (Held & { count: number })[] = [];
    for (const release of this.namedIn(jar)) {
      const other = await this.listed(release, jar);
      const originalRoot = commonRoot([...other.packages.keys()]);
      const tails = other.classes().map(({ name }) => name.slice(originalRoot.length));
      // One class name is too little to know a library by.
      if (originalRoot === '' || tails.length < 2 || tails.length >= names.size) continue;
      const roots = [...names].flatMap((name) => (name.endsWith(tails[0]) ? name.slice(0, -tails[0].length) : []));
      const root = roots.find((each) => tails.every((tail) => names.has(each + tail)));
      if (root === undefined) continue;
      const { group, artifact, version } = publishedAs(release, other, 'class-content');
      const packages = unique(tails.map((tail) => packageOf(root + tail)));
      const count = packages.reduce((sum, name) => sum + (jar.packages.get(name)?.length ?? 0), 0);
      found.push({
        group,
        artifact,
        version: count === tails.length ? version : undefined,
        root,
        originalRoot,
        packages,
        count: tails.length,
      });
    }
    return [...groupBy(found, ({ artifact, root }) => `${artifact} ${root}`).values()].map((same) => {
      const exact = same.filter(({ version }) => version);
      const { count, ...held } = exact[0] ?? same[0];
      return { ...held, version: exact.length === 1 ? held.version : undefined };
    });
  }

  /** Listing every jar of a large repository would take minutes, so only those whose name or group is a word of a package. */
  private namedIn(jar: Jar): Release[] {
    return unique(unique([...jar.packages.keys()].flatMap(wordsOf)).flatMap((word) => this.byWord.get(word) ?? []));
  }

  /** One that cannot be read has no classes. */
  private listed(release: Release, { loader }: Jar): Promise<Jar> {
    return getOrCreate(this.listings, release, async () => {
      const jar = new Jar(locationOnDisk(release.file), loader);
      jar.archive = await jar.location.open().catch(() => undefined);
      if (jar.archive) indexEntries(jar, jar.archive);
      attempt(() => jar.archive?.close());
      return jar;
    });
  }
}
