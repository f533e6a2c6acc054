import { type Archive, ArchiveError, attempt, type Entry } from '../archive/archive.js';
import { readEntry } from '../archive/inflate.js';
import type { Jar } from './jar.js';

const OPEN_FILES = 8;

/** Reads entries after the scan, in any order. */
export class EntryReader {
  /** Each with the entry that was read last; the longest open first. */
  private readonly onDisk = new Map<Jar, Entry>();
  /** These may have been inflated into memory, which closing them would throw away. */
  private readonly nested = new Map<Jar, Entry>();

  /** Undefined for an entry that is damaged or over a limit. A jar that has changed since the scan is marked damaged. */
  read(jar: Jar, entry: Entry): Buffer | undefined {
    const open = jar.location.disk ? this.onDisk : this.nested;
    if (open === this.onDisk && !open.has(jar) && open.size >= OPEN_FILES) closeFirst(open);
    open.set(jar, entry);
    return unlessChanged(jar, entry, (archive) => readEntry(archive, entry));
  }

  close(): void {
    for (const open of [this.onDisk, this.nested]) while (open.size > 0) closeFirst(open);
  }
}

function closeFirst(open: Map<Jar, Entry>): void {
  const [[jar, entry]] = open;
  open.delete(jar);
  unlessChanged(jar, entry, (archive) => archive.close());
}

function unlessChanged<T>({ archive, damaged }: Jar, entry: Entry, work: (archive: Archive) => T): T | undefined {
  const result = archive && attempt(() => work(archive));
  if (!(result instanceof ArchiveError)) return result;
  if (result.fault === 'changed') damaged.set(entry.name, result.message);
  return undefined;
}
