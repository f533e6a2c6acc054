// Which jars a jar refers to, in any way that could make Java load from them.
import { LIMITS } from '../archive/limits.js';
import type { Scope } from '../classpath/scope.js';
import { INERT, SETTINGS_FILE } from '../conventions/outside-starts.js';
import { ABOUT_THE_JAR } from '../conventions/resources.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { decodeText, withoutComments } from '../formats/text.js';
import { ANY_WAY, FLAG_BITS, STEP_KIND, Step } from '../kernel/layout.js';
import { EntryReader } from '../scan/entry-reader.js';
import type { Jar } from '../scan/jar.js';
import { append, lazy, memoized } from '../support/collections.js';

const NONE: readonly Jar[] = [];
/** What may be the name of a class, a package or a resource. */
const WORD = /(?<![\w$-])[\w$-]+(?:[./][\w$-]+)+/g;

/** The jars that have a class, by its symbol. */
export const holdersIn = memoized((scope: Scope): ((type: number) => readonly Jar[]) => {
  const holders = new Map<number, Jar[]>();
  for (const jar of scope.jars) for (const { info } of jar.classes()) if (info) append(holders, info.name, jar);
  return (type) => holders.get(type) ?? NONE;
});

export class Referrals {
  private readonly reader = new EntryReader();
  private readonly byResource = lazy(() => {
    const holders = new Map<string, Jar[]>();
    for (const jar of this.scope.jars)
      for (const name of jar.resources.keys()) {
        if (ABOUT_THE_JAR.test(name)) continue;
        append(holders, name, jar);
        // Code may put the folder before the name only at run time.
        if (/^META-INF\/[^/]+$/.test(name) && !INERT.test(name))
          append(holders, name.slice(name.indexOf('/') + 1), jar);
      }
    return holders;
  });

  constructor(private readonly scope: Scope) {}

  /** Own code also names packages, to have them scanned. A library's lists of packages are about what it may meet. */
  ofText(text: string, isOwn: boolean, found: Set<Jar>): void {
    const { scope } = this;
    for (const word of new Set(text.match(WORD))) {
      const name = slashed(word);
      // A name may end with a member, and a bundle's leaves its extension out.
      for (const each of [name, packageOf(name)])
        if (scope.packages.has(packageOf(each))) for (const { jar } of scope.copiesOf(each)) found.add(jar);
      for (const each of [word, `${name}.properties`])
        for (const jar of this.byResource().get(each) ?? NONE) found.add(jar);
      if (!isOwn || !word.includes('.')) continue;
      for (const [packageName, jars] of scope.packages)
        if (`${packageName}/`.startsWith(`${name}/`)) for (const jar of jars) found.add(jar);
    }
  }

  /** By its classes, the strings in them, and its settings files. */
  of(jar: Jar, isOwn: boolean): Set<Jar> {
    const [found, types, texts] = [new Set<Jar>(), new Set<number>(), new Set<number>()];
    for (const { info } of jar.classes()) {
      if (!info) continue;
      info.mentions(ANY_WAY, (type) => void types.add(type));
      for (const step of info.words.subarray(info.stepsStart(0), info.stepsStart(info.memberCount)))
        if ((step & STEP_KIND) === Step.Text) texts.add(step >>> FLAG_BITS);
    }
    for (const type of types) for (const holder of holdersIn(this.scope)(type)) found.add(holder);
    for (const text of texts) this.ofText(this.scope.symbols.text(text), isOwn, found);
    // The values of annotations, and strings with a space, are only in the bytes.
    const settings = [...jar.resources.values()].filter(
      ({ name, size }) => SETTINGS_FILE.test(name) && size <= LIMITS.entryBytes,
    );
    for (const entry of [...settings, ...(isOwn ? jar.classes().map((file) => file.entry) : [])]) {
      const bytes = this.reader.read(jar, entry);
      if (bytes)
        this.ofText(
          entry.name.endsWith('.class') ? bytes.toString('latin1') : withoutComments(decodeText(bytes)),
          isOwn,
          found,
        );
    }
    this.reader.close();
    found.delete(jar);
    return found;
  }
}
