import { crc32 } from 'node:zlib';
import type { Draft } from '../rules/rule.js';

/** A jar's name without where the checkout lies: its file name, and within an archive, its path there. */
function portableName(path: string): string {
  const inside = path.indexOf('!/');
  return inside < 0 ? path.slice(path.lastIndexOf('/') + 1) : path.slice(inside + 2);
}

/** Not a secure hash, and it need not be: node:crypto takes longer to load than a small audit takes. */
function digest(text: string): string {
  const reversed = Buffer.from(text).reverse();
  return [crc32(text), crc32(reversed)].map((half) => half.toString(16).padStart(8, '0')).join('');
}

/** Hands out ids that depend only on the rule, the subject and the jars' names. */
export function idMaker(): (draft: Draft) => string {
  const taken = new Map<string, number>();
  return ({ rule, subject = '', jars, facts }) => {
    const names = jars.map(({ path }) => portableName(path));
    // A caller and a library may break each other.
    const id = digest([rule, subject, ...('references' in facts ? names : names.sort())].join('\0'));
    const count = (taken.get(id) ?? 0) + 1;
    taken.set(id, count);
    return count === 1 ? id : `${id}-${count}`;
  };
}
