// Reads the types that a method's StackMapTable (JVMS 4.7.4) declares. A damaged table gives the frames before the damage.
import { byteAt, shortAt } from './constant-pool';
import { setWord } from './heap';
import { LONGEST_METHOD } from './instructions';
import { addType, NO_CLASS, typeAt, typeCount, typeOfClass, UPPER_HALF } from './types';

const DOUBLE = 3;
const LONG = 4;
const UNINITIALIZED_THIS = 6;
const OBJECT = 7;
const UNINITIALIZED = 8;
const ONE_ON_STACK = 64;
const RESERVED = 128;
const ONE_ON_STACK_EXTENDED = 247;
const SAME_EXTENDED = 251;
const FULL = 255;
/** Far past what compilers write. It keeps a crafted class from filling the memory. */
const MOST_TYPES = 1 << 22;

/** By position in the code, one more than the number of the frame there. */
const frameNumbers = memory.data((LONGEST_METHOD + 1) << 1);
/** Per frame, the runs of its locals and of its stack: where each starts, and its length. */
const frames = memory.data((LONGEST_METHOD + 1) << 4);
let at: usize = 0;
let end: usize = 0;
let code: usize = 0;
let codeLength = 0;

/** The address of the frame that is declared at this position, or zero. */
export function frameAt(position: i32): usize {
  const number = u32(position) < u32(codeLength) ? usize(load<u16>(frameNumbers + (usize(position) << 1))) : 0;
  return number === 0 ? 0 : frames + (number << 4);
}

function nextShort(): i32 {
  at += 2;
  return at <= end ? shortAt(at - 2) : 0;
}

function readEntries(count: i32, self: u64): void {
  for (let left = count; left > 0 && at < end; left--) {
    const tag = byteAt(at++);
    if (tag === OBJECT) addType(typeOfClass(nextShort()));
    // The operand is where the object is created.
    else if (tag === UNINITIALIZED) addType(typeOfClass(shortAt(code + min(nextShort(), codeLength) + 1)));
    else addType(tag === UNINITIALIZED_THIS ? self : NO_CLASS);
    if (tag === DOUBLE || tag === LONG) addType(UPPER_HALF);
  }
}

/** The parameters are the last run of types, from `first` on. A method without a table has one that ends where it starts. */
export function readStackMap(table: usize, tableEnd: usize, start: usize, length: i32, first: i32, self: u64): void {
  at = table;
  end = tableEnd;
  code = start;
  codeLength = 0;
  let locals = first;
  let count = typeCount() - first;
  const total = nextShort();
  if (total === 0) return;
  codeLength = length;
  memory.fill(frameNumbers, 0, length << 1);
  for (let number = 1, position = -1; number <= total && at < end && typeCount() < MOST_TYPES; number++) {
    const kind = byteAt(at++);
    position += 1 + (kind < RESERVED ? kind % ONE_ON_STACK : nextShort());
    if (position >= length) return;
    if (kind > SAME_EXTENDED) {
      const kept = locals;
      locals = typeCount();
      if (kind !== FULL) for (let word = 0; word < count; word++) addType(typeAt(kept + word));
      readEntries(kind === FULL ? nextShort() : kind - SAME_EXTENDED, self);
      count = typeCount() - locals;
    } else if (kind > ONE_ON_STACK_EXTENDED) {
      for (let left = SAME_EXTENDED - kind; left > 0 && count > 0; left--)
        count -= typeAt(locals + count - 1) === UPPER_HALF ? 2 : 1;
    }
    const stack = typeCount();
    readEntries(kind === FULL ? nextShort() : i32(kind >= ONE_ON_STACK && kind <= ONE_ON_STACK_EXTENDED), self);
    store<u16>(frameNumbers + (usize(position) << 1), number);
    const frame = frameAt(position);
    setWord(frame, 0, locals);
    setWord(frame, 1, count);
    setWord(frame, 2, stack);
    setWord(frame, 3, typeCount() - stack);
  }
}
