import type { MessagePort, Worker } from 'node:worker_threads';
import { type Lister, listEntries } from '../archive/zip-directory.js';
import type { ClassBatch, ClassPack } from '../kernel/parser.js';
import { causeOf, JarclashError } from '../support/errors.js';
import { packageFile } from '../support/package-file.js';
import { type Columns, fromColumns, type ListingRequest } from './listing-message.js';

export type OnParsed = (parsed: ClassBatch) => void;

/** A worker thread that parses packs in the order in which they are sent, and can list zips. */
export class ParserThread {
  /** Loaded here, since a small run has no use for it. */
  private readonly threads = process.getBuiltinModule('node:worker_threads');
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly waiting: OnParsed[] = [];
  /** Taking a batch in can throw, which must not happen in an event handler. */
  private readonly arrived: ClassBatch[] = [];
  private readonly listings = new Map<number, (columns?: Columns) => void>();
  private requests = 0;
  private failure: JarclashError | undefined;
  private wake: (() => void) | undefined;

  constructor(withCode: boolean) {
    const { port1, port2 } = new this.threads.MessageChannel();
    this.port = port1.on('message', (parsed: ClassBatch) => {
      this.arrived.push(parsed);
      this.wake?.();
    });
    this.worker = new this.threads.Worker(packageFile('dist/worker.cjs'), {
      workerData: { port: port2, withCode },
      transferList: [port2],
      // The host program's flags, such as --input-type, are not meant for this file.
      execArgv: [],
      // From Node 24 on, a thread would map 512 MB for code, which ends the process under a limit on memory.
      resourceLimits: { codeRangeSizeMb: 32 },
    });
    this.worker.on('message', ({ id, columns }: { id: number; columns?: Columns }) => this.listings.get(id)?.(columns));
    this.worker.on('error', (error) => this.fail(causeOf(error)));
    this.worker.on('exit', (code) => this.fail(`it exited with code ${code}`));
  }

  /** How many packs it has yet to parse. The main thread is busy while it scans, so this collects results too. */
  get backlog(): number {
    const { receiveMessageOnPort } = this.threads;
    for (let next = receiveMessageOnPort(this.port); next; next = receiveMessageOnPort(this.port)) {
      this.arrived.push(next.message);
    }
    for (const batch of this.arrived.splice(0)) this.waiting.shift()?.(batch);
    return this.waiting.length;
  }

  send(pack: ClassPack, onParsed: OnParsed): void {
    this.waiting.push(onParsed);
    this.port.postMessage(pack, [pack.bytes.buffer]);
  }

  readonly list: Lister = async (directory, shift) => {
    const id = this.requests++;
    const columns = await new Promise<Columns | undefined>((resolve) => {
      this.listings.set(id, resolve);
      if (this.failure) resolve(undefined);
      else this.worker.postMessage({ id, directory, shift } satisfies ListingRequest);
    });
    this.listings.delete(id);
    return columns ? fromColumns(columns) : listEntries(directory, shift);
  };

  async drain(): Promise<void> {
    while (this.backlog > 0) {
      if (this.failure) throw this.failure;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }

  stop(): void {
    this.port.close();
    void this.worker.terminate();
  }

  private fail(cause: string): void {
    this.failure ??= new JarclashError(`A worker thread crashed: ${cause}. With --threads 1, none is used.`);
    for (const resolve of this.listings.values()) resolve();
    this.wake?.();
  }
}
