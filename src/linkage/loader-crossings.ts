import { isAudited, type Scope } from '../classpath/scope.js';
import { servicesOf } from '../classpath/services.js';
import type { LoaderCrossing } from '../contract/facts.js';
import { type ClassInfo, NOT_DECLARED } from '../formats/class-file/class-info.js';
import { dotted, memberText, slashed } from '../formats/java-names.js';
import { Access, ALL_GUARDS, NO_SYMBOL, Use } from '../kernel/layout.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { classIn, detailsOf } from '../scan/read-details.js';
import { getOrCreate } from '../support/collections.js';
import { usesAny } from './mentions.js';

/** A place where the application's copy of a class meets its parent's. */
export interface Crossing extends Pick<LoaderCrossing, 'kind' | 'through'> {
  from: ClassFile;
  /** The class that both loaders define, with slashes. */
  type: string;
  isCaught: boolean;
}

const NOT_OVERRIDING = Access.Static | Access.Private | Access.Initializer;
const CLASS_IN_DESCRIPTOR = /L([^;]+);/g;

/** Finds where two loaders must agree on a class that each defines for itself (JVMS 5.3.4). */
class CrossingFinder {
  private readonly fromParent = new Map<number, ClassFile | null>();
  private readonly lineages = new Map<ClassFile, ClassFile[]>();
  private readonly parents: readonly Jar[];

  constructor(
    private readonly scope: Scope,
    private readonly twins: ReadonlySet<string>,
  ) {
    this.parents = scope.jars.filter((jar) => !isAudited(jar));
  }

  inClass(from: ClassFile): Crossing[] {
    const { info } = from;
    // A copy that never loads meets nothing.
    if (!info || !this.scope.contenders(from.name).includes(from)) return [];
    return [...this.inSites(from, info), ...this.inOverrides(from, info)];
  }

  /** The parent's class that the application gets under this name, having none of its own. */
  private borrowed(symbol: number): ClassFile | null {
    return getOrCreate(this.fromParent, symbol, () => {
      const copies = this.scope.contenders(this.scope.symbols.text(symbol));
      return copies.length > 0 && copies.every(({ jar }) => !isAudited(jar)) ? copies[0] : null;
    });
  }

  /** A class of the parent with its supertypes, as the parent resolves them. */
  private lineageOf(file: ClassFile): ClassFile[] {
    return getOrCreate(this.lineages, file, () => {
      const lineage = new Set([file]);
      for (const { info } of lineage) {
        for (const symbol of info ? [info.superName, ...info.interfaces] : []) {
          const name = symbol >= 0 ? this.scope.symbols.text(symbol) : '';
          const [supertype] = this.parents.flatMap((jar) => classIn(jar, name) ?? []);
          if (supertype) lineage.add(supertype);
        }
      }
      return [...lineage];
    });
  }

  /** The twin in the signature of a member, if a class of the parent declares that member. */
  private twinIn(owner: ClassFile, member: number, excludedAccess = 0): Pick<Crossing, 'type' | 'through'> | undefined {
    const declarer = this.lineageOf(owner).find(({ info }) => {
      const access = info?.declared(member) ?? NOT_DECLARED;
      return access !== NOT_DECLARED && !(access & excludedAccess);
    });
    if (!declarer) return undefined;
    const { name, descriptor } = this.scope.symbols.member(member);
    const type = Array.from(descriptor.matchAll(CLASS_IN_DESCRIPTOR), ([, each]) => each).find((each) =>
      this.twins.has(each),
    );
    return type ? { type, through: memberText(`${dotted(declarer.name)}.${name}`, descriptor) } : undefined;
  }

  private inSites(from: ClassFile, info: ClassInfo): Crossing[] {
    const crossings: Crossing[] = [];
    const [named, created] = [new Set<number>(), new Map<ClassFile, boolean>()];
    info.someSite((symbol, member, use, flags) => {
      const isCaught = (flags & ALL_GUARDS) === ALL_GUARDS;
      const owner = this.borrowed(symbol);
      if (use === Use.Class || use === Use.InvokeVirtual || use === Use.InvokeInterface) named.add(symbol);
      if (owner && use === Use.New) created.set(owner, isCaught);
      const found = owner && member !== NO_SYMBOL && this.twinIn(owner, member);
      if (found) crossings.push({ kind: 'signature', from, ...found, isCaught });
    });
    for (const [owner, isCaught] of created) {
      const twin = this.lineageOf(owner).find(({ name, info }) => this.twins.has(name) && info && named.has(info.name));
      if (twin) crossings.push({ kind: 'cast', from, type: twin.name, through: dotted(owner.name), isCaught });
    }
    return crossings;
  }

  /** The JVM checks an overriding method's signature when it links the class. */
  private inOverrides(from: ClassFile, info: ClassInfo): Crossing[] {
    const supertypes = new Set([info.superName, ...info.interfaces]);
    const borrowed: ClassFile[] = [];
    for (const symbol of supertypes) {
      if (symbol < 0) continue;
      const parents = this.borrowed(symbol);
      const own = parents ? undefined : this.scope.contenders(this.scope.symbols.text(symbol))[0]?.info;
      if (parents) borrowed.push(parents);
      for (const each of own ? [own.superName, ...own.interfaces] : []) supertypes.add(each);
    }
    return borrowed.flatMap((owner) =>
      [...info.members()].flatMap(([member, access]): Crossing[] => {
        const found =
          access & Access.Method && !(access & NOT_OVERRIDING) && this.twinIn(owner, member, NOT_OVERRIDING);
        return found ? [{ kind: 'override', from, ...found, isCaught: false }] : [];
      }),
    );
  }

  /** ServiceLoader reads the parent's services files too, and refuses a provider of the parent's copy of the service. */
  inServices(classes: readonly ClassFile[]): Crossing[] {
    const { symbols } = this.scope;
    return [...servicesOf(this.scope)].flatMap(([service, files]) => {
      const type = slashed(service);
      if (!this.twins.has(type)) return [];
      const through = files
        .flatMap(({ providers }) => providers)
        .find((name) => this.borrowed(symbols.of(slashed(name))));
      if (!through) return [];
      const wanted = [symbols.of(type), symbols.of('java/util/ServiceLoader')];
      return classes
        .filter(({ info }) => info && wanted.every((symbol) => usesAny(info, new Set([symbol]))))
        .map((from): Crossing => ({ kind: 'service', from, type, through, isCaught: catchesLookUp(from) }));
    });
  }
}

function catchesLookUp(file: ClassFile): boolean {
  return detailsOf(file)?.classes().includes('java/util/ServiceConfigurationError') ?? false;
}

/** `twins` names the classes of which the application loads its own copy, though its parent has one. */
export function crossingsOf(scope: Scope, twins: ReadonlySet<string>): Crossing[] {
  const finder = new CrossingFinder(scope, twins);
  const classes = scope.own.flatMap((jar) => jar.classes());
  return [...classes.flatMap((file) => finder.inClass(file)), ...finder.inServices(classes)];
}
