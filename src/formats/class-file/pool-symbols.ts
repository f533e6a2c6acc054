import type { BatchWriter } from './batch-writer.js';
import { type ConstantPool, Tag } from './constant-pool.js';
import { NO_SYMBOL } from './layout.js';

const UNREAD = -2;
const [LEFT_BRACKET, LETTER_L, SEMICOLON] = [...'[L;'].map((character) => character.charCodeAt(0));

/** Turns the current class's constants into symbols of the batch. */
export class PoolSymbols {
  private readonly known = new Int32Array(0x10000);

  constructor(
    private readonly pool: ConstantPool,
    private readonly writer: BatchWriter,
  ) {}

  reset(): void {
    this.known.fill(UNREAD, 0, this.pool.count);
  }

  /** The class that a class constant needs: for an array its element, and none for an array of primitives. */
  className(index: number): number {
    const { pool } = this;
    const name = pool.link(index, Tag.class, 0);
    if (this.known[index] !== UNREAD) return this.known[index];
    let start = pool.textStart(name);
    let end = pool.textEnd(name);
    if (this.isArray(index)) {
      while (start < end && pool.view.getUint8(start) === LEFT_BRACKET) start++;
      start++;
      end--;
    }
    this.known[index] = start < end ? this.writer.className(pool.view, start, end) : NO_SYMBOL;
    return this.known[index];
  }

  isArray(classIndex: number): boolean {
    const { pool } = this;
    return pool.view.getUint8(pool.textStart(pool.link(classIndex, Tag.class, 0))) === LEFT_BRACKET;
  }

  member(nameIndex: number, descriptorIndex: number): number {
    const { pool } = this;
    return this.writer.member(
      pool.view,
      pool.textStart(nameIndex),
      pool.textEnd(nameIndex),
      pool.textStart(descriptorIndex),
      pool.textEnd(descriptorIndex),
    );
  }

  /** Adds the classes that a descriptor names to the list. */
  classesIn(descriptorIndex: number, classes: number[]): void {
    const { view } = this.pool;
    const end = this.pool.textEnd(descriptorIndex);
    for (let at = this.pool.textStart(descriptorIndex); at < end; at++) {
      if (view.getUint8(at) !== LETTER_L) continue;
      const start = at + 1;
      while (at < end && view.getUint8(at) !== SEMICOLON) at++;
      classes.push(this.writer.className(view, start, at));
    }
  }
}
