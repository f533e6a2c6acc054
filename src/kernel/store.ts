import { memoizedByValue } from '../support/collections.js';
import { Kernel } from './instance.js';
import { type Plain, REFERENCE_WORDS, SYMBOL_HEADER, USE_BITS, USE_MASK } from './layout.js';
import type { ClassBatch } from './parser.js';

/** Room for the longest name and descriptor that a class file can hold, though each byte became three. */
const LONGEST_TEXT = 6 << 16;
/** V8 takes up the optimized code of a function only at its next call. */
const SETTLED_PER_CALL = 1 << 13;

export function ownerOf(references: Int32Array, reference: number): number {
  return references[reference * REFERENCE_WORDS];
}

export function memberOf(references: Int32Array, reference: number): number {
  return references[reference * REFERENCE_WORDS + 1] >> USE_BITS;
}

export function useOf(references: Int32Array, reference: number): number {
  return references[reference * REFERENCE_WORDS + 1] & USE_MASK;
}

/** What a run has read, in an instance of the kernel that lasts as long as the run: symbols, references and records. */
export class Store {
  /** For `ownerOf`, `memberOf` and `useOf`. A new batch replaces this view. */
  references: Int32Array = new Int32Array(0);
  /** How many records have been given a number. */
  classCount = 0;
  /** A list of one symbol. Most classes with an interface have just one, and many the same. */
  readonly alone = memoizedByValue((symbol: number): readonly number[] => [symbol]);
  private readonly kernel = new Kernel();
  /** Where in `bytes` to put a text that is to be looked up. */
  readonly textAt: number;
  readonly textRoom = LONGEST_TEXT;
  /** By symbol, the address of its header. */
  private entries: Int32Array = new Int32Array(0);

  constructor() {
    const { kernel } = this;
    kernel.call.startStore();
    this.textAt = kernel.refresh(kernel.call.allocate(LONGEST_TEXT));
  }

  /** These two reach all that is stored so far, and stay valid. */
  get bytes(): Buffer {
    return this.kernel.bytes;
  }

  get words(): Int32Array {
    return this.kernel.words;
  }

  get symbolCount(): number {
    const { kernel } = this;
    return kernel.words[(kernel.call.symbolList() >>> 2) + 1];
  }

  get referenceCount(): number {
    return this.references.length / REFERENCE_WORDS;
  }

  /** Takes in a batch, and returns where in `words` its records start. */
  adopt({ symbols, references, records }: ClassBatch): number {
    const { kernel } = this;
    const { call } = kernel;
    call.adoptSymbols(this.put(symbols, call.scratch(symbols.byteLength)), symbols.byteLength);
    call.adoptReferences(this.put(references, call.scratch(references.byteLength)), references.byteLength);
    const start = this.keep(records);
    call.adoptRecords(4 * start, records.byteLength);
    this.references = kernel.list(call.referenceList());
    this.entries = kernel.list(call.symbolList());
    return start;
  }

  /** Returns where in `words` the copy is. */
  keep(words: Int32Array): number {
    return this.put(words, this.kernel.call.allocate(words.byteLength)) >>> 2;
  }

  /** The number of a text in `bytes`, which gets one if it is new. */
  intern(start: number, length: number): number {
    const { kernel } = this;
    const symbol = kernel.call.symbolOf(start, length);
    if (symbol >= this.entries.length) this.entries = kernel.list(kernel.call.symbolList());
    return symbol;
  }

  /** Negative if no code has the reference. */
  findReference(owner: number, member: number, use: number): number {
    return this.kernel.call.findReference(owner, member, use);
  }

  /** Where in `bytes` a symbol's text starts. */
  startOf(symbol: number): number {
    return this.entries[symbol] + 4 * SYMBOL_HEADER;
  }

  lengthOf(symbol: number): number {
    return this.kernel.words[(this.entries[symbol] >>> 2) + 1];
  }

  /** For which callers a use links, by the flags of the class and of the member that it declares. */
  plainlyLinks(use: number, classAccess: number, memberAccess: number): Plain {
    return this.kernel.call.plainlyLinks(use, classAccess, memberAccess);
  }

  /** The same for all references at once, by the record of each symbol's class: zero where there is none to go by. */
  settle(records: Int32Array): Uint8Array {
    const { kernel, referenceCount } = this;
    const start = this.put(records, kernel.call.scratch(records.byteLength + referenceCount));
    const results = start + records.byteLength;
    for (let first = 0; first < referenceCount; first += SETTLED_PER_CALL)
      kernel.call.settleReferences(start, results, first, Math.min(first + SETTLED_PER_CALL, referenceCount));
    return new Uint8Array(kernel.bytes.subarray(results, results + referenceCount));
  }

  private put(words: Int32Array, address: number): number {
    const start = this.kernel.refresh(address);
    this.kernel.words.set(words, start >>> 2);
    return start;
  }
}
