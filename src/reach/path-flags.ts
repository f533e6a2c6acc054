import { ALL_GUARDS } from '../kernel/layout.js';

/**
 * What holds on the way to some code, as bits. The lowest are those of `Guard`: the errors that nothing on the
 * way would catch. Each step of a path lets some of the bits pass.
 */
const UNNAMED_SHIFT = 7;
export const PathFlag = {
  /** The errors that no handler on the way names, though a catch-all may take them. */
  unnamed: ALL_GUARDS << UNNAMED_SHIFT,
  runs: 1 << 14,
  /** An entry point leads here with no choice on the way. */
  certain: 1 << 15,
  /** No test of Java's version lies on the way. */
  onAnyJava: 1 << 16,
} as const;

/** The rest of the bits that a small integer has. Each says that the path holds if some jar loads first. */
export const ORDER_BITS = Array.from({ length: 13 }, (_, index) => 1 << (17 + index));

export const ALWAYS = (1 << 30) - 1;
/** What passes where a run may as well go another way. */
export const MAYBE = ALWAYS & ~PathFlag.certain;

/** What an instruction in a switched-off branch lets pass. */
export const NEVER = 0;

export const UNCAUGHT = ALL_GUARDS | PathFlag.unnamed;

export function unnamed(errors: number): number {
  return errors << UNNAMED_SHIFT;
}

/** What passes a handler of these errors. */
export function pastHandler(errors: number, isCatchAll: boolean): number {
  return errors === 0 ? ALWAYS : MAYBE & ~errors & ~(isCatchAll ? 0 : unnamed(errors));
}

/** A library's catch-all around code that it cannot know, such as a task or a listener, only reports the crash. */
export function pastOpenCall(bits: number): number {
  return bits | ((bits & PathFlag.unnamed) >> UNNAMED_SHIFT);
}
