import { isClassName } from '../../formats/java-names.js';
import { FLAG_BITS, Note, STEP_KIND, Step, StepFlag, Use } from '../../kernel/layout.js';
import { memberOf, ownerOf, useOf } from '../../kernel/store.js';
import { isStaticUse } from '../../linkage/references.js';
import type { Classes } from '../classes.js';
import { DEEPEST_CALL, type Declaration, fixedCallee, keyOf } from './callees.js';

/** `Never`: it has no instruction that returns. `NotHere`: it comes to none on this class path. */
export enum Returning {
  May = 1,
  Never = 2,
  NotHere = 3,
}

interface Evaluation {
  mayDecide(reference: number, isNullTested: boolean): boolean;
  returns(method: Declaration): boolean;
}

/** Finds the calls after which no code runs. It has a method interpreted only if its steps give a reason. */
export class DeadEnds {
  private readonly methods = new Map<number, Returning>();
  private readonly references: Uint8Array;
  private depth = 0;

  constructor(
    private readonly classes: Classes,
    private readonly evaluation: Evaluation,
  ) {
    this.references = new Uint8Array(classes.scope.symbols.store.referenceCount);
  }

  ofStep(step: number): Returning {
    const kind = step & (STEP_KIND | StepFlag.InCallSite | StepFlag.MayRunJarCode);
    if (kind !== (Step.Member | StepFlag.MayRunJarCode)) return Returning.May;
    const reference = step >>> FLAG_BITS;
    if (!this.references[reference]) {
      const { references } = this.classes.scope.symbols.store;
      const use = useOf(references, reference);
      const isVirtual = use === Use.InvokeVirtual || use === Use.InvokeInterface;
      const callee =
        use >= Use.InvokeVirtual &&
        fixedCallee(this.classes, ownerOf(references, reference), memberOf(references, reference), isVirtual);
      this.references[reference] = callee ? this.of(callee) : Returning.May;
    }
    return this.references[reference];
  }

  of(method: Declaration): Returning {
    if (!(method.file.info.noteOn(method.position) & Note.Returns)) return Returning.Never;
    const key = keyOf(method);
    const known = this.methods.get(key);
    if (known || this.depth >= DEEPEST_CALL) return known ?? Returning.May;
    this.methods.set(key, Returning.May);
    this.depth++;
    const returning = this.isInDoubt(method) && !this.evaluation.returns(method) ? Returning.NotHere : Returning.May;
    this.depth--;
    this.methods.set(key, returning);
    return returning;
  }

  /** Whether every run comes to the name of an absent class, to a dead end, or to a flag that may decide on a throw. */
  private isInDoubt({ file: { info }, position }: Declaration): boolean {
    const { classes } = this;
    const { words, references } = info;
    const [start, end] = [info.stepsStart(position), info.stepsStart(position + 1)];
    const note = info.noteOn(position);
    const mayThrow = (): boolean =>
      (note & Note.Throws) !== 0 ||
      info.someReference(position, (owner, member, use) => {
        const callee = use >= Use.InvokeVirtual && fixedCallee(classes, owner, member, !isStaticUse(use));
        return callee ? !(callee.file.info.noteOn(callee.position) & Note.Returns) : false;
      });
    let choosesToThrow: boolean | undefined;
    for (let at = start; at < end; at++) {
      const step = words[at];
      const number = step >>> FLAG_BITS;
      if (step & StepFlag.Skippable) continue;
      if ((step & STEP_KIND) === Step.Text) {
        const text = classes.scope.symbols.text(number);
        if (isClassName(text) && classes.failsToLoad(text)) return true;
      } else if (this.ofStep(step) !== Returning.May) return true;
      if (!(note & Note.HasBranch && step & StepFlag.MayBeKnown && step & StepFlag.MayRunJarCode)) continue;
      const [member, use] = [memberOf(references, number), useOf(references, number)];
      const isNullTested = (step & StepFlag.NullTested) !== 0;
      if (!isStaticUse(use) || !(isNullTested || /\.(\(\))?Z$/.test(classes.scope.symbols.text(member)))) continue;
      choosesToThrow ??= mayThrow();
      if (choosesToThrow && this.evaluation.mayDecide(number, isNullTested)) return true;
    }
    return false;
  }
}
