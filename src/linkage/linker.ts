import type { BrokenReference } from '../contract/linkage.js';
import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { ALL_GUARDS, FLAG_BITS, IN_STATIC_INITIALIZER, NO_SYMBOL, Plain, Use } from '../kernel/layout.js';
import { memberOf, ownerOf, useOf } from '../kernel/store.js';
import type { ClassFile } from '../scan/jar.js';
import { memoizedByValue } from '../support/collections.js';
import { freeBuffer } from '../support/free-buffer.js';
import { antlrRuntimesIn } from './antlr.js';
import type { Assumptions } from './assumptions.js';
import { type ClassTable, type Loaded, type LoadedFile, MISSING } from './class-table.js';
import { ContestedClass } from './contested-class.js';
import { type Fault, guardAgainst } from './fault.js';
import type { GeneratorRuntime } from './generator-runtime.js';
import { Hierarchies } from './hierarchy.js';
import { InheritanceChecker } from './inheritance.js';
import { type Check, type LinkFailure, LoadOrders } from './load-orders.js';
import { isPlainFor } from './plain-reference.js';
import { protobufRuntimesIn } from './protobuf.js';
import { ReferenceResolver } from './references.js';

/** The steps of one method that name a class, and perhaps a member of it. */
export interface Site {
  file: LoadedFile;
  position: number;
  owner: number;
  member: number;
}

/** A reference that fails to link. */
export interface Break extends LinkFailure {
  caller: LoadedFile;
  /** It breaks whenever this copy of the caller is the one that loads. */
  isCopysFault: boolean;
  /** `supertype` breaks the class as it is loaded, and `static-initializer` as it is first used. */
  place: BrokenReference['place'];
  /** Where it is not the reference that fails but what one method does with it: that method, and what its step names. */
  at?: Omit<Site, 'file'> & { inHelpers?: Site[] };
}

/** What is known of a reference: a value of `Plain`, or that it has to be resolved for each caller. */
const [SOUND, DOUBTFUL] = [Plain.ForAll, Plain.InSubclass + 1];

/** Links classes against one scope. Each distinct reference is resolved once, unless its result depends on the caller. */
export class Linker {
  private readonly object: number;
  private readonly loadOrders: LoadOrders;
  private readonly hierarchies: Hierarchies;
  private readonly resolver: ReferenceResolver;
  private readonly inheritance: InheritanceChecker;
  private readonly generators: readonly GeneratorRuntime[];
  /** By reference. A linker that starts from another only reads that one's, and keeps its own in `otherStates`. */
  private states: Uint8Array;
  private readonly otherStates = new Map<number, number>();
  private readonly failuresOfAbsent = memoizedByValue((owner: number): LinkFailure[] => [
    { fault: { kind: 'missing-class', owner, member: NO_SYMBOL }, ifFirst: [], linksWith: [] },
  ]);

  /** What `base.linker` has found to link still does, but for references to stale classes. */
  constructor(
    readonly table: ClassTable,
    private readonly base?: { linker: Linker; isStale(name: number): boolean; seeksCures: boolean },
  ) {
    const { scope } = table;
    this.object = scope.symbols.of('java/lang/Object');
    this.loadOrders = new LoadOrders(table, base?.seeksCures ?? true);
    this.hierarchies = new Hierarchies(this.loadOrders);
    this.resolver = new ReferenceResolver(this.loadOrders, this.hierarchies);
    this.inheritance = new InheritanceChecker(this.loadOrders, this.hierarchies);
    this.generators =
      base && !base.seeksCures ? base.linker.generators : [...antlrRuntimesIn(scope), ...protobufRuntimesIn(scope)];
    this.states = base?.linker.states ?? this.settlePlainReferences();
  }

  /** Has the kernel settle the plain references to every class that has no rival, ahead of linking all classes. */
  private settlePlainReferences(): Uint8Array {
    const { symbols } = this.table.scope;
    const records = new Int32Array(symbols.count);
    for (const { info } of this.table.enterUnrivalled()) records[info.name] = info.record;
    const states = symbols.store.settle(records);
    freeBuffer(records);
    return states;
  }

  /** What breaks in this copy of a class, if it can load, with no `catch` right around it. */
  link(file: ClassFile): Break[] {
    const caller = file as LoadedFile;
    const given = file.info && this.loadOrders.assumptionsFor(caller);
    const breaks: Break[] = [];
    if (!given) return breaks;
    const inheritsAnything = caller.info.superName !== this.object || caller.info.interfaces.length > 0;
    if (inheritsAnything) {
      for (const failure of this.loadOrders.explore(given, () => this.inheritance.check(caller)) ?? []) {
        breaks.push(toBreak(failure, caller, 'supertype'));
      }
    }
    this.linkSites(caller, given, breaks, false);
    for (const runtime of this.generators) {
      if (runtime.isGenerated(caller.info)) this.linkGenerated(caller, given, runtime, breaks);
    }
    return this.finish(caller, given, breaks);
  }

  /** What breaks under a `catch`, besides the `known` breaks. Only `reach/` can tell whether that gets over the error. */
  linkCaught(caller: LoadedFile, known: readonly Break[]): Break[] {
    const { words, membersEnd, sitesEnd } = caller.info;
    let at = membersEnd;
    while (at < sitesEnd && !(words[at] & ALL_GUARDS)) at++;
    const given = at < sitesEnd && this.loadOrders.assumptionsFor(caller);
    if (!given) return [];
    const breaks: Break[] = [];
    this.linkSites(caller, given, breaks, true);
    return this.finish(caller, given, breaks).filter(({ fault }) => !known.some((each) => isAlike(each.fault, fault)));
  }

  private finish(caller: LoadedFile, given: Assumptions, breaks: Break[]): Break[] {
    if (given.winners.length > 0) this.hierarchies.forget(caller);
    for (const each of breaks) {
      if (given.winners.length === 0 || each.ifFirst.length > 0) continue;
      each.ifFirst = [caller.jar];
      each.isCopysFault = true;
    }
    return breaks;
  }

  /** Drops what it keeps only to link many classes fast. */
  rest(): void {
    this.hierarchies.clear();
    this.otherStates.clear();
    this.loadOrders.clear();
  }

  private linkSites(caller: LoadedFile, given: Assumptions, breaks: Break[], isCaught: boolean): void {
    const { info } = caller;
    const { words, references, sitesEnd } = info;
    const { states, base } = this;
    for (let at = info.membersEnd; at < sitesEnd; at++) {
      const reference = words[at] >>> FLAG_BITS;
      if ((!base && states[reference] === SOUND) || (isCaught && !(words[at] & ALL_GUARDS))) continue;
      const owner = ownerOf(references, reference);
      const state = base ? this.stateSince(reference, owner) : states[reference];
      if (state === SOUND) continue;
      const member = memberOf(references, reference);
      const use = useOf(references, reference);
      const type = this.loadOrders.settled(owner, given);
      if (type) {
        const isSettled = state !== Plain.No && state !== DOUBTFUL;
        const plain = isSettled ? state : this.plainlyLinks(type, member, use);
        if (plain === Plain.ForAll && type === this.table.get(owner)) this.setState(reference, SOUND);
        if (isPlainFor(caller, type, plain)) continue;
      }
      const failures = this.ofAbsent(owner) ?? this.resolve(caller, given, reference, state);
      if (failures) record(caller, failures, words[at], breaks, isCaught);
    }
  }

  /** All references to a class that no jar has fail alike. */
  private ofAbsent(owner: number): LinkFailure[] | undefined {
    if (this.table.get(owner) !== MISSING || this.loadOrders.copiesOf(owner).length > 0) return undefined;
    return this.failuresOfAbsent(owner);
  }

  private resolve(caller: LoadedFile, given: Assumptions, reference: number, state: number): LinkFailure[] | undefined {
    const { references, name } = caller.info;
    const [owner, member, use] = [
      ownerOf(references, reference),
      memberOf(references, reference),
      useOf(references, reference),
    ];
    // Few others name what a class inherits through that class, so nothing is gained by settling it for all.
    const isWorthSettling = state !== DOUBTFUL && owner !== name;
    if (isWorthSettling && this.setState(reference, this.stateOf(owner, member, use)) === SOUND) return undefined;
    return this.loadOrders.explore(given, this.checkOf(caller, owner, member, use));
  }

  private linkGenerated(caller: LoadedFile, given: Assumptions, runtime: GeneratorRuntime, breaks: Break[]): void {
    const failures = this.loadOrders.explore(given, () => {
      const checker = this.loadOrders.load(runtime.checker);
      if (typeof checker === 'string') return undefined;
      return runtime.check(caller, checker instanceof ContestedClass ? checker.decide() : checker);
    });
    for (const failure of failures ?? []) breaks.push(toBreak(failure, caller, 'static-initializer'));
  }

  private plainlyLinks({ info }: Loaded, member: number, use: number): Plain {
    const access = use > Use.Lambda ? info.declared(member) : NOT_DECLARED;
    return this.table.scope.symbols.store.plainlyLinks(use, info.access, access);
  }

  private stateSince(reference: number, owner: number): number {
    const isSound = reference < this.states.length && this.states[reference] === SOUND;
    if (isSound && !this.base?.isStale(owner) && this.table.get(owner) !== MISSING) return SOUND;
    return this.otherStates.get(reference) ?? Plain.No;
  }

  private stateOf(owner: number, member: number, use: number): number {
    return this.loadOrders.passesAlways(this.checkOf(undefined, owner, member, use)) ? SOUND : DOUBTFUL;
  }

  private setState(reference: number, state: number): number {
    if (this.base) this.otherStates.set(reference, state);
    else this.states[reference] = state;
    return state;
  }

  /** Made apart from the loop over sites, where V8 would allocate for a closure's variables at every turn. */
  private checkOf(caller: LoadedFile | undefined, owner: number, member: number, use: number): Check {
    return () => this.resolver.check(caller, owner, member, use);
  }
}

function toBreak({ fault, ifFirst, linksWith }: LinkFailure, caller: LoadedFile, place: Break['place']): Break {
  return { fault, ifFirst, linksWith, caller, place, isCopysFault: false };
}

function isAlike(a: Fault, b: Fault): boolean {
  return a.owner === b.owner && a.member === b.member && a.kind === b.kind;
}

function record(
  caller: LoadedFile,
  failures: readonly LinkFailure[],
  site: number,
  breaks: Break[],
  isCaught: boolean,
): void {
  for (const failure of failures) {
    const { kind, culprit } = failure.fault;
    // A class at odds with itself is a compiler's stub, such as scala.Array. No class path causes or cures that.
    if (culprit === caller) continue;
    if (isCaught !== ((site & guardAgainst(kind)) !== 0)) continue;
    const place = site & IN_STATIC_INITIALIZER ? 'static-initializer' : 'code';
    const same = breaks.find(({ fault }) => isAlike(fault, failure.fault));
    if (!same) breaks.push(toBreak(failure, caller, place));
    else if (same.place === 'code') same.place = place;
  }
}
