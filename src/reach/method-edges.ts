import {
  Access,
  FLAG_BITS,
  NO_SYMBOL,
  Note,
  REFERENCE_WORDS,
  STEP_KIND,
  Step,
  StepFlag,
  Use,
} from '../kernel/layout.js';
import type { LoadedFile } from '../linkage/class-table.js';
import type { Break } from '../linkage/linker.js';
import { isStaticUse } from '../linkage/references.js';
import { ALWAYS, MAYBE, NEVER } from './exposure.js';
import { flowOf } from './flow/interpreter.js';
import { type Passages, passagesThrough } from './flow/passages.js';
import { isPlainMethod } from './flow/plain-flow.js';
import type { Value } from './flow/values.js';
import type { Link } from './graph.js';
import type { Program } from './program.js';

/** Links one method to all that its steps can lead to. */
class MethodLinker {
  private readonly isOwn: boolean;
  private readonly breaks: readonly Break[];
  /** The names that the method only asks about. */
  private tested: ReadonlySet<Value> | undefined;

  constructor(
    private readonly program: Program,
    private readonly file: LoadedFile,
    private readonly link: Link,
  ) {
    this.isOwn = program.own.has(file);
    this.breaks = program.breakPoints.in(file);
  }

  run(member: number): void {
    const { program, file, isOwn } = this;
    const { info } = file;
    const position = info.positionOf(member);
    if (position < 0 || !(info.noteOn(position) & Note.HasCode)) return;
    let passages: Passages | undefined;
    if (!isPlainMethod(info, position, program.classes.scope.symbols, program.evaluator)) {
      passages = this.interpret(member);
      if (!passages) return;
    }
    const { words } = info;
    let [unguarded, passes] = [ALWAYS, ALWAYS];
    for (let at = info.stepsStart(position), end = info.stepsStart(position + 1), next = 0; at < end; at++) {
      const step = words[at];
      if (step & StepFlag.InCallSite) {
        // A lambda's body runs later, outside the handlers around its making.
        this.take(step, passes, isOwn ? unguarded : unguarded & MAYBE);
        continue;
      }
      unguarded = passages ? passages.unguarded[next] : step & StepFlag.Skippable && !isOwn ? MAYBE : ALWAYS;
      passes = passages ? passages.guarded[next++] : unguarded;
      this.take(step, passes, passes);
    }
  }

  private interpret(member: number): Passages | undefined {
    const { program, file } = this;
    const body = program.classes.body(file);
    const method = body?.method(member);
    if (!body || !method?.code) return undefined;
    const flow = flowOf(body, method, program.evaluator);
    if (flow.asksVersion) program.versionAware.add(file.jar);
    this.tested = flow.tested;
    return passagesThrough(body, method, flow, this.isOwn);
  }

  /** `passes` holds where the step is resolved, and `passesOn` where its target runs. */
  private take(step: number, passes: number, passesOn: number): void {
    const number = step >>> FLAG_BITS;
    const kind = step & STEP_KIND;
    if (kind === Step.Member) this.member(number, passes, passesOn);
    else if (kind === Step.Text) this.text(number, passes);
    else if (kind === Step.Resolved) this.linkBreaks(number, NO_SYMBOL, passes);
    else if (kind === Step.Lambda) this.lambda(number, passes, passesOn);
    else if (kind !== Step.Nothing) this.type(kind, number, kind === Step.Created ? passesOn : passes);
  }

  private linkBreaks(owner: number, member: number, passes: number): void {
    const { breakPoints } = this.program;
    for (const broken of this.breaks) {
      const { fault, place } = broken;
      if (fault.owner !== owner || place === 'supertype' || fault.kind === 'not-a-subtype') continue;
      const isAtLambda =
        member === NO_SYMBOL && (fault.kind === 'lambda-mismatch' || fault.kind === 'expected-interface');
      if (fault.member !== member && fault.member !== NO_SYMBOL && !isAtLambda) continue;
      if (passes === NEVER) breakPoints.switchedOff.add(broken);
      else this.link(breakPoints.nodeOf(broken), passes);
    }
  }

  private text(symbol: number, passes: number): void {
    const { program } = this;
    const text = program.classes.scope.symbols.text(symbol);
    if (passes === NEVER && this.isOwn) program.switchedOffNames.add(text);
    if (passes === NEVER || this.tested?.has(text)) return;
    const link = this.linkMaybe(passes);
    for (const starter of program.starters) starter.onText?.(text, this.file, link);
  }

  private type(kind: Step, symbol: number, passes: number): void {
    const { program } = this;
    this.linkBreaks(symbol, NO_SYMBOL, passes);
    if (passes === NEVER) return;
    for (const file of program.classes.files(symbol))
      this.link(kind === Step.Created ? program.created(file) : program.loaded(file), passes);
    if (kind !== Step.Literal) return;
    const link = this.linkMaybe(passes);
    for (const starter of program.starters) starter.onLiteral?.(symbol, this.file, link);
  }

  /** The object that is made has the default methods of its interface. */
  private lambda(symbol: number, passes: number, passesOn: number): void {
    const { program } = this;
    if (passes !== NEVER) for (const file of program.classes.files(symbol)) this.link(program.created(file), passesOn);
  }

  private linkMaybe(passes: number): Link {
    return (to, bits) => this.link(to, bits & passes & MAYBE);
  }

  private member(reference: number, passes: number, passesOn: number): void {
    const { program, link } = this;
    const { classes } = program;
    const { references } = this.file.info;
    const owner = references[reference * REFERENCE_WORDS];
    const member = references[reference * REFERENCE_WORDS + 1];
    const use = references[reference * REFERENCE_WORDS + 2];
    this.linkBreaks(owner, member, passes);
    if (passes === NEVER) return;
    const isStatic = isStaticUse(use);
    for (const file of classes.files(owner)) {
      if (file !== this.file) link(program.loaded(file), passes);
      if (use === Use.GetField || use === Use.PutField || !program.breakPoints.canLoad(file)) continue;
      const declarers = classes.declarers(file, member);
      const isPrivate = declarers.some(({ info }) => info.declared(member) & Access.Private);
      if ((use === Use.InvokeVirtual || use === Use.InvokeInterface) && !isPrivate) {
        link(program.dispatcher.call(owner, member, this.isOwn), passesOn);
        // Own code is handed objects by frameworks that make them in ways of their own.
        if (this.isOwn && !program.own.has(file) && !(file.info.access & Access.Abstract))
          link(program.created(file), passesOn);
        continue;
      }
      for (const declarer of declarers) {
        if (isStatic && declarer !== this.file) link(program.initialized(declarer), passesOn);
        if (use >= Use.InvokeVirtual) link(program.method(declarer, member), passesOn);
      }
    }
  }
}

export function linkMethod(program: Program, file: LoadedFile, member: number, link: Link): void {
  new MethodLinker(program, file, link).run(member);
}
