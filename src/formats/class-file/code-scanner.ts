import { IntList } from '../../support/int-list.js';
import { ClassFormatError, type ConstantPool } from './constant-pool.js';
import { guardsOf } from './guards.js';
import { ALL_GUARDS, IN_STATIC_INITIALIZER } from './layout.js';
import { instructionLength, NAMES_A_CONSTANT, Op } from './opcodes.js';

const NONE = -1;
/** Words per use: constant, opcode, flags, and the same constant's previous use. */
export const CONSTANT_USE_WORDS = 4;

/** Walks bytecode and notes which instruction uses which constant, once per class. */
export class CodeScanner {
  readonly uses = new IntList();
  private readonly latestUse = new Int32Array(0x10000);
  /** For each byte of the current method, the errors that are caught there. */
  private readonly guardsAt = new Uint8Array(0x10000);

  constructor(private readonly pool: ConstantPool) {}

  reset(): void {
    this.uses.length = 0;
    this.latestUse.fill(NONE, 0, this.pool.count);
  }

  /** Scans the contents of one Code attribute. */
  scan(at: number, isStaticInitializer: boolean): void {
    const { pool } = this;
    const { view } = pool;
    const start = pool.need(at + 8);
    const length = view.getUint32(at + 4);
    if (length > 0xffff) throw new ClassFormatError('a method is longer than the JVM allows');
    const end = pool.need(start + length);
    const isGuarded = this.readHandlers(start, end);
    const context = isStaticInitializer ? IN_STATIC_INITIALIZER : 0;
    for (let position = start; position < end; ) {
      const opcode = view.getUint8(position);
      if (NAMES_A_CONSTANT[opcode] === 1) {
        const constant = opcode === Op.ldc ? view.getUint8(position + 1) : view.getUint16(position + 1);
        this.note(constant, opcode, isGuarded ? context | this.guardsAt[position - start] : context);
      }
      position += instructionLength(view, opcode, position, start, end);
    }
  }

  private readHandlers(codeStart: number, codeEnd: number): boolean {
    const { pool, guardsAt } = this;
    let isGuarded = false;
    for (let count = pool.u16(codeEnd), at = codeEnd + 2; count > 0; count--, at += 8) {
      const catchType = pool.u16(at + 6);
      if (catchType === 0) continue;
      // The verifier loads every caught class before the method runs, so no catch can guard that.
      this.note(catchType, Op.checkCast, 0);
      const guards = guardsOf(pool, catchType, codeStart + pool.u16(at + 4), codeStart, codeEnd);
      if (guards === 0) continue;
      if (!isGuarded) guardsAt.fill(0, 0, codeEnd - codeStart);
      isGuarded = true;
      const last = Math.min(pool.u16(at + 2), codeEnd - codeStart);
      for (let offset = pool.u16(at); offset < last; offset++) guardsAt[offset] |= guards;
    }
    return isGuarded;
  }

  private note(constant: number, opcode: number, flags: number): void {
    if (constant >= this.pool.count) throw new ClassFormatError(`constant ${constant} is missing`);
    const { uses } = this;
    for (let at = this.latestUse[constant]; at !== NONE; at = uses.items[at + 3]) {
      if (uses.items[at + 1] !== opcode) continue;
      uses.items[at + 2] = mergeSiteFlags(uses.items[at + 2], flags);
      return;
    }
    uses.push(constant);
    uses.push(opcode);
    uses.push(flags);
    uses.push(this.latestUse[constant]);
    this.latestUse[constant] = uses.length - CONSTANT_USE_WORDS;
  }
}

/** A reference is guarded only if every one of its uses is. */
export function mergeSiteFlags(a: number, b: number): number {
  return (a & b & ALL_GUARDS) | ((a | b) & IN_STATIC_INITIALIZER);
}
