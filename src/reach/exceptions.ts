// The path flags follow linkage errors alone. An exception is followed from where it is thrown, through a few callers.
import type { ClassBody, Handler, Member } from '../formats/class-body/class-body.js';
import { instructionLength, NAMES_A_CONSTANT } from '../formats/class-file/opcodes.js';
import { Op } from '../kernel/class-format.js';
import { Access, Guard, Use } from '../kernel/layout.js';
import { unlessMalformed } from '../kernel/rejections.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { ERROR_OF } from '../linkage/fault.js';
import type { Break } from '../linkage/linker.js';
import { callersIn } from './callers.js';
import { isCalledBack } from './class-edges.js';
import type { Declaration } from './flow/callees.js';
import { flowOf } from './flow/interpreter.js';
import type { Node } from './graph.js';
import { type Program, STAGES } from './program.js';

/** A privileged action's bridge, the helper that runs the action, and two callers more. */
const CALLER_DEPTH = 4;
const CALLS = [Use.InvokeVirtual, Use.InvokeSpecial, Use.InvokeStatic, Use.InvokeInterface, Use.InvokeInterfaceStatic];

type Leads = (body: ClassBody, opcode: number, constant: number) => boolean;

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
  const code = body.codeOf(method);
  const { start, end, handlers } = code;
  const { view } = body.pool;
  body.readSymbolsOf(method, code);
  const takes = ({ type }: Handler): boolean =>
    type !== 0 &&
    ['Throwable', 'Exception', 'RuntimeException', exception].includes(body.className(type).replace(/^java\/.*\//, ''));
  for (let at = start; at < end; at += instructionLength(view, view.getUint8(at), at, start, end)) {
    const opcode = view.getUint8(at);
    if (!NAMES_A_CONSTANT[opcode] || opcode < Op.GetStatic || !leads(body, opcode, view.getUint16(at + 1))) continue;
    const handler = handlers.find((each) => each.start <= at && at < each.end && takes(each));
    if (handler && getsOver(program, body, method, handler)) return true;
  }
  return false;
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
  const throws: Leads = (body, _, constant) =>
    body.classOf(constant) === at.owner && body.memberOf(constant) === at.member;
  return isHandled(program, { file: caller, position: at.position }, ERROR_OF[fault.kind], throws, 0);
}
