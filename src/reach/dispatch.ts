import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { Access } from '../kernel/layout.js';
import { getOrCreate, unique } from '../support/collections.js';
import { PairTable } from '../support/pair-table.js';
import type { ClassNodes } from './class-nodes.js';
import { Stage } from './class-stages.js';
import { ALWAYS, MAYBE, pastOpenCall, UNCAUGHT } from './exposure.js';
import { Inert, type Node } from './graph.js';
import type { Program } from './program.js';

/** The calls that name a class, and the classes with objects that are of it. */
interface Type {
  calls: Call[];
  instances: ClassNodes[];
}

class Call extends Inert {
  readonly node: Node;

  constructor(
    private readonly program: Program,
    readonly type: Type,
    readonly owner: number,
    readonly member: number,
    readonly isFromOwnCode: boolean,
  ) {
    super();
    this.node = program.graph.add(this);
  }

  override grow(): void {
    this.program.dispatcher.sendToAll(this);
  }
}

/** Sends each virtual call to the classes of which an object exists. */
export class Dispatcher {
  /** Their nodes, by the class that the call names, and its member and origin. */
  private readonly calls = new PairTable();
  private readonly types = new Map<number, Type>();
  private readonly supertypes = new Map<ClassNodes, Type[]>();

  constructor(private readonly program: Program) {}

  call(owner: number, member: number, isFromOwnCode: boolean): Node {
    const key = 2 * member + Number(isFromOwnCode);
    const known = this.calls.get(owner, key);
    if (known >= 0) return known;
    const type = this.typeOf(owner);
    const call = new Call(this.program, type, owner, member, isFromOwnCode);
    type.calls.push(call);
    return this.calls.intern(owner, key, call.node);
  }

  addInstance(instance: ClassNodes): void {
    const { graph, breakPoints } = this.program;
    if (!breakPoints.canLoad(instance.file)) return;
    const made = this.exposureOf(instance);
    for (const { calls } of this.supertypes.get(instance) ?? this.enter(instance)) {
      for (const call of calls) {
        const called = graph.exposedOf(call.node, ALWAYS);
        if (called !== 0) this.send(call, called, instance, made);
      }
    }
  }

  sendToAll(call: Call): void {
    const called = this.program.graph.exposedOf(call.node, ALWAYS);
    for (const instance of call.type.instances) this.send(call, called, instance, this.exposureOf(instance));
  }

  private typeOf(symbol: number): Type {
    return getOrCreate(this.types, symbol, newType);
  }

  private enter(instance: ClassNodes): Type[] {
    const { files } = this.program.classes.ancestry(instance.file);
    const types = unique(files.map(({ info }) => this.typeOf(info.name)));
    for (const { instances } of types) instances.push(instance);
    this.supertypes.set(instance, types);
    return types;
  }

  /** A catch around the making of an object may be there for the class's own breaks, which then stay under it. */
  private exposureOf({ file, first, admits }: ClassNodes): number {
    const { graph, breakPoints } = this.program;
    const exposed = graph.exposedOf(first + Stage.Created, admits);
    return breakPoints.in(file).length > 0 ? exposed : exposed | UNCAUGHT;
  }

  private send(call: Call, called: number, instance: ClassNodes, made: number): void {
    const { program } = this;
    const { file } = instance;
    const { member } = call;
    for (const point of program.breakPoints.onCalling(file, member))
      program.graph.offer(point, called & made, call.node);
    const isOnOwner = file.info.name === call.owner;
    const position = file.info.positionOf(member);
    if (position !== NOT_DECLARED) {
      this.select(call, called, made, instance, position, isOnOwner);
      return;
    }
    for (const declarer of program.classes.inheritedFrom(file, member)) {
      const isAsNamed = isOnOwner || declarer.info.name === call.owner;
      this.select(call, called, made, program.nodesOf(declarer), declarer.info.positionOf(member), isAsNamed);
    }
  }

  private select(
    call: Call,
    called: number,
    made: number,
    declarer: ClassNodes,
    position: number,
    isAsNamed: boolean,
  ): void {
    if (declarer.file.info.accessAt(position) & Access.Abstract) return;
    const bits = isAsNamed ? called : pastOpenCall(called);
    const passes = isAsNamed || call.isFromOwnCode || declarer.isOwn ? ALWAYS : MAYBE;
    this.program.graph.offer(declarer.methodAt(position), bits & passes & made, call.node);
  }
}

function newType(): Type {
  return { calls: [], instances: [] };
}
