import { setImmediate } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import type { Archive } from '../archive/archive.js';
import type { Lister } from '../archive/zip-directory.js';
import { ClassInfo } from '../formats/class-file/class-info.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { type ClassBatch, type ClassPack, parsePack } from '../kernel/parser.js';
import { freeBuffer } from '../support/free-buffer.js';
import { requireMemory } from '../support/memory.js';
import { PairTable } from '../support/pair-table.js';
import { PackWriter } from './class-pack.js';
import type { ClassFile, Jar } from './jar.js';
import { ParserThread } from './parser-thread.js';
import { readOrNote } from './read-metadata.js';

/** Enough to keep a worker busy while the main thread lists a big jar. */
const PACKS_PER_WORKER = 6;
/** Past this many waiting packs the main thread parses too, which bounds the memory that they take. */
const PACKS_QUEUED = 8;

/** Inflates and parses classes, on worker threads and on this one. Identical copies are parsed once. */
export class ClassReader {
  private readonly threads: ParserThread[] = [];
  private readonly writer = new PackWriter();
  private readonly queue: { pack: ClassPack; files: ClassFile[] }[] = [];
  private readonly originalIndexes = new PairTable();
  private readonly originals: ClassFile[] = [];
  /** How many of those are in closed packs. */
  private packedCount = 0;
  private readonly copies = new Map<ClassFile, ClassFile>();
  private readonly faults = new Map<ClassFile, string>();

  constructor(
    private readonly symbols: Symbols,
    private readonly withCode: boolean,
  ) {}

  startWorkers(count: number): void {
    while (this.threads.length < count) this.threads.push(new ParserThread(this.withCode));
  }

  /** With no code to parse, a worker has the time to list zips. */
  get lister(): Lister | undefined {
    return this.withCode ? undefined : this.threads[0]?.list;
  }

  /** The classes get their `info` by the end of the next finish(). */
  read(jar: Jar, archive: Archive, files: readonly ClassFile[]): void {
    // In file order, one read of the disk serves many classes.
    for (const file of files.toSorted((a, b) => a.entry.offset - b.entry.offset)) {
      this.pack(jar, archive, file);
      if (this.writer.isFull) this.closePack();
    }
  }

  /** Gives the workers all that waits, since this thread has other work. */
  handOver(): void {
    this.feedWorkers(PACKS_PER_WORKER + Math.ceil(this.queue.length / this.threads.length));
  }

  async finish(signal: AbortSignal | undefined): Promise<void> {
    if (this.packedCount < this.originals.length) this.closePack();
    while (this.queue.length > 0) {
      this.parseHere();
      this.feedWorkers(Math.min(PACKS_PER_WORKER, this.queue.length));
      await setImmediate();
      signal?.throwIfAborted();
    }
    for (const thread of this.threads) await thread.drain();
    for (const [copy, original] of this.copies) {
      copy.info = original.info;
      const fault = this.faults.get(original);
      if (fault) this.faults.set(copy, fault);
    }
    this.copies.clear();
    for (const [{ jar, entry }, fault] of this.faults) if (!jar.fault) jar.damaged.set(entry.name, fault);
  }

  stop(): void {
    for (const thread of this.threads) thread.stop();
  }

  private pack(jar: Jar, archive: Archive, file: ClassFile): void {
    const { entry } = file;
    const packed = readOrNote(jar, entry, () => archive.packedBytes(entry));
    if (!packed) return;
    // The stored bytes are compared too, so that a damaged copy cannot pass for a sound one.
    const next = this.originals.length;
    const crc = crc32(packed) | 0;
    // A folder would read the file again for its checksum.
    const index = this.originalIndexes.intern(crc, ((entry.isDeflated ? entry.crc : 0) + entry.size) | 0, next);
    if (index !== next) return void this.copies.set(file, this.originals[index]);
    this.originals.push(file);
    this.writer.add(entry, packed);
  }

  private closePack(): void {
    this.queue.push({ pack: this.writer.take(), files: this.originals.slice(this.packedCount) });
    this.packedCount = this.originals.length;
    this.feedWorkers(PACKS_PER_WORKER);
    if (this.queue.length > (this.threads.length > 0 ? PACKS_QUEUED : 0)) this.parseHere();
  }

  private feedWorkers(backlog: number): void {
    for (const thread of this.threads) {
      for (const { pack, files } of this.queue.splice(0, Math.max(0, backlog - thread.backlog))) {
        thread.send(pack, (batch) => {
          this.adopt(batch, files);
          for (const spent of [batch.symbols, batch.references, batch.records]) freeBuffer(spent);
        });
      }
    }
  }

  private parseHere(): void {
    const next = this.queue.shift();
    if (!next) return;
    this.adopt(parsePack(next.pack, this.withCode), next.files);
    freeBuffer(next.pack.bytes);
  }

  private adopt(batch: ClassBatch, files: readonly ClassFile[]): void {
    const { store } = this.symbols;
    requireMemory();
    const records = store.adopt(batch);
    for (let index = 0; index < files.length; index++) {
      const start = batch.starts[index];
      if (typeof start === 'string') this.faults.set(files[index], start);
      else files[index].info = new ClassInfo(store, records + start);
    }
  }
}
