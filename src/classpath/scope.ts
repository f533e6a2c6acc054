import type { Loader } from '../discover/loader.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { packageOf } from '../formats/java-names.js';
import type { Platform } from '../platform/platform.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { append, areEqualLists, getOrCreate, lazy } from '../support/collections.js';
import { requireMemory } from '../support/memory.js';
import { containerOverrides, defersWholePackages } from './delegation.js';
import { type JarSet, type Packages, RemainingPackages } from './remaining-packages.js';

/** What the server that runs an application brings to it. Names have slashes. */
export interface Server {
  /** Whether the application's loader asks its parent for the package before it searches its own jars. */
  isParentFirst(packageName: string): boolean;
  /** Whether the server may bring the package, so that its absence from the application says nothing. */
  mayProvide(packageName: string): boolean;
  /** Whether it may bring the package from somewhere that --provided is not likely to list. */
  mayProvideBesides?(packageName: string): boolean;
  /** Whether the application sees only some classes of this package of its parent, or may not see what they extend. */
  screens?(packageName: string): boolean;
  /** Whether the application cannot load this class from its parent. */
  hides?(className: string): boolean;
  hidesJar?(jar: Jar): boolean;
}

/** What a class log shows of one application. */
export interface LoggedRun {
  classes: readonly ClassFile[];
  /** For a jar, those that it was searched before, where the inputs leave that open. */
  after: ReadonlyMap<Jar, ReadonlySet<Jar>>;
  /** Jars that each came before the other, as in a log of two runs. Their order stays unknown. */
  disputed: Jar[];
  /** Copies that were loaded, though the order of the inputs hides them. */
  unexpected: ClassFile[];
}

export interface ScopeContext {
  platform: Platform;
  symbols: Symbols;
  server: Server;
  /** The user has said that the order is as listed. */
  orderIsGiven: boolean;
  /** What `java` is started with, each option as one word. */
  javaOptions: readonly string[];
  /** Nothing says which Java runs it. */
  isJavaAssumed: boolean;
  run?: LoggedRun;
}

const NO_COPIES: readonly ClassFile[] = [];
const Tier = { endorsed: 0, module: 1, parent: 2, own: 3, shared: 4, lateParent: 5 } as const;

export function isAudited({ loader }: Jar): boolean {
  return loader.kind !== 'provided' && loader.kind !== 'endorsed';
}

/** All that one application can load, and in what order. Two WARs of an EAR are two scopes. */
export class Scope {
  readonly platform: Platform;
  readonly symbols: Symbols;
  readonly hasProvided: boolean;
  /** The jars that have classes in each package. */
  readonly packages: Packages;
  private readonly copiesByPackage = new Map<string, Map<string, ClassFile[]>>();
  private readonly remaining = lazy(() => this.given.filter((jar) => !this.cut?.gone?.has(jar)));
  private readonly positions = lazy(() => new Map(this.jars.map((jar, position) => [jar, position])));
  private readonly remainingAudited = lazy(() => this.jars.filter(isAudited));

  /** `given` holds only the jars that are loaded, each loader's in search order. */
  constructor(
    readonly loader: Loader,
    private readonly given: readonly Jar[],
    readonly context: ScopeContext,
    /** A scope whose index this one shares where they agree. With `gone`, this one is a view of it without those jars. */
    private readonly cut?: { base: Scope; gone?: JarSet },
  ) {
    this.platform = context.platform;
    this.symbols = context.symbols;
    this.hasProvided = cut?.base.hasProvided ?? given.some((jar) => jar.loader.kind === 'provided');
    this.packages = cut?.gone ? new RemainingPackages(cut.base.packages, cut.gone) : this.indexPackages();
  }

  get jars(): readonly Jar[] {
    return this.remaining();
  }

  /** The jars of the application as it was given, before any step of a plan. */
  get atHand(): readonly Jar[] {
    return this.cut?.base.atHand ?? this.jars;
  }

  /** The jars without those of the container. */
  get audited(): readonly Jar[] {
    return this.remainingAudited();
  }

  /** The jars whose code is linked in this scope. An EAR's libraries have a scope of their own. */
  get own(): Jar[] {
    return this.audited.filter((jar) => jar.loader !== this.loader.shared);
  }

  /** Whether the server's own copy of the package loads, and cannot be linked against from the inputs. */
  isOverriddenByServer(packageName: string): boolean {
    if (!this.hasProvided) return containerOverrides(this.loader.kind, packageName);
    const isScreened = this.context.server.screens?.(packageName) ?? false;
    return isScreened && (this.packages.get(packageName) ?? []).some((jar) => !isAudited(jar));
  }

  /** Whether the server may bring the package, so that its absence from the inputs says nothing. */
  isLeftToServer(packageName: string): boolean {
    const { server } = this.context;
    return this.hasProvided ? (server.mayProvideBesides?.(packageName) ?? false) : server.mayProvide(packageName);
  }

  /** A view, which costs only as much as is asked of it. */
  without(gone: JarSet): Scope {
    return new Scope(this.loader, this.jars, this.context, { base: this, gone });
  }

  with(jars: readonly Jar[]): Scope {
    return new Scope(this.loader, jars, this.context, { base: this });
  }

  /** Every copy of each class in a package. */
  copiesIn(packageName: string): ReadonlyMap<string, readonly ClassFile[]> {
    const base = this.cut?.base;
    if (base && areEqualLists(base.packages.get(packageName) ?? [], this.packages.get(packageName) ?? []))
      return base.copiesIn(packageName);
    return getOrCreate(this.copiesByPackage, packageName, () => {
      requireMemory();
      const copies = new Map<string, ClassFile[]>();
      for (const jar of this.packages.get(packageName) ?? []) {
        for (const file of jar.packages.get(packageName) ?? [])
          if (this.isVisible(file)) append(copies, file.name, file);
      }
      return copies;
    });
  }

  copiesOf(name: string, packageName: string = packageOf(name)): readonly ClassFile[] {
    const { cut } = this;
    if (cut?.gone) return cut.base.copiesOf(name, packageName).filter(({ jar }) => !cut.gone?.has(jar));
    return (this.packages.has(packageName) && this.copiesIn(packageName).get(name)) || NO_COPIES;
  }

  /** The copies that can be the one that loads: none if the JDK has the class, several if order decides. */
  contenders(name: string, packageName: string = packageOf(name)): readonly ClassFile[] {
    let copies = this.copiesOf(name, packageName);
    if (copies.length === 0) return copies;
    if (this.platform.packageNamed(packageName)?.resolved || name.startsWith('java/')) {
      copies = copies.filter((copy) => !this.isHiddenByJdk(copy));
    }
    const owners = this.packages.get(packageName) ?? [];
    if (owners.length === 1) return copies;
    if (owners.some((jar) => jar.loader.kind === 'module-path')) {
      copies = copies.filter(({ jar }) => jar.loader.kind !== 'class-path');
    }
    return this.first(copies, packageName);
  }

  isHiddenByJdk({ name, packageName, jar }: ClassFile): boolean {
    const { platform } = this;
    if (jar.loader.kind === 'endorsed') return false;
    if (name.startsWith('java/')) return true;
    const owner = platform.packageNamed(packageName);
    if (!owner?.resolved) return false;
    return (owner.module !== undefined && defersWholePackages(jar.loader.kind)) || platform.hasClass(name);
  }

  /** Whether `a` is searched before `b` in every order that the inputs and the class log allow. */
  precedes(a: Jar, b: Jar, packageName: string): boolean {
    if (this.context.run?.after.get(a)?.has(b)) return true;
    if (a.loader !== b.loader) {
      const [tierA, tierB] = [this.tierOf(a, packageName), this.tierOf(b, packageName)];
      // Whether a WAR or its EAR comes first depends on the server.
      return tierA < tierB && (tierA !== Tier.own || tierB !== Tier.shared || this.context.orderIsGiven);
    }
    const [x, y] = [a.place, b.place];
    return x.group === y.group ? x.chain === y.chain && x.index < y.index : x.group < y.group;
  }

  /** The items that no other is sure to precede. */
  first<T extends { readonly jar: Jar }>(items: readonly T[], packageName: string): readonly T[] {
    if (items.length < 2) return items;
    const chains = new Set<number>();
    const [{ jar: head }] = items;
    // The usual case, jars from one directory, needs no comparing of pairs.
    const isPeer = ({ jar }: T): boolean => jar.loader === head.loader && jar.place.group === head.place.group;
    const isLogged = items.some(({ jar }) => this.context.run?.after.has(jar));
    if (!isLogged && items.every(isPeer))
      return items.filter(({ jar }) => chains.size < chains.add(jar.place.chain).size);
    return items.filter((item) => !items.some((other) => this.precedes(other.jar, item.jar, packageName)));
  }

  /** In `jars`, or else -1. */
  positionOf(jar: Jar): number {
    return this.positions().get(jar) ?? -1;
  }

  firstJars(jars: readonly Jar[], packageName = ''): Jar[] {
    const items = jars.map((jar) => ({ jar }));
    return this.first(items, packageName).map(({ jar }) => jar);
  }

  /** In search order, as far as that is known. */
  sorted<T extends { readonly jar: Jar }>(items: readonly T[], packageName: string): T[] {
    const tier = ({ jar }: T): number => this.tierOf(jar, packageName);
    const after = this.context.run?.after;
    const passedBy = (item: T): number =>
      after ? items.filter(({ jar }) => this.precedes(jar, item.jar, packageName)).length : 0;
    return items.toSorted((a, b) => tier(a) - tier(b) || passedBy(a) - passedBy(b));
  }

  private isVisible({ jar, name }: ClassFile): boolean {
    return jar.loader.kind !== 'provided' || !this.context.server.hides?.(name);
  }

  private indexPackages(): Map<string, Jar[]> {
    const packages = new Map<string, Jar[]>();
    for (const jar of this.jars) {
      for (const [name, files] of jar.packages) {
        if (isAudited(jar) || files.some((file) => this.isVisible(file))) append(packages, name, jar);
      }
    }
    return packages;
  }

  private tierOf({ loader }: Jar, packageName: string): number {
    if (loader.kind === 'endorsed') return Tier.endorsed;
    if (loader.kind === 'module-path') return Tier.module;
    if (loader.kind === 'provided')
      return this.context.server.isParentFirst(packageName) ? Tier.parent : Tier.lateParent;
    return loader === this.loader ? Tier.own : Tier.shared;
  }
}
