import type { Symbols } from '../formats/class-file/symbols.js';
import type { Jar } from '../scan/jar.js';
import { unique } from '../support/collections.js';
import { Assumptions } from './assumptions.js';
import { type Absent, type ClassTable, Contest, type Loaded, type LoadedFile } from './class-table.js';
import type { Fault } from './fault.js';

/** A check is a function of the classes that it loads, so it can be run again for another order of jars. */
export type Check = () => Fault[] | undefined;

export interface Verdict {
  fault: Fault;
  /** Empty if it fails in every order; else the jars whose coming first makes it fail. */
  ifFirst: Jar[];
  /** Jars whose hidden copy would have linked. */
  linksWith: Jar[];
}

/** Bounds the work for one reference that touches many contested libraries. */
const MOST_ORDERS = 256;

function keyOf({ kind, owner, member }: Fault): string {
  return `${kind} ${owner} ${member}`;
}

/** Loads classes for checks, and runs each check in every order of jars that can change its result. */
export class World {
  readonly symbols: Symbols;
  readonly unassuming: Assumptions;
  /** What the running check has assumed so far. */
  assumptions: Assumptions;
  /** Goes up whenever a result depends on order, which tells caches what they may keep. */
  contestedLoads = 0;
  /** While set, every class that this jar has is taken from it, hidden or not. */
  preferred: Jar | undefined;
  private readonly untried: Assumptions[] = [];

  constructor(readonly table: ClassTable) {
    this.symbols = table.scope.symbols;
    this.unassuming = new Assumptions(table.scope);
    this.assumptions = this.unassuming;
  }

  load(symbol: number): Loaded | Absent {
    const preferred = this.preferred && this.copiesOf(symbol).find(({ jar }) => jar === this.preferred);
    if (preferred) return preferred;
    const found = this.table.get(symbol);
    if (!(found instanceof Contest)) return found;
    this.contestedLoads++;
    const options = this.assumptions.options(found.rivals);
    for (let at = options.length - 1; at > 0; at--) this.untried.push(options[at].assumptions);
    this.assumptions = options[0].assumptions;
    return found.copies[options[0].index];
  }

  /** The class that loads under these assumptions, if they leave no choice. */
  settled(symbol: number, given: Assumptions): Loaded | undefined {
    const found = this.table.get(symbol);
    if (!(found instanceof Contest)) return typeof found === 'string' ? undefined : found;
    const options = given.options(found.rivals);
    return options.length === 1 ? found.copies[options[0].index] : undefined;
  }

  /** What must hold for this copy to be the one that loads. Undefined if it never is. */
  assumptionsFor(file: LoadedFile): Assumptions | undefined {
    const found = this.table.get(file.info.name);
    if (!(found instanceof Contest)) return found === file ? this.unassuming : undefined;
    return this.unassuming.options(found.rivals).find(({ index }) => found.copies[index] === file)?.assumptions;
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
  explore(given: Assumptions, check: Check): Verdict[] | undefined {
    let failures: Map<string, { fault: Fault; orders: Assumptions[] }> | undefined;
    const tried: Assumptions[] = [];
    this.untried.length = 0;
    for (let next: Assumptions | undefined = given; next && tried.length < MOST_ORDERS; next = this.untried.pop()) {
      this.assumptions = next;
      for (const fault of check() ?? []) {
        failures ??= new Map();
        const failure = failures.get(keyOf(fault)) ?? { fault, orders: [] };
        failure.orders.push(this.assumptions);
        failures.set(keyOf(fault), failure);
      }
      tried.push(this.assumptions);
    }
    if (!failures) return undefined;
    return [...failures.values()].map(({ fault, orders }) => ({
      fault,
      ifFirst: orders.length >= tried.length ? [] : decidingJars(orders, tried, given, fault),
      linksWith: this.hiddenCures(fault, orders[0], check),
    }));
  }

  copiesOf(symbol: number): LoadedFile[] {
    const copies = this.table.scope.copiesOf(this.symbols.text(symbol));
    return copies.filter((copy): copy is LoadedFile => copy.info?.name === symbol);
  }

  private hiddenCures(fault: Fault, order: Assumptions, check: Check): Jar[] {
    const suspects = new Set([fault.owner, fault.culprit?.info.name ?? fault.owner]);
    // A missing member may have been in any supertype.
    for (const symbol of fault.kind === 'missing-method' || fault.kind === 'missing-field' ? suspects : []) {
      for (const { info } of this.copiesOf(symbol)) {
        for (const supertype of [info.superName, ...info.interfaces]) if (supertype >= 0) suspects.add(supertype);
      }
    }
    const isOnlyCopy = (symbol: number, copies: LoadedFile[]): boolean =>
      copies.length === 1 && this.table.get(symbol) === copies[0];
    const jars = [...suspects].flatMap((symbol) => {
      const copies = this.copiesOf(symbol);
      return isOnlyCopy(symbol, copies) ? [] : copies.map(({ jar }) => jar);
    });
    const cures = unique(jars).filter((jar) => {
      this.preferred = jar;
      this.assumptions = order;
      return !check()?.some((other) => other.owner === fault.owner && other.member === fault.member);
    });
    this.preferred = undefined;
    return cures;
  }
}

/** The steps from `given` to this order, the last first. */
function stepsTo(order: Assumptions, given: Assumptions): Assumptions[] {
  const steps: Assumptions[] = [];
  for (let step = order; step !== given && step.parent; step = step.parent) steps.push(step);
  return steps;
}

/** For each failing order, a jar whose coming later lets the check pass: the culprit's if it is one, else the last. */
function decidingJars(failing: Assumptions[], tried: Assumptions[], given: Assumptions, { culprit }: Fault): Jar[] {
  const passing = tried.filter((order) => !failing.includes(order));
  const avoided = new Set(passing.flatMap((order) => stepsTo(order, given)).flatMap(({ beaten }) => beaten));
  return unique(
    failing.map((order) => {
      const jars = stepsTo(order, given)
        .map(({ winner }) => winner as Jar)
        .filter((jar) => avoided.has(jar));
      return jars.find((jar) => jar === culprit?.jar) ?? jars[0] ?? (order.winner as Jar);
    }),
  );
}
