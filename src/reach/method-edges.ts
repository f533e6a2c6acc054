import { FLAG_BITS, NO_SYMBOL, Note, REFERENCE_WORDS, STEP_KIND, Step, StepFlag } from '../kernel/layout.js';
import type { Break } from '../linkage/linker.js';
import type { ClassNodes } from './class-nodes.js';
import { ALWAYS, MAYBE, NEVER } from './exposure.js';
import { flowOf } from './flow/interpreter.js';
import { type Passages, passagesThrough } from './flow/passages.js';
import { isPlainMethod } from './flow/plain-flow.js';
import type { Value } from './flow/values.js';
import type { Link } from './graph.js';
import type { Program } from './program.js';

const NO_BREAKS: readonly Break[] = [];

/** Links one method to all that its steps can lead to. */
export class MethodLinker {
  private breaks = NO_BREAKS;
  /** The names that the method only asks about. */
  private tested: ReadonlySet<Value> | undefined;
  private hasAskedStarters = false;

  constructor(
    private readonly program: Program,
    private readonly holder: ClassNodes,
    private readonly position: number,
    private readonly link: Link,
  ) {}

  /** Returns true if its steps alone gave the links, so that `repeat` gives them again. */
  run(): boolean {
    const { program, position } = this;
    const { file, isOwn } = this.holder;
    if (!(file.info.noteOn(position) & Note.HasCode)) return true;
    this.breaks = program.breakPoints.in(file);
    const isPlain = isPlainMethod(file.info, position, program.classes.scope.symbols, program.evaluator);
    const passages = isPlain ? undefined : this.interpret();
    if (isPlain || passages) this.takeSteps(passages);
    return isPlain && !isOwn && !this.hasAskedStarters && this.breaks.length === 0;
  }

  repeat(): void {
    this.takeSteps(undefined);
  }

  private interpret(): Passages | undefined {
    const { program } = this;
    const { file, isOwn } = this.holder;
    const body = program.classes.body(file);
    const method = body?.memberAt(this.position);
    if (!body || !method?.code) return undefined;
    const flow = flowOf(body, method, program.evaluator);
    if (flow.asksVersion) program.versionAware.add(file.jar);
    this.tested = flow.tested;
    return passagesThrough(body, method, flow, isOwn);
  }

  private takeSteps(passages: Passages | undefined): void {
    const { file, isOwn } = this.holder;
    const { words } = file.info;
    const end = file.info.stepsStart(this.position + 1);
    let unguarded = ALWAYS;
    let passes = ALWAYS;
    for (let at = file.info.stepsStart(this.position), next = 0; at < end; at++) {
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

  private member(reference: number, passes: number, passesOn: number): void {
    if (this.breaks.length > 0) {
      const { references } = this.holder.file.info;
      this.linkBreaks(references[reference * REFERENCE_WORDS], references[reference * REFERENCE_WORDS + 1], passes);
    }
    if (passes !== NEVER) this.program.targets.link(this.holder, reference, passes, passesOn, this.link);
  }

  private text(symbol: number, passes: number): void {
    const { program, holder } = this;
    const text = program.classes.scope.symbols.text(symbol);
    if (passes === NEVER && holder.isOwn) program.switchedOffNames.add(text);
    if (passes === NEVER || this.tested?.has(text)) return;
    const link = this.linkForStarters(passes);
    for (const starter of program.starters) starter.onText?.(text, holder.file, link);
  }

  private type(kind: Step, symbol: number, passes: number): void {
    const { program } = this;
    this.linkBreaks(symbol, NO_SYMBOL, passes);
    if (passes === NEVER) return;
    for (const file of program.classes.files(symbol))
      this.link(kind === Step.Created ? program.created(file) : program.loaded(file), passes);
    if (kind !== Step.Literal) return;
    const link = this.linkForStarters(passes);
    for (const starter of program.starters) starter.onLiteral?.(symbol, this.holder.file, link);
  }

  /** The object that is made has the default methods of its interface. */
  private lambda(symbol: number, passes: number, passesOn: number): void {
    const { program } = this;
    if (passes !== NEVER) for (const file of program.classes.files(symbol)) this.link(program.created(file), passesOn);
  }

  private linkForStarters(passes: number): Link {
    this.hasAskedStarters = true;
    return (to, bits) => this.link(to, bits & passes & MAYBE);
  }
}
