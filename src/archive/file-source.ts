import { closeSync, fstatSync, openSync, read, readSync, type Stats } from 'node:fs';
import { causeOf } from '../support/errors.js';
import { ArchiveError } from './archive.js';
import type { Source } from './source.js';

const SMALLEST_READ = 1 << 12;
const LARGEST_READ = 1 << 20;
/** Waking another thread takes longer than a smaller read does. */
const HANDED_OFF_FROM = 1 << 17;

/** Views are taken one at a time, so one buffer serves every file. */
const window = {
  bytes: Buffer.allocUnsafeSlow(LARGEST_READ),
  owner: undefined as object | undefined,
  start: 0,
  end: 0,
};

export function inaccessible(error: unknown): ArchiveError {
  return error instanceof ArchiveError ? error : new ArchiveError('inaccessible', causeOf(error));
}

export function changed(): ArchiveError {
  return new ArchiveError('changed', 'it changed while it was being read');
}

export class FileSource implements Source {
  readonly size: number;
  private descriptor: number | undefined;

  /** `seen` is the file's state when it was found. */
  constructor(
    private readonly file: string,
    private readonly seen: Stats,
  ) {
    this.size = seen.size;
  }

  async fill(buffer: Buffer, position: number): Promise<void> {
    if (buffer.length < HANDED_OFF_FROM) return void this.readInto(buffer, position, buffer.length);
    return new Promise((resolve, reject) => {
      read(this.open(), buffer, 0, buffer.length, position, (error, count) => {
        if (error) reject(inaccessible(error));
        else if (count < buffer.length) reject(changed());
        else resolve();
      });
    });
  }

  view(position: number, length: number): Buffer {
    if (length > LARGEST_READ) return this.readInto(Buffer.allocUnsafeSlow(length), position, length);
    const start = this.placeInWindow(position, length);
    return window.bytes.subarray(start, start + length);
  }

  wordAt(position: number): number {
    return window.bytes.readInt32LE(this.placeInWindow(position, 4));
  }

  close(): void {
    if (this.descriptor === undefined) return;
    const now = fstatSync(this.descriptor);
    closeSync(this.descriptor);
    this.descriptor = undefined;
    if (now.size !== this.size || now.mtimeMs !== this.seen.mtimeMs || now.ino !== this.seen.ino) throw changed();
  }

  private placeInWindow(position: number, length: number): number {
    if (window.owner !== this || position < window.start || position + length > window.end) {
      // Reading on from the last read doubles the read-ahead; a jump starts small again.
      const isSequential = window.owner === this && position >= window.start && position < window.end + SMALLEST_READ;
      const ahead = isSequential ? Math.min(2 * (window.end - window.start), LARGEST_READ) : SMALLEST_READ;
      const count = Math.max(length, Math.min(ahead, this.size - position));
      window.owner = undefined;
      this.readInto(window.bytes, position, count);
      Object.assign(window, { owner: this, start: position, end: position + count });
    }
    return position - window.start;
  }

  private open(): number {
    // Opening a named pipe would block for good.
    if (!this.seen.isFile()) throw new ArchiveError('inaccessible', 'it is not a regular file');
    try {
      this.descriptor ??= openSync(this.file, 'r');
    } catch (error) {
      throw inaccessible(error);
    }
    return this.descriptor;
  }

  private readInto(buffer: Buffer, position: number, length: number): Buffer {
    try {
      if (readSync(this.open(), buffer, 0, length, position) < length) throw changed();
    } catch (error) {
      throw inaccessible(error);
    }
    return buffer;
  }
}
