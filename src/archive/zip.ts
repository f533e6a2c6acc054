import type { Hash } from 'node:crypto';
import { type Archive, ArchiveError, attempt, type Entry, type InflationBudget } from './archive.js';
import { type DirectoryPlace, findDirectory, HEADER_BYTES, Signature } from './end-record.js';
import { readEntry } from './inflate.js';
import { checkEntrySize, LIMITS, overLimit } from './limits.js';
import { loadedOnDemand, type Source, sliceOf } from './source.js';
import { type Directory, type Lister, readDirectory } from './zip-directory.js';

const [LOCAL_HEADER_BYTES, NAME_AND_EXTRA_LENGTHS] = [30, 26];
const HASHED_AT_ONCE = 1 << 20;
/** The first releases whose ZipFile checks these when it opens a file (JDK-8280404, JDK-8341625). */
const CHECKS_FROM = { comments: 19, entryCount: 24 };
/** A zip's date has the years since 1980 above these. Reproducible builds write a day in 1980, or 1 January 2010. */
const DAY_BITS = 9;
const BAZELS_DAY = (30 << DAY_BITS) | (1 << 5) | 1;

export class Zip implements Archive {
  private constructor(
    private readonly source: Source,
    public entries: ReadonlyMap<string, Entry>,
    readonly budget: InflationBudget,
    private readonly hasLocalHeaders: boolean,
    /** Absent for what no JVM opens as a zip. */
    private readonly records?: DirectoryPlace & Omit<Directory, 'entries'>,
  ) {}

  /** Files that another format has listed, each stored at its offset, to be read like those of a zip. */
  static ofListing(source: Source, entries: ReadonlyMap<string, Entry>, budget: InflationBudget): Zip {
    return new Zip(source, entries, budget, false);
  }

  /** Throws ArchiveError for a zip that the JVM would not open. */
  static async open(
    source: Source,
    { budget = { footprint: source.size, spent: 0 }, list }: { budget?: InflationBudget; list?: Lister } = {},
  ): Promise<Zip> {
    try {
      const place = await findDirectory(source);
      // Before Java 24, the JVM runs out of memory making room for them.
      if (place.claimedCount > LIMITS.entries) throw overLimit('its entry count', LIMITS.entries, 'entries');
      const { entries, ...listed } = await readDirectory(source, place, list);
      return new Zip(source, entries, budget, true, { ...place, ...listed });
    } catch (error) {
      throw attempt(() => source.close()) ?? error;
    }
  }

  get packedOn(): number | undefined {
    const day = this.records?.latestDay ?? 0;
    return day >> DAY_BITS === 0 || day === BAZELS_DAY ? undefined : day;
  }

  faultOn(release: number): ArchiveError | undefined {
    if (!this.records) return undefined;
    const { claimedCount, length, refusal } = this.records;
    if (release >= CHECKS_FROM.entryCount && claimedCount * HEADER_BYTES > length) {
      return new ArchiveError('corrupt', `it claims more entries than it has room for, which Java ${release} refuses`);
    }
    if (refusal && release >= refusal.from) {
      return new ArchiveError('corrupt', `Java ${release} refuses it because of ${refusal.reason}`);
    }
    const odd = release >= CHECKS_FROM.comments && [...this.entries.values()].find(({ damage }) => damage);
    if (!odd) return undefined;
    return new ArchiveError('unsupported', `Java ${release} refuses it because of ${odd.name}: ${odd.damage}`);
  }

  digest(hash: Hash): string {
    const { source } = this;
    for (let at = 0; at < source.size; at += HASHED_AT_ONCE)
      hash.update(source.view(at, Math.min(HASHED_AT_ONCE, source.size - at)));
    source.close();
    return hash.digest('hex');
  }

  unlistClasses(): void {
    const kept = new Map<string, Entry>();
    for (const entry of this.entries.values())
      if (entry.damage || !entry.name.endsWith('.class')) kept.set(entry.name, entry);
    this.entries = kept;
  }

  packedBytes(entry: Entry): Buffer {
    return this.source.view(this.dataStart(entry), entry.packedSize);
  }

  /** Opens a zip within this one, in place if it is stored and in memory if it is compressed. */
  async openNested(entry: Entry): Promise<Zip> {
    // A WAR within an archive would otherwise be inflated again for each of its jars.
    this.source.expectRereads?.();
    // Scaled, so that compressing a bomb twice does not raise what it may inflate to.
    const footprint = entry.packedSize * (this.budget.footprint / this.source.size);
    const budget = { footprint, outer: this.budget, spent: 0 };
    if (!entry.isDeflated) return Zip.open(sliceOf(this.source, this.dataStart(entry), entry.packedSize), { budget });
    checkEntrySize(entry, LIMITS.nestedArchiveBytes);
    const load = (): Buffer => {
      const bytes = readEntry(this, entry, LIMITS.nestedArchiveBytes);
      this.close();
      return bytes;
    };
    return Zip.open(loadedOnDemand(entry.size, load), { budget });
  }

  /** A folder of this zip as an archive of its own. The name ends in a slash. */
  folder(name: string): Zip {
    const entries = new Map<string, Entry>();
    for (const entry of this.entries.values()) {
      const inner = entry.name.startsWith(name) && entry.name.slice(name.length);
      if (!inner) continue;
      const linksTo = entry.linksTo?.startsWith(name) ? entry.linksTo.slice(name.length) : undefined;
      entries.set(inner, { ...entry, name: inner, linksTo, isAlias: undefined });
    }
    return new Zip(this.source, entries, this.budget, this.hasLocalHeaders);
  }

  close(): void {
    this.source.close();
  }

  private dataStart(entry: Entry): number {
    if (entry.damage) throw new ArchiveError('corrupt', entry.damage);
    if (!this.hasLocalHeaders) return entry.offset;
    const { source } = this;
    if (entry.offset + LOCAL_HEADER_BYTES > source.size || source.wordAt(entry.offset) !== Signature.local) {
      throw new ArchiveError('corrupt', 'its data is not where the zip directory says');
    }
    const lengths = source.wordAt(entry.offset + NAME_AND_EXTRA_LENGTHS);
    const start = entry.offset + LOCAL_HEADER_BYTES + (lengths & 0xffff) + (lengths >>> 16);
    if (start + entry.packedSize > source.size)
      throw new ArchiveError('corrupt', 'its data runs past the end of the file');
    return start;
  }
}
