import type { ClassBody, Member } from '../../formats/class-body/class-body.js';
import { instructionLength, NAMES_A_CONSTANT } from '../../formats/class-file/opcodes.js';
import { ALWAYS, MAYBE, NEVER, PathFlag, pastHandler } from '../path-flags.js';
import { errorsSurvivedBy, isCatchAll } from './handlers.js';
import type { Flow } from './interpreter.js';

/** For each instruction that names a constant, the path flags that pass to it: without the handlers around it, and with. */
export interface StepFlags {
  unguarded: number[];
  guarded: number[];
}

export function flagsAtSteps(body: ClassBody, method: Member, flow: Flow, isOwn: boolean): StepFlags {
  const { view } = body.pool;
  const code = body.codeOf(method);
  const { start, end, handlers } = code;
  // Own code that catches everything means to.
  const pastHandlers = handlers.map((handler) =>
    pastHandler(errorsSurvivedBy(body, code, handler), !isOwn && isCatchAll(body, handler)),
  );
  const ifSkipped = (isOwn ? ALWAYS : MAYBE) & ~(flow.testsVersion ? PathFlag.onAnyJava | PathFlag.certain : 0);
  const skips = flow.skipped.sort((a, b) => b[0] - a[0]);
  const flags: StepFlags = { unguarded: [], guarded: [] };
  let skippedUntil = 0;
  for (let at = start; at < end; at += instructionLength(view, view.getUint8(at), at, start, end)) {
    if (!NAMES_A_CONSTANT[view.getUint8(at)]) continue;
    while (skips.length > 0 && skips[skips.length - 1][0] <= at)
      skippedUntil = Math.max(skippedUntil, skips.pop()?.[1] ?? 0);
    let passes = flow.live[at - start] === 0 ? NEVER : at < skippedUntil ? ifSkipped : ALWAYS;
    flags.unguarded.push(passes);
    for (let row = 0; row < handlers.length; row++)
      if (handlers[row].start <= at && at < handlers[row].end) passes &= pastHandlers[row];
    flags.guarded.push(passes);
  }
  return flags;
}
