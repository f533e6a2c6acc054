import { maxBy } from './collections.js';
import { JarclashError } from './errors.js';
import { listed } from './words.js';

const LISTED_CHOICES = 10;

/** Letters to add, drop, change or swap with a neighbour. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j] ? [rows[i - 1][j - 1] + 1] : [];
      next.push(Math.min(next[j] + 1, rows[i][j + 1] + 1, rows[i][j] + (a[i] === b[j] ? 0 : 1), ...swap));
    }
    rows.push(next);
  }
  return rows[a.length][b.length];
}

/** The choice that the word may be a slip for: at most one letter in four is wrong, or its end is left off. */
export function nearest<T extends string>(word: string, choices: readonly T[]): T | undefined {
  const distance = (choice: T): number => editDistance(word.toLowerCase().slice(0, 100), choice.toLowerCase());
  const best = maxBy(choices, (choice) => -distance(choice));
  if (distance(best) * 4 <= Math.max(word.length, best.length)) return best;
  const longer = choices.filter((choice) => word.length > 2 && choice.toLowerCase().startsWith(word.toLowerCase()));
  return longer.length === 1 ? longer[0] : undefined;
}

/** A sentence to append, or nothing if no choice is close. */
export function suggestion(word: string, choices: readonly string[]): string {
  const choice = nearest(word, choices);
  return choice === undefined ? '' : ` Did you mean "${choice}"?`;
}

/** Returns the value if it is one of the choices, and else throws with what it could be. */
export function oneOf<T extends string>(what: string, value: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const close = suggestion(String(value), choices);
  const all = choices.length <= LISTED_CHOICES || !close ? ` It takes ${listed(choices, choices.length, 'or')}.` : '';
  throw new JarclashError(`${what} does not take "${value}".${close}${all}`);
}

/** As `oneOf`, for what a person types: in any letter case, or by another common name. */
export function typedChoice<T extends string>(
  what: string,
  value: string,
  choices: readonly T[],
  aliases: Readonly<Record<string, string>> = {},
): T {
  const word = String(value).toLowerCase();
  return choices.find((choice) => choice === word || choice === aliases[word]) ?? oneOf(what, value, choices);
}
