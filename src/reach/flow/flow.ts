// What the interpreter is given, and what it gives.
import type { ClassBody, Handler, Member } from '../../formats/class-body/class-body.js';
import type { Value } from './values.js';

/** How a call ends. */
export interface Outcome {
  returns: boolean;
  value?: Value;
  /** What it may throw, if that is known. */
  thrown?: Value;
}

/** A call that tests for a class or a member. One that may both throw and return is taken to throw inside a `try`. */
export interface Test extends Outcome {
  passes: boolean;
  throws: boolean;
  /** It has ways to return that make no test, as a factory has that falls back on a default class. */
  isGuess?: boolean;
}

/** What the class path says about the things that a method uses. */
export interface Surroundings {
  readonly release: number;
  field(body: ClassBody, reference: number): Value;
  test(body: ClassBody, reference: number, operands: readonly Value[], subject?: string): Test | undefined;
  call(body: ClassBody, reference: number, opcode: number, operands: readonly Value[]): Outcome;
  /** Whether the class or member that an instruction names is absent. */
  isAbsent(body: ClassBody, constant: number): boolean;
  /** Whether the handler gets over some linkage error. */
  isFallback(body: ClassBody, method: Member, handler: Handler): boolean;
  /** The name has slashes. Undefined where that is open. */
  isInstance(value: Value, className: string): boolean | undefined;
}

/** What is given for one run of a method. */
export interface Context {
  parameters?: readonly Value[];
  /** Fields to follow like local variables, by their symbols, with what they hold at first. */
  fields?: ReadonlyMap<number, Value>;
  /** The method is a helper that may test for something. Paths that have made a test are then kept apart. */
  isHelper?: boolean;
  /** The class that it is asked about, and so is taken to look for under any name that it computes. */
  subject?: string;
  /** The run follows an error, and so enters a handler only with something that it has seen thrown. */
  followsError?: boolean;
  /** It starts here, with this caught. */
  caught?: { handler: Handler; error: Value; locals: readonly Value[] };
}

/** Which of a method's code runs on this class path. */
export interface Flow extends Outcome {
  /** By position from the start of the code: 1 where an instruction can run. */
  live: Uint8Array;
  /** The stretches that some run passes over on its way to a return. */
  skipped: [start: number, end: number][];
  /** It is open which way the version of Java decides a branch. */
  testsVersion: boolean;
  /** The names that it only asks about. */
  tested: Set<Value>;
  /** Of a helper that makes tests: how the paths through them end. The flow's own outcome is that of the others. */
  answer?: Test;
  /** Some path ends at a test that is only taken to throw. */
  endsOnGuess: boolean;
  /** Where an error is followed, it becomes the cause of a new object. */
  wrapsError?: boolean;
  /** Where an error is followed, the positions from which something is thrown out of the method. */
  throwsAt: Set<number>;
  /** What the local variables hold at the start of each handler that is entered. */
  localsAt: Map<number, readonly Value[]>;
  /** What it stores in fields, by their symbols. Of a field that is followed, what that holds on return. */
  writes: Map<number, Value>;
}
