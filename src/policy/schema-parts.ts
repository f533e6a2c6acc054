import * as z from 'zod/mini';
import { suggestion } from '../support/choices.js';
import { listed } from '../support/words.js';

const LISTED_CHOICES = 5;

/** Each message follows the name of the key that it is about. */
export function takes(what: string): { error(issue: { input?: unknown }): string } {
  return { error: ({ input }) => (input === undefined ? `is missing. It takes ${what}.` : `takes ${what}.`) };
}

export function text(what = 'a string') {
  return z.string(takes(what)).check(
    z.regex(/\S/, 'is empty.'),
    z.refine((value) => !value.includes('\ufffd'), 'has a character that is not UTF-8. Save the file as UTF-8.'),
  );
}

export function listOf<Item extends z.core.SomeType>(item: Item, what: string) {
  return z.array(item, takes(`a list of ${what}, in [ ]`));
}

export function choice<const Word extends string>(words: readonly Word[]) {
  const quoted = words.map((word) => `"${word}"`);
  const all = listed(quoted, LISTED_CHOICES, 'or');
  return z.enum(words, {
    error: ({ input }) => {
      if (typeof input !== 'string') return takes(all).error({ input });
      const close = suggestion(input, words);
      return `does not take "${input}".${close}${words.length <= LISTED_CHOICES || !close ? ` It takes ${all}.` : ''}`;
    },
  });
}

/** An object that answers a key that it does not know with a close one that it does. */
export function closed<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `is not a known key.${suggestion(issue.keys[0], Object.keys(shape))}`
        : takes('an object, in { }').error(issue),
  });
}

export function versions<const Version extends number>(...known: Version[]) {
  const all = (conjunction: string): string => listed(known.map(String), LISTED_CHOICES, conjunction);
  return z.literal(known, {
    error: ({ input }) =>
      typeof input === 'number' && input > Math.max(...known)
        ? `is ${input}, and this jarclash reads only ${all('and')}. Use a newer jarclash.`
        : takes(all('or')).error({ input }),
  });
}

export const version = versions(1);

export interface Fault {
  path: (string | number)[];
  /** The key is at fault, and not its value. */
  isKey: boolean;
  message: string;
}

/** The fault to fix first. A mistyped key also leaves one missing, and a wrong version explains all the rest. */
export function firstFault({ issues }: z.core.$ZodError): Fault {
  const issue =
    issues.find(({ path }) => path[0] === 'schemaVersion') ??
    issues.find(({ code }) => code === 'unrecognized_keys') ??
    issues[0];
  const isKey = issue.code === 'unrecognized_keys';
  const path = [...(issue.path as Fault['path']), ...(isKey ? issue.keys.slice(0, 1) : [])];
  const name = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
  return { path, isKey, message: `${name ? `"${name.slice(1)}"` : 'The file'} ${issue.message}` };
}
