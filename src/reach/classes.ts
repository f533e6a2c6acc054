import type { Scope } from '../classpath/scope.js';
import { type Annotation, annotationsAt } from '../formats/class-body/annotations.js';
import type { ClassBody, Member } from '../formats/class-body/class-body.js';
import { type ClassInfo, NOT_DECLARED } from '../formats/class-file/class-info.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { Access, Mention } from '../kernel/layout.js';
import { Bodies } from '../linkage/bodies.js';
import { type ClassShape, type ClassTable, Contest, type LoadedFile, MISSING } from '../linkage/class-table.js';
import { MOST_SUPERTYPES } from '../linkage/hierarchy.js';
import { stateOfInternal } from '../linkage/jdk/internals.js';
import { mentionsIn } from '../linkage/mentions.js';
import type { EntryReader } from '../scan/entry-reader.js';
import type { ClassFile } from '../scan/jar.js';
import { getOrCreate, memoized, memoizedByValue } from '../support/collections.js';

export interface Ancestry {
  /** The class, its superclasses and then its interfaces, as far as jars have them, in every copy that can load. */
  files: LoadedFile[];
  /** Its supertypes in the JDK. */
  platform: ClassShape[];
  /** A supertype is absent or unknown, so code that is not among the inputs may call any of its methods. */
  isOpen: boolean;
}

const NO_FILES: readonly LoadedFile[] = [];
const isAny = (): boolean => true;

export function annotationOn(member: Member | undefined): Mention {
  return member ? Mention.MemberAnnotation : Mention.ClassAnnotation;
}

/** Kept for the whole run. */
const annotationsIn = memoized((_symbols: Symbols) => new Map<ClassInfo, Annotation[]>());

/** The classes of a scope with their code, which is read when it is first asked for. */
export class Classes {
  readonly scope: Scope;
  readonly staticInitializer: number;
  readonly plainConstructor: number;
  private readonly bodies: Bodies;
  private readonly ancestries = new Map<LoadedFile, Ancestry>();
  private readonly subtypes = new Map<number, readonly LoadedFile[]>();
  private readonly platformTypesOf = new Map<number, ClassShape[]>();

  constructor(
    readonly table: ClassTable,
    readonly reader: EntryReader,
  ) {
    this.scope = table.scope;
    this.staticInitializer = this.scope.symbols.of('<clinit>.()V');
    this.plainConstructor = this.scope.symbols.of('<init>.()V');
    this.bodies = new Bodies(this.scope.symbols, reader);
  }

  /** Of many rival copies, only the first and the last are followed: the work grows with their square. */
  files(symbol: number): readonly LoadedFile[] {
    const files = symbol < 0 ? NO_FILES : this.table.files(symbol);
    return files.length > 2 ? [files[0], files[files.length - 1]] : files;
  }

  /** Those of these copies that can load. */
  loadable(files: readonly ClassFile[]): LoadedFile[] {
    return [...new Set(files.flatMap(({ info }) => (info ? this.copiesWith(info) : [])))];
  }

  /** Identical copies are parsed once, and so share their `info`. */
  copiesWith(info: ClassInfo): readonly LoadedFile[] {
    const files = this.files(info.name);
    return files.length === 1 && files[0].info === info ? files : files.filter((file) => file.info === info);
  }

  /** The classes that name this one in any of these ways of `Mention`. */
  mentioning(type: number, ways: number): readonly LoadedFile[] {
    const known = ways === Mention.Supertype && this.subtypes.get(type);
    if (known) return known;
    const users: LoadedFile[] = [];
    mentionsIn(this.scope).forEach(type, ways, (info) => users.push(...this.copiesWith(info)));
    if (ways === Mention.Supertype) this.subtypes.set(type, users.length > 0 ? users.slice() : NO_FILES);
    return users;
  }

  withSubtypes(files: Iterable<LoadedFile>): LoadedFile[] {
    const all = new Set(files);
    for (const { info } of all) for (const subtype of this.mentioning(info.name, Mention.Supertype)) all.add(subtype);
    return [...all];
  }

  /** The classes that have an annotation of one of these types, or one that is annotated so, and so on. */
  annotatedWith(types: readonly number[], ways: number = Mention.ClassAnnotation): LoadedFile[] {
    const all = new Set(types.flatMap((type) => this.mentioning(type, ways)));
    for (const { info } of all)
      if (info.access & Access.Annotation) for (const user of this.mentioning(info.name, ways)) all.add(user);
    return [...all];
  }

  /** The name has dots or slashes. */
  named(name: string): readonly LoadedFile[] {
    const path = slashed(name);
    return this.scope.packages.has(packageOf(path)) ? this.files(this.scope.symbols.of(path)) : NO_FILES;
  }

  isMissing(symbol: number): boolean {
    return symbol >= 0 && this.table.get(symbol) === MISSING;
  }

  /** Whether Class.forName would fail: the class is absent, or one of its supertypes. */
  failsToLoad(name: string): boolean {
    const symbol = this.scope.symbols.of(slashed(name));
    const lacksSupertype = ({ info }: LoadedFile): boolean =>
      this.isMissing(info.superName) || info.interfaces.some((each) => this.isMissing(each));
    const files = this.files(symbol);
    if (stateOfInternal(this.table, symbol) === 'absent') return true;
    return files.length > 0
      ? files.every((file) => this.ancestry(file).files.some(lacksSupertype))
      : this.isMissing(symbol);
  }

  body(file: LoadedFile): ClassBody | undefined {
    return this.bodies.of(file);
  }

  /** Of the class, or of one of its members. */
  annotationsOf(file: LoadedFile, member?: Member): Annotation[] {
    const { info } = file;
    if (!info.mentions(annotationOn(member), isAny)) return [];
    const read = (body: ClassBody | undefined): Annotation[] =>
      body ? annotationsAt(body.pool, (member ?? body).annotations) : [];
    return member
      ? read(this.body(file))
      : getOrCreate(annotationsIn(this.scope.symbols), info, () => read(this.bodies.once(file)));
  }

  /** With the annotations that those are annotated with, and so on. */
  withMetaAnnotations(annotations: readonly Annotation[]): Annotation[] {
    const all = [...annotations];
    const seen = new Set<string>();
    for (const { type } of all) {
      if (seen.size < seen.add(type).size) for (const file of this.named(type)) all.push(...this.annotationsOf(file));
    }
    return all;
  }

  /** Makes a test of whether an annotation type is one of some, or is annotated with one, and so on. It reads no class. */
  annotationTest(isWanted: (name: string) => boolean): (type: number) => boolean {
    return memoizedByValue((first: number) => {
      const types = new Set([first]);
      for (const type of types)
        for (const { info } of this.files(type)) info.mentions(Mention.ClassAnnotation, (each) => types.add(each));
      return [...types].some((type) => isWanted(this.scope.symbols.text(type)));
    });
  }

  ancestry(file: LoadedFile): Ancestry {
    return this.ancestries.get(file) ?? (this.ancestries.set(file, this.findAncestry(file)).get(file) as Ancestry);
  }

  /** The classes whose declaration of the member a use on this class can come to: one, unless copies differ. */
  declarers(file: LoadedFile, member: number): readonly LoadedFile[] {
    return file.info.positionOf(member) === NOT_DECLARED ? this.inheritedFrom(file, member) : [file];
  }

  /** The same, where the class itself does not declare it. */
  inheritedFrom(file: LoadedFile, member: number): readonly LoadedFile[] {
    const { files } = this.ancestry(file);
    let found = NO_FILES;
    for (let at = 1; at < files.length; at++) {
      const each = files[at];
      // Copies of one class lie side by side.
      if (found.length > 0 && found[0].info.name !== each.info.name) break;
      const access = each.info.declared(member);
      const isInterface = (each.info.access & Access.Interface) !== 0;
      if (access === NOT_DECLARED || (isInterface && access & Access.Abstract)) continue;
      found = found.length > 0 ? [found[0], each] : [each];
    }
    return found;
  }

  /** Whether no copy of the class has the member, as far as its supertypes are known. */
  lacks(owner: number, member: number): boolean {
    const files = this.files(owner);
    const found = owner >= 0 ? this.table.get(owner) : MISSING;
    const declares = (info: ClassShape): boolean => info.declared(member) !== NOT_DECLARED;
    if (files.length === 0) return typeof found !== 'string' && !this.platformTypes(owner).some(declares);
    return files.every((file) => {
      const { files: above, platform, isOpen } = this.ancestry(file);
      return !isOpen && !above.some(({ info }) => declares(info)) && !platform.some(declares);
    });
  }

  /** A class of the JDK and its supertypes. */
  platformTypes(symbol: number): readonly ClassShape[] {
    return getOrCreate(this.platformTypesOf, symbol, () => this.findPlatformTypes(symbol));
  }

  private findPlatformTypes(symbol: number): ClassShape[] {
    const types: ClassShape[] = [];
    const pending = new Set([symbol]);
    for (const each of pending) {
      const found = each >= 0 ? this.table.get(each) : MISSING;
      if (typeof found === 'string' || found instanceof Contest) continue;
      types.push(found.info);
      for (const supertype of [found.info.superName, ...found.info.interfaces]) pending.add(supertype);
    }
    return types;
  }

  private findAncestry(file: LoadedFile): Ancestry {
    const ancestry: Ancestry = { files: [file], platform: [], isOpen: false };
    const { files, platform } = ancestry;
    const seen = new Set([file.info.name]);
    const shapes: ClassShape[] = [file.info];
    const add = (symbol: number): void => {
      if (symbol < 0 || seen.size >= MOST_SUPERTYPES || seen.size === seen.add(symbol).size) return;
      const found = this.table.get(symbol);
      if (typeof found === 'string') ancestry.isOpen = true;
      else if (found instanceof Contest || found.jar) {
        for (const copy of this.files(symbol)) shapes.push(files[files.push(copy) - 1].info);
      } else shapes.push(platform[platform.push(found.info) - 1]);
    };
    for (const { superName } of shapes) add(superName);
    for (const { interfaces } of shapes) interfaces.forEach(add);
    // A copy has no room to grow, which so many short lists would waste.
    return { files: files.slice(), platform: platform.slice(), isOpen: ancestry.isOpen };
  }
}
