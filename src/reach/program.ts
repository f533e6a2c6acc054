import { classesIn, type Member } from '../formats/class-body/class-body.js';
import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { Access, NO_SYMBOL } from '../kernel/layout.js';
import type { LoadedFile } from '../linkage/class-table.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate } from '../support/collections.js';
import type { BreakPoints } from './break-points.js';
import { isSwitchedOff } from './by-name/conditions.js';
import type { Classes } from './classes.js';
import { Dispatcher } from './dispatch.js';
import type { Executable } from './entry-points.js';
import { ALWAYS, MAYBE } from './exposure.js';
import { Evaluator } from './flow/evaluator.js';
import { Graph, type Link, type Node } from './graph.js';
import { ClassNode, InstanceNode, MethodNode } from './nodes.js';
import { linkVerifier } from './verifier.js';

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

type Stage = 'loaded' | 'initialized' | 'created' | 'started' | 'reflected';
type ClassNodes = Partial<Record<Stage, Node>> & { methods: Map<number, Node> };

const NOT_VIRTUAL = Access.Static | Access.Private | Access.Initializer;

export function isVirtual(access: number): boolean {
  return access !== NOT_DECLARED && (access & Access.Method) !== 0 && !(access & NOT_VIRTUAL);
}

/** What can happen to each class and method of a scope, as the nodes of a graph. */
export class Program {
  readonly graph = new Graph();
  readonly dispatcher = new Dispatcher(this);
  readonly evaluator: Evaluator;
  readonly starters: Starter[] = [];
  /** The jars in which running code asks for the version of Java. */
  readonly versionAware = new Set<Jar>();
  /** The strings that own code holds in a branch that is not taken. */
  readonly switchedOffNames = new Set<string>();
  private readonly nodes = new Map<LoadedFile, ClassNodes>();
  private readonly staticInitializer: number;

  constructor(
    readonly classes: Classes,
    readonly breakPoints: BreakPoints,
    readonly own: ReadonlySet<LoadedFile>,
    readonly executable?: Executable,
  ) {
    this.evaluator = new Evaluator(classes);
    this.staticInitializer = classes.scope.symbols.of('<clinit>.()V');
  }

  /** The classes that have been loaded. */
  *loadedFiles(): Iterable<LoadedFile> {
    for (const [file, { loaded }] of this.nodes) if (loaded?.exposed) yield file;
  }

  method(file: LoadedFile, member: number): Node {
    const { methods } = this.nodesOf(file);
    return methods.get(member) ?? this.addMethod(file, member, methods);
  }

  loaded(file: LoadedFile): Node {
    return this.nodesOf(file).loaded ?? this.add(file, 'loaded', this.load);
  }

  initialized(file: LoadedFile): Node {
    return this.nodesOf(file).initialized ?? this.add(file, 'initialized', this.initialize);
  }

  /** An object of the class exists. */
  created(file: LoadedFile): Node {
    return this.nodesOf(file).created ?? this.add(file, 'created', this.create);
  }

  /** A framework is given the class, and makes an object of it if it can. */
  started(file: LoadedFile): Node {
    return this.nodesOf(file).started ?? this.add(file, 'started', this.start);
  }

  /** A framework lists the members of the class, which loads every type in their signatures. */
  reflected(file: LoadedFile): Node {
    return this.nodesOf(file).reflected ?? this.add(file, 'reflected', this.reflect);
  }

  private nodesOf(file: LoadedFile): ClassNodes {
    return getOrCreate(this.nodes, file, newClassNodes);
  }

  private addMethod(file: LoadedFile, member: number, methods: Map<number, Node>): Node {
    const node = new MethodNode(this, file, member);
    node.admits = this.breakPoints.orders.passingInto(file);
    methods.set(member, node);
    return node;
  }

  private add(file: LoadedFile, stage: Stage, expand: (file: LoadedFile, link: Link) => void): Node {
    const node = new (stage === 'created' ? InstanceNode : ClassNode)(this, file, expand);
    node.admits = this.breakPoints.orders.passingInto(file);
    this.nodesOf(file)[stage] = node;
    return node;
  }

  private load(file: LoadedFile, link: Link): void {
    if (this.breakPoints.isTooNew(file)) return;
    this.classes.checkUnchanged(file);
    for (const point of this.breakPoints.onLoading(file)) link(point, ALWAYS);
    for (const symbol of [file.info.superName, ...file.info.interfaces]) {
      for (const supertype of this.classes.files(symbol)) link(this.loaded(supertype), ALWAYS);
    }
  }

  private initialize(file: LoadedFile, link: Link): void {
    link(this.loaded(file), ALWAYS);
    if (!this.breakPoints.canLoad(file)) return;
    linkVerifier(this, file, link);
    for (const superclass of this.classes.files(file.info.superName)) link(this.initialized(superclass), ALWAYS);
    if (file.info.declared(this.staticInitializer) !== NOT_DECLARED)
      link(this.method(file, this.staticInitializer), ALWAYS);
    for (const starter of this.starters) starter.onInitialized?.(file, link);
  }

  private create(file: LoadedFile, link: Link): void {
    link(this.initialized(file), ALWAYS);
    if (!this.breakPoints.canLoad(file)) return;
    // The JDK, or a container, calls the methods of its own types.
    const { files, platform, isOpen } = this.classes.ancestry(file);
    for (const each of files) {
      const { words, membersStart, membersEnd } = each.info;
      for (let at = membersStart; at < membersEnd; at += 2) {
        const [member, access] = [words[at], words[at + 1]];
        if (!isVirtual(access) || !(access & (Access.Public | Access.Protected))) continue;
        if (!isOpen && !platform.some((type) => isVirtual(type.declared(member)))) continue;
        if (this.classes.declarers(file, member).includes(each))
          link(this.method(each, member), this.own.has(each) ? ALWAYS : MAYBE);
      }
    }
    for (const starter of this.starters) starter.onCreated?.(file, link);
  }

  private start(file: LoadedFile, link: Link): void {
    if (isSwitchedOff(this.classes, file)) return;
    const isConcrete = !(file.info.access & Access.Abstract);
    link(isConcrete ? this.created(file) : this.loaded(file), ALWAYS);
    const body = this.breakPoints.canLoad(file) ? this.classes.body(file) : undefined;
    if (!body) return;
    for (const { symbol, access, descriptor } of body.methods) {
      if (!isConcrete || !(access & Access.Initializer) || access & (Access.Static | Access.Private)) continue;
      link(this.method(file, symbol), body.pool.textIs(descriptor, '()V') ? ALWAYS : MAYBE);
    }
    for (const starter of this.starters) starter.onStarted?.(file, link);
  }

  private reflect(file: LoadedFile, link: Link): void {
    const { classes, breakPoints } = this;
    const body = breakPoints.canLoad(file) ? classes.body(file) : undefined;
    if (!body) return;
    const typesOf = (member: Member): string[] => [
      ...classesIn(body.pool.text(member.descriptor)),
      ...body.exceptionsOf(member),
    ];
    for (const name of new Set([...body.fields, ...body.methods].flatMap(typesOf))) {
      const symbol = classes.scope.symbols.of(name);
      const absence = { kind: 'missing-class', owner: symbol, member: NO_SYMBOL } as const;
      if (classes.isMissing(symbol)) link(breakPoints.add(file, absence, 'signature'), ALWAYS);
      for (const type of classes.files(symbol)) link(this.loaded(type), ALWAYS);
    }
    for (const superclass of classes.files(file.info.superName)) link(this.reflected(superclass), ALWAYS);
  }
}

function newClassNodes(): ClassNodes {
  return {
    methods: new Map(),
    loaded: undefined,
    initialized: undefined,
    created: undefined,
    started: undefined,
    reflected: undefined,
  };
}
