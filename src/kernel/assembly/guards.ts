// Whether a catch may guard: which linkage errors it takes, and whether any path leaves it. reach/flow/ has the last word.
import { CAUGHT_CLASSES, CAUGHT_GUARDS, Tag } from '../class-format';
import { byteAt, link, textIs } from './constant-pool';
import { setWord, wordAt } from './heap';
import { fallsThrough, instructionLength, isReturn, jumpCount, jumpOf, LONGEST_METHOD } from './instructions';

/** By position in the code, the last search that came there. */
const seenIn = memory.data((LONGEST_METHOD + 1) << 2);
const pending = memory.data((LONGEST_METHOD + 1) << 2);
let search = 0;
let found = 0;

/** As bits of `Guard`. */
export function errorsCaughtBy(catchType: i32): i32 {
  const name = link(catchType, Tag.Class, 0);
  for (let index = 0; index < CAUGHT_CLASSES.length; index++)
    if (textIs(name, CAUGHT_CLASSES[index])) return CAUGHT_GUARDS[index];
  return 0;
}

function enter(position: i32, codeLength: usize): void {
  if (usize(position) >= codeLength || wordAt(seenIn, position) === search) return;
  setWord(seenIn, position, search);
  setWord(pending, found++, position);
}

/** A handler that can only end by throwing has not dealt with the error, whatever it wraps it in. */
export function carriesOn(handler: usize, start: usize, end: usize): bool {
  search++;
  found = 0;
  enter(i32(handler - start), end - start);
  for (let next = 0; next < found; next++) {
    const position = wordAt(pending, next);
    const at = start + position;
    // A jump back is the next turn of a loop.
    if (isReturn(byteAt(at)) || at < handler) return true;
    const length = instructionLength(at, start, end);
    for (let index = jumpCount(at, length, start) - 1; index >= 0; index--)
      enter(position + jumpOf(at, index, start), end - start);
    if (fallsThrough(byteAt(at))) enter(position + i32(length), end - start);
  }
  return false;
}
