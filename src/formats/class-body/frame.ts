import { Op } from '../../kernel/class-format.js';

/** Words popped and pushed, for the instructions whose effect needs no constant and whose result is of no interest. */
const POPS = new Uint8Array(256);
const PUSHES = new Uint8Array(256);
for (const [first, effects] of [
  [1, '01 01 01 01 01 01 01 01 02 02 01 01 01 02 02 01 01 01 01 02'],
  [46, '21 22 21 22 21 21 21 21'],
  [79, '30 40 30 40 30 30 30 30 10 20'],
  [96, `${'21 42 '.repeat(10)}11 22 11 22 21 32 21 32 21 32 21 42 21 42 21 42`],
  [133, '12 11 12 21 21 22 11 12 12 21 22 21 11 11 11 41 21 21 41 41'],
  [153, '10 10 10 10 10 10 20 20 20 20 20 20 20 20 00 01 00 10 10 10 20 10 20 10'],
  [187, '01 11 11 11 10 11 11 10 10 00 00 10 10 00 01'],
] as const) {
  for (const [index, [pops, pushes]] of effects.split(' ').entries()) {
    POPS[first + index] = Number(pops);
    PUSHES[first + index] = Number(pushes);
  }
}

const [LOAD, LOAD_0, STORE, STORE_0, DUP, SWAP] = [21, 26, 54, 59, 89, 95];
const KINDS = 5;

/** Of the kinds int, long, float, double and reference, the second and the fourth take two words. */
function wordsOfKind(kind: number): number {
  return kind & 1 ? 2 : 1;
}

/** A method's operand stack and local variables, word by word. Undefined is a word of which nothing is known. */
export class Frame<Word> {
  constructor(
    public locals: (Word | undefined)[] = [],
    public stack: (Word | undefined)[] = [],
  ) {}

  copy(): Frame<Word> {
    return new Frame(this.locals.slice(), this.stack.slice());
  }

  push(word: Word | undefined, words = 1): void {
    if (words === 2) this.stack.push(undefined, undefined);
    else if (words === 1) this.stack.push(word);
  }

  /** The top words, the deepest first. */
  pop(words: number): (Word | undefined)[] {
    return this.stack.splice(Math.max(0, this.stack.length - words));
  }

  peek(depth = 0): Word | undefined {
    // An index below zero would be looked up as a property's name, which is slow.
    return depth < this.stack.length ? this.stack[this.stack.length - 1 - depth] : undefined;
  }

  /** Carries out any instruction but a field access or a call. What it computes is unknown. */
  apply(view: DataView, at: number): void {
    const isWide = view.getUint8(at) === Op.Wide;
    const opcode = view.getUint8(isWide ? at + 1 : at);
    if (opcode >= LOAD_0 && opcode < LOAD_0 + 4 * KINDS) this.load((opcode - LOAD_0) & 3, (opcode - LOAD_0) >> 2);
    else if (opcode >= STORE_0 && opcode < STORE_0 + 4 * KINDS)
      this.store((opcode - STORE_0) & 3, (opcode - STORE_0) >> 2);
    else if (opcode >= DUP && opcode <= SWAP) this.shuffle(opcode);
    else if (opcode === Op.NewMultiArray) this.replace(view.getUint8(at + 3), 1);
    else if (opcode >= LOAD && opcode < LOAD_0) this.load(slotAt(view, at, isWide), opcode - LOAD);
    else if (opcode >= STORE && opcode < STORE_0) this.store(slotAt(view, at, isWide), opcode - STORE);
    else if (opcode === Op.Iinc) this.locals[slotAt(view, at, isWide)] = undefined;
    else this.replace(POPS[opcode], PUSHES[opcode]);
  }

  private replace(pops: number, pushes: number): void {
    for (let left = pops; left > 0; left--) this.stack.pop();
    this.push(undefined, pushes);
  }

  private load(slot: number, kind: number): void {
    this.push(this.locals[slot], wordsOfKind(kind));
  }

  private store(slot: number, kind: number): void {
    for (let word = wordsOfKind(kind) - 1; word >= 0; word--) this.locals[slot + word] = this.stack.pop();
  }

  private shuffle(opcode: number): void {
    const { stack } = this;
    if (opcode === DUP) stack.push(this.peek());
    else if (opcode === SWAP) stack.push(...this.pop(2).reverse());
    else {
      const [words, under] = opcode < DUP + 3 ? [1, opcode - DUP] : [2, opcode - DUP - 3];
      stack.splice(Math.max(0, stack.length - words - under), 0, ...stack.slice(-words));
    }
  }
}

function slotAt(view: DataView, at: number, isWide: boolean): number {
  return isWide ? view.getUint16(at + 2) : view.getUint8(at + 1);
}
