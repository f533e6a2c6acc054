import type { ClassBody, Code } from '../../formats/class-body/class-body.js';
import { isBranch, isReturn, jumpTargets } from '../../formats/class-body/jumps.js';
import { Tag } from '../../formats/class-file/constant-pool.js';
import { instructionLength, Op } from '../../formats/class-file/opcodes.js';
import { isClassName } from '../../formats/java-names.js';
import { isFallbackForLinkage } from './handlers.js';
import type { Route, Surroundings } from './interpreter.js';
import { NULL, type Value, VERSION } from './values.js';

const NO_OPERANDS: readonly Value[] = [];

function decides(value: Value, next: number): boolean {
  if (value === undefined) return false;
  return (
    typeof value === 'number' || value === NULL || value === VERSION || next === Op.ifNull || next === Op.ifNonNull
  );
}

/** Whether any flag or answer that the method gets is known. */
function getsKnownValue(body: ClassBody, { start, end }: Code, around: Surroundings): boolean {
  const { view } = body.pool;
  for (let at = start; at < end; ) {
    const opcode = view.getUint8(at);
    const isRead = opcode === Op.getStatic || opcode === Op.getField;
    const reference = isRead || (opcode >= Op.invokeVirtual && opcode <= Op.invokeStatic) ? view.getUint16(at + 1) : 0;
    at += instructionLength(view, opcode, at, start, end);
    if (reference === 0) continue;
    const value = isRead ? around.field(body, reference) : around.result(body, reference, opcode, NO_OPERANDS);
    if (decides(value, view.getUint8(at))) return true;
  }
  return false;
}

/** Most methods test nothing of the class path, so all of their code can run. Undefined for any other. */
export function plainRoute(body: ClassBody, code: Code, around: Surroundings): Route | undefined {
  const { pool } = body;
  const { view } = pool;
  const { start, end, handlers } = code;
  if (handlers.some((handler) => isFallbackForLinkage(body, handler, true))) return undefined;
  const skipped: Route['skipped'] = [];
  let [hasBranch, hasString, hasLiteral] = [false, false, false];
  for (let at = start; at < end; at += instructionLength(view, view.getUint8(at), at, start, end)) {
    const opcode = view.getUint8(at);
    if (opcode === Op.ldc || opcode === Op.ldcWide) {
      const constant = opcode === Op.ldc ? view.getUint8(at + 1) : view.getUint16(at + 1);
      hasLiteral ||= pool.tag(constant) === Tag.class;
      hasString ||= pool.tag(constant) === Tag.string;
      const name = body.dottedName(constant);
      if (name !== undefined && (isClassName(name) || name.startsWith('java.'))) return undefined;
    } else if (isReturn(opcode)) {
      if (at + 1 < end) skipped.push([at + 1, end]);
    } else if (opcode >= Op.ifEqual) {
      hasBranch ||= isBranch(opcode);
      for (const target of jumpTargets(view, at, start)) if (target > at) skipped.push([at + 1, target]);
    }
  }
  if ((hasBranch || handlers.length > 0) && hasString && hasLiteral) return undefined;
  return hasBranch && getsKnownValue(body, code, around) ? undefined : { skipped, testsVersion: false };
}
