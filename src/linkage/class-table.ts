import { keyOfJars } from '../classpath/overlaps.js';
import type { JarSet } from '../classpath/remaining-packages.js';
import type { Scope } from '../classpath/scope.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import { packageOf } from '../formats/java-names.js';
import { areAllIdentical, type ClassFile, type Jar } from '../scan/jar.js';
import { areEqualLists, getOrCreate } from '../support/collections.js';
import { freeBuffer } from '../support/free-buffer.js';

/** What linking needs to know of a class. */
export interface ClassShape
  extends Pick<
    ClassInfo,
    'name' | 'superName' | 'access' | 'interfaces' | 'nestHost' | 'permittedSubclasses' | 'declared' | 'members'
  > {
  /** The class files that it stands for: several while it is open which copy loads. */
  readonly alternatives: readonly ClassInfo[];
}

/** A class as the JVM would load it: a jar's copy, or with no jar, the JDK's. */
export interface Loaded {
  readonly name: string;
  readonly packageName: string;
  readonly jar: Jar | undefined;
  readonly info: ClassShape;
}

export type LoadedFile = ClassFile & { readonly info: ClassInfo };

/** A class of which differing copies can load. */
export class Contest {
  constructor(
    readonly copies: readonly LoadedFile[],
    /** The copies' jars. One array serves all contests between the same jars. */
    readonly rivals: readonly Jar[],
  ) {}
}

export const MISSING = 'missing';
/** Nothing can be said of it: a JDK internal or incubator, a container's class, a damaged class file. */
export const UNKNOWN = 'unknown';
export type Absent = typeof MISSING | typeof UNKNOWN;

/** Room for the symbols that JDK classes add as they are loaded. */
const JDK_SYMBOLS = 1 << 13;
const FEW_NAMES = 1 << 10;

/** What each class name leads to in one scope. */
export class ClassTable {
  /** Per symbol, one more than its position in `found`. A typed array costs nothing where it is not touched. */
  private positions: Int32Array;
  private readonly found: (Loaded | Contest | Absent)[] = [];
  /** A table that tries a removal is asked for few names, so it keeps them here until they are many. */
  private readonly asked = new Map<number, Loaded | Contest | Absent>();
  private readonly rivalsByKey: Map<string, readonly Jar[]>;
  private lastRivals: readonly Jar[] = [];

  constructor(
    readonly scope: Scope,
    /** An earlier table, whose answers hold but for the names that are in jars that went or came. */
    private readonly base?: { table: ClassTable; gone: JarSet; added: ReadonlySet<number> },
  ) {
    this.rivalsByKey = base?.table.rivalsByKey ?? new Map();
    this.positions = new Int32Array(base ? 0 : scope.symbols.count + JDK_SYMBOLS);
  }

  get(symbol: number): Loaded | Contest | Absent {
    const position = symbol < this.positions.length ? this.positions[symbol] : 0;
    if (position > 0) return this.found[position - 1];
    return this.set(symbol, this.asked.get(symbol) ?? this.findSince(symbol));
  }

  /** Enters at once each class whose package has no other owner, which spares most classes a look-up by name. */
  enterUnrivalled(): LoadedFile[] {
    const entered: LoadedFile[] = [];
    const { scope } = this;
    const { packages, platform, symbols } = scope;
    for (const [name, [jar, rival]] of packages) {
      if (rival || /^java($|\/)/.test(name) || platform.packageNamed(name) || scope.isOverriddenByServer(name))
        continue;
      for (const file of jar.packages.get(name) ?? []) {
        if (!file.info || !symbols.textIs(file.info.name, file.name)) continue;
        this.set(file.info.name, file as LoadedFile);
        entered.push(file as LoadedFile);
      }
    }
    return entered;
  }

  /** The copies from jars that can load under a name. Of identical copies, one stands for all. */
  files(symbol: number): readonly LoadedFile[] {
    const found = this.get(symbol);
    if (found instanceof Contest) return found.copies;
    return typeof found === 'string' || !found.jar ? [] : [found as LoadedFile];
  }

  /** Whether this copy is one of those. */
  canLoad(file: ClassFile): file is LoadedFile {
    const found = file.info && this.get(file.info.name);
    return found instanceof Contest ? found.copies.includes(file as LoadedFile) : found === file;
  }

  /** Gives its memory back at once. It may not be asked again. */
  free(): void {
    freeBuffer(this.positions);
  }

  private set(symbol: number, found: Loaded | Contest | Absent): Loaded | Contest | Absent {
    if (this.base && this.asked.size < FEW_NAMES) {
      this.asked.set(symbol, found);
      return found;
    }
    if (symbol >= this.positions.length) {
      const grown = new Int32Array(this.scope.symbols.count + JDK_SYMBOLS);
      grown.set(this.positions);
      this.positions = grown;
    }
    this.positions[symbol] = this.found.push(found);
    return found;
  }

  private findSince(symbol: number): Loaded | Contest | Absent {
    const { base } = this;
    const before = base?.table.get(symbol);
    if (!base || typeof before !== 'object' || base.added.has(symbol)) return this.find(symbol);
    const copies = before instanceof Contest ? before.copies : [before];
    const [{ name, packageName }] = copies;
    return copies.some(({ jar }) => jar && base.gone.has(jar)) ? this.find(symbol, name, packageName) : before;
  }

  private find(
    symbol: number,
    name = this.scope.symbols.text(symbol),
    packageName = packageOf(name),
  ): Loaded | Contest | Absent {
    const { scope } = this;
    const { platform } = scope;
    if (scope.isOverriddenByServer(packageName)) return UNKNOWN;
    const copies = scope.contenders(name, packageName);
    if (copies.length > 0) return this.among(copies, symbol);
    const info = platform.classNamed(name);
    if (info && platform.packageNamed(packageName)?.resolved) return { name, packageName, jar: undefined, info };
    return info || scope.isLeftToServer(packageName) || platform.isUnknowable(name) ? UNKNOWN : MISSING;
  }

  private among(copies: readonly ClassFile[], symbol: number): Loaded | Contest | Absent {
    const [first] = copies;
    if (copies.length === 1 || areAllIdentical(copies)) {
      // The JVM rejects a class file that lies at another class's path.
      return !first.info ? UNKNOWN : first.info.name === symbol ? (first as LoadedFile) : MISSING;
    }
    if (copies.some(({ info }) => info?.name !== symbol)) return UNKNOWN;
    const jars = copies.map(({ jar }) => jar);
    if (!areEqualLists(jars, this.lastRivals))
      this.lastRivals = getOrCreate(this.rivalsByKey, keyOfJars(jars), () => jars);
    return new Contest(copies.slice() as LoadedFile[], this.lastRivals);
  }
}
