import { allocate, allocateZeroed, release } from './heap';

const SLOT_BYTES = 8;

/** An open-addressed table of hashes, each with a value that is not zero. Its user compares the keys. */
@unmanaged
export class HashIndex {
  private slots: usize;
  /** Of offsets in bytes. */
  private mask: usize;
  private room: i32;

  static create(capacity: i32): HashIndex {
    const index = changetype<HashIndex>(allocate(offsetof<HashIndex>()));
    index.makeSlots(capacity * SLOT_BYTES);
    index.room = (capacity >> 2) * 3;
    return index;
  }

  /** The first slot that is empty or has the hash, from this many bytes into the table on. */
  @inline
  private seek(hash: u32, offset: usize): usize {
    let slot = this.slots + (offset & this.mask);
    while (load<u32>(slot, 4) !== 0 && load<u32>(slot) !== hash) {
      slot = this.slots + ((slot - this.slots + SLOT_BYTES) & this.mask);
    }
    return slot;
  }

  @inline
  first(hash: u32): usize {
    return this.seek(hash, hash * SLOT_BYTES);
  }

  next(hash: u32, slot: usize): usize {
    return this.seek(hash, slot - this.slots + SLOT_BYTES);
  }

  /** Reads the hash's home slot, so that a look-up soon after finds it in the cache. */
  @inline
  touch(hash: u32): u32 {
    return load<u32>(this.slots + ((usize(hash) * SLOT_BYTES) & this.mask));
  }

  /** Zero in an empty slot. */
  @inline
  valueIn(slot: usize): u32 {
    return load<u32>(slot, 4);
  }

  @inline
  fill(slot: usize, hash: u32, value: u32): void {
    store<u32>(slot, hash);
    store<u32>(slot, value, 4);
    if (--this.room === 0) this.grow();
  }

  private makeSlots(bytes: usize): void {
    this.slots = allocateZeroed(bytes);
    this.mask = bytes - SLOT_BYTES;
  }

  private grow(): void {
    const old = this.slots;
    const bytes = this.mask + SLOT_BYTES;
    this.makeSlots(2 * bytes);
    this.room = i32(bytes / SLOT_BYTES / 4) * 3;
    for (let from = old; from < old + bytes; from += SLOT_BYTES) {
      if (this.valueIn(from) === 0) continue;
      const hash = load<u32>(from);
      let slot = this.first(hash);
      while (this.valueIn(slot) !== 0) slot = this.next(hash, slot);
      store<u64>(slot, load<u64>(from));
    }
    release(old, bytes);
  }
}

export const NO_INDEX = changetype<HashIndex>(0);

export function mix(hash: u64, word: u64): u64 {
  const product = (hash ^ word) * ((u64(0x9e3779b9) << 32) | 0x7f4a7c15);
  return product ^ (product >> 32);
}
