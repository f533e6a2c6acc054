// What a thread asks of its own instance of the kernel, which keeps nothing from one call to the next.
import { lazy } from '../support/collections.js';
import { Kernel } from './instance.js';
import { ClassFormatError } from './rejections.js';

/** Class files as their archives store them, end to end. */
export interface ClassPack {
  bytes: Uint8Array<ArrayBuffer>;
  /** In threes: a class's stored size, its inflated size, and 1 if it is deflated. */
  sizes: number[];
}

/** Parsed classes, whose symbols and references are numbered within the batch. */
export interface ClassBatch {
  symbols: Int32Array;
  references: Int32Array;
  records: Int32Array;
  /** Per class: where its record starts, or why it has none. */
  starts: (number | string)[];
}

/** The kernel may write this far past what it inflates. */
const OUTPUT_SLACK = 32;

const ownKernel = lazy(() => {
  const kernel = new Kernel();
  kernel.call.startParser();
  return kernel;
});

/** A trap would be a check that the kernel lacks. It is still that one class's fault, and says nothing of the others. */
function asFormatError(error: unknown): ClassFormatError {
  if (error instanceof ClassFormatError) return error;
  if (error instanceof WebAssembly.RuntimeError) return new ClassFormatError('it cannot be parsed');
  throw error;
}

/** The batch lies in the kernel's memory, and holds until this thread's next call here. */
export function parsePack({ bytes, sizes }: ClassPack, withCode: boolean, kernel: Kernel = ownKernel()): ClassBatch {
  const { call } = kernel;
  let largest = 0;
  for (let at = 1; at < sizes.length; at += 3) largest = Math.max(largest, sizes[at]);
  let packed = kernel.refresh(call.startBatch(bytes.length, largest));
  kernel.bytes.set(bytes, packed);
  const starts: ClassBatch['starts'] = [];
  for (let at = 0; at < sizes.length; packed += sizes[at], at += 3) {
    try {
      starts.push(call.addClass(packed, sizes[at], sizes[at + 1], sizes[at + 2] === 1, withCode));
    } catch (error) {
      starts.push(asFormatError(error).message);
    }
  }
  const parts = kernel.refresh(call.finishBatch()) >>> 2;
  const part = (index: number): Int32Array => kernel.list(kernel.words[parts + index]);
  return { symbols: part(0), references: part(1), records: part(2), starts };
}

/** Drops what the kernel held, and returns where the bytes are now. `room` more bytes follow them. */
function load(kernel: Kernel, bytes: Uint8Array, room: number): number {
  kernel.call.resetHeap();
  const start = kernel.refresh(kernel.call.allocate(bytes.length + room));
  kernel.bytes.set(bytes, start);
  return start;
}

/** The result holds until this thread's next call here. Throws ClassFormatError. */
export function inflateInKernel(packed: Uint8Array, size: number): { bytes: Buffer; endsThere: boolean } {
  const kernel = ownKernel();
  const padding = 8 + (-packed.length & 7);
  const start = load(kernel, packed, padding + size + OUTPUT_SLACK);
  const target = start + packed.length + padding;
  try {
    const endsThere = kernel.call.inflate(start, packed.length, target, size) !== 0;
    return { bytes: kernel.bytes.subarray(target, target + size), endsThere };
  } catch (error) {
    throw asFormatError(error);
  }
}

/** Where each constant's contents start, until this thread's next call here, and where the pool ends. Throws ClassFormatError. */
export function indexPool(bytes: Uint8Array): { offsets: Int32Array; end: number } {
  const kernel = ownKernel();
  const { call } = kernel;
  const start = load(kernel, bytes, 0);
  const end = call.openPool(start, bytes.length) - start;
  const first = call.poolOffsets() >>> 2;
  return { offsets: kernel.words.subarray(first, first + call.poolCount()), end };
}
