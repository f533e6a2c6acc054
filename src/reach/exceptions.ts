// The path flags follow linkage errors alone. An exception is followed from where it is thrown, through a few callers.
import type { ClassBody, Handler, Member } from '../formats/class-body/class-body.js';
import { type Leads, positionsOf } from '../formats/class-body/positions.js';
import { Op } from '../kernel/class-format.js';
import { Access, Guard, Use } from '../kernel/layout.js';
import { unlessMalformed } from '../kernel/rejections.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { ERROR_OF } from '../linkage/fault.js';
import type { Break, Site } from '../linkage/linker.js';
import { callersIn } from './callers.js';
import { isCalledBack } from './class-edges.js';
import type { Declaration } from './flow/callees.js';
import { flowOf } from './flow/interpreter.js';
import type { Node } from './graph.js';
import { type Program, STAGES } from './program.js';

/** A privileged action's bridge, the helper that runs the action, and two callers more. */
const CALLER_DEPTH = 4;
const CALLS = [Use.InvokeVirtual, Use.InvokeSpecial, Use.InvokeStatic, Use.InvokeInterface, Use.InvokeInterfaceStatic];

function getsOver({ evaluator }: Program, body: ClassBody, method: Member, handler: Handler): boolean {
  // Of a catch-all, the graph also knows whether it stores the error for later.
  if (body.className(handler.type) === 'java/lang/Throwable') {
    const { survived, storedIn } = evaluator.handlers.fateAt(body, method, handler, []);
    return survived !== 0 && storedIn.length === 0;
  }
  const error = { kind: 'error', errors: Guard.InstantiationError } as const;
  return flowOf(body, method, evaluator, { followsError: true, caught: { handler, error, locals: [] } }).returns;
}

function isHandledIn(program: Program, { file, position }: Declaration, exception: string, leads: Leads): boolean {
  const body = program.classes.body(file);
  const method = body?.memberAt(position);
  if (!body || !method?.code) return false;
  const takes = ({ type }: Handler): boolean =>
    type !== 0 &&
    [
      'Throwable',
      'Exception',
      exception === 'NoSuchFieldException' ? 'ReflectiveOperationException' : 'RuntimeException',
      exception,
    ].includes(body.className(type).replace(/^java\/.*\//, ''));
  return positionsOf(body, method, leads).some((at) => {
    const handler = body.codeOf(method).handlers.find((each) => each.start <= at && at < each.end && takes(each));
    return handler !== undefined && getsOver(program, body, method, handler);
  });
}

function callersOf(program: Program, file: LoadedFile, position: number): Declaration[] {
  const [member, nodes] = [file.info.memberAt(position), new Set<Node>()];
  const sources = { add: (node: Node) => void nodes.add(node), addDispatch() {} };
  callersIn(program).ofMember(file.info.name, member, CALLS, sources);
  if (isCalledBack(program, file, member, file.info.accessAt(position)) || file.info.accessAt(position) & Access.Bridge)
    callersIn(program).making(file.info.name, sources);
  return [...nodes].flatMap((node) => {
    const caller = program.graph.fileOf(node);
    return caller ? { file: caller, position: node - program.nodesOf(caller).first - STAGES } : [];
  });
}

function isHandled(program: Program, method: Declaration, exception: string, leads: Leads, depth: number): boolean {
  if (unlessMalformed(() => isHandledIn(program, method, exception, leads))) return true;
  const { info } = method.file;
  const member = info.memberAt(method.position);
  const callers = depth < CALLER_DEPTH ? callersOf(program, method.file, method.position) : [];
  const callsIt: Leads = (body, opcode, constant) =>
    opcode === Op.InvokeDynamic
      ? (info.accessAt(method.position) & Access.Synthetic) !== 0
      : body.memberOf(constant) === member || (opcode === Op.New && body.classOf(constant) === info.name);
  return callers.length > 0 && callers.every((caller) => isHandled(program, caller, exception, callsIt, depth + 1));
}

/** Whether the method that throws an exception, or else each of its callers, catches it and goes on. */
export function hasFallback(program: Program, { caller, fault, at }: Break): boolean {
  if (!at) return false;
  const exception = ERROR_OF[fault.kind];
  const naming =
    ({ owner, member }: Omit<Site, 'file'>): Leads =>
    (body, _, constant) =>
      body.classOf(constant) === owner && body.memberOf(constant) === member;
  return (
    (at.inHelpers ?? []).some((site) => unlessMalformed(() => isHandledIn(program, site, exception, naming(site)))) ||
    isHandled(program, { file: caller, position: at.position }, exception, naming(at), 0)
  );
}

/** Whether one of the calls on a way, which is given from its end, is made only by the code of a `catch`. */
export function passesHandler(program: Program, way: Iterable<Node>): boolean {
  let callee: LoadedFile | undefined;
  for (const node of way) {
    const [file, target] = [program.graph.fileOf(node), callee];
    const position = file ? node - program.nodesOf(file).first - STAGES : -1;
    callee = file;
    const body = file && target && position >= 0 ? program.classes.body(file) : undefined;
    const method = body?.memberAt(position);
    if (!body || !method?.code || body.codeOf(method).handlers.length === 0) continue;
    const { start } = body.codeOf(method);
    const { live } = flowOf(body, method, program.evaluator, { followsError: true });
    const calls = positionsOf(body, method, (_, __, constant) => body.classOf(constant) === target?.info.name);
    if (calls.length > 0 && !calls.some((at) => live[at - start])) return true;
  }
  return false;
}
