import { Access, FLAG_BITS, REFERENCE_WORDS, STEP_KIND, Step } from '../../kernel/layout.js';
import type { LoadedFile } from '../class-table.js';
import type { Fault } from '../fault.js';
import type { Break } from '../linker.js';

export function breakIn(caller: LoadedFile, fault: Fault, place: Break['place'], at?: Break['at']): Break {
  return { fault, caller, place, at, ifFirst: [], linksWith: [], isCopysFault: false };
}

/** For what one step of a method throws. */
export function breakAt(
  caller: LoadedFile,
  fault: Fault,
  at: NonNullable<Break['at']>,
  staticInitializer: number,
): Break {
  return breakIn(
    caller,
    fault,
    caller.info.memberAt(at.position) === staticInitializer ? 'static-initializer' : 'code',
    at,
  );
}

/** A step that names no member has -1 for it. */
type StepTest = (kind: Step, symbol: number, member: number) => boolean;

export function hasStep({ info }: LoadedFile, position: number, test: StepTest): boolean {
  const { words, references } = info;
  for (let at = info.stepsStart(position), end = info.stepsStart(position + 1); at < end; at++) {
    const kind = words[at] & STEP_KIND;
    const number = words[at] >>> FLAG_BITS;
    const isFound =
      kind === Step.Member
        ? test(kind, references[number * REFERENCE_WORDS], references[number * REFERENCE_WORDS + 1])
        : kind !== Step.Nothing && test(kind, number, -1);
    if (isFound) return true;
  }
  return false;
}

/** The members of a class that have a step which passes the test. */
export function positionsWith(file: LoadedFile, test: StepTest): number[] {
  const positions: number[] = [];
  for (let position = 0; position < file.info.memberCount; position++)
    if (hasStep(file, position, test)) positions.push(position);
  return positions;
}

/** Whether the class's static initializer makes an object of the type. */
export function makesInInitializer(file: LoadedFile, type: number): boolean {
  const wanted = Access.Initializer | Access.Static;
  return positionsWith(file, (kind, made) => kind === Step.Created && made === type).some(
    (position) => (file.info.accessAt(position) & wanted) === wanted,
  );
}
