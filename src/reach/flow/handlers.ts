import type { ClassBody, Code, Handler } from '../../formats/class-body/class-body.js';
import type { ConstantPool } from '../../formats/class-file/constant-pool.js';
import { CATCH_ALL_CLASSES, CAUGHT_CLASSES, CAUGHT_GUARDS, Tag } from '../../kernel/class-format.js';
import { carriesOn } from '../../kernel/parser.js';

/** The linkage errors that a handler of this class takes, and whether it is for anything that goes wrong. */
function errorsCaughtBy(pool: ConstantPool, catchType: number): { guards: number; isCatchAll: boolean } {
  const name = pool.link(catchType, Tag.Class, 0);
  const index = CAUGHT_CLASSES.findIndex((className) => pool.textIs(name, className));
  return { guards: index < 0 ? 0 : CAUGHT_GUARDS[index], isCatchAll: index >= 0 && index < CATCH_ALL_CLASSES };
}

/** Whether the handler is for anything that goes wrong, and not for linkage errors alone. */
export function isCatchAll({ pool }: ClassBody, { type }: Handler): boolean {
  return type !== 0 && errorsCaughtBy(pool, type).isCatchAll;
}

export function isFallbackForLinkage(body: ClassBody, handler: Handler, orCatchAll: boolean): boolean {
  if (handler.type === 0) return false;
  const { guards, isCatchAll } = errorsCaughtBy(body.pool, handler.type);
  return guards !== 0 && (orCatchAll || !isCatchAll);
}

/** The linkage errors that the handler catches and gets over. */
export function errorsSurvivedBy(body: ClassBody, code: Code, handler: Handler): number {
  const guards = handler.type === 0 ? 0 : errorsCaughtBy(body.pool, handler.type).guards;
  return guards !== 0 && carriesOn(body.pool.bytes.subarray(code.start, code.end), handler.target - code.start)
    ? guards
    : 0;
}
