import { exhausted } from './host';

const PAGE_BITS = 16;
/** Loads and stores of 16 bytes may run this far past the last block. */
const SLACK = 64;

let top: usize = 0;
/** A block that was given back, from which small ones are cut. */
let spare: usize = 0;
let spareEnd: usize = 0;

/** Forgets every block. */
export function resetHeap(): void {
  top = padded(__heap_base);
  spare = spareEnd = 0;
}

export function padded(bytes: usize): usize {
  return (bytes + 7) & ~7;
}

/** The block is not zeroed. */
export function allocate(bytes: usize): usize {
  const size = padded(bytes);
  if (size <= spareEnd - spare) {
    spare += size;
    return spare - size;
  }
  const pages = i32((u64(top) + size + SLACK) >> PAGE_BITS) + 1 - memory.size();
  // Growing is slow, so it takes some more than it needs if it can.
  if (pages > 0 && memory.grow(pages + (memory.size() >> 3)) < 0 && memory.grow(pages) < 0) exhausted();
  top += size;
  return top - size;
}

export function allocateZeroed(bytes: usize): usize {
  const block = allocate(bytes);
  memory.fill(block, 0, bytes);
  return block;
}

export function release(block: usize, bytes: usize): void {
  if (bytes <= spareEnd - spare) return;
  spare = block;
  spareEnd = block + bytes;
}

export function wordAt(block: usize, index: i32): i32 {
  return load<i32>(block + (usize(index) << 2));
}

export function setWord(block: usize, index: i32, value: i32): void {
  store<i32>(block + (usize(index) << 2), value);
}

/** May write up to 7 bytes more. For names, this beats `memory.copy`, which is a call out of the module. */
export function copyWords(to: usize, from: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 8) store<u64>(to + at, load<u64>(from + at));
}
