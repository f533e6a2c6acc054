import type { Handler } from '../formats/class-body/class-body.js';
import { Access, FLAG_BITS, NO_SYMBOL, Note, STEP_KIND, Step, StepFlag, Use } from '../kernel/layout.js';
import { memberOf, ownerOf, useOf } from '../kernel/store.js';
import type { Break } from '../linkage/linker.js';
import { isStaticUse } from '../linkage/references.js';
import { getOrCreate } from '../support/collections.js';
import { isThrownAt } from './breaks.js';
import { dispatcherOf } from './dispatch.js';
import { fixedCallee } from './flow/callees.js';
import type { Fate } from './flow/handlers.js';
import { flowOf } from './flow/interpreter.js';
import { isPlainMethod } from './flow/plain-flow.js';
import { flagsAtSteps, type StepFlags } from './flow/step-flags.js';
import type { Value } from './flow/values.js';
import type { Link } from './graph.js';
import { ALWAYS, MAYBE, NEVER, pastOpenCall, UNCAUGHT } from './path-flags.js';
import { type ClassNodes, type Program, Stage } from './program.js';

/** Links one method to all that its steps can lead to. */
export class MethodLinker {
  private readonly breaks: readonly Break[];
  /** The names that the method only asks about. */
  private tested: ReadonlySet<Value> | undefined;
  private readonly errorFields = new Set<number>();

  constructor(
    private readonly program: Program,
    private readonly holder: ClassNodes,
    private readonly position: number,
    private readonly link: Link,
    /** Links only what would leave its error in this field, on behalf of a method that throws it from there. */
    private readonly thrownFrom?: number,
  ) {
    this.breaks = program.breaks.allIn(holder.file);
  }

  run(): void {
    const { program, position } = this;
    const { classes, evaluator } = program;
    const { info } = this.holder.file;
    if (!(info.noteOn(position) & Note.HasCode)) return;
    const isPlain = isPlainMethod(info, position, classes.scope.symbols, evaluator);
    const flags = isPlain ? undefined : this.interpret();
    if (isPlain || flags) this.takeSteps(flags);
  }

  private interpret(): StepFlags | undefined {
    const { classes, evaluator } = this.program;
    const { file, isOwn } = this.holder;
    const body = classes.body(file);
    const method = body?.memberAt(this.position);
    if (!body || !method?.code || (this.thrownFrom !== undefined && !evaluator.mayRepeat(body, method)))
      return undefined;
    const flow = flowOf(body, method, evaluator);
    this.tested = flow.tested;
    const fateAt = (handler: Handler): Fate =>
      evaluator.handlers.fateAt(body, method, handler, flow.localsAt.get(handler.target) ?? []);
    return flagsAtSteps(body, method, flow, { isOwn, fateAt, thrownFrom: this.thrownFrom });
  }

  /** What passes to the lambda of the call site at this step, if it goes straight to a method that runs it under a catch. */
  private pastReceiver(first: number, end: number): number {
    const { program } = this;
    const { words, references } = this.holder.file.info;
    let [at, type] = [first, NO_SYMBOL];
    for (; at < end && words[at] & StepFlag.InCallSite; at++)
      if ((words[at] & STEP_KIND) === Step.Lambda) type = words[at] >>> FLAG_BITS;
    if (at === end || type === NO_SYMBOL || (words[at] & STEP_KIND) !== Step.Member) return ALWAYS;
    const call = words[at] >>> FLAG_BITS;
    const use = useOf(references, call);
    const isVirtual = use === Use.InvokeVirtual || use === Use.InvokeInterface;
    const callee =
      use >= Use.InvokeVirtual &&
      fixedCallee(program.classes, ownerOf(references, call), memberOf(references, call), isVirtual);
    if (!callee || !(callee.file.info.noteOn(callee.position) & Note.CatchesLinkage)) return ALWAYS;
    const passes = new MethodLinker(program, program.nodesOf(callee.file), callee.position, this.link).passingTo(type);
    return passes === NEVER ? ALWAYS : pastOpenCall(passes) | (ALWAYS & ~UNCAUGHT);
  }

  /** What passes to any of the method's calls on a type. */
  private passingTo(type: number): number {
    const { info } = this.holder.file;
    const steps = info.words.slice(info.stepsStart(this.position), info.stepsStart(this.position + 1));
    const guarded = this.interpret()?.guarded ?? [];
    const isOnType = (step: number): boolean =>
      (step & STEP_KIND) === Step.Member && ownerOf(info.references, step >>> FLAG_BITS) === type;
    return steps
      .filter((step) => !(step & StepFlag.InCallSite))
      .reduce((passes, step, index) => (isOnType(step) ? passes | guarded[index] : passes), NEVER);
  }

  private takeSteps(flags: StepFlags | undefined): void {
    const { file, isOwn } = this.holder;
    const { words } = file.info;
    const end = file.info.stepsStart(this.position + 1);
    let unguarded = ALWAYS;
    let passes = ALWAYS;
    for (let at = file.info.stepsStart(this.position), next = 0; at < end; at++) {
      const step = words[at];
      if (step & StepFlag.InCallSite) {
        // A lambda's body runs later, outside the handlers around its making.
        if (!(words[at - 1] & StepFlag.InCallSite)) unguarded &= (isOwn ? ALWAYS : MAYBE) & this.pastReceiver(at, end);
        this.take(step, passes, unguarded);
        continue;
      }
      unguarded = flags ? flags.unguarded[next] : step & StepFlag.Skippable && !isOwn ? MAYBE : ALWAYS;
      passes = flags ? flags.guarded[next++] : unguarded;
      this.take(step, passes, passes);
    }
  }

  /** `passes` holds where the step is resolved, and `passesOn` where its target runs. */
  private take(step: number, passes: number, passesOn: number): void {
    if (passes === NEVER && this.thrownFrom !== undefined) return;
    const number = step >>> FLAG_BITS;
    const kind = step & STEP_KIND;
    // Starters find their sources in ways of their own, which know nothing of stored errors.
    if (this.thrownFrom !== undefined && kind === Step.Text) return;
    if (kind === Step.Member) this.member(number, passes, passesOn);
    else if (kind === Step.Text) this.text(number, passes);
    else if (kind !== Step.Nothing) this.type(kind, number, kind === Step.Created ? passesOn : passes, passesOn);
  }

  private linkBreaks(owner: number, member: number, passes: number): void {
    for (const broken of this.breaks) {
      if (!isThrownAt(broken, owner, member) || (broken.at && broken.at.position !== this.position)) continue;
      if (passes === NEVER) this.program.breaks.switchedOff.add(broken);
      else this.link(this.program.thrown(broken), passes);
    }
  }

  private member(reference: number, passes: number, passesOn: number): void {
    const { program, holder, link } = this;
    const { classes } = program;
    const { references } = holder.file.info;
    const owner = ownerOf(references, reference);
    const member = memberOf(references, reference);
    const use = useOf(references, reference);
    this.linkBreaks(owner, member, passes);
    if (passes === NEVER) return;
    if ((use === Use.GetField || use === Use.GetStatic) && this.thrownFrom === undefined)
      this.linkStoredError(owner, member, passes);
    for (const file of classes.files(owner)) {
      // A class's code runs only once it is loaded and initialized.
      if (file !== holder.file) link(program.stage(file, Stage.Loaded), passes);
      if (use === Use.GetField || use === Use.PutField || !program.breaks.canLoad(file)) continue;
      const declarers = classes.declarers(file, member);
      const isVirtual = use === Use.InvokeVirtual || use === Use.InvokeInterface;
      if (isVirtual && !declarers.some(({ info }) => info.declared(member) & Access.Private)) {
        link(dispatcherOf(program).call(owner, member, holder.isOwn), passesOn);
        // Own code is handed objects by frameworks that make them in ways of their own.
        if (holder.isOwn && !program.own.has(file) && !(file.info.access & Access.Abstract))
          link(program.stage(file, Stage.Created), passesOn);
        continue;
      }
      for (const declarer of declarers) {
        // The JVM gets no further if the member is static and the use is not, or the reverse.
        if (isStaticUse(use) === !(declarer.info.declared(member) & Access.Static)) continue;
        if (isStaticUse(use) && declarer !== holder.file) link(program.stage(declarer, Stage.Initialized), passesOn);
        if (use >= Use.InvokeVirtual) link(program.method(declarer, member), passesOn);
      }
    }
  }

  /** A method that throws an error which a catch has left in a field fails wherever the code under that catch does. */
  private linkStoredError(owner: number, field: number, passes: number): void {
    const { program, holder, position } = this;
    const { storedErrors } = program.evaluator;
    const keepers = storedErrors.usersOf(owner, field)?.keepers;
    if (!keepers || this.errorFields.size === this.errorFields.add(field).size) return;
    const throwing = storedErrors.throwingOf({ file: holder.file, position }, owner, field);
    for (const { file, position: keeper } of throwing ? keepers : []) {
      // Nothing shows that a method other than an initializer has run before.
      const isSure = throwing === 'always' && file.info.accessAt(keeper) & Access.Initializer;
      const link: Link = (to, flags) => this.link(to, flags & passes & (isSure ? ALWAYS : MAYBE));
      new MethodLinker(program, program.nodesOf(file), keeper, link, field).run();
    }
  }

  private text(symbol: number, passes: number): void {
    const { program, holder } = this;
    const text = program.classes.scope.symbols.text(symbol);
    if (passes === NEVER && holder.isOwn) program.switchedOffTexts.add(text);
    if (passes === NEVER || this.tested?.has(text)) return;
    getOrCreate(program.heldTexts, text, () => new Set()).add(holder.file.jar);
    for (const starter of program.starters) starter.onText?.(text, holder.file, this.linkForStarters(passes));
  }

  private type(kind: Step, symbol: number, passes: number, passesOn: number): void {
    const { program } = this;
    if (kind !== Step.Lambda) this.linkBreaks(symbol, NO_SYMBOL, passes);
    if (passes === NEVER || kind === Step.Resolved) return;
    // The object that is made for a lambda has the default methods of its interface.
    const isMade = kind === Step.Created || kind === Step.Lambda;
    for (const file of program.classes.files(symbol))
      this.link(program.stage(file, isMade ? Stage.Created : Stage.Loaded), isMade ? passesOn : passes);
    if (kind !== Step.Literal || this.thrownFrom !== undefined) return;
    for (const starter of program.starters) starter.onLiteral?.(symbol, this.holder.file, this.linkForStarters(passes));
  }

  private linkForStarters(passes: number): Link {
    return (to, flags) => this.link(to, flags & passes & MAYBE);
  }
}
