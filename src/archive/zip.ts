import { type Archive, ArchiveError, attempt, type Entry } from './archive.js';
import { Signature } from './end-record.js';
import { readEntry } from './inflate.js';
import { checkEntrySize, LIMITS } from './limits.js';
import { loadedOnDemand, type Source, sliceOf } from './source.js';
import { readDirectory } from './zip-directory.js';

const LOCAL_HEADER_BYTES = 30;

export class Zip implements Archive {
  private constructor(
    private readonly source: Source,
    readonly entries: ReadonlyMap<string, Entry>,
    readonly footprint: number,
  ) {}

  /** Throws ArchiveError for a zip that the JVM would not open. */
  static async open(source: Source, footprint: number = source.size): Promise<Zip> {
    try {
      return new Zip(source, await readDirectory(source), footprint);
    } catch (error) {
      throw attempt(() => source.close()) ?? error;
    }
  }

  packedBytes(entry: Entry): Buffer {
    return this.source.view(this.dataStart(entry), entry.packedSize);
  }

  /** Opens a zip within this one, in place if it is stored and in memory if it is compressed. */
  async openNested(entry: Entry): Promise<Zip> {
    // Scaled, so that compressing a bomb twice does not raise what it may inflate to.
    const footprint = entry.packedSize * (this.footprint / this.source.size);
    if (!entry.isDeflated) return Zip.open(sliceOf(this.source, this.dataStart(entry), entry.packedSize), footprint);
    checkEntrySize(entry, LIMITS.nestedArchiveBytes);
    const load = (): Buffer => {
      const bytes = readEntry(this, entry, LIMITS.nestedArchiveBytes);
      this.close();
      return bytes;
    };
    return Zip.open(loadedOnDemand(entry.size, load), footprint);
  }

  /** A folder of this zip as an archive of its own. The name ends in a slash. */
  folder(name: string): Archive {
    const entries = new Map<string, Entry>();
    for (const entry of this.entries.values()) {
      const inner = entry.name.startsWith(name) && entry.name.slice(name.length);
      if (inner) entries.set(inner, { ...entry, name: inner });
    }
    return {
      entries,
      footprint: this.footprint,
      packedBytes: (entry) => this.packedBytes(entry),
      close: () => this.close(),
    };
  }

  close(): void {
    this.source.close();
  }

  private dataStart(entry: Entry): number {
    if (entry.damage) throw new ArchiveError('corrupt', entry.damage);
    const { source } = this;
    const header = entry.offset + LOCAL_HEADER_BYTES <= source.size && source.view(entry.offset, LOCAL_HEADER_BYTES);
    if (!header || header.readUInt32LE(0) !== Signature.local) {
      throw new ArchiveError('corrupt', 'its data is not where the zip directory says');
    }
    const start = entry.offset + LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);
    if (start + entry.packedSize > source.size)
      throw new ArchiveError('corrupt', 'its data runs past the end of the file');
    return start;
  }
}
