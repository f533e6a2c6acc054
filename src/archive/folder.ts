import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { compareText, lazy } from '../support/collections.js';
import { causeOf } from '../support/errors.js';
import { watchMemory } from '../support/memory.js';
import { type Archive, ArchiveError, attempt, type Entry } from './archive.js';
import { changed, inaccessible } from './file-source.js';
import { LIMITS, overLimit } from './limits.js';

/** A directory of classes. Like the JVM it follows symbolic links, though never round a loop. */
export class Folder implements Archive {
  readonly entries = new Map<string, Entry>();
  readonly budget = { footprint: Number.POSITIVE_INFINITY, spent: 0 };
  private readonly visited = new Set<string>();

  constructor(private readonly root: string) {
    try {
      // Links wait their turn, so that a folder is listed under its real name if it has one here.
      const pending = [''];
      for (const name of pending) this.list(name, pending);
    } catch (error) {
      throw inaccessible(error);
    }
  }

  packedBytes(entry: Entry): Buffer {
    if (entry.damage) throw new ArchiveError('inaccessible', entry.damage);
    try {
      const bytes = entry.size === 0 ? Buffer.alloc(0) : readFileSync(join(this.root, entry.name));
      if (bytes.length !== entry.size) throw changed();
      return bytes;
    } catch (error) {
      throw inaccessible(error);
    }
  }

  close(): void {
    // No descriptor stays open between reads.
  }

  private list(folder: string, pending: string[]): void {
    const real = realpathSync(join(this.root, folder));
    if (this.visited.has(real)) return;
    this.visited.add(real);
    for (const child of readdirSync(real, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name))) {
      if (child.isDirectory()) this.list(`${folder}${child.name}/`, pending);
      else this.add(folder + child.name, pending);
      if (this.entries.size > LIMITS.entries) throw overLimit('its entry count', LIMITS.entries, 'entries');
    }
  }

  private add(name: string, pending: string[]): void {
    watchMemory();
    const entry: Entry = { name, size: 0, crc: 0, isDeflated: false, packedSize: 0, offset: 0 };
    try {
      const stats = statSync(join(this.root, name));
      if (stats.isDirectory()) pending.push(`${name}/`);
      if (!stats.isFile()) return;
      entry.size = entry.packedSize = stats.size;
    } catch (error) {
      entry.damage = causeOf(error);
    }
    // `Class-Path: .` can lead to a folder of any size, so a file is read only if its checksum is asked for.
    this.entries.set(name, Object.defineProperty(entry, 'crc', { get: lazy(() => this.checksum(entry)) }));
  }

  private checksum(entry: Entry): number {
    const bytes = entry.size <= LIMITS.entryBytes && attempt(() => this.packedBytes(entry));
    return bytes instanceof Buffer ? crc32(bytes) | 0 : 0;
  }
}
