// Notes the classes that annotations name. The JVM loads a class whose annotations are damaged, so this rejects none.
import { Tag } from '../class-format';
import { Mention } from '../layout';
import { byteAt, shortAt, tagOf } from './constant-pool';
import { mentionClassesIn } from './pool-symbols';

const DEEPEST_NESTING = 16;
const NESTED = 0x40;
const ARRAY = 0x5b;
const ENUM = 0x65;
const CLASS = 0x63;

/** Of the current attribute. The functions below return a position past it if they meet damage. */
let end: usize = 0;

function readValue(at: usize, depth: i32): usize {
  if (at + 3 > end || depth > DEEPEST_NESTING) return end + 1;
  const tag = byteAt(at);
  if (tag === NESTED) return readAnnotation(at + 1, depth + 1);
  if (tag === CLASS && tagOf(shortAt(at + 1)) === Tag.Utf8) mentionClassesIn(shortAt(at + 1), Mention.AnnotationValue);
  if (tag !== ARRAY) return at + (tag === ENUM ? 5 : 3);
  let next = at + 3;
  for (let left = shortAt(at + 1); left > 0 && next <= end; left--) next = readValue(next, depth + 1);
  return next;
}

function readAnnotation(at: usize, depth: i32): usize {
  let next = at + 4;
  for (let left = next <= end ? shortAt(at + 2) : 0; left > 0 && next <= end; left--) next = readValue(next + 2, depth);
  return next;
}

/** Reads the contents of a RuntimeVisibleAnnotations attribute. */
export function readAnnotations(start: usize, attributeEnd: usize, flag: i32): void {
  end = attributeEnd;
  for (let left = shortAt(start), at = start + 2; left > 0 && at + 4 <= end; left--, at = readAnnotation(at, 0)) {
    if (tagOf(shortAt(at)) !== Tag.Utf8) return;
    mentionClassesIn(shortAt(at), flag);
  }
}
