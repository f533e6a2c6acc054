// The checks of HotSpot's class file parser on texts: JVMS 4.4.7 and 4.3. They read what a check of bounds has covered.

const VECTOR_BYTES: usize = 16;
const ARRAY = 0x5b;
const OBJECT = 0x4c;
const END_OF_NAME: u8 = 0x3b;
const VOID = 0x56;
const START_OF_ARGUMENTS = 0x28;
const END_OF_ARGUMENTS = 0x29;
const FIRST_LETTER = 0x41;
/** B, C, D, F, I, J, S and Z, as bits from A on. */
const PRIMITIVES: u32 = 0x204032e;

/** Whether each byte is from 1 to 127, as in nearly every text. */
export function isPlain(start: usize, end: usize): bool {
  for (let at = start; at < end; at += VECTOR_BYTES) {
    const odd = i8x16.bitmask(i8x16.le_s(load<v128>(at), i8x16.splat(0)));
    if (odd !== 0) return at + ctz(odd) >= end;
  }
  return true;
}

/** Class files before Java 1.4 may spell a character with more bytes than it needs. */
export function isModifiedUtf8(start: usize, end: usize, mayBeLonger: bool): bool {
  for (let at = start; at < end; ) {
    const first = i32(load<u8>(at++));
    if (first > 0 && first < 0x80) continue;
    if (first < 0xc0 || first >= 0xf0) return false;
    const isOfThree = first >= 0xe0;
    let character = first & (isOfThree ? 0x0f : 0x1f);
    for (let left = isOfThree ? 2 : 1; left > 0; left--) {
      if (at >= end || (load<u8>(at) & 0xc0) !== 0x80) return false;
      character = (character << 6) | (load<u8>(at++) & 0x3f);
    }
    if (!mayBeLonger && (isOfThree ? character < 0x800 : character !== 0 && character < 0x80)) return false;
  }
  return true;
}

/** The first place from `at` on that has the byte, or `end`. */
export function seek(at: usize, end: usize, byte: u8): usize {
  for (let from = at; from < end; from += VECTOR_BYTES) {
    const hits = i8x16.bitmask(i8x16.eq(load<v128>(from), i8x16.splat(byte)));
    if (hits !== 0) return min(end, from + ctz(hits));
  }
  return end;
}

/** Where a field's type ends, or a place past `end` if there is none. */
function typeEnd(start: usize, end: usize): usize {
  let at = start;
  while (at < end && load<u8>(at) === ARRAY) at++;
  const letter = at < end ? i32(load<u8>(at)) : 0;
  if (letter === OBJECT) return seek(at + 2, end, END_OF_NAME) + 1;
  return u32(letter - FIRST_LETTER) < 32 && (PRIMITIVES >> (letter - FIRST_LETTER)) & 1 ? at + 1 : end + 1;
}

export function isDescriptor(start: usize, end: usize, isOfMethod: bool): bool {
  if (!isOfMethod) return typeEnd(start, end) === end;
  if (start === end || load<u8>(start) !== START_OF_ARGUMENTS) return false;
  let at = start + 1;
  while (at < end && load<u8>(at) !== END_OF_ARGUMENTS) at = typeEnd(at, end);
  return (at + 2 === end && load<u8>(at + 1) === VOID) || typeEnd(at + 1, end) === end;
}
