import { Rejection } from './layout.js';

export class ClassFormatError extends Error {}

export const CUT_SHORT = 'it is cut short';
export const DAMAGED_DATA = 'its compressed data is damaged';
export const WRONG_SIZE = 'it is not of the size that the zip directory declares';

const WORDS: Readonly<Record<Rejection, (constant: number, tag: number) => string>> = {
  [Rejection.DamagedData]: () => DAMAGED_DATA,
  [Rejection.WrongSize]: () => WRONG_SIZE,
  [Rejection.NotAClass]: () => 'it does not start like a class file',
  [Rejection.CutShort]: () => CUT_SHORT,
  [Rejection.ExtraBytes]: () => 'it has extra bytes at its end',
  [Rejection.UnknownTag]: (constant, tag) => `constant ${constant} has the unknown tag ${tag}`,
  [Rejection.WrongConstant]: (constant) => `constant ${constant} is missing or of the wrong kind`,
  [Rejection.MissingConstant]: (constant) => `constant ${constant} is missing`,
  [Rejection.NamesNoClass]: (constant) => `constant ${constant} names no class`,
  [Rejection.NoBootstrap]: (constant) => `constant ${constant} has no bootstrap method`,
  [Rejection.UnknownHandle]: (constant) => `constant ${constant} is a method handle of no known kind`,
  [Rejection.LongMethod]: () => 'a method is longer than the JVM allows',
  [Rejection.BrokenInstruction]: () => 'a method holds a broken instruction',
  [Rejection.DeepConstants]: () => 'its dynamic constants are nested too deeply',
  [Rejection.IllegalText]: (constant) => `constant ${constant} is no legal modified UTF-8`,
  [Rejection.WrongCodeLength]: () => "a method's code is not of the length that it declares",
  [Rejection.HandlerOutOfRange]: () => "a method's exception table points outside its code",
  [Rejection.IllegalDescriptor]: (constant) => `constant ${constant} is no legal descriptor`,
  [Rejection.TooManySteps]: () => 'its call sites have too many arguments',
};

export function reject(reason: Rejection, constant = 0, tag = 0): never {
  throw new ClassFormatError(WORDS[reason](constant, tag));
}

/** Code that the scan passed can still be nonsense to follow. The JVM would not run it either. */
export function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ClassFormatError || error instanceof RangeError) return undefined;
    throw error;
  }
}
