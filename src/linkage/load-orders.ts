import type { Symbols } from '../formats/class-file/symbols.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate, memoized, unique } from '../support/collections.js';
import { Assumptions } from './assumptions.js';
import { type Absent, type ClassTable, Contest, type Loaded, type LoadedFile } from './class-table.js';
import { type Chooser, ContestedClass, type ContestedClasses, contestedClassesOf } from './contested-class.js';
import { type Decision, decidingJars } from './deciding-jars.js';
import type { Fault } from './fault.js';

/** A check is a function of the classes that it loads, so it can be run again for another order of jars. */
export type Check = () => Fault[] | undefined;

export interface LinkFailure {
  fault: Fault;
  /** Empty if it fails in every order; else the jars whose coming first makes it fail. */
  ifFirst: Jar[];
  /** Jars whose hidden copy would have linked. */
  linksWith: Jar[];
}

/** Bounds the work for one reference that touches many contested libraries. */
const MOST_ORDERS = 256;
const NO_FAULTS: readonly Fault[] = [];

interface FailingOrders {
  fault: Fault;
  orders: Assumptions[];
}

/** Adds a failure for the fault, unless there is one. */
function failureFor(fault: Fault, failures: FailingOrders[]): FailingOrders {
  for (const failure of failures) {
    const { kind, owner, member } = failure.fault;
    if (kind === fault.kind && owner === fault.owner && member === fault.member) return failure;
  }
  return failures[failures.push({ fault, orders: [] }) - 1];
}

/** Loads classes for checks, and runs each check in every order of jars that can change its result. */
export class LoadOrders implements Chooser {
  readonly symbols: Symbols;
  readonly unassuming = new Assumptions();
  /** What the running check has assumed so far. */
  assumptions = this.unassuming;
  /** Goes up whenever a class's supertypes depend on order, which tells caches what they may keep. */
  contestedLoads = 0;
  /** While set, every class that this jar has is taken from it, hidden or not. */
  preferred: Jar | undefined;
  private readonly untried: Assumptions[] = [];
  private readonly contested = new Map<Contest, ContestedClasses>();
  private readonly hiddenAbove = new Map<number, readonly Jar[]>();
  private readonly decisions = new Map<string, Decision>();
  private readonly copies = new Map<number, LoadedFile[]>();

  /** Per rival, the assumption that it comes first. */
  private readonly eachFirst = memoized((rivals: readonly Jar[]) =>
    this.unassuming.branches(rivals, [...rivals.keys()]),
  );

  /** Without `seeksCures`, a failure's `linksWith` leaves out the copies that never load. */
  constructor(
    readonly table: ClassTable,
    private readonly seeksCures: boolean,
  ) {
    this.symbols = table.scope.symbols;
  }

  load(symbol: number): Loaded | Absent {
    const preferred = this.preferred && this.copyIn(this.preferred, symbol);
    if (preferred) return preferred;
    const found = this.table.get(symbol);
    if (!(found instanceof Contest)) return found;
    const { all, positions } = this.contested.get(found) ?? this.addContested(found);
    if (all.length === 1) return all[0];
    this.contestedLoads++;
    return all[positions[this.choose(found.rivals, positions)]];
  }

  choose(rivals: readonly Jar[], answers?: readonly number[]): number {
    const possible = this.assumptions.possible(rivals);
    let isUnanimous = true;
    for (let at = 1; answers && at < possible.length; at++)
      isUnanimous &&= answers[possible[at]] === answers[possible[0]];
    if (answers && !isUnanimous) {
      const branches = this.assumptions.branches(rivals, answers);
      for (let at = branches.length - 1; at > 0; at--) this.untried.push(branches[at]);
      this.assumptions = branches[0];
    }
    return possible[0];
  }

  /** The class that loads under these assumptions, if they leave no choice. */
  settled(symbol: number, given: Assumptions): Loaded | undefined {
    const found = this.table.get(symbol);
    if (!(found instanceof Contest)) return typeof found === 'string' ? undefined : found;
    const possible = given.possible(found.rivals);
    return possible.length === 1 ? found.copies[possible[0]] : undefined;
  }

  /** What must hold for this copy to be the one that loads. Undefined if it never is. */
  assumptionsFor(file: LoadedFile): Assumptions | undefined {
    const found = this.table.get(file.info.name);
    if (!(found instanceof Contest)) return found === file ? this.unassuming : undefined;
    return this.eachFirst(found.rivals)[found.copies.indexOf(file)];
  }

  passesAlways(check: Check): boolean {
    this.untried.length = 0;
    let runs = 0;
    for (let next: Assumptions | undefined = this.unassuming; next; next = this.untried.pop()) {
      this.assumptions = next;
      if (check() || ++runs === MOST_ORDERS) return false;
    }
    return true;
  }

  /** Undefined if the check passes in every order that `given` allows. */
  explore(given: Assumptions, check: Check): LinkFailure[] | undefined {
    let failures: FailingOrders[] | undefined;
    const tried: Assumptions[] = [];
    this.untried.length = 0;
    for (let next: Assumptions | undefined = given; next && tried.length < MOST_ORDERS; next = this.untried.pop()) {
      this.assumptions = next;
      for (const fault of check() ?? NO_FAULTS) {
        if (fault.culprit instanceof ContestedClass) fault.culprit = fault.culprit.file;
        failures ??= [];
        failureFor(fault, failures).orders.push(this.assumptions);
      }
      tried.push(this.assumptions);
    }
    return failures && this.linkFailures(failures, tried, given, check);
  }

  clear(): void {
    for (const cache of [this.contested, this.hiddenAbove, this.decisions, this.copies]) cache.clear();
  }

  copiesOf(symbol: number): LoadedFile[] {
    return this.copies.get(symbol) ?? this.addCopies(symbol);
  }

  /** This and the next two are apart from their hot callers, which would allocate for a closure on every call. */
  private addCopies(symbol: number): LoadedFile[] {
    const named = this.table.scope.copiesOf(this.symbols.text(symbol));
    const copies = named.filter((copy): copy is LoadedFile => copy.info?.name === symbol);
    this.copies.set(symbol, copies);
    return copies;
  }

  private copyIn(holder: Jar, symbol: number): LoadedFile | undefined {
    return this.copiesOf(symbol).find(({ jar }) => jar === holder);
  }

  private addContested(contest: Contest): ContestedClasses {
    const contested = contestedClassesOf(contest, this);
    this.contested.set(contest, contested);
    return contested;
  }

  private linkFailures(
    failures: readonly FailingOrders[],
    tried: readonly Assumptions[],
    given: Assumptions,
    check: Check,
  ): LinkFailure[] {
    return failures.map(({ fault, orders }) => {
      const hidden = this.seeksCures ? this.hiddenCures(fault, orders[0], check) : [];
      if (orders.length >= tried.length) return { fault, ifFirst: [], linksWith: hidden };
      const { ifFirst, passesWith } = this.decision(orders, tried, given, fault.culprit?.jar);
      return { fault, ifFirst, linksWith: hidden.length > 0 ? unique([...passesWith, ...hidden]) : passesWith };
    });
  }

  /** All that a library lacks in some release fails in the same orders, so the answer is kept. */
  private decision(failing: Assumptions[], tried: readonly Assumptions[], given: Assumptions, culprit?: Jar): Decision {
    const numbers = (orders: readonly Assumptions[]): string => orders.map(({ number }) => number).join();
    const key = `${given.number} ${numbers(failing)} ${numbers(tried)} ${culprit?.path}`;
    return getOrCreate(this.decisions, key, () =>
      decidingJars(
        failing,
        tried.filter((order) => !failing.includes(order)),
        given,
        culprit,
      ),
    );
  }

  /** The jars with a copy of the class that never loads. */
  private hiddenHolders(symbol: number): readonly Jar[] {
    const found = this.table.get(symbol);
    const loadable: readonly unknown[] = found instanceof Contest ? found.copies : [found];
    return this.copiesOf(symbol)
      .filter((copy) => !loadable.includes(copy))
      .map(({ jar }) => jar);
  }

  private hiddenHoldersAbove(symbol: number): readonly Jar[] {
    return getOrCreate(this.hiddenAbove, symbol, () => {
      const types = new Set([symbol]);
      for (const type of types) {
        for (const { info } of this.copiesOf(type)) {
          for (const each of [info.superName, ...info.interfaces]) if (each >= 0) types.add(each);
        }
      }
      return unique([...types].flatMap((type) => this.hiddenHolders(type)));
    });
  }

  /** The jars whose copy never loads, and would have linked. */
  private hiddenCures(fault: Fault, order: Assumptions, check: Check): Jar[] {
    // A missing member may have been in any supertype.
    const isLookUp = fault.kind === 'missing-method' || fault.kind === 'missing-field';
    const culprit = fault.culprit?.info.name ?? fault.owner;
    const jars = isLookUp
      ? this.hiddenHoldersAbove(fault.owner)
      : unique([...this.hiddenHolders(fault.owner), ...this.hiddenHolders(culprit)]);
    const cures = jars.filter((jar) => {
      this.preferred = jar;
      this.assumptions = order;
      return !check()?.some((other) => other.owner === fault.owner && other.member === fault.member);
    });
    this.preferred = undefined;
    return cures;
  }
}
