import { assignmentsIn } from '../formats/class-body/assignments.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import { Access, NO_SYMBOL } from '../kernel/layout.js';
import { relationBetween } from '../libraries/relations.js';
import { Contest, type LoadedFile } from '../linkage/class-table.js';
import { forEachUse } from '../linkage/uses.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate, memoized } from '../support/collections.js';
import { ALWAYS } from './exposure.js';
import type { Link } from './graph.js';
import type { Program } from './program.js';

/** From Java 7 on every method declares its types where paths join, so none has to be guessed. */
const DECLARES_TYPES_FROM = 51;

/** By symbol, in pairs of the value's class and the one that it is used as. Kept for the next audit of a plan. */
const assignments = new WeakMap<ClassInfo, number[]>();

const [UNASKED, SAFE, UNLOADABLE] = [0, 1, 2];

/** Tells the classes that use one that cannot be loaded, or a library that shows signs of being the wrong release. */
class Risks {
  /** By symbol: one of the above, or past them, a position in `holders`. */
  private readonly kinds: Int32Array;
  private readonly holders: (readonly Jar[])[] = [[], [], []];
  private readonly loneKinds = new Map<Jar, number>();
  /** Per calling jar, whether each kind is a risk to it. */
  private readonly answers = memoized((_caller: Jar) => new Map<number, boolean>());

  constructor(private readonly program: Program) {
    this.kinds = new Int32Array(program.classes.scope.symbols.count);
  }

  has(file: LoadedFile): boolean {
    const answers = this.answers(file.jar);
    let isAtRisk = this.program.own.has(file);
    forEachUse(file.info, true, (owner) => {
      if (isAtRisk) return;
      if (this.kinds[owner] === UNASKED) this.kinds[owner] = this.kindOf(owner);
      const kind = this.kinds[owner];
      if (kind > UNLOADABLE && !answers.has(kind)) answers.set(kind, this.isSuspect(file.jar, this.holders[kind]));
      isAtRisk = kind === UNLOADABLE || (kind !== SAFE && answers.get(kind) === true);
    });
    return isAtRisk;
  }

  private kindOf(owner: number): number {
    const { classes, breakPoints } = this.program;
    const files = classes.files(owner);
    if (classes.isMissing(owner) || !files.every((file) => breakPoints.canLoad(file))) return UNLOADABLE;
    const add = (): number => this.holders.push(files.map(({ jar }) => jar)) - 1;
    return files.length === 0 ? SAFE : files.length === 1 ? getOrCreate(this.loneKinds, files[0].jar, add) : add();
  }

  private isSuspect(caller: Jar, libraries: readonly Jar[]): boolean {
    const misfits = this.program.breakPoints.misfitsOf(caller);
    return libraries.some((jar) => jar !== caller && (misfits.has(jar) || relationBetween(caller)(jar).mismatch));
  }
}

const risksIn = memoized((program: Program) => new Risks(program));

/**
 * Links what verifying a class comes to, which is before any of its code runs, and outside any of its handlers.
 * HotSpot loads the type that a value is used as. Unless that is an interface, it loads the value's class too,
 * which has to extend it.
 */
export function linkVerifier(program: Program, file: LoadedFile, link: Link): void {
  const { classes, breakPoints } = program;
  if (!risksIn(program).has(file)) return;
  const { symbols } = classes.scope;
  const pairs = getOrCreate(assignments, file.info, () => {
    const body = classes.readOnce(file);
    return body ? assignmentsIn(body, file.name).flatMap(({ from, to }) => [symbols.of(from), symbols.of(to)]) : [];
  });
  const load = (owner: number): number => {
    if (classes.isMissing(owner))
      link(breakPoints.add(file, { kind: 'missing-class', owner, member: NO_SYMBOL }, 'verification'), ALWAYS);
    for (const each of classes.files(owner)) link(program.loaded(each), ALWAYS);
    return owner;
  };
  for (let at = 0; at < pairs.length; at += 2) {
    const owner = load(pairs[at + 1]);
    const found = classes.table.get(owner);
    const target = found instanceof Contest ? found.copies[0] : found;
    if (typeof target === 'string' || target.info.access & Access.Interface) continue;
    const [culprit, rival] = classes.files(load(pairs[at]));
    if (!culprit || rival || file.info.majorVersion < DECLARES_TYPES_FROM) continue;
    const { files, platform, isOpen } = classes.ancestry(culprit);
    if (isOpen || [...files.map(({ info }) => info), ...platform].some(({ name }) => name === owner)) continue;
    link(breakPoints.add(file, { kind: 'not-a-subtype', owner, member: NO_SYMBOL, culprit }, 'verification'), ALWAYS);
  }
}
