import { keyOfJars } from '../classpath/overlaps.js';
import type { JarSet } from '../classpath/remaining-packages.js';
import type { Scope } from '../classpath/scope.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import { packageOf } from '../formats/java-names.js';
import { areAllIdentical, type ClassFile, type Jar } from '../scan/jar.js';
import { areEqualLists, getOrCreate } from '../support/collections.js';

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

/** Room for the symbols that JDK classes and questions add later. */
const JDK_SYMBOLS = 1 << 17;

/** What each class name leads to in one scope. */
export class ClassTable {
  /** Per symbol, one more than its position in `found`. A typed array costs nothing where it is not touched. */
  private positions: Int32Array;
  private found: (Loaded | Contest | Absent)[] = [];
  /** A view is asked for few of the names that have changed, and keeps only those. */
  private readonly asked = new Map<number, Loaded | Contest | Absent>();
  private rivalsByKey = new Map<string, readonly Jar[]>();
  private readonly absent: number[] = [];
  /** The platform data has a few classes of closed packages, as supertypes of others. */
  private readonly unexported: number[] = [];
  private lastRivals: readonly Jar[] = [];

  constructor(
    readonly scope: Scope,
    /** This table is a view of that one, without the jars that are gone. */
    private readonly base?: { table: ClassTable; gone: JarSet },
  ) {
    this.positions = new Int32Array(base ? 0 : scope.symbols.count + JDK_SYMBOLS);
  }

  /** A view, which costs only as much as is asked of it. */
  without(gone: JarSet): ClassTable {
    const view = new ClassTable(this.scope.without(gone), { table: this, gone });
    view.rivalsByKey = this.rivalsByKey;
    return view;
  }

  /** The table of a scope with other jars. It starts with this one's answers, but for the names in those. */
  with(scope: Scope, changed: Iterable<number>): ClassTable {
    const table = new ClassTable(scope);
    const { positions } = table;
    table.found = this.found.slice();
    table.rivalsByKey = this.rivalsByKey;
    positions.set(this.positions);
    for (const symbol of changed) positions[symbol] = 0;
    // A damaged or misplaced class file has no name to go by.
    for (const symbol of this.absent) positions[symbol] = 0;
    return table;
  }

  get(symbol: number): Loaded | Contest | Absent {
    const position = symbol < this.positions.length ? this.positions[symbol] : 0;
    if (position > 0) return this.found[position - 1];
    return this.base ? this.findSince(symbol, this.base.table, this.base.gone) : this.set(symbol, this.find(symbol));
  }

  /** Those of the names that were asked for which may be internal to the JDK. */
  mayBeInternal(): number[] {
    return this.absent.filter((symbol) => this.get(symbol) === UNKNOWN).concat(this.unexported);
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

  private set(symbol: number, found: Loaded | Contest | Absent): Loaded | Contest | Absent {
    if (typeof found === 'string') this.absent.push(symbol);
    if (symbol >= this.positions.length) {
      const grown = new Int32Array(this.scope.symbols.count + JDK_SYMBOLS);
      grown.set(this.positions);
      this.positions = grown;
    }
    this.positions[symbol] = this.found.push(found);
    return found;
  }

  private findSince(symbol: number, base: ClassTable, gone: JarSet): Loaded | Contest | Absent {
    const before = base.get(symbol);
    if (typeof before === 'object' && !(before instanceof Contest) && !(before.jar && gone.has(before.jar)))
      return before;
    return this.asked.get(symbol) ?? this.findAgain(symbol, before, gone);
  }

  private findAgain(symbol: number, before: Loaded | Contest | Absent, gone: JarSet): Loaded | Contest | Absent {
    const isTouched = !(before instanceof Contest) || before.rivals.some((jar) => gone.has(jar));
    const copy = before instanceof Contest ? before.copies[0] : typeof before === 'object' ? before : undefined;
    const found = isTouched ? this.find(symbol, copy?.name, copy?.packageName) : before;
    this.asked.set(symbol, found);
    return found;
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
    const owned = info && platform.packageNamed(packageName);
    if (owned?.exported === false) this.unexported.push(symbol);
    if (info && owned?.resolved) return { name, packageName, jar: undefined, info };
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
