import { readFileSync } from 'node:fs';
import { lazy } from '../support/collections.js';
import { causeOf, JarclashError } from '../support/errors.js';
import { packageFile } from '../support/package-file.js';
import type { Plain } from './layout.js';
import { reject } from './rejections.js';

/** A position in the kernel's memory, in bytes. */
type Address = number;

/** The whole boundary. assembly/index.ts leads to what each function does. */
interface Exports {
  allocate(bytes: number): Address;

  startParser(): void;
  resetHeap(): void;
  inflate(packed: Address, packedSize: number, target: Address, size: number): number;
  openPool(start: Address, size: number): Address;
  poolOffsets(): Address;
  poolCount(): number;
  startBatch(packedBytes: number, largestSize: number): Address;
  addClass(packed: Address, packedSize: number, size: number, isDeflated: boolean, withCode: boolean): number;
  finishBatch(): Address;

  startStore(): void;
  scratch(bytes: number): Address;
  adoptSymbols(start: Address, bytes: number): void;
  adoptReferences(start: Address, bytes: number): void;
  adoptRecords(start: Address, bytes: number): void;
  symbolList(): Address;
  referenceList(): Address;
  symbolOf(text: Address, length: number): number;
  findReference(owner: number, member: number, use: number): number;
  plainlyLinks(use: number, classAccess: number, memberAccess: number): Plain;
  settleReferences(records: Address, results: Address, first: number, end: number): void;
}

/** As scripts/lib/build-kernel.js has them. Node 20 cannot decode text that lies past 2 GB. */
const PAGES = { initial: 80, maximum: 32768 };

const compiled = lazy(() => new WebAssembly.Module(readFileSync(packageFile('dist/kernel.wasm'))));

function exhausted(): never {
  throw new JarclashError(
    'There are too many different classes for one run: their index needs more than 2 GB, or more than this process may use. Audit each application by itself, or pass --quick.',
  );
}

function reserveMemory(): WebAssembly.Memory {
  if (typeof WebAssembly === 'undefined')
    throw new JarclashError('WebAssembly is needed, and this Node runs without it. Leave out --jitless.');
  try {
    return new WebAssembly.Memory({ ...PAGES, shared: true });
  } catch (error) {
    throw new JarclashError(
      `Cannot reserve memory for WebAssembly: ${causeOf(error)}. Raise ulimit -v, or set NODE_OPTIONS=--disable-wasm-trap-handler.`,
    );
  }
}

/** The kernel with a memory of its own. No other thread sees that: it is shared so that views outlive its growth. */
export class Kernel {
  readonly call: Exports;
  private readonly memory = reserveMemory();
  /** All of the memory as of the last `refresh`. */
  bytes = Buffer.from(this.memory.buffer);
  words = new Int32Array(this.memory.buffer);

  constructor() {
    const imports = { env: { memory: this.memory }, host: { reject, exhausted } };
    this.call = new WebAssembly.Instance(compiled(), imports).exports as unknown as Exports;
  }

  /** Takes an address that the kernel has just returned, and makes the views reach all that it has allocated. */
  refresh(address: Address): number {
    const { buffer } = this.memory;
    if (buffer.byteLength > this.bytes.length) {
      this.bytes = Buffer.from(buffer);
      this.words = new Int32Array(buffer);
    }
    return address;
  }

  /** The items of a list of the kernel, until that list next grows. */
  list(address: Address): Int32Array {
    const list = this.refresh(address) >>> 2;
    const start = this.words[list] >>> 2;
    return this.words.subarray(start, start + this.words[list + 1]);
  }
}
