import { type Archive, ArchiveError, attempt, type Entry } from '../archive/archive.js';
import { readEntry } from '../archive/inflate.js';
import { JarclashError } from '../support/errors.js';
import type { Jar } from './jar.js';

const OPEN_FILES = 8;

/** Reads entries after the scan, in any order. */
export class EntryReader {
  /** The longest open first. */
  private readonly onDisk = new Set<Jar>();
  /** These may have been inflated into memory, which closing them would throw away. */
  private readonly nested = new Set<Jar>();

  /** Undefined for an entry that is damaged or over a limit. */
  read(jar: Jar, entry: Entry): Buffer | undefined {
    const open = jar.location.disk ? this.onDisk : this.nested;
    if (!open.has(jar)) {
      if (open === this.onDisk && open.size >= OPEN_FILES) this.closeJar([...open][0]);
      open.add(jar);
    }
    return this.unlessChanged(jar, (archive) => readEntry(archive, entry));
  }

  close(): void {
    for (const jar of [...this.onDisk, ...this.nested]) this.closeJar(jar);
  }

  private closeJar(jar: Jar): void {
    this.onDisk.delete(jar);
    this.nested.delete(jar);
    this.unlessChanged(jar, (archive) => archive.close());
  }

  private unlessChanged<T>({ archive, path }: Jar, work: (archive: Archive) => T): T | undefined {
    const result = archive && attempt(() => work(archive));
    if (!(result instanceof ArchiveError)) return result;
    if (result.fault === 'changed') throw new JarclashError(`Cannot read ${path}: ${result.message}.`);
    return undefined;
  }
}
