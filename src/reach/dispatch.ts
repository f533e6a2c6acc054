import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { Access, Mention } from '../kernel/layout.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { isCalledOn, VIRTUAL_USES } from '../linkage/selection.js';
import { getOrCreate, memoized, unique } from '../support/collections.js';
import { PairTable } from '../support/pair-table.js';
import { callersIn } from './callers.js';
import type { Node, Sources, Subject } from './graph.js';
import { ALWAYS, MAYBE, pastOpenCall, UNCAUGHT } from './path-flags.js';
import { type ClassNodes, type Program, Stage } from './program.js';
import { isPublished } from './top-jars.js';

/** The calls on a class that are known to be made, and the classes with objects that are of it. */
interface Type {
  calls: Call[];
  instances: ClassNodes[];
}

class Call implements Subject {
  readonly node: Node;
  isMade = false;

  constructor(
    private readonly program: Program,
    readonly owner: number,
    readonly member: number,
    readonly isFromOwnCode: boolean,
  ) {
    this.node = program.graph.add(this);
  }

  sources(_: Node, sources: Sources): void {
    const { program, owner, isFromOwnCode } = this;
    callersIn(program).ofMember(owner, this.member, VIRTUAL_USES, sources, isFromOwnCode);
    for (const file of program.classes.files(owner))
      if (isPublished(program, file)) sources.add(program.stage(file, Stage.Published));
  }

  grow(): void {
    dispatcherOf(this.program).addCall(this);
  }
}

/** Rapid type analysis: a virtual call goes to each class of which an object is made. */
class Dispatcher {
  /** Their nodes, by the class that the call names, and its member and origin. */
  private readonly calls = new PairTable();
  private readonly types = new Map<number, Type>();
  private readonly supertypes = new Map<ClassNodes, Type[]>();

  constructor(private readonly program: Program) {}

  call(owner: number, member: number, isFromOwnCode: boolean): Node {
    const key = 2 * member + Number(isFromOwnCode);
    const known = this.calls.get(owner, key);
    return known >= 0
      ? known
      : this.calls.intern(owner, key, new Call(this.program, owner, member, isFromOwnCode).node);
  }

  /** Adds the objects of these classes, and the calls that may be made on them. */
  addSources(receivers: readonly LoadedFile[], member: number, sources: Sources): void {
    const { program } = this;
    const { classes, own } = program;
    const types = new Set<LoadedFile>(receivers);
    for (const file of receivers) for (const type of classes.ancestry(file).files) types.add(type);
    const calls: Node[] = [];
    for (const type of types) {
      const { name } = type.info;
      const isCalled = isCalledOn(classes.table, name, member);
      if (isCalled && own.size > 0) calls.push(this.call(name, member, true));
      // A settings file may call a setter that no code does.
      if (isCalled || isPublished(program, type) || this.calls.get(name, 2 * member) >= 0)
        calls.push(this.call(name, member, false));
    }
    if (calls.length > 0)
      sources.addDispatch(
        receivers.map((file) => program.stage(file, Stage.Created)),
        calls,
      );
  }

  /** The class, and the subtypes that may inherit the member from it. */
  heirsOf(file: LoadedFile, member: number): LoadedFile[] {
    const heirs = new Set([file]);
    for (const { info } of heirs) {
      for (const subtype of this.program.classes.mentioning(info.name, Mention.Supertype)) {
        const access = subtype.info.declared(member);
        if (access === NOT_DECLARED || (subtype.info.access & Access.Interface && access & Access.Abstract))
          heirs.add(subtype);
      }
    }
    return [...heirs];
  }

  addInstance(instance: ClassNodes): void {
    if (!this.program.breaks.canLoad(instance.file)) return;
    for (const { calls } of this.supertypes.get(instance) ?? this.enter(instance))
      for (const call of calls) this.send(call, instance);
  }

  addCall(call: Call): void {
    const { calls, instances } = this.typeOf(call.owner);
    if (!call.isMade) calls.push(call);
    call.isMade = true;
    for (const instance of instances) this.send(call, instance);
  }

  private typeOf(symbol: number): Type {
    return getOrCreate(this.types, symbol, () => ({ calls: [], instances: [] }));
  }

  private enter(instance: ClassNodes): Type[] {
    const { files } = this.program.classes.ancestry(instance.file);
    const types = unique(files.map(({ info }) => this.typeOf(info.name)));
    for (const { instances } of types) instances.push(instance);
    this.supertypes.set(instance, types);
    return types;
  }

  private send({ node, owner, member, isFromOwnCode }: Call, { file, first }: ClassNodes): void {
    const { program } = this;
    const { graph, breaks, classes, own } = program;
    const called = graph.flagsOf(node);
    // A catch around the making of an object may be there for the class's own breaks, which then stay under it.
    const made = graph.flagsOf(first + Stage.Created) | (breaks.in(file).length > 0 ? 0 : UNCAUGHT);
    for (const broken of breaks.onCalling(file, member)) graph.offer(program.thrown(broken), called & made, node);
    for (const declarer of classes.declarers(file, member)) {
      if (declarer.info.declared(member) & Access.Abstract) continue;
      const isAsNamed = file.info.name === owner || declarer.info.name === owner;
      const passes = isAsNamed || isFromOwnCode || own.has(declarer) ? ALWAYS : MAYBE;
      graph.offer(program.method(declarer, member), (isAsNamed ? called : pastOpenCall(called)) & passes & made, node);
    }
  }
}

export const dispatcherOf = memoized((program: Program) => new Dispatcher(program));
