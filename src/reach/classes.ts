import type { Scope } from '../classpath/scope.js';
import { type Annotation, annotationsAt } from '../formats/class-body/annotations.js';
import { ClassBody, type Member } from '../formats/class-body/class-body.js';
import { type ClassInfo, NOT_DECLARED } from '../formats/class-file/class-info.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { slashed } from '../formats/java-names.js';
import { Access, NO_SYMBOL } from '../kernel/layout.js';
import { ClassFormatError } from '../kernel/rejections.js';
import { type ClassShape, type ClassTable, Contest, type LoadedFile, MISSING } from '../linkage/class-table.js';
import type { EntryReader } from '../scan/entry-reader.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { getOrCreate, memoized } from '../support/collections.js';
import { PerFile } from './per-file.js';

export interface Ancestry {
  /** The class, its superclasses and then its interfaces, as far as jars have them, in every copy that can load. */
  files: LoadedFile[];
  /** Its supertypes in the JDK. */
  platform: ClassShape[];
  /** A supertype is absent or unknown, so code that is not among the inputs may call any of its methods. */
  isOpen: boolean;
}

/** Far past any real hierarchy. It keeps a crafted one from taking quadratic time. */
const MOST_SUPERTYPES = 400;
const NO_FILES: readonly LoadedFile[] = [];
const isAny = (): boolean => true;

/** Code that the scan passed can still be nonsense to follow. The JVM would not run it either. */
export function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ClassFormatError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Applications share jars, and a plan audits them again, so a body is kept for the whole run. */
const bodiesOfRun = memoized((_symbols: Symbols) => new Map<ClassInfo, ClassBody | null>());

/** The classes of a scope with their code, which is read when it is first asked for. */
export class Classes {
  readonly scope: Scope;
  private readonly bodies: Map<ClassInfo, ClassBody | null>;
  private readonly ancestries: PerFile<Ancestry>;
  private readonly checked = new Set<Jar>();
  private readonly annotations = new Map<LoadedFile, Annotation[]>();

  constructor(
    readonly table: ClassTable,
    readonly reader: EntryReader,
  ) {
    this.scope = table.scope;
    this.ancestries = new PerFile(this.scope.symbols);
    this.bodies = bodiesOfRun(this.scope.symbols);
  }

  /** Of many rival copies, only the first and the last are followed: the work grows with their square. */
  files(symbol: number): readonly LoadedFile[] {
    const files = symbol < 0 ? NO_FILES : this.table.files(symbol);
    return files.length > 2 ? [files[0], files[files.length - 1]] : files;
  }

  /** Those of these copies that can load. */
  loadable(files: readonly ClassFile[]): LoadedFile[] {
    return files.flatMap((file) => this.files(file.info?.name ?? NO_SYMBOL).filter(({ info }) => info === file.info));
  }

  /** The name has dots or slashes. */
  named(name: string): readonly LoadedFile[] {
    const path = slashed(name);
    return this.scope.copiesOf(path).length > 0 ? this.files(this.scope.symbols.of(path)) : NO_FILES;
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
    return files.length > 0
      ? files.every((file) => this.ancestry(file).files.some(lacksSupertype))
      : this.isMissing(symbol);
  }

  body(file: LoadedFile): ClassBody | undefined {
    let body = this.bodies.get(file.info);
    if (body === undefined) {
      const bytes = this.reader.read(file.jar, file.entry);
      body = (bytes && unlessMalformed(() => new ClassBody(bytes, file.info, this.scope.symbols))) ?? null;
      this.bodies.set(file.info, body);
    }
    return body ?? undefined;
  }

  /** Few classes need reading again. Reading one of each jar that runs makes sure that a jar that has changed is named. */
  checkUnchanged(file: LoadedFile): void {
    if (this.checked.size < this.checked.add(file.jar).size) this.body(file);
  }

  /** Of the class, or of one of its members. */
  annotationsOf(file: LoadedFile, member?: Member): Annotation[] {
    const body = file.info.hasAnnotation(member !== undefined, isAny) ? this.body(file) : undefined;
    if (!body) return [];
    if (member) return annotationsAt(body.pool, member.annotations);
    return getOrCreate(this.annotations, file, () => annotationsAt(body.pool, body.annotations));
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

  ancestry(file: LoadedFile): Ancestry {
    return this.ancestries.get(file) ?? this.findAncestry(file);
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
  platformTypes(symbol: number): ClassShape[] {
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
    this.ancestries.set(file, ancestry);
    return ancestry;
  }
}
