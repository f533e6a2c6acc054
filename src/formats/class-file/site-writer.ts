import type { BatchWriter } from './batch-writer.js';
import { NOT_DECLARED } from './class-info.js';
import { CONSTANT_USE_WORDS, type CodeScanner, mergeSiteFlags } from './code-scanner.js';
import { ClassFormatError, type ConstantPool, Tag } from './constant-pool.js';
import { Access, NO_SYMBOL, SITE_FLAG_BITS, Use } from './layout.js';
import { HANDLE_OPCODES, NEW_INVOKE_SPECIAL, Op } from './opcodes.js';
import type { OwnMembers } from './own-members.js';
import type { PoolSymbols } from './pool-symbols.js';

const FIELD_USES = [Use.getStatic, Use.putStatic, Use.getField, Use.putField];

function methodUse(opcode: number, onInterface: boolean): number {
  if (opcode === Op.invokeSpecial) return onInterface ? Use.invokeInterfaceSpecial : Use.invokeSpecial;
  if (opcode === Op.invokeStatic) return onInterface ? Use.invokeInterfaceStatic : Use.invokeStatic;
  return onInterface ? Use.invokeInterface : Use.invokeVirtual;
}

/** Writes the references that a class's code resolves, following method handles and bootstrap methods. */
export class SiteWriter {
  /** Where each entry of the class's BootstrapMethods attribute starts. */
  readonly bootstraps: number[] = [];
  /** Where in the records each reference was last written, to keep it to one site per class. */
  private positions = new Int32Array(1 << 16);
  private firstSite = 0;
  private flags = 0;
  private ownName = NO_SYMBOL;
  /** The dynamic constants followed from the current instruction; they may form cycles. */
  private readonly followed: number[] = [];

  constructor(
    private readonly pool: ConstantPool,
    private readonly symbols: PoolSymbols,
    private readonly writer: BatchWriter,
    private readonly own: OwnMembers,
  ) {}

  /** Returns the number of sites. */
  write({ uses }: CodeScanner, ownName: number): number {
    this.ownName = ownName;
    this.firstSite = this.writer.records.length;
    for (let at = 0; at < uses.length; at += CONSTANT_USE_WORDS) {
      const constant = uses.items[at];
      const opcode = uses.items[at + 1];
      this.flags = uses.items[at + 2];
      if (opcode >= Op.getStatic && opcode <= Op.invokeInterface) this.member(constant, opcode);
      else if (opcode === Op.new) this.site(this.symbols.className(constant), NO_SYMBOL, Use.new);
      else this.constant(constant);
      if (this.followed.length > 0) this.followed.length = 0;
    }
    return this.writer.records.length - this.firstSite;
  }

  private constant(index: number): void {
    const tag = this.pool.tag(index);
    if (tag === Tag.class) this.site(this.symbols.className(index), NO_SYMBOL, Use.class);
    else if (tag === Tag.methodType) this.descriptor(this.pool.link(index, tag, 0));
    else if (tag === Tag.methodHandle) this.methodHandle(index);
    else if (tag === Tag.dynamic || tag === Tag.invokeDynamic) this.dynamic(index, tag);
  }

  /** Returns the member's descriptor. */
  private member(index: number, opcode: number): number {
    const { pool, symbols } = this;
    const isField = opcode <= Op.putField;
    const tag = isField ? Tag.field : pool.tag(index) === Tag.interfaceMethod ? Tag.interfaceMethod : Tag.method;
    const owner = pool.link(index, tag, 0);
    const nameAndType = pool.link(index, tag, 1);
    const descriptor = pool.link(nameAndType, Tag.nameAndType, 1);
    const name = pool.link(nameAndType, Tag.nameAndType, 0);
    const ownerName = symbols.className(owner);
    if (symbols.isArray(owner)) {
      this.site(ownerName, NO_SYMBOL, Use.class);
    } else if (ownerName !== this.ownName || !this.isOwnAndConcrete(name, descriptor)) {
      const use = isField ? FIELD_USES[opcode - Op.getStatic] : methodUse(opcode, tag === Tag.interfaceMethod);
      this.site(ownerName, symbols.member(name, descriptor), use);
    }
    return descriptor;
  }

  /** A third of all references are to such members, and no class path can break them. */
  private isOwnAndConcrete(name: number, descriptor: number): boolean {
    const access = this.own.accessOf(name, descriptor);
    return access !== NOT_DECLARED && !(access & Access.abstract);
  }

  private methodHandle(index: number): void {
    const { pool } = this;
    const at = pool.offset(index, Tag.methodHandle);
    const kind = pool.view.getUint8(at);
    const member = pool.u16(at + 1);
    if (!HANDLE_OPCODES[kind]) throw new ClassFormatError(`constant ${index} is a method handle of no known kind`);
    this.descriptor(this.member(member, HANDLE_OPCODES[kind]));
    if (kind === NEW_INVOKE_SPECIAL) {
      this.site(this.symbols.className(pool.link(member, Tag.method, 0)), NO_SYMBOL, Use.new);
    }
  }

  /** Unlike a plain call, a method type loads every class in its descriptor. Returns the last of them. */
  private descriptor(index: number): number {
    const classes: number[] = [];
    this.symbols.classesIn(index, classes);
    for (const name of classes) this.site(name, NO_SYMBOL, Use.class);
    return classes.at(-1) ?? NO_SYMBOL;
  }

  private dynamic(index: number, tag: number): void {
    if (this.followed.includes(index)) return;
    this.followed.push(index);
    const { pool } = this;
    const bootstrap = this.bootstraps[pool.link(index, tag, 0)];
    if (bootstrap === undefined) throw new ClassFormatError(`constant ${index} has no bootstrap method`);
    const nameAndType = pool.link(index, tag, 1);
    const produced = this.descriptor(pool.link(nameAndType, Tag.nameAndType, 1));
    const factory = pool.u16(bootstrap);
    const argumentCount = pool.u16(bootstrap + 2);
    if (argumentCount > 0 && this.isLambdaFactory(factory)) {
      const methodType = pool.link(pool.u16(bootstrap + 4), Tag.methodType, 0);
      this.site(produced, this.symbols.member(pool.link(nameAndType, Tag.nameAndType, 0), methodType), Use.lambda);
    } else {
      this.methodHandle(factory);
    }
    for (let argument = 0; argument < argumentCount; argument++) this.constant(pool.u16(bootstrap + 4 + argument * 2));
  }

  private isLambdaFactory(handle: number): boolean {
    const { pool } = this;
    const method = pool.u16(pool.offset(handle, Tag.methodHandle) + 1);
    if (pool.tag(method) !== Tag.method) return false;
    return pool.textIs(pool.link(pool.link(method, Tag.method, 0), Tag.class, 0), 'java/lang/invoke/LambdaMetafactory');
  }

  private site(owner: number, member: number, use: number): void {
    if (owner === NO_SYMBOL || (owner === this.ownName && member === NO_SYMBOL)) return;
    const { records } = this.writer;
    const reference = this.writer.reference(owner, member, use);
    if (reference >= this.positions.length) {
      const grown = new Int32Array(reference * 2);
      grown.set(this.positions);
      this.positions = grown;
    }
    const at = this.positions[reference];
    if (at >= this.firstSite && at < records.length && records.items[at] >>> SITE_FLAG_BITS === reference) {
      records.items[at] = (reference << SITE_FLAG_BITS) | mergeSiteFlags(records.items[at], this.flags);
    } else {
      this.positions[reference] = records.length;
      records.push((reference << SITE_FLAG_BITS) | this.flags);
    }
  }
}
