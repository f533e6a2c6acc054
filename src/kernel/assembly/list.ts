import { allocate, release, setWord, wordAt } from './heap';

const FIRST_CAPACITY = 1 << 10;

/** A growing list of words. Its items move when it grows. */
@unmanaged
export class List {
  items: usize;
  length: i32;
  private capacity: i32;

  static create(): List {
    const list = changetype<List>(allocate(offsetof<List>()));
    list.items = allocate(FIRST_CAPACITY << 2);
    list.length = 0;
    list.capacity = FIRST_CAPACITY;
    return list;
  }

  @inline
  get(index: i32): i32 {
    return wordAt(this.items, index);
  }

  @inline
  set(index: i32, value: i32): void {
    setWord(this.items, index, value);
  }

  @inline
  push(value: i32): void {
    this.reserve(1);
    this.set(this.length++, value);
  }

  append(other: List): void {
    this.reserve(other.length);
    memory.copy(this.items + (usize(this.length) << 2), other.items, usize(other.length) << 2);
    this.length += other.length;
  }

  @inline
  reserve(more: i32): void {
    if (this.length + more > this.capacity) this.grow(more);
  }

  private grow(more: i32): void {
    const capacity = max(2 * this.capacity, this.length + more);
    const items = allocate(usize(capacity) << 2);
    memory.copy(items, this.items, usize(this.length) << 2);
    release(this.items, usize(this.capacity) << 2);
    this.items = items;
    this.capacity = capacity;
  }
}

/** Stands in a variable until `create` has been called. */
export const NO_LIST = changetype<List>(0);
