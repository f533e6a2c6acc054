import { maxBy } from './collections.js';
import { JarclashError } from './errors.js';
import { listed } from './words.js';

const LISTED_CHOICES = 10;

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const [i, letter] of [...a].entries()) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (letter === b[j] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}

export function nearest<T extends string>(word: string, choices: readonly T[]): T {
  return maxBy(choices, (choice) => -editDistance(word.toLowerCase().slice(0, 100), choice.toLowerCase()));
}

/** Returns the value if it is one of the choices, and else throws with the nearest of them. */
export function oneOf<T extends string>(what: string, value: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const all = choices.length <= LISTED_CHOICES ? ` It takes ${listed(choices, LISTED_CHOICES, 'or')}.` : '';
  throw new JarclashError(`${what} does not take "${value}". Did you mean "${nearest(String(value), choices)}"?${all}`);
}
