import { Op, STACK_EFFECTS } from '../../kernel/class-format.js';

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
    if (opcode >= Op.Iload0 && opcode < Op.Iload0 + 4 * KINDS)
      this.load((opcode - Op.Iload0) & 3, (opcode - Op.Iload0) >> 2);
    else if (opcode >= Op.Istore0 && opcode < Op.Istore0 + 4 * KINDS)
      this.store((opcode - Op.Istore0) & 3, (opcode - Op.Istore0) >> 2);
    else if (opcode >= Op.Dup && opcode <= Op.Swap) this.shuffle(opcode);
    else if (opcode === Op.NewMultiArray) this.replace(view.getUint8(at + 3), 1);
    else if (opcode >= Op.Iload && opcode < Op.Iload0) this.load(slotAt(view, at, isWide), opcode - Op.Iload);
    else if (opcode >= Op.Istore && opcode < Op.Istore0) this.store(slotAt(view, at, isWide), opcode - Op.Istore);
    else if (opcode === Op.Iinc) this.locals[slotAt(view, at, isWide)] = undefined;
    else this.replace(Math.floor(STACK_EFFECTS[opcode] / 10), STACK_EFFECTS[opcode] % 10);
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
    if (opcode === Op.Dup) stack.push(this.peek());
    else if (opcode === Op.Swap) stack.push(...this.pop(2).reverse());
    else {
      const [words, under] = opcode < Op.Dup + 3 ? [1, opcode - Op.Dup] : [2, opcode - Op.Dup - 3];
      stack.splice(Math.max(0, stack.length - words - under), 0, ...stack.slice(-words));
    }
  }
}

function slotAt(view: DataView, at: number, isWide: boolean): number {
  return isWide ? view.getUint16(at + 2) : view.getUint8(at + 1);
}
