import type { Scope } from '../classpath/scope.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { append, memoized } from '../support/collections.js';

type Users = ReadonlyMap<number, readonly ClassFile[]>;

/** By jar, as each audit of a plan has scopes of its own. */
const usersByJar = memoized((symbols: Symbols) =>
  memoized((jar: Jar): Users => {
    const users = new Map<number, ClassFile[]>();
    const files = jar.classes();
    const own = new Set(
      files.map(({ name, info }) => (info && symbols.textIs(info.name, name) ? info.name : symbols.of(name))),
    );
    for (const file of files) {
      const note = (type: number): void => {
        if (!own.has(type) && users.get(type)?.at(-1) !== file) append(users, type, file);
      };
      const { info } = file;
      for (let position = 0; info && position < info.memberCount; position++)
        symbols.forEachTypeIn(info.memberAt(position), note);
    }
    return users;
  }),
);

/** For each class, the jars other than its own that have it in a signature, in search order. */
const jarsByType = memoized((scope: Scope): ReadonlyMap<number, readonly Jar[]> => {
  const jars = new Map<number, Jar[]>();
  for (const jar of scope.audited) for (const type of usersByJar(scope.symbols)(jar).keys()) append(jars, type, jar);
  return jars;
});

const jarsIn = memoized((scope: Scope): ReadonlySet<Jar> => new Set(scope.jars));

/** The first class of another jar that can load, and has the class in a field's or a method's signature. */
export function signatureUserOf(whole: Scope, after: Scope, name: string): ClassFile | undefined {
  const type = whole.symbols.of(name);
  const canLoad = (file: ClassFile): boolean => after.contenders(file.name).includes(file);
  for (const jar of jarsByType(whole).get(type) ?? []) {
    const user = jarsIn(after).has(jar) ? usersByJar(whole.symbols)(jar).get(type)?.find(canLoad) : undefined;
    if (user) return user;
  }
  return undefined;
}
