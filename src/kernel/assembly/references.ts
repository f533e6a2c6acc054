// Numbers references: a class, perhaps a member of it, and how code uses it.
import { FLAG_BITS, REFERENCE_WORDS, USE_BITS } from '../layout';
import { mix } from './hash-index';
import { allocateZeroed, release, setWord, wordAt } from './heap';
import { exhausted } from './host';
import { List, NO_LIST } from './list';
import { MOST_NUMBERS } from './symbols';

const TAG = (1 << FLAG_BITS) - 1;

export let references = NO_LIST;
/** Open-addressed. A slot has one more than a reference's number, above a few bits of its hash. */
let slots: usize = 0;
let capacity = 0;

export function startReferences(firstCapacity: i32): void {
  references = List.create();
  capacity = firstCapacity;
  slots = allocateZeroed(capacity << 2);
}

function hashOf(owner: i32, usedMember: i32): i32 {
  return i32(mix(mix(u64(owner) << 32, u32(usedMember)), 0));
}

function tagOf(hash: i32): i32 {
  return hash >>> (32 - FLAG_BITS);
}

/** Reads the reference's home slot, so that a look-up soon after finds it in the cache. */
export function touchReference(owner: i32, usedMember: i32): i32 {
  return wordAt(slots, hashOf(owner, usedMember) & (capacity - 1));
}

/** The slot that has it, or else the empty one where it belongs. */
function slotOf(hash: i32, owner: i32, usedMember: i32): i32 {
  let slot = hash & (capacity - 1);
  for (let word = wordAt(slots, slot); word !== 0; word = wordAt(slots, slot)) {
    const at = ((word >>> FLAG_BITS) - 1) * REFERENCE_WORDS;
    if ((word & TAG) === tagOf(hash) && references.get(at) === owner && references.get(at + 1) === usedMember) break;
    slot = (slot + 1) & (capacity - 1);
  }
  return slot;
}

function grow(): void {
  release(slots, capacity << 2);
  capacity *= 2;
  slots = allocateZeroed(capacity << 2);
  for (let at = 0; at < references.length; at += REFERENCE_WORDS) {
    const hash = hashOf(references.get(at), references.get(at + 1));
    let slot = hash & (capacity - 1);
    while (wordAt(slots, slot) !== 0) slot = (slot + 1) & (capacity - 1);
    setWord(slots, slot, ((at / REFERENCE_WORDS + 1) << FLAG_BITS) | tagOf(hash));
  }
}

export function findReference(owner: i32, member: i32, use: i32): i32 {
  const usedMember = (member << USE_BITS) | use;
  return (wordAt(slots, slotOf(hashOf(owner, usedMember), owner, usedMember)) >>> FLAG_BITS) - 1;
}

export function referenceTo(owner: i32, member: i32, use: i32): i32 {
  return referenceOf(owner, (member << USE_BITS) | use);
}

export function referenceOf(owner: i32, usedMember: i32): i32 {
  const hash = hashOf(owner, usedMember);
  const slot = inline.always(slotOf(hash, owner, usedMember));
  if (wordAt(slots, slot) !== 0) return (wordAt(slots, slot) >>> FLAG_BITS) - 1;
  const reference = references.length / REFERENCE_WORDS;
  if (reference === MOST_NUMBERS - 1) exhausted();
  references.push(owner);
  references.push(usedMember);
  setWord(slots, slot, ((reference + 1) << FLAG_BITS) | tagOf(hash));
  if (reference > (capacity >> 2) * 3) grow();
  return reference;
}
