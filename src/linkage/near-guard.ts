import { FLAG_BITS, NO_SYMBOL, Note, REFERENCE_WORDS, STEP_KIND, Step } from '../kernel/layout.js';
import type { Break } from './linker.js';

/** Whether a method names what the fault is about. */
function names({ caller: { info }, fault: { owner, member } }: Break, position: number): boolean {
  const { words, references } = info;
  for (let at = info.stepsStart(position), end = info.stepsStart(position + 1); at < end; at++) {
    const [kind, value] = [words[at] & STEP_KIND, words[at] >>> FLAG_BITS];
    if (kind > Step.Text && value === owner && member === NO_SYMBOL) return true;
    if (kind !== Step.Member || references[value * REFERENCE_WORDS] !== owner) continue;
    if (member === NO_SYMBOL || references[value * REFERENCE_WORDS + 1] === member) return true;
  }
  return false;
}

/** Whether the reference is only in methods that catch linkage errors or may test for a member, be that a guard or not. */
export function isNearGuard(broken: Break): boolean {
  const { info } = broken.caller;
  const isIn = (note: number): boolean => {
    for (let position = 0; position < info.memberCount; position++)
      if ((info.noteOn(position) & Note.MayProbe) === note && names(broken, position)) return true;
    return false;
  };
  return (broken.place === 'code' || broken.place === 'static-initializer') && isIn(Note.MayProbe) && !isIn(0);
}
