import type { ClassBody, Handler, Member } from '../../formats/class-body/class-body.js';
import { instructionLength, NAMES_A_CONSTANT } from '../../formats/class-file/opcodes.js';
import { Op } from '../../kernel/class-format.js';
import { ALL_GUARDS } from '../../kernel/layout.js';
import { ALWAYS, MAYBE, NEVER, PathFlag, pastHandler } from '../path-flags.js';
import { errorsCaughtBy, namesLinkageError } from './caught-errors.js';
import type { Flow } from './flow.js';
import type { Fate } from './handlers.js';

/** For each instruction that names a constant, the path flags that pass to it: without the handlers around it, and with. */
export interface StepFlags {
  unguarded: number[];
  guarded: number[];
}

export interface Reading {
  isOwn: boolean;
  fateAt(handler: Handler): Fate;
  /** Asks for just the instructions whose errors end up in this field, as if that catch were not there. */
  thrownFrom?: number;
}

export function flagsAtSteps(body: ClassBody, method: Member, flow: Flow, reading: Reading): StepFlags {
  const { view } = body.pool;
  const { isOwn, fateAt, thrownFrom } = reading;
  const { start, end, handlers } = body.codeOf(method);
  const catches = handlers
    .map((handler) => ({ handler, errors: errorsCaughtBy(body, handler), fate: undefined as Fate | undefined }))
    .filter(({ errors }) => errors !== 0);
  const pastHandlersAt = (at: number): number => {
    let [passes, left, isWanted] = [ALWAYS, ALL_GUARDS, thrownFrom === undefined];
    for (const each of catches) {
      const { handler } = each;
      // An error goes to the first handler that takes it, whose fate includes the handlers around that one.
      const taken = handler.start <= at && at < handler.end ? each.errors & left : 0;
      if (taken === 0) continue;
      left &= ~taken;
      each.fate ??= fateAt(handler);
      const { survived, mayEscape, storedIn } = each.fate;
      if (thrownFrom !== undefined && storedIn.includes(thrownFrom)) isWanted = true;
      else {
        // Own code that catches everything means to.
        passes &= pastHandler(survived & taken, !isOwn && !namesLinkageError(body, handler));
        if (mayEscape & taken) passes &= MAYBE;
      }
    }
    return isWanted ? passes : NEVER;
  };
  const ifSkipped = (isOwn ? ALWAYS : MAYBE) & ~(flow.testsVersion ? PathFlag.onAnyJava | PathFlag.certain : 0);
  const skips = flow.skipped.sort((a, b) => b[0] - a[0]);
  const flags: StepFlags = { unguarded: [], guarded: [] };
  let skippedUntil = 0;
  for (let at = start; at < end; at += instructionLength(view, view.getUint8(at), at, start, end)) {
    if (!NAMES_A_CONSTANT[view.getUint8(at)]) continue;
    while (skips.length > 0 && skips[skips.length - 1][0] <= at)
      skippedUntil = Math.max(skippedUntil, skips.pop()?.[1] ?? 0);
    let passes = flow.live[at - start] === 0 ? NEVER : at < skippedUntil ? ifSkipped : ALWAYS;
    // A cast of null loads nothing.
    if (view.getUint8(at) === Op.CheckCast && !isOwn) passes &= MAYBE;
    flags.unguarded.push(thrownFrom === undefined ? passes : NEVER);
    flags.guarded.push(passes && passes & pastHandlersAt(at));
  }
  return flags;
}
