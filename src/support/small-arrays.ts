const BLOCK_BYTES = 1 << 16;

let block = new ArrayBuffer(0);
let used = 0;

/** The arguments for a zeroed typed array within a shared block. A buffer of its own costs more than filling a small array does. */
export function smallArray(length: number, bytesPerElement: 1 | 4): [ArrayBuffer, number, number] {
  const bytes = 4 * Math.ceil((length * bytesPerElement) / 4);
  if (used + bytes > block.byteLength) [block, used] = [new ArrayBuffer(Math.max(bytes, BLOCK_BYTES)), 0];
  used += bytes;
  return [block, used - bytes, length];
}
