import { NO_SYMBOL, Note, Step } from '../kernel/layout.js';
import type { Break } from './linker.js';

/** Whether the reference is only in methods that catch linkage errors or may test for a member, be that a guard or not. */
export function isNearGuard({ caller: { info }, fault, place }: Break): boolean {
  const isAtFault = (kind: Step, owner: number, member: number): boolean =>
    kind !== Step.Text && owner === fault.owner && (fault.member === NO_SYMBOL || member === fault.member);
  const isIn = (note: number): boolean => {
    for (let position = 0; position < info.memberCount; position++)
      if ((info.noteOn(position) & Note.MayProbe) === note && info.someStep(position, isAtFault)) return true;
    return false;
  };
  return (place === 'code' || place === 'static-initializer') && isIn(Note.MayProbe) && !isIn(0);
}
