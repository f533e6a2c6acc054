import { type ClassBody, type Code, classesIn, type Member } from '../formats/class-body/class-body.js';
import { Tag } from '../formats/class-file/constant-pool.js';
import { Access, NO_SYMBOL } from '../formats/class-file/layout.js';
import {
  HANDLE_OPCODES,
  instructionLength,
  NAMES_A_CONSTANT,
  NEW_INVOKE_SPECIAL,
  Op,
} from '../formats/class-file/opcodes.js';
import type { LoadedFile } from '../linkage/class-table.js';
import type { Break } from '../linkage/linker.js';
import { ALWAYS, Exposure, MAYBE, pastHandler } from './exposure.js';
import { errorsSurvivedBy, isCatchAll } from './flow/handlers.js';
import { flowOf, type Route } from './flow/interpreter.js';
import { plainRoute } from './flow/plain-flow.js';
import type { Link } from './graph.js';
import type { Program } from './program.js';

/** What an instruction in a switched-off branch lets pass. */
const NEVER = 0;

/** Links one method to all that its instructions can lead to. */
class MethodLinker {
  private readonly isOwn: boolean;
  private readonly breaks: readonly Break[];
  private readonly code: Code;
  private readonly flow: Route;

  constructor(
    private readonly program: Program,
    private readonly file: LoadedFile,
    private readonly body: ClassBody,
    method: Member,
    private readonly link: Link,
  ) {
    this.isOwn = program.own.has(file);
    this.breaks = program.breakPoints.in(file);
    this.code = body.codeOf(method);
    this.flow = plainRoute(body, this.code, program.evaluator) ?? flowOf(body, method, program.evaluator);
  }

  run(): void {
    const { body, code, flow, isOwn } = this;
    const { view } = body.pool;
    const guards = code.handlers.map((handler) => ({
      ...handler,
      // Own code that catches everything means to.
      passes: pastHandler(errorsSurvivedBy(body, code, handler), !isOwn && isCatchAll(body, handler)),
    }));
    const ifSkipped = (isOwn ? ALWAYS : MAYBE) & ~(flow.testsVersion ? Exposure.onAnyJava | Exposure.certain : 0);
    if (flow.asksVersion) this.program.versionAware.add(this.file.jar);
    const skips = flow.skipped.sort((a, b) => b[0] - a[0]);
    let skippedUntil = 0;
    for (
      let at = code.start;
      at < code.end;
      at += instructionLength(view, view.getUint8(at), at, code.start, code.end)
    ) {
      const opcode = view.getUint8(at);
      if (!NAMES_A_CONSTANT[opcode]) continue;
      while (skips.length > 0 && skips[skips.length - 1][0] <= at)
        skippedUntil = Math.max(skippedUntil, skips.pop()?.[1] ?? 0);
      const unguarded = flow.live?.[at - code.start] === 0 ? NEVER : at < skippedUntil ? ifSkipped : ALWAYS;
      let passes = unguarded;
      for (const guard of guards) if (guard.start <= at && at < guard.end) passes &= guard.passes;
      const constant = opcode === Op.ldc ? view.getUint8(at + 1) : view.getUint16(at + 1);
      if (opcode === Op.invokeDynamic) this.callSite(constant, passes, unguarded);
      else if (opcode >= Op.getStatic && opcode <= Op.invokeInterface) this.member(opcode, constant, passes, passes);
      else if (body.pool.tag(constant) === Tag.class) this.type(opcode, body.classSymbol(constant), passes);
      else if (passes !== NEVER) this.text(constant, passes);
      else if (isOwn) this.program.switchedOffNames.add(body.dottedName(constant));
    }
  }

  private linkBreaks(owner: number, member: number, passes: number): void {
    const { breakPoints } = this.program;
    for (const broken of this.breaks) {
      const { fault, place } = broken;
      const isAtLambda =
        member === NO_SYMBOL && (fault.kind === 'lambda-mismatch' || fault.kind === 'expected-interface');
      if (fault.owner !== owner || place === 'supertype' || fault.kind === 'not-a-subtype') continue;
      if (fault.member !== member && fault.member !== NO_SYMBOL && !isAtLambda) continue;
      if (passes === NEVER) breakPoints.switchedOff.add(broken);
      else this.link(breakPoints.nodeOf(broken), passes);
    }
  }

  private text(constant: number, passes: number): void {
    const text = this.body.dottedName(constant);
    if (text === undefined || this.flow.tested?.has(text)) return;
    const link: Link = (to, bits) => this.link(to, bits & passes & MAYBE);
    for (const starter of this.program.starters) starter.onText?.(text, this.file, link);
  }

  private type(opcode: number, symbol: number, passes: number): void {
    const { program } = this;
    this.linkBreaks(symbol, NO_SYMBOL, passes);
    if (passes === NEVER) return;
    for (const file of program.classes.files(symbol))
      this.link(opcode === Op.new ? program.created(file) : program.loaded(file), passes);
    const isLiteral = opcode <= Op.ldcWide && symbol >= 0;
    const link: Link = (to, bits) => this.link(to, bits & passes & MAYBE);
    if (isLiteral) for (const starter of program.starters) starter.onLiteral?.(symbol, this.file, link);
  }

  /** `passes` holds where the reference is resolved, and `passesOn` where its target runs. */
  private member(opcode: number, reference: number, passes: number, passesOn: number): void {
    const { program, body, link } = this;
    const { classes } = program;
    const owner = body.ownerOf(reference);
    const files = classes.files(owner);
    if (files.length === 0 && this.breaks.length === 0) return;
    const member = body.memberOf(reference);
    this.linkBreaks(owner, member, passes);
    if (passes === NEVER) return;
    const isStatic = opcode === Op.getStatic || opcode === Op.putStatic || opcode === Op.invokeStatic;
    for (const file of files) {
      if (file !== this.file) link(program.loaded(file), passes);
      if (opcode === Op.getField || opcode === Op.putField || !program.breakPoints.canLoad(file)) continue;
      const declarers = classes.declarers(file, member);
      const isPrivate = declarers.some(({ info }) => info.declared(member) & Access.private);
      if (!isStatic && opcode !== Op.invokeSpecial && !isPrivate) {
        link(program.dispatcher.call(owner, member, this.isOwn), passesOn);
        // Own code is handed objects by frameworks that make them in ways of their own.
        if (this.isOwn && !program.own.has(file) && !(file.info.access & Access.abstract))
          link(program.created(file), passesOn);
        continue;
      }
      for (const declarer of declarers) {
        if (isStatic && declarer !== this.file) link(program.initialized(declarer), passesOn);
        if (opcode >= Op.invokeVirtual) link(program.method(declarer, member), passesOn);
      }
    }
  }

  /** A lambda's body runs later, outside the handlers around its making. */
  private callSite(constant: number, passes: number, unguarded: number): void {
    const { program, body } = this;
    const { pool } = body;
    const later = this.isOwn ? unguarded : unguarded & MAYBE;
    const typesIn = (descriptor: number): number[] =>
      classesIn(pool.text(descriptor)).map((name) => program.classes.scope.symbols.of(name));
    const resolve = (descriptor: number): void => {
      if (this.breaks.length > 0) for (const type of typesIn(descriptor)) this.linkBreaks(type, NO_SYMBOL, passes);
    };
    resolve(body.descriptorOf(constant));
    const bootstrap = body.bootstraps[pool.link(constant, Tag.invokeDynamic, 0)];
    const parts = Array.from({ length: pool.u16(bootstrap + 2) }, (_, index) => pool.u16(bootstrap + 4 + 2 * index));
    for (const part of [pool.u16(bootstrap), ...parts]) {
      const tag = pool.tag(part);
      if (tag === Tag.methodType) resolve(pool.link(part, tag, 0));
      else if (tag === Tag.class) this.type(Op.checkCast, body.classSymbol(part), passes);
      if (tag !== Tag.methodHandle) continue;
      const kind = pool.view.getUint8(pool.offset(part, tag));
      const reference = pool.u16(pool.offset(part, tag) + 1);
      resolve(body.descriptorOf(reference));
      if (kind === NEW_INVOKE_SPECIAL) this.type(Op.new, body.ownerOf(reference), later);
      this.member(HANDLE_OPCODES[kind], reference, passes, later);
    }
    // The object that it makes has the default methods of its interface.
    const isLambda = parts.length > 1 && pool.tag(parts[1]) === Tag.methodHandle && passes !== NEVER;
    const made = isLambda ? /\)L(.*);$/.exec(pool.text(body.descriptorOf(constant)))?.[1] : undefined;
    for (const file of made ? program.classes.named(made) : []) this.link(program.created(file), later);
  }
}

export function linkMethod(program: Program, file: LoadedFile, member: number, link: Link): void {
  const body = program.classes.body(file);
  const method = body?.method(member);
  if (body && method?.code) new MethodLinker(program, file, body, method, link).run();
}
