// Numbers references: a class, perhaps a member of it, and how code uses it.
import { REFERENCE_WORDS, USE_BITS } from '../layout';
import { HashIndex, mix, NO_INDEX } from './hash-index';
import { exhausted } from './host';
import { List, NO_LIST } from './list';
import { MOST_NUMBERS } from './symbols';

export let references = NO_LIST;
let index = NO_INDEX;

export function startReferences(capacity: i32): void {
  references = List.create();
  index = HashIndex.create(capacity);
}

function hashOf(owner: i32, member: i32, use: i32): u32 {
  return u32(mix(mix(u64(owner) << 32, u32((member << USE_BITS) | use)), 0));
}

export function touchReference(owner: i32, member: i32, use: i32): u32 {
  return index.touch(hashOf(owner, member, use));
}

function slotOf(hash: u32, owner: i32, member: i32, use: i32): usize {
  let slot = index.first(hash);
  for (; index.valueIn(slot) !== 0; slot = index.next(hash, slot)) {
    const at = (i32(index.valueIn(slot)) - 1) * REFERENCE_WORDS;
    if (references.get(at) === owner && references.get(at + 1) === member && references.get(at + 2) === use) break;
  }
  return slot;
}

export function findReference(owner: i32, member: i32, use: i32): i32 {
  return i32(index.valueIn(slotOf(hashOf(owner, member, use), owner, member, use))) - 1;
}

export function referenceTo(owner: i32, member: i32, use: i32): i32 {
  const hash = hashOf(owner, member, use);
  const slot = inline.always(slotOf(hash, owner, member, use));
  if (index.valueIn(slot) !== 0) return i32(index.valueIn(slot)) - 1;
  const reference = references.length / REFERENCE_WORDS;
  if (reference === MOST_NUMBERS) exhausted();
  references.push(owner);
  references.push(member);
  references.push(use);
  index.fill(slot, hash, reference + 1);
  return reference;
}
