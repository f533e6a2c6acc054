import type { Scope } from '../classpath/scope.js';
import { classesIn } from '../formats/class-body/class-body.js';
import type { ClassFile } from '../scan/jar.js';
import { append, getOrCreate, memoized } from '../support/collections.js';

/** For each class, the classes of other jars that have it in a field's or a method's signature, in search order. */
export const signatureUsersIn = memoized((scope: Scope): ReadonlyMap<string, readonly ClassFile[]> => {
  const users = new Map<string, ClassFile[]>();
  const typesByMember = new Map<number, string[]>();
  const typesOf = (member: number): string[] =>
    getOrCreate(typesByMember, member, () =>
      classesIn(scope.symbols.member(member).descriptor).filter((name) => !name.startsWith('java/')),
    );
  for (const jar of scope.audited) {
    const files = jar.classes();
    const own = new Set(files.map(({ name }) => name));
    for (const file of files) {
      if (!file.info) continue;
      const { words, membersStart, membersEnd } = file.info;
      for (let at = membersStart; at < membersEnd; at += 2) {
        for (const type of typesOf(words[at]))
          if (!own.has(type) && users.get(type)?.at(-1) !== file) append(users, type, file);
      }
    }
  }
  return users;
});
