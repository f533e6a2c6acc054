// Lists the classes that a class's code uses, for the many questions that need no more than that.
import { FLAG_BITS, Guard, REFERENCE_WORDS } from '../layout';
import { List, NO_LIST } from './list';
import { references } from './references';
import { sites } from './sites';
import { symbols } from './symbols';

export let owners = NO_LIST;
/** By symbol, where in `owners` it was last written. */
let positions = NO_LIST;

export function startOwners(): void {
  owners = List.create();
  positions = List.create();
}

/** A class that is first probed for, and then used with no guard, comes twice. */
export function writeOwners(ownName: i32): void {
  owners.length = 0;
  while (positions.length !== symbols.length) positions.push(0);
  for (let index = 0; index < sites.length; index++) {
    const owner = references.get((sites.get(index) >>> FLAG_BITS) * REFERENCE_WORDS);
    const word = (owner << FLAG_BITS) | i32((sites.get(index) & Guard.NoClassDefFoundError) !== 0);
    const at = positions.get(owner);
    if (owner === ownName || (at < owners.length && (owners.get(at) === word || owners.get(at) === (word & ~1))))
      continue;
    positions.set(owner, owners.length);
    owners.push(word);
  }
}
