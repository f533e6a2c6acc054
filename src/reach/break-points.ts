import { releaseOfClassVersion } from '../formats/java-names.js';
import type { ClassTable, LoadedFile } from '../linkage/class-table.js';
import type { Fault } from '../linkage/fault.js';
import type { Break, Linker } from '../linkage/linker.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate, groupBy, memoized } from '../support/collections.js';
import { isNeverCalled, throwsWhenCalled } from './calls.js';
import type { Classes } from './classes.js';
import { type Graph, Inert, NO_NODE, type Node } from './graph.js';
import { OrderBits } from './order-bits.js';
import { PerFile } from './per-file.js';

const NONE: readonly never[] = [];
const BREAK_POINT = new Inert();

/** Per calling jar, the libraries of which it names a class that is not as it expects. */
export function misfitsAmong(breaks: readonly Break[], table: ClassTable): (caller: Jar) => ReadonlySet<Jar> {
  const misfitsOf = memoized((_caller: Jar) => new Set<Jar>());
  for (const broken of breaks) {
    const { culprit, owner } = broken.fault;
    const isNamed = culprit && table.files(owner).some(({ jar }) => jar !== broken.caller.jar);
    if (isNamed && culprit.jar && !throwsWhenCalled(broken)) misfitsOf(broken.caller.jar).add(culprit.jar);
  }
  return misfitsOf;
}

/** The broken references as nodes of the graph, found by the events at which they throw. */
export class BreakPoints {
  /** Those that only the verifier or reflection comes to. */
  readonly added: Break[] = [];
  /** Those in code that a test for a class, or for the version of Java, switches off. */
  readonly switchedOff = new Set<Break>();
  readonly misfitsOf: (caller: Jar) => ReadonlySet<Jar>;
  readonly orders: OrderBits;
  private readonly nodes = new Map<Break, Node>();
  private readonly byCaller: PerFile<Break[]>;
  private readonly uncalled: Map<number, Break[]>;
  private readonly loadable: PerFile<boolean>;

  constructor(
    private readonly graph: Graph,
    private readonly classes: Classes,
    private readonly linker: Linker,
    breaks: readonly Break[],
    /** Whether to follow a class past an absent supertype: the inputs may be incomplete, or the absence is an error. */
    private readonly goesOn: (file: LoadedFile) => boolean,
  ) {
    this.byCaller = new PerFile(classes.scope.symbols);
    this.loadable = new PerFile(classes.scope.symbols);
    for (const broken of breaks) this.enter(broken);
    this.misfitsOf = misfitsAmong(breaks, classes.table);
    this.orders = new OrderBits(classes.table, breaks);
    this.uncalled = groupBy(breaks.filter(throwsWhenCalled), ({ fault }) => fault.member);
  }

  nodeOf(broken: Break): Node {
    return getOrCreate(this.nodes, broken, () => this.graph.add(BREAK_POINT));
  }

  /** NO_NODE, to which nothing comes, if nothing leads to it. */
  linkedNodeOf(broken: Break): Node {
    return this.nodes.get(broken) ?? NO_NODE;
  }

  in(file: LoadedFile): readonly Break[] {
    return this.byCaller.get(file) ?? NONE;
  }

  onLoading(file: LoadedFile): Node[] {
    return this.stoppingLoad(file).map((broken) => this.nodeOf(broken));
  }

  /** When the method is called on an object of the class. */
  onCalling(file: LoadedFile, member: number): readonly Node[] {
    const breaks = this.uncalled.get(member);
    return breaks ? this.selecting(breaks, file, member) : NONE;
  }

  private selecting(breaks: readonly Break[], file: LoadedFile, member: number): Node[] {
    const { classes } = this;
    const applies = ({ caller }: Break): boolean =>
      classes.ancestry(file).files.includes(caller) &&
      classes.declarers(file, member).every((declarer) => classes.ancestry(caller).files.includes(declarer));
    return breaks.filter(applies).map((broken) => this.nodeOf(broken));
  }

  /** When any method is called on an object of the class that some code calls anywhere. */
  onAnyCall(file: LoadedFile): Node[] {
    const called = this.in(file).filter((broken) => throwsWhenCalled(broken) && !isNeverCalled(broken, this.linker));
    return called.map((broken) => this.nodeOf(broken));
  }

  /** The node for a fault that no instruction of the class need show. */
  add(caller: LoadedFile, fault: Fault, place: Break['place']): Node {
    const known = this.in(caller).find((each) => each.fault.kind === fault.kind && each.fault.owner === fault.owner);
    if (known) return this.nodeOf(known);
    const isContested = this.classes.files(caller.info.name).length > 1;
    const broken = {
      caller,
      fault,
      place,
      ifFirst: isContested ? [caller.jar] : [],
      linksWith: [],
      isCopysFault: isContested,
    };
    this.added.push(broken);
    this.enter(broken);
    return this.nodeOf(broken);
  }

  isTooNew({ info }: LoadedFile): boolean {
    return releaseOfClassVersion(info.majorVersion) > this.classes.scope.platform.release;
  }

  /** False if loading it fails in every order, so that none of its code runs. */
  canLoad(file: LoadedFile): boolean {
    return this.loadable.get(file) ?? this.loadable.set(file, this.loads(file));
  }

  private enter(broken: Break): void {
    (this.byCaller.get(broken.caller) ?? this.byCaller.set(broken.caller, [])).push(broken);
  }

  private loads(file: LoadedFile): boolean {
    const isFatal = ({ ifFirst, fault }: Break): boolean =>
      ifFirst.length === 0 && !(this.goesOn(file) && fault.kind === 'missing-class');
    const fails = (each: LoadedFile): boolean => this.isTooNew(each) || this.stoppingLoad(each).some(isFatal);
    return !this.classes.ancestry(file).files.some(fails);
  }

  private stoppingLoad(file: LoadedFile): Break[] {
    return this.in(file).filter((broken) => broken.place === 'supertype' && !throwsWhenCalled(broken));
  }
}
