import { Access } from '../kernel/layout.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { append, getOrCreate } from '../support/collections.js';
import { ALWAYS, MAYBE, pastOpenCall, UNCAUGHT } from './exposure.js';
import { Node } from './graph.js';
import type { Program } from './program.js';

class Call extends Node {
  constructor(
    private readonly dispatcher: Dispatcher,
    readonly owner: number,
    readonly member: number,
    readonly isFromOwnCode: boolean,
  ) {
    super();
  }

  override grow(): void {
    this.dispatcher.sendToAll(this);
  }
}

/** Sends each virtual call to the classes of which an object exists. */
export class Dispatcher {
  /** By the class that the call names, and then by its member and origin. */
  private readonly calls = new Map<number, Map<number, Call>>();
  /** By each of their supertypes. */
  private readonly instances = new Map<number, LoadedFile[]>();
  private readonly known = new Set<LoadedFile>();

  constructor(private readonly program: Program) {}

  call(owner: number, member: number, isFromOwnCode: boolean): Node {
    const onOwner = getOrCreate(this.calls, owner, newMap);
    const key = 2 * member + Number(isFromOwnCode);
    const known = onOwner.get(key);
    if (known) return known;
    const call = new Call(this, owner, member, isFromOwnCode);
    onOwner.set(key, call);
    return call;
  }

  addInstance(file: LoadedFile, instance: Node): void {
    const { classes, breakPoints } = this.program;
    if (!breakPoints.canLoad(file)) return;
    const isNew = this.known.size < this.known.add(file).size;
    for (const type of new Set(classes.ancestry(file).files.map(({ info }) => info.name))) {
      if (isNew) append(this.instances, type, file);
      for (const call of this.calls.get(type)?.values() ?? []) if (call.exposed) this.send(call, file, instance);
    }
  }

  sendToAll(call: Call): void {
    for (const file of this.instances.get(call.owner) ?? []) this.send(call, file, this.program.created(file));
  }

  private send(node: Call, file: LoadedFile, instance: Node): void {
    const { owner, member, isFromOwnCode } = node;
    const { program } = this;
    const { classes, graph, breakPoints } = program;
    // A catch around the making of an object may be there for the class's own breaks, which then stay under it.
    const made = breakPoints.in(file).length > 0 ? instance.exposed : instance.exposed | UNCAUGHT;
    for (const point of breakPoints.onCalling(file, member)) graph.offer(point, node.exposed & made, node);
    for (const declarer of classes.declarers(file, member)) {
      if (declarer.info.declared(member) & Access.Abstract) continue;
      const isAsNamed = declarer.info.name === owner || file.info.name === owner;
      const bits = isAsNamed ? node.exposed : pastOpenCall(node.exposed);
      const passes = isAsNamed || isFromOwnCode || program.own.has(declarer) ? ALWAYS : MAYBE;
      graph.offer(program.method(declarer, member), bits & passes & made, node);
    }
  }
}

function newMap(): Map<number, Call> {
  return new Map();
}
