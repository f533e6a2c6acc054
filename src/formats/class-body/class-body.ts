import { Op, Tag } from '../../kernel/class-format.js';
import { FLAG_BITS, NO_SYMBOL, Note, STEP_KIND, Step, StepFlag } from '../../kernel/layout.js';
import { memberOf, ownerOf } from '../../kernel/store.js';
import { smallArray } from '../../support/small-arrays.js';
import type { ClassInfo } from '../class-file/class-info.js';
import { ConstantPool } from '../class-file/constant-pool.js';
import { instructionLength, NAMES_A_CONSTANT } from '../class-file/opcodes.js';

/** A field or a method. Its descriptor is a constant, and an attribute is where its contents start, or 0. */
export interface Member {
  position: number;
  symbol: number;
  access: number;
  descriptor: number;
  code: number;
  annotations: number;
}

export interface Handler {
  start: number;
  end: number;
  target: number;
  /** A class constant, or 0 for `finally`. */
  type: number;
}

/** Positions count from the start of the class file. */
export interface Code {
  start: number;
  end: number;
  /** How many words its local variables take. */
  localWords: number;
  handlers: Handler[];
}

/** The sizes of a method's arguments and result, in stack words. */
export interface CallShape {
  argumentWords: number;
  resultWords: number;
  /** The first letter of the result's descriptor. */
  result: string;
}

const STEP_FLAGS = ((1 << FLAG_BITS) - 1) & ~STEP_KIND;
const [ARRAY, OBJECT, END_OF_NAME, END_OF_ARGUMENTS, LONG, DOUBLE, VOID] = [...'[L;)JDV'].map((letter) =>
  letter.charCodeAt(0),
);

/** A class file with its code and annotations, which the scan does not keep. Throws ClassFormatError. */
export class ClassBody {
  readonly pool: ConstantPool;
  readonly annotations: number = 0;
  /** Where each member starts. Few of them are ever asked for. */
  private readonly starts: Int32Array;
  /** By constant, a step that names it, once the code that has it was asked for. */
  private readonly steps: Int32Array;

  constructor(
    bytes: Buffer,
    readonly info: ClassInfo,
  ) {
    const pool = new ConstantPool(bytes);
    this.pool = pool;
    this.steps = smallArray(pool.count);
    this.starts = smallArray(info.memberCount);
    let at = pool.end + 8 + 2 * pool.u16(pool.end + 6);
    // Fields, and then methods. The scan has numbered them in this same order.
    for (let tables = 2, position = 0; tables > 0; tables--) {
      let count = pool.u16(at);
      for (at += 2; count > 0; count--) {
        this.starts[position++] = at;
        let left = pool.u16(at + 6);
        for (at += 8; left > 0; left--) at = pool.attributeEnd(at);
      }
    }
    for (let left = pool.u16(at), entry = at + 2; left > 0; left--, entry = pool.attributeEnd(entry)) {
      if (pool.textIs(pool.u16(entry), 'RuntimeVisibleAnnotations')) this.annotations = entry + 6;
    }
  }

  members(): Member[] {
    return Array.from(this.starts, (_, position) => this.memberAt(position));
  }

  memberAt(position: number): Member {
    const { pool, info } = this;
    const start = this.starts[position];
    const member: Member = {
      position,
      symbol: info.memberAt(position),
      access: info.accessAt(position),
      descriptor: pool.u16(start + 4),
      code: 0,
      annotations: 0,
    };
    for (let left = pool.u16(start + 6), at = start + 8; left > 0; left--, at = pool.attributeEnd(at)) {
      const attribute = pool.u16(at);
      if (pool.textIs(attribute, 'Code') && info.noteOn(position) & Note.HasCode) member.code = at + 6;
      else if (pool.textIs(attribute, 'RuntimeVisibleAnnotations')) member.annotations = at + 6;
    }
    return member;
  }

  codeOf({ code }: Member): Code {
    const { pool } = this;
    const start = code + 8;
    const end = pool.need(start + pool.view.getUint32(code + 4));
    const handlers: Handler[] = [];
    let at = end + 2;
    for (let left = pool.u16(end); left > 0; left--, at += 8) {
      const [from, to, target] = [pool.u16(at), pool.u16(at + 2), pool.u16(at + 4)];
      handlers.push({ start: start + from, end: start + to, target: start + target, type: pool.u16(at + 6) });
    }
    return { start, end, localWords: pool.u16(code + 2), handlers };
  }

  /** Pairs a method's instructions with its steps, which gives the symbols of the constants that they name. */
  readSymbolsOf({ position }: Member, { start, end }: Code): void {
    const { view } = this.pool;
    const { words } = this.info;
    const last = this.info.stepsStart(position + 1);
    let step = this.info.stepsStart(position);
    for (let at = start; at < end && step < last; at += instructionLength(view, view.getUint8(at), at, start, end)) {
      const opcode = view.getUint8(at);
      if (!NAMES_A_CONSTANT[opcode]) continue;
      this.steps[opcode === Op.Ldc ? view.getUint8(at + 1) : view.getUint16(at + 1)] ||= words[step] & ~STEP_FLAGS;
      do step++;
      while (step < last && words[step] & StepFlag.InCallSite);
    }
  }

  /** The string literals, in the order of the constant pool. */
  strings(): string[] {
    const { pool } = this;
    const strings: string[] = [];
    for (let constant = 1; constant < pool.count; constant++)
      if (pool.tag(constant) === Tag.String) strings.push(pool.text(pool.link(constant, Tag.String, 0)));
    return strings;
  }

  className(constant: number): string {
    return this.pool.text(this.pool.link(constant, Tag.Class, 0));
  }

  /** The class that a class, field or method constant names: for an array its element, and none for one of primitives. */
  classOf(constant: number): number {
    const step = this.steps[constant];
    if ((step & STEP_KIND) === Step.Member) return ownerOf(this.info.references, step >>> FLAG_BITS);
    return (step & STEP_KIND) > Step.Text ? step >>> FLAG_BITS : NO_SYMBOL;
  }

  memberOf(constant: number): number {
    const step = this.steps[constant];
    if ((step & STEP_KIND) !== Step.Member) return NO_SYMBOL;
    return memberOf(this.info.references, step >>> FLAG_BITS);
  }

  /** The text constant with the name of a field, method or call site. */
  nameOf(reference: number): number {
    return this.pool.link(this.pool.link(reference, this.pool.tag(reference), 1), Tag.NameAndType, 0);
  }

  descriptorOf(reference: number): number {
    return this.pool.link(this.pool.link(reference, this.pool.tag(reference), 1), Tag.NameAndType, 1);
  }

  /** Of a field's descriptor too, whose type is then the result. */
  shapeOf(descriptor: number): CallShape {
    const { view } = this.pool;
    let at = this.pool.textStart(descriptor);
    let argumentWords = 0;
    if (view.getUint8(at) === END_OF_ARGUMENTS - 1) {
      for (at++; view.getUint8(at) !== END_OF_ARGUMENTS; at++) {
        argumentWords += wordsOf(view.getUint8(at));
        while (view.getUint8(at) === ARRAY) at++;
        if (view.getUint8(at) === OBJECT) while (view.getUint8(at) !== END_OF_NAME) at++;
      }
      at++;
    }
    const letter = view.getUint8(at);
    return { argumentWords, resultWords: wordsOf(letter), result: String.fromCharCode(letter) };
  }
}

function wordsOf(letter: number): number {
  return letter === VOID ? 0 : letter === LONG || letter === DOUBLE ? 2 : 1;
}

/** The classes that a descriptor names, with slashes. */
export function classesIn(descriptor: string): string[] {
  const names: string[] = [];
  for (let start = descriptor.indexOf('L'); start >= 0; ) {
    const end = descriptor.indexOf(';', start);
    if (end < 0) break;
    names.push(descriptor.slice(start + 1, end));
    start = descriptor.indexOf('L', end);
  }
  return names;
}
