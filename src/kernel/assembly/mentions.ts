// Lists the classes that a class names, for the many questions that need no more than that.
import { FLAG_BITS, NO_SYMBOL } from '../layout';
import { List, NO_LIST } from './list';

export let mentions = NO_LIST;
/** By symbol, where in `mentions` it was last written. */
let positions = NO_LIST;

export function startMentions(): void {
  mentions = List.create();
  positions = List.create();
}

export function mention(symbol: i32, flags: i32): void {
  if (symbol === NO_SYMBOL) return;
  while (positions.length <= symbol) positions.push(0);
  const at = positions.get(symbol);
  if (at < mentions.length && mentions.get(at) >>> FLAG_BITS === symbol) {
    mentions.set(at, mentions.get(at) | flags);
  } else {
    positions.set(symbol, mentions.length);
    mentions.push((symbol << FLAG_BITS) | flags);
  }
}
