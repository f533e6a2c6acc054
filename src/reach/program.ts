import type { LoadedFile } from '../linkage/class-table.js';
import type { Jar } from '../scan/jar.js';
import type { BreakPoints } from './break-points.js';
import { ClassNodes } from './class-nodes.js';
import { Stage } from './class-stages.js';
import type { Classes } from './classes.js';
import { Dispatcher } from './dispatch.js';
import type { Executable } from './entry-points.js';
import { Evaluator } from './flow/evaluator.js';
import type { Graph, Link, Node } from './graph.js';
import { PerFile } from './per-file.js';
import { PlatformMethods } from './platform-methods.js';
import { ReferenceTargets } from './reference-targets.js';

/** One way in which code is started without being called. Each hook links what its event starts. */
export interface Starter {
  atLaunch?(link: Link): void;
  /** Code that runs holds this string. */
  onText?(text: string, holder: LoadedFile, link: Link): void;
  /** Code that runs holds a literal of this class. */
  onLiteral?(symbol: number, holder: LoadedFile, link: Link): void;
  onInitialized?(file: LoadedFile, link: Link): void;
  onCreated?(file: LoadedFile, link: Link): void;
  /** A framework has been given the class. */
  onStarted?(file: LoadedFile, link: Link): void;
}

/** What can happen to each class and method of a scope, as the nodes of a graph. */
export class Program {
  readonly dispatcher = new Dispatcher(this);
  readonly targets: ReferenceTargets;
  readonly evaluator: Evaluator;
  readonly platformMethods = new PlatformMethods();
  readonly starters: Starter[] = [];
  /** The jars in which running code asks for the version of Java. */
  readonly versionAware = new Set<Jar>();
  /** The strings that own code holds in a branch that is not taken. */
  readonly switchedOffNames = new Set<string>();
  readonly staticInitializer: number;
  readonly plainConstructor: number;
  private readonly nodes: PerFile<ClassNodes>;
  private readonly allNodes: ClassNodes[] = [];

  constructor(
    readonly graph: Graph,
    readonly classes: Classes,
    readonly breakPoints: BreakPoints,
    readonly own: ReadonlySet<LoadedFile>,
    readonly executable?: Executable,
  ) {
    const { symbols } = classes.scope;
    this.targets = new ReferenceTargets(this);
    this.evaluator = new Evaluator(classes);
    this.nodes = new PerFile(symbols);
    this.staticInitializer = symbols.of('<clinit>.()V');
    this.plainConstructor = symbols.of('<init>.()V');
  }

  loadedFiles(): LoadedFile[] {
    return this.allNodes.filter(({ first }) => this.graph.exposed(first + Stage.Loaded)).map(({ file }) => file);
  }

  nodesOf(file: LoadedFile): ClassNodes {
    const known = this.nodes.get(file);
    if (known) return known;
    const nodes = this.nodes.set(file, new ClassNodes(this, file));
    this.allNodes.push(nodes);
    return nodes;
  }

  /** The class must declare it. */
  method(file: LoadedFile, member: number): Node {
    return this.nodesOf(file).methodAt(file.info.positionOf(member));
  }

  loaded(file: LoadedFile): Node {
    return this.nodesOf(file).first + Stage.Loaded;
  }

  initialized(file: LoadedFile): Node {
    return this.nodesOf(file).first + Stage.Initialized;
  }

  created(file: LoadedFile): Node {
    return this.nodesOf(file).first + Stage.Created;
  }

  started(file: LoadedFile): Node {
    return this.nodesOf(file).first + Stage.Started;
  }

  reflected(file: LoadedFile): Node {
    return this.nodesOf(file).first + Stage.Reflected;
  }

  /** Gives its memory back at once, for the next audit of a plan. */
  free(): void {
    this.graph.free();
    this.targets.free();
  }
}
