import { dotted } from '../formats/java-names.js';
import type { LoadedFile } from '../linkage/class-table.js';
import type { Break } from '../linkage/linker.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate } from '../support/collections.js';
import type { Breaks } from './breaks.js';
import type { Classes } from './classes.js';
import type { Executable } from './entry-points.js';
import { Evaluator } from './flow/evaluator.js';
import type { Graph, Link, Node, Sources, Subject } from './graph.js';
import type { OrderFlags } from './order-flags.js';
import { PathFlag } from './path-flags.js';
import { Search } from './search.js';

/** What can happen to a class. Each is a node, and so is the running of each of its members after them. */
export enum Stage {
  Loaded = 0,
  Initialized = 1,
  /** An object of the class exists. */
  Created = 2,
  /** A framework is given the class, and makes an object of it if it can. */
  Started = 3,
  /** A framework lists the members of the class, which loads every type in their signatures. */
  Reflected = 4,
  /** Its name is read from a string or a file. */
  Named = 5,
  /** Code that is not among the inputs uses it. */
  Published = 6,
}
export const STAGES = 7;

/** One way in which code is started without being called. Each `on` hook links what its event starts. */
export interface Starter {
  atLaunch?(link: Link): void;
  /** Once every starter has named its entry points. */
  afterLaunch?(link: Link): void;
  /** Code that runs holds this string. */
  onText?(text: string, holder: LoadedFile, link: Link): void;
  /** Code that runs holds a literal of this class. */
  onLiteral?(symbol: number, holder: LoadedFile, link: Link): void;
  onStage?(file: LoadedFile, stage: Stage, link: Link): void;
  /** The other way round: every node from which those hooks may link to this stage of the class. */
  sourcesOfStage?(file: LoadedFile, stage: Stage, sources: Sources): void;
  sourcesOfMethod?(file: LoadedFile, position: number, sources: Sources): void;
}

/** The edges of the graph. An event is a stage, or past those, the position of a member. */
export interface Edges {
  outOf(nodes: ClassNodes, event: number, link: Link): void;
  into(nodes: ClassNodes, event: number, sources: Sources): void;
  intoBreak(broken: Break, sources: Sources): void;
  onCreated(nodes: ClassNodes): void;
}

/** The nodes of one class, in a row. */
export class ClassNodes implements Subject {
  readonly admits: number;
  readonly isOwn: boolean;
  readonly first: Node;

  constructor(
    private readonly program: Program,
    readonly file: LoadedFile,
  ) {
    this.admits = program.orders.passingInto(file);
    this.isOwn = program.own.has(file);
    this.first = program.graph.add(this, STAGES + file.info.memberCount);
  }

  expand(node: Node, link: Link): void {
    this.program.edges.outOf(this, node - this.first, link);
  }

  sources(node: Node, sources: Sources): void {
    this.program.edges.into(this, node - this.first, sources);
  }

  label(node: Node): string {
    const { name, info } = this.file;
    const position = node - this.first - STAGES;
    if (position < 0) return dotted(name);
    return `${dotted(name)}.${this.program.classes.scope.symbols.member(info.memberAt(position)).name}`;
  }

  grow(node: Node): void {
    if (node === this.first + Stage.Created) this.program.edges.onCreated(this);
  }
}

/** Gives a node to each thing that can happen in a scope, when it is first asked for. */
export class Program {
  readonly edges: Edges;
  readonly evaluator: Evaluator;
  readonly search: Search;
  readonly starters: Starter[] = [];
  /** Each string that the methods visited so far hold, with their jars. */
  readonly heldTexts = new Map<string, Set<Jar>>();
  /** The strings that running own code holds in a branch that is not taken. */
  readonly switchedOffTexts = new Set<string>();
  /** The classes that are handed to a container or a launcher, which may call any of their public methods. */
  readonly handedOut = new Set<LoadedFile>();
  private readonly classNodes = new Map<LoadedFile, ClassNodes>();
  private readonly breakNodes = new Map<Break, Node>();

  constructor(
    readonly graph: Graph,
    readonly classes: Classes,
    readonly breaks: Breaks,
    readonly orders: OrderFlags,
    /** The own classes that are taken to run all their branches, and all own classes. They differ only in a fat jar. */
    readonly own: ReadonlySet<LoadedFile>,
    readonly allOwn: ReadonlySet<LoadedFile>,
    readonly jarsAlone: boolean,
    readonly executable: Executable | undefined,
    edgesOf: (program: Program) => Edges,
  ) {
    this.evaluator = new Evaluator(classes);
    this.search = new Search(graph);
    this.edges = edgesOf(this);
  }

  nodesOf(file: LoadedFile): ClassNodes {
    const known = this.classNodes.get(file);
    if (known) return known;
    const nodes = new ClassNodes(this, file);
    this.classNodes.set(file, nodes);
    return nodes;
  }

  isCertainToThrow(broken: Break): boolean {
    const node = this.breakNodes.get(broken);
    return node !== undefined && this.graph.hasAny(node, PathFlag.certain);
  }

  stage(file: LoadedFile, stage: Stage): Node {
    return this.nodesOf(file).first + stage;
  }

  methodAt(file: LoadedFile, position: number): Node {
    return this.nodesOf(file).first + STAGES + position;
  }

  /** The class must declare it. */
  method(file: LoadedFile, member: number): Node {
    return this.methodAt(file, file.info.positionOf(member));
  }

  /** The reference is resolved, and throws. */
  thrown(broken: Break): Node {
    return getOrCreate(this.breakNodes, broken, () =>
      this.graph.add({ sources: (_, sources) => this.edges.intoBreak(broken, sources) }),
    );
  }
}
