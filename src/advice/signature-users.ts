import type { Scope } from '../classpath/scope.js';
import { classesIn } from '../formats/class-body/class-body.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { append, getOrCreate, memoized } from '../support/collections.js';

type Users = ReadonlyMap<string, readonly ClassFile[]>;

/** By jar, as each audit of a plan has scopes of its own. */
const usersByJar = memoized((symbols: Symbols) => {
  const typesByMember = new Map<number, string[]>();
  const typesOf = (member: number): string[] =>
    getOrCreate(typesByMember, member, () =>
      classesIn(symbols.member(member).descriptor).filter((name) => !name.startsWith('java/')),
    );
  return memoized((jar: Jar): Users => {
    const users = new Map<string, ClassFile[]>();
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
    return users;
  });
});

/** For each class, the classes of other jars that have it in a field's or a method's signature, in search order. */
export const signatureUsersIn = memoized((scope: Scope): Users => {
  const users = new Map<string, ClassFile[]>();
  for (const jar of scope.audited) {
    for (const [type, files] of usersByJar(scope.symbols)(jar)) for (const file of files) append(users, type, file);
  }
  return users;
});
