import { Access, Step } from '../kernel/layout.js';
import type { LoadedFile } from './class-table.js';
import type { Fault } from './fault.js';
import type { Break } from './linker.js';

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

/** The members of a class that have a step which passes the test. */
export function positionsWith(
  { info }: LoadedFile,
  test: (kind: Step, symbol: number, member: number) => boolean,
): number[] {
  const positions: number[] = [];
  for (let position = 0; position < info.memberCount; position++)
    if (info.someStep(position, test)) positions.push(position);
  return positions;
}

/** Whether the class's static initializer makes an object of the type. */
export function makesInInitializer(file: LoadedFile, type: number): boolean {
  const wanted = Access.Initializer | Access.Static;
  return positionsWith(file, (kind, made) => kind === Step.Created && made === type).some(
    (position) => (file.info.accessAt(position) & wanted) === wanted,
  );
}
