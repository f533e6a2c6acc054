const BLOCK_WORDS = 1 << 14;

let block = new Int32Array(0);
let used = 0;

/** A zeroed array within a shared block. A buffer of its own costs more than filling a small array does. */
export function smallArray(length: number): Int32Array {
  if (used + length > block.length) [block, used] = [new Int32Array(Math.max(length, BLOCK_WORDS)), 0];
  used += length;
  return block.subarray(used - length, used);
}
