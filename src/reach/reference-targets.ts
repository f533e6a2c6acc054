import { Access, REFERENCE_WORDS, Use } from '../kernel/layout.js';
import { isStaticUse } from '../linkage/references.js';
import { freeBuffer } from '../support/free-buffer.js';
import { IntList } from '../support/int-list.js';
import type { ClassNodes } from './class-nodes.js';
import { Stage } from './class-stages.js';
import { type Link, NO_NODE } from './graph.js';
import type { Program } from './program.js';

const [UNKNOWN, NO_TARGETS] = [0, 1];

/** What each reference to a field or a method leads to. That is the same for all libraries, so it is worked out once. */
export class ReferenceTargets {
  /** By reference, where its run starts in `targets`. */
  private readonly starts: Int32Array;
  /** Runs of nodes, which NO_NODE ends. A node that resolving alone comes to is negated. */
  private readonly targets = new IntList();

  constructor(private readonly program: Program) {
    this.starts = new Int32Array(program.classes.scope.symbols.store.referenceCount);
    this.targets.extend(NO_TARGETS + 1);
  }

  /** `passes` holds where the reference is resolved, and `passesOn` where its target runs. */
  link(caller: ClassNodes, reference: number, passes: number, passesOn: number, link: Link): void {
    let start = caller.isOwn ? this.find(reference, true) : this.starts[reference];
    if (start === UNKNOWN) start = this.starts[reference] = this.find(reference, false);
    for (let at = start; this.targets.items[at] !== NO_NODE; at++) {
      const target = this.targets.items[at];
      // A class's code runs only once it is loaded and initialized.
      if (target === -(caller.first + Stage.Loaded) || target === caller.first + Stage.Initialized) continue;
      if (target < 0) link(-target, passes);
      else link(target, passesOn);
    }
  }

  free(): void {
    freeBuffer(this.starts);
    this.targets.free();
  }

  private find(reference: number, isFromOwnCode: boolean): number {
    const { program, targets } = this;
    const { classes } = program;
    const { references } = classes.scope.symbols.store;
    const owner = references[reference * REFERENCE_WORDS];
    const member = references[reference * REFERENCE_WORDS + 1];
    const use = references[reference * REFERENCE_WORDS + 2];
    const start = targets.length;
    for (const file of classes.files(owner)) {
      targets.push(-program.loaded(file));
      if (use === Use.GetField || use === Use.PutField || !program.breakPoints.canLoad(file)) continue;
      const declarers = classes.declarers(file, member);
      let isVirtual = use === Use.InvokeVirtual || use === Use.InvokeInterface;
      for (const { info } of declarers) isVirtual &&= !(info.declared(member) & Access.Private);
      if (isVirtual) {
        targets.push(program.dispatcher.call(owner, member, isFromOwnCode));
        // Own code is handed objects by frameworks that make them in ways of their own.
        if (isFromOwnCode && !program.own.has(file) && !(file.info.access & Access.Abstract))
          targets.push(program.created(file));
        continue;
      }
      for (const declarer of declarers) {
        if (isStaticUse(use)) targets.push(program.initialized(declarer));
        if (use >= Use.InvokeVirtual) targets.push(program.method(declarer, member));
      }
    }
    if (targets.length === start) return NO_TARGETS;
    targets.push(NO_NODE);
    return start;
  }
}
