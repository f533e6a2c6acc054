import type { Scope } from '../classpath/scope.js';
import type { BrokenReference } from '../contract/linkage.js';
import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import {
  Guard,
  IN_STATIC_INITIALIZER,
  REFERENCE_WORDS,
  SITE_FLAG_BITS,
  USE_BITS,
  Use,
} from '../formats/class-file/layout.js';
import type { ClassFile } from '../scan/jar.js';
import { getOrCreate } from '../support/collections.js';
import { ABSENT, PairTable } from '../support/pair-table.js';
import { type AntlrRuntime, antlrRuntimesIn, checkGenerated } from './antlr.js';
import type { Assumptions } from './assumptions.js';
import { ClassTable, type LoadedFile } from './class-table.js';
import { ERROR_OF } from './fault.js';
import { Hierarchies } from './hierarchy.js';
import { InheritanceChecker } from './inheritance.js';
import { type Check, LoadOrders, type Verdict } from './load-orders.js';
import { Plain, plainlyLinks } from './plain-reference.js';
import { ReferenceResolver } from './references.js';

/** A reference that fails to link, and that no `catch` guards. */
export interface Break extends Verdict {
  caller: LoadedFile;
  /** It breaks whenever this copy of the caller is the one that loads. */
  isCopysFault: boolean;
  /** `supertype` breaks the class as it is loaded, and `static-initializer` as it is first used. */
  place: BrokenReference['place'];
}

const [UNCHECKED, SOUND, DOUBTFUL] = [0, 1, 2];
const GUARD_OF: Readonly<Record<string, number | undefined>> = Guard;

/** Links classes against one scope. Each distinct reference is resolved once, unless its result depends on the caller. */
export class Linker {
  readonly table: ClassTable;
  private readonly object: number;
  private readonly loadOrders: LoadOrders;
  private readonly hierarchies: Hierarchies;
  private readonly resolver: ReferenceResolver;
  private readonly inheritance: InheritanceChecker;
  private readonly antlrRuntimes: readonly AntlrRuntime[];
  private readonly states = new PairTable();
  /** The same states by a batch's own reference numbers, which spares most sites the hashing. */
  private readonly batchStates = new Map<Int32Array, Uint8Array>();

  /** `base` links a scope with these jars and more. */
  constructor(scope: Scope, base?: Linker) {
    this.table = new ClassTable(scope, base?.table);
    this.object = scope.symbols.of('java/lang/Object');
    this.loadOrders = new LoadOrders(this.table);
    this.hierarchies = new Hierarchies(this.loadOrders);
    this.resolver = new ReferenceResolver(this.loadOrders, this.hierarchies);
    this.inheritance = new InheritanceChecker(this.loadOrders, this.hierarchies);
    this.antlrRuntimes = base?.antlrRuntimes ?? antlrRuntimesIn(scope);
  }

  /** What breaks in this copy of a class, if it can load. `concerns` narrows the work to some owners. */
  link(file: ClassFile, concerns?: ReadonlySet<number>): Break[] {
    const caller = file as LoadedFile;
    const given = file.info && this.loadOrders.assumptionsFor(caller);
    const breaks: Break[] = [];
    if (!given) return breaks;
    const inheritsAnything = caller.info.superName !== this.object || caller.info.interfaces.length > 0;
    if (inheritsAnything && (!concerns || concerns.has(caller.info.name))) {
      for (const verdict of this.loadOrders.explore(given, () => this.inheritance.check(caller)) ?? []) {
        breaks.push(toBreak(verdict, caller, 'supertype'));
      }
    }
    // A class whose own supertypes changed may have lost access to anything.
    this.linkSites(caller, given, concerns?.has(caller.info.name) ? undefined : concerns, breaks);
    for (const runtime of this.antlrRuntimes) {
      if (concerns && !concerns.has(runtime.deserializer) && !concerns.has(caller.info.name)) continue;
      if (caller.info.declared(runtime.atnField) !== NOT_DECLARED) this.linkGenerated(caller, given, runtime, breaks);
    }
    if (given.winners.length > 0) this.hierarchies.forget(caller);
    for (const each of breaks) {
      if (given.winners.length === 0 || each.ifFirst.length > 0) continue;
      each.ifFirst = [caller.jar];
      each.isCopysFault = true;
    }
    return breaks;
  }

  /** Whether any linked code calls the method on this type. Calls that plainly reach concrete code do not count. */
  isCalled(owner: number, member: number): boolean {
    return [Use.invokeVirtual, Use.invokeInterface].some(
      (use) => this.states.get(owner, (member << USE_BITS) | use) !== ABSENT,
    );
  }

  private linkSites(
    caller: LoadedFile,
    given: Assumptions,
    concerns: ReadonlySet<number> | undefined,
    breaks: Break[],
  ): void {
    const { info } = caller;
    const { words, references, sitesEnd } = info;
    const states = getOrCreate(this.batchStates, references, () => new Uint8Array(references.length / REFERENCE_WORDS));
    for (let at = info.membersEnd; at < sitesEnd; at++) {
      const index = words[at] >>> SITE_FLAG_BITS;
      if (states[index] === SOUND) continue;
      const owner = references[index * REFERENCE_WORDS];
      const member = references[index * REFERENCE_WORDS + 1];
      const use = references[index * REFERENCE_WORDS + 2];
      if (concerns && !concerns.has(owner)) continue;
      const type = states[index] === UNCHECKED ? this.loadOrders.settled(owner, given) : undefined;
      const plain = type ? plainlyLinks(caller, type, member, use) : Plain.no;
      if (plain === Plain.forAll && type === this.table.get(owner)) states[index] = SOUND;
      if (plain !== Plain.no) continue;
      if (states[index] === UNCHECKED) states[index] = this.stateOf(owner, member, use);
      if (states[index] === SOUND) continue;
      const verdicts = this.loadOrders.explore(given, this.checkOf(caller, owner, member, use));
      if (verdicts) record(caller, verdicts, words[at], breaks);
    }
  }

  private linkGenerated(caller: LoadedFile, given: Assumptions, runtime: AntlrRuntime, breaks: Break[]): void {
    const verdicts = this.loadOrders.explore(given, () => {
      const deserializer = this.loadOrders.load(runtime.deserializer);
      return typeof deserializer === 'string' ? undefined : checkGenerated(caller, deserializer, runtime);
    });
    for (const verdict of verdicts ?? []) breaks.push(toBreak(verdict, caller, 'static-initializer'));
  }

  private stateOf(owner: number, member: number, use: number): number {
    const key = (member << USE_BITS) | use;
    const known = this.states.get(owner, key);
    if (known !== ABSENT) return known;
    const isSound = this.loadOrders.passesAlways(this.checkOf(undefined, owner, member, use));
    return this.states.intern(owner, key, isSound ? SOUND : DOUBTFUL);
  }

  /** Made apart from the loop over sites, where V8 would allocate for a closure's variables at every turn. */
  private checkOf(caller: LoadedFile | undefined, owner: number, member: number, use: number): Check {
    return () => this.resolver.check(caller, owner, member, use);
  }
}

function toBreak({ fault, ifFirst, linksWith }: Verdict, caller: LoadedFile, place: Break['place']): Break {
  return { fault, ifFirst, linksWith, caller, place, isCopysFault: false };
}

function record(caller: LoadedFile, verdicts: readonly Verdict[], site: number, breaks: Break[]): void {
  for (const verdict of verdicts) {
    const { kind, owner, member, culprit } = verdict.fault;
    // A class at odds with itself is a compiler's stub, such as scala.Array. No class path causes or cures that.
    if (culprit === caller) continue;
    if (site & (GUARD_OF[ERROR_OF[kind]] ?? 0)) continue;
    const place = site & IN_STATIC_INITIALIZER ? 'static-initializer' : 'code';
    const same = breaks.find(({ fault }) => fault.owner === owner && fault.member === member && fault.kind === kind);
    if (!same) breaks.push(toBreak(verdict, caller, place));
    else if (same.place === 'code') same.place = place;
  }
}
