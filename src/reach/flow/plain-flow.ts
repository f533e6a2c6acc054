import type { ClassInfo } from '../../formats/class-file/class-info.js';
import type { Symbols } from '../../formats/class-file/symbols.js';
import { isClassName } from '../../formats/java-names.js';
import { FLAG_BITS, Note, STEP_KIND, Step, StepFlag } from '../../kernel/layout.js';
import { Returning } from './dead-ends.js';
import type { Evaluator } from './evaluator.js';

/** Most methods test nothing of the class path, so all of their code can run, and none of it has to be read again. */
export function isPlainMethod(info: ClassInfo, position: number, symbols: Symbols, evaluator: Evaluator): boolean {
  const note = info.noteOn(position);
  if (note & Note.MayProbe) return false;
  const { words } = info;
  const start = info.stepsStart(position);
  const end = info.stepsStart(position + 1);
  for (let at = start; at < end; at++) {
    if ((words[at] & STEP_KIND) !== Step.Text) continue;
    const text = symbols.text(words[at] >>> FLAG_BITS);
    if (isClassName(text) || text.startsWith('java.')) return false;
  }
  for (let at = start; note & Note.HasBranch && at < end; at++) {
    const step = words[at];
    if (step & StepFlag.MayBeKnown && evaluator.mayDecide(step >>> FLAG_BITS, (step & StepFlag.NullTested) !== 0))
      return false;
  }
  for (let at = start; at < end - 1; at++) {
    const returning = evaluator.deadEnds.ofStep(words[at]);
    // A helper that only throws is called last in its branch.
    if (returning === Returning.NotHere || (returning === Returning.Never && !(words[at] & StepFlag.Skippable)))
      return false;
  }
  return true;
}
