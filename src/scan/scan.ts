import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import { type Archive, ArchiveError, archiveErrorIn, attempt } from '../archive/archive.js';
import type { Container } from '../contract/jars.js';
import type { Discovery } from '../discover/discover.js';
import { foldersNotedIn } from '../discover/folder-input.js';
import type { Loader } from '../discover/loader.js';
import type { Location } from '../discover/location.js';
import { Symbols } from '../formats/class-file/symbols.js';
import { groupBy } from '../support/collections.js';
import { JarclashError } from '../support/errors.js';
import { checkSignatures, hasSignatureFiles } from './check-signatures.js';
import { ClassReader } from './class-reader.js';
import { indexEntries } from './index-entries.js';
import { Jar } from './jar.js';
import { joinApplications } from './join-applications.js';
import { Sightings } from './left-out.js';
import { adjustLinks } from './links.js';
import { type Contents, contentsOf, isBootJar, openInput } from './open-input.js';
import { quickFollowUp, quickSample } from './quick-selection.js';
import { readMetadata } from './read-metadata.js';
import { assumedRelease, selectRelease } from './release.js';
import { openAsRelease } from './release-differences.js';
import { repositoryEntryOf } from './repository-entry.js';
import { arrange, type OrderOverride } from './search-order.js';

export interface ScanSettings {
  java?: number;
  container?: Container;
  cwd: string;
  systemProperties: Readonly<Record<string, string>>;
  order?: OrderOverride;
  quick?: boolean;
  threads?: number;
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

export interface Scan {
  /** Each loader's jars, in search order. */
  loaders: Map<Loader, Jar[]>;
  release: number;
  symbols: Symbols;
}

/** Also the most files that are open at once. */
const CONCURRENT_ARCHIVES = 8;
/** Under this many bytes of jars, a worker takes longer to start than it saves. */
const WORKERS_FROM_BYTES = 6 << 20;
/** A quick scan reads about one class in so many. */
const QUICK_SHARE = 8;
/** One thread lists and packs, and that keeps no more than three others busy. */
const MOST_USEFUL_THREADS = 4;
/** The most that a user may ask for. */
export const MOST_THREADS = 64;

/** Works on a jar's archive and closes it again. A fault of the archive becomes the jar's. */
function withArchive(jar: Jar, work: (archive: Archive) => void): void {
  const { archive } = jar;
  if (!archive || jar.fault) return;
  const worked = attempt(() => work(archive));
  const fault = attempt(() => archive.close()) ?? worked;
  if (fault instanceof ArchiveError) jar.fail(fault);
}

class Scanner {
  readonly symbols = new Symbols();
  readonly classes: ClassReader;
  readonly sightings = new Sightings();
  private readonly onDisk = pLimit(CONCURRENT_ARCHIVES);
  /** A nested jar may have to be inflated into memory, so those take turns. */
  private readonly nested = pLimit(1);
  private readonly taken = new Set<string>();
  /** Such as a lack of memory. No further jar is opened after it. */
  private failure: unknown;
  private done = 0;
  private total = 0;
  private bytes = 0;

  constructor(
    private readonly discovery: Discovery,
    private readonly settings: ScanSettings,
  ) {
    this.classes = new ClassReader(this.symbols, !settings.quick);
  }

  /** The loader's jars, and then the loaders of the applications that were found among them. */
  async scanLoader(loader: Loader, isProductFolder = false): Promise<[Loader, Map<string, Jar>][]> {
    const scanned = new Map<string, Jar>();
    const applications: (Contents & { input: Location })[] = [];
    const seen = new Set(this.taken);
    const isNew = (location: Location): boolean =>
      !this.discovery.isExcluded(location) && seen.size < seen.add(location.key).size;
    // Class-Path links are followed in rounds, so that which path names a jar never depends on timing.
    for (let round = loader.groups.flat().filter(isNew); round.length > 0; ) {
      this.expect(round);
      const tasks = round.map((location) =>
        (location.disk ? this.onDisk : this.nested)(() => this.open(location, loader, isProductFolder)),
      );
      // Waiting for all before a failure is thrown leaves no file open.
      await Promise.allSettled(tasks);
      const results = await Promise.all(tasks);
      const jars = results.filter((result) => result instanceof Jar);
      for (const [index, result] of results.entries()) {
        if (!(result instanceof Jar)) applications.push({ ...result, input: round[index] });
      }
      for (const jar of jars) scanned.set(jar.location.key, jar);
      const links = jars.flatMap((jar) => (jar.isLoaded ? jar.classPath : []));
      round = links.flatMap(({ target }) => target ?? []).filter(isNew);
    }
    // A file that a parent has is not the child's too.
    if (['endorsed', 'provided'].includes(loader.kind)) for (const key of scanned.keys()) this.taken.add(key);
    const loaders: [Loader, Map<string, Jar>][] = [[loader, scanned]];
    for (const { loaders: inner, isDistribution, input } of applications) {
      const found: [Loader, Map<string, Jar>][] = [];
      for (const application of inner) found.push(...(await this.scanLoader(application, isDistribution)));
      const audited = found.flatMap(([each, jars]) => (jars.size > 0 ? [each] : []));
      if (isDistribution) joinApplications(input, audited, this.discovery.notes);
      loaders.push(...found);
    }
    return loaders;
  }

  private expect(locations: readonly Location[]): void {
    this.total += locations.length;
    for (const { size } of locations) this.bytes += size;
    const isWorthwhile = this.bytes >= WORKERS_FROM_BYTES * (this.settings.quick ? QUICK_SHARE : 1);
    const threads = isWorthwhile ? Math.min(availableParallelism(), MOST_USEFUL_THREADS) : 1;
    this.classes.startWorkers((this.settings.threads ?? threads) - 1);
  }

  private async open(location: Location, loader: Loader, isProductFolder: boolean): Promise<Jar | Contents> {
    const { signal, container, cwd, systemProperties, onProgress } = this.settings;
    if (!location.disk) await setImmediate();
    signal?.throwIfAborted();
    if (this.failure) throw this.failure;
    const jar = new Jar(location, loader);
    jar.repository = repositoryEntryOf(location);
    try {
      if (location.packingFault) throw new ArchiveError('unsupported', location.packingFault);
      jar.archive = await openInput(location, signal, this.classes.lister);
      if (location.mayBeApplication || (isProductFolder && !location.isFolder && isBootJar(jar.archive))) {
        const settings = { container, cwd, systemProperties, notes: this.discovery.notes };
        const contents = await contentsOf(location, jar.archive, settings);
        if (contents) {
          this.sightings.addContents(location, jar.archive);
          jar.archive?.close();
          return contents;
        }
      }
      jar.archive ??= await location.open();
      this.sightings.addContents(location, jar.archive);
      withArchive(jar, (archive) => this.index(jar, archive));
    } catch (error) {
      attempt(() => jar.archive?.close());
      if (error instanceof JarclashError) this.failure = error;
      jar.fail(archiveErrorIn(error));
    } finally {
      onProgress?.(++this.done, this.total);
    }
    return jar;
  }

  private index(jar: Jar, archive: Archive): void {
    const { quick, java = Number.POSITIVE_INFINITY } = this.settings;
    readMetadata(jar, archive, indexEntries(jar, archive));
    adjustLinks(jar, archive);
    archive.unlistClasses?.();
    if (quick) {
      this.classes.read(jar, archive, quickSample(jar));
      return;
    }
    this.classes.read(jar, archive, jar.classes().concat(jar.versioned.filter(({ release }) => release <= java)));
  }
}

/** Reads every jar that the loaders reach. */
export async function scan(discovery: Discovery, settings: ScanSettings): Promise<Scan> {
  const scanner = new Scanner(discovery, settings);
  const { classes, symbols, sightings } = scanner;
  try {
    const found: [Loader, Map<string, Jar>][] = [];
    for (const loader of discovery.loaders) found.push(...(await scanner.scanLoader(loader)));
    for (const folder of foldersNotedIn(discovery.notes)) sightings.addFolder(folder);
    for (const note of await sightings.notes(found, discovery.isExcluded)) discovery.notes.push(note);
    await classes.finish(settings.signal);
    const release = settings.java ?? assumedRelease(found.flatMap(([, scanned]) => [...scanned.values()]));
    const loaders = new Map<Loader, Jar[]>();
    for (const [loader, scanned] of found) {
      for (const jar of scanned.values()) openAsRelease(jar, release, discovery.notes);
      if (scanned.size > 0) loaders.set(loader, arrange(loader, scanned, settings.order));
    }
    const jars = [...loaders.values()].flat();
    for (const jar of jars) selectRelease(jar, release);
    for (const [jar, files] of groupBy(settings.quick ? quickFollowUp(jars, release) : [], (file) => file.jar))
      withArchive(jar, (archive) => classes.read(jar, archive, files));
    classes.handOver();
    for (const jar of jars.filter(hasSignatureFiles))
      withArchive(jar, (archive) => checkSignatures(jar, archive, release));
    await classes.finish(settings.signal);
    return { loaders, release, symbols };
  } finally {
    classes.stop();
  }
}
