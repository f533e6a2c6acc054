// Walks bytecode, and notes which instruction uses which constant.
import { Op, Tag } from '../class-format';
import { ALL_GUARDS, FLAG_BITS, IN_STATIC_INITIALIZER, Note, Rejection, StepFlag } from '../layout';
import {
  attributeEnd,
  byteAt,
  constantCount,
  intAt,
  MOST_CONSTANTS,
  need,
  readShort,
  shortAt,
  tagOf,
} from './constant-pool';
import { carriesOn, errorsCaughtBy } from './guards';
import { setWord, wordAt } from './heap';
import { reject } from './host';
import {
  instructionLength,
  isBranch,
  isReturn,
  jumpCount,
  jumpOf,
  LONGEST_METHOD,
  namesConstant,
} from './instructions';
import { List, NO_LIST } from './list';

const NONE = -1;

/** The words of a use, which is one constant with one opcode. */
export enum UseField {
  Constant = 0,
  Opcode = 1,
  Flags = 2,
  /** The same constant's use with another opcode. */
  Previous = 3,
  /** Kept for steps.ts. */
  Step = 4,
}
export const USE_WORDS = 5;
export const NO_STEP = -1;

export let uses = NO_LIST;
/** For each instruction that names a constant: the number of its use, with flags of `StepFlag`. */
export let instructions = NO_LIST;

const latestUse = memory.data(MOST_CONSTANTS << 2);
/** For each byte of the current method, the errors that are caught there. */
const guardsAt = memory.data(LONGEST_METHOD + 1);
let isGuarded = false;

export function startCodeScanner(): void {
  uses = List.create();
  instructions = List.create();
}

export function forgetCode(): void {
  uses.length = instructions.length = 0;
  memory.fill(latestUse, 0xff, constantCount << 2);
}

/** A reference is guarded only if every one of its uses is. */
export function mergeSiteFlags(a: i32, b: i32): i32 {
  return (a & b & ALL_GUARDS) | ((a | b) & IN_STATIC_INITIALIZER);
}

/** Returns where the use is in `uses`. */
function noteUse(constant: i32, opcode: i32, flags: i32): i32 {
  if (constant >= constantCount) reject(Rejection.MissingConstant, constant, 0);
  for (let use = wordAt(latestUse, constant); use !== NONE; use = uses.get(use + UseField.Previous)) {
    if (uses.get(use + UseField.Opcode) !== opcode) continue;
    uses.set(use + UseField.Flags, mergeSiteFlags(uses.get(use + UseField.Flags), flags));
    return use;
  }
  const use = uses.length;
  uses.push(constant);
  uses.push(opcode);
  uses.push(flags);
  uses.push(wordAt(latestUse, constant));
  uses.push(NO_STEP);
  setWord(latestUse, constant, use);
  return use;
}

/** Fills `guardsAt`, and returns whether any handler is for a linkage error. */
function readHandlers(codeStart: usize, codeEnd: usize): bool {
  let catchesLinkage = false;
  isGuarded = false;
  for (let left = readShort(codeEnd), at = codeEnd + 2; left > 0; left--, at += 8) {
    const catchType = readShort(at + 6);
    const length = i32(codeEnd - codeStart);
    if (shortAt(at) >= shortAt(at + 2) || shortAt(at + 2) > length || shortAt(at + 4) >= length)
      reject(Rejection.HandlerOutOfRange, 0, 0);
    if (catchType === 0) continue;
    // The verifier loads every caught class before the method runs, so no catch can guard that.
    noteUse(catchType, Op.CheckCast, 0);
    const guards = errorsCaughtBy(catchType);
    if (guards === 0) continue;
    catchesLinkage = true;
    if (!carriesOn(codeStart + shortAt(at + 4), codeStart, codeEnd)) continue;
    if (!isGuarded) memory.fill(guardsAt, 0, codeEnd - codeStart);
    isGuarded = true;
    for (let offset = shortAt(at); offset < shortAt(at + 2); offset++)
      store<u8>(guardsAt + offset, byteAt(guardsAt + offset) | guards);
  }
  return catchesLinkage;
}

/** Scans the contents of one Code attribute, and returns the method's flags of `Note`. */
export function scanCode(attribute: usize, declaredEnd: usize, isStaticInitializer: bool): i32 {
  const start = need(attribute + 8);
  if (u32(intAt(attribute + 4)) > u32(LONGEST_METHOD)) reject(Rejection.LongMethod, 0, 0);
  const end = need(start + intAt(attribute + 4));
  const catchesLinkage = readHandlers(start, end);
  let last = end + 4 + 8 * shortAt(end);
  for (let left = readShort(last - 2); left > 0; left--) last = attributeEnd(last);
  if (end === start || last !== declaredEnd) reject(Rejection.WrongCodeLength, 0, 0);
  const context = isStaticInitializer ? IN_STATIC_INITIALIZER : 0;
  let skippedUntil = start;
  let note: i32 = Note.HasCode | (catchesLinkage ? Note.CatchesLinkage : 0);
  let hasString = false;
  let hasLiteral = false;
  for (let at = start; at < end; ) {
    const opcode = byteAt(at);
    const length = instructionLength(at, start, end);
    if (namesConstant(opcode)) {
      const constant = opcode === Op.Ldc ? byteAt(at + 1) : shortAt(at + 1);
      const use = noteUse(constant, opcode, isGuarded ? context | byteAt(guardsAt + at - start) : context);
      const isNullTested = byteAt(at + length) === Op.IfNull || byteAt(at + length) === Op.IfNonNull;
      const isSkippable = at < skippedUntil || opcode === Op.CheckCast;
      const flags = (isSkippable ? StepFlag.Skippable : 0) | (isNullTested ? StepFlag.NullTested : 0);
      instructions.push((use << FLAG_BITS) | flags);
      if (opcode <= Op.LdcWide && tagOf(constant) === Tag.String) hasString = true;
      if (opcode <= Op.LdcWide && tagOf(constant) === Tag.Class) hasLiteral = true;
    } else if (opcode >= Op.IfEqual) {
      if (isBranch(opcode)) note |= Note.HasBranch;
      else if (isReturn(opcode)) note |= Note.Returns;
      else if (opcode === Op.Athrow) note |= Note.Throws;
      let jump = isReturn(opcode) ? LONGEST_METHOD : 0;
      for (let index = jumpCount(at, length, start) - 1; index >= 0; index--)
        jump = max(jump, jumpOf(at, index, start));
      if (jump > 0) skippedUntil = max(skippedUntil, at + min(usize(jump), end - at));
    }
    at += length;
  }
  const mayProbe = catchesLinkage || (((note & Note.HasBranch) !== 0 || shortAt(end) > 0) && hasString && hasLiteral);
  return note | (mayProbe ? Note.MayProbe : 0);
}
