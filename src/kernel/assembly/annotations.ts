// Lists the types of a class's annotations. The JVM loads a class whose annotations are damaged, so this rejects none.
import { Tag } from '../class-format';
import { FLAG_BITS, NO_SYMBOL } from '../layout';
import { byteAt, shortAt, tagOf } from './constant-pool';
import { List, NO_LIST } from './list';
import { describedClass } from './pool-symbols';

const DEEPEST_NESTING = 16;
const NESTED = 0x40;
const ARRAY = 0x5b;
const ENUM = 0x65;
/** This many are searched for a repeat, which does no harm but takes room. */
const LOOK_BACK = 16;

export let annotationTypes = NO_LIST;
let classes = NO_LIST;
/** Of the current attribute. The functions below return a position past it if they meet damage. */
let end: usize = 0;

export function startAnnotations(): void {
  annotationTypes = List.create();
  classes = List.create();
}

function skipValue(at: usize, depth: i32): usize {
  if (at + 3 > end || depth > DEEPEST_NESTING) return end + 1;
  const tag = byteAt(at);
  if (tag === NESTED) return skipAnnotation(at + 1, depth + 1);
  if (tag !== ARRAY) return at + (tag === ENUM ? 5 : 3);
  let next = at + 3;
  for (let left = shortAt(at + 1); left > 0 && next <= end; left--) next = skipValue(next, depth + 1);
  return next;
}

function skipAnnotation(at: usize, depth: i32): usize {
  let next = at + 4;
  for (let left = next <= end ? shortAt(at + 2) : 0; left > 0 && next <= end; left--) next = skipValue(next + 2, depth);
  return next;
}

function addType(word: i32): void {
  for (let at = max(0, annotationTypes.length - LOOK_BACK); at < annotationTypes.length; at++)
    if (annotationTypes.get(at) === word) return;
  annotationTypes.push(word);
}

/** Reads the contents of a RuntimeVisibleAnnotations attribute. */
export function readAnnotations(start: usize, attributeEnd: usize, isOnMember: bool): void {
  end = attributeEnd;
  for (let left = shortAt(start), at = start + 2; left > 0 && at + 4 <= end; left--, at = skipAnnotation(at, 0)) {
    if (tagOf(shortAt(at)) !== Tag.Utf8) return;
    const type = describedClass(shortAt(at), classes);
    if (type !== NO_SYMBOL) addType((type << FLAG_BITS) | i32(isOnMember));
  }
}
