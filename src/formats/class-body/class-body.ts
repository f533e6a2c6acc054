import { Op, Tag } from '../../kernel/class-format.js';
import { NO_SYMBOL } from '../../kernel/layout.js';
import { smallArray } from '../../support/small-arrays.js';
import type { ClassInfo } from '../class-file/class-info.js';
import { ConstantPool } from '../class-file/constant-pool.js';
import { instructionLength } from '../class-file/opcodes.js';
import type { Symbols } from '../class-file/symbols.js';

/** A field or a method. Names are constants, and an attribute is where its contents start, or 0. */
export interface Member {
  symbol: number;
  access: number;
  name: number;
  descriptor: number;
  code: number;
  annotations: number;
  exceptions: number;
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
  handlers: Handler[];
  stackMap: number;
}

/** The sizes of a method's arguments and result, in stack words. */
export interface CallShape {
  argumentWords: number;
  resultWords: number;
  /** The first letter of the result's descriptor. */
  result: string;
}

const UNREAD = -2;
const [SPACE, DOT] = [0x20, 0x2e];
const [ARRAY, OBJECT, END_OF_NAME, END_OF_ARGUMENTS, LONG, DOUBLE, VOID] = [...'[L;)JDV'].map((letter) =>
  letter.charCodeAt(0),
);

/** A class file with its code and annotations, which the scan does not keep. Throws ClassFormatError. */
export class ClassBody {
  readonly pool: ConstantPool;
  readonly fields: Member[] = [];
  readonly methods: Member[] = [];
  readonly annotatedMembers: Member[] = [];
  /** Where each entry of BootstrapMethods starts. */
  readonly bootstraps: number[] = [];
  readonly annotations: number = 0;
  private readonly known: Int32Array;

  constructor(
    bytes: Buffer,
    private readonly info: ClassInfo,
    private readonly symbols: Symbols,
  ) {
    const pool = new ConstantPool(bytes);
    this.pool = pool;
    let at = pool.end;
    this.known = new Int32Array(...smallArray(pool.count, 4)).fill(UNREAD);
    at = this.readMembers(at + 8 + 2 * pool.u16(at + 6), this.fields);
    at = this.readMembers(at, this.methods);
    for (let left = pool.u16(at), entry = at + 2; left > 0; left--, entry = pool.attributeEnd(entry)) {
      if (pool.textIs(pool.u16(entry), 'RuntimeVisibleAnnotations')) this.annotations = entry + 6;
      else if (pool.textIs(pool.u16(entry), 'BootstrapMethods')) this.readBootstraps(entry + 6);
    }
  }

  method(symbol: number): Member | undefined {
    const index = this.info.positionOf(symbol) - this.fields.length;
    return index < 0 ? undefined : this.methods[index];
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
    let stackMap = 0;
    for (let left = pool.u16(at), entry = at + 2; left > 0; left--, entry = pool.attributeEnd(entry)) {
      if (pool.textIs(pool.u16(entry), 'StackMapTable')) stackMap = entry + 6;
    }
    return { start, end, handlers, stackMap };
  }

  /** The field and method constants that a method's instructions name, or only those with this opcode. */
  membersUsedBy(method: Member, only?: number): number[] {
    const { view } = this.pool;
    const references: number[] = [];
    const { start, end } = method.code ? this.codeOf(method) : { start: 0, end: 0 };
    for (let at = start; at < end; at += instructionLength(view, view.getUint8(at), at, start, end)) {
      const opcode = view.getUint8(at);
      if (only === undefined ? opcode >= Op.GetStatic && opcode <= Op.InvokeInterface : opcode === only)
        references.push(view.getUint16(at + 1));
    }
    return references;
  }

  /** The classes in a method's `throws` clause. */
  exceptionsOf({ exceptions }: Member): string[] {
    const length = exceptions ? this.pool.u16(exceptions) : 0;
    return Array.from({ length }, (_, index) => this.className(this.pool.u16(exceptions + 2 + 2 * index)));
  }

  /** The string literals, in the order of the constant pool. */
  strings(): string[] {
    const { pool } = this;
    const strings: string[] = [];
    for (let constant = 1; constant < pool.count; constant++)
      if (pool.tag(constant) === Tag.String) strings.push(pool.text(pool.link(constant, Tag.String, 0)));
    return strings;
  }

  /** A string constant that may name a class, a file or a property: it has a dot and no space. */
  dottedName(constant: number): string | undefined {
    const { pool } = this;
    if (pool.tag(constant) !== Tag.String) return undefined;
    const text = pool.link(constant, Tag.String, 0);
    let hasDot = false;
    for (let at = pool.textStart(text), end = pool.textEnd(text); at < end; at++) {
      if (pool.view.getUint8(at) <= SPACE) return undefined;
      hasDot ||= pool.view.getUint8(at) === DOT;
    }
    return hasDot ? pool.text(text) : undefined;
  }

  className(constant: number): string {
    return this.pool.text(this.pool.link(constant, Tag.Class, 0));
  }

  /** The symbol of a class constant: for an array its element's, and NO_SYMBOL for an array of primitives. */
  classSymbol(constant: number): number {
    if (this.known[constant] !== UNREAD) return this.known[constant];
    const { pool } = this;
    const name = pool.link(constant, Tag.Class, 0);
    let [start, end] = [pool.textStart(name), pool.textEnd(name)];
    if (pool.view.getUint8(start) === ARRAY) {
      while (pool.view.getUint8(start++) === ARRAY);
      end--;
    }
    this.known[constant] = start < end ? this.symbols.find(pool.bytes, start, end) : NO_SYMBOL;
    return this.known[constant];
  }

  /** The class that a field or method constant names. */
  ownerOf(reference: number): number {
    return this.classSymbol(this.pool.link(reference, this.pool.tag(reference), 0));
  }

  memberOf(reference: number): number {
    if (this.known[reference] !== UNREAD) return this.known[reference];
    const { pool } = this;
    const name = this.nameOf(reference);
    const type = this.descriptorOf(reference);
    this.known[reference] = this.symbols.find(
      pool.bytes,
      pool.textStart(name),
      pool.textEnd(name),
      pool.textStart(type),
      pool.textEnd(type),
    );
    return this.known[reference];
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

  private readMembers(start: number, members: Member[]): number {
    const { pool } = this;
    let at = start + 2;
    for (let count = pool.u16(start); count > 0; count--) {
      const name = pool.u16(at + 2);
      const descriptor = pool.u16(at + 4);
      // The scan has numbered the members, in this same order.
      const word = this.info.membersStart + 2 * (this.fields.length + this.methods.length);
      const { words } = this.info;
      const member = {
        symbol: words[word],
        access: words[word + 1],
        name,
        descriptor,
        code: 0,
        annotations: 0,
        exceptions: 0,
      };
      let left = pool.u16(at + 6);
      for (at += 8; left > 0; left--, at = pool.attributeEnd(at)) {
        const attribute = pool.u16(at);
        if (pool.textIs(attribute, 'Code')) member.code = at + 6;
        else if (pool.textIs(attribute, 'RuntimeVisibleAnnotations')) member.annotations = at + 6;
        else if (pool.textIs(attribute, 'Exceptions')) member.exceptions = at + 6;
      }
      members.push(member);
      if (member.annotations) this.annotatedMembers.push(member);
    }
    return at;
  }

  private readBootstraps(at: number): void {
    const { pool } = this;
    for (let left = pool.u16(at), entry = at + 2; left > 0; left--, entry += 4 + 2 * pool.u16(entry + 2)) {
      this.bootstraps.push(entry);
    }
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
