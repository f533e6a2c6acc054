import type { ClassBody, Handler } from '../../formats/class-body/class-body.js';
import { CATCH_ALL_CLASSES, CAUGHT_CLASSES, CAUGHT_GUARDS, Tag } from '../../kernel/class-format.js';

function rowOf({ pool }: ClassBody, { type }: Handler): number {
  return type === 0 ? -1 : CAUGHT_CLASSES.findIndex((name) => pool.textIs(pool.link(type, Tag.Class, 0), name));
}

/** The linkage errors that are of this class, as bits of `Guard`. */
export function errorsOfClass(name: string): number {
  return CAUGHT_GUARDS[CAUGHT_CLASSES.indexOf(name)] ?? 0;
}

export function errorsCaughtBy(body: ClassBody, handler: Handler): number {
  return CAUGHT_GUARDS[rowOf(body, handler)] ?? 0;
}

/** Whether the handler is for linkage errors alone, and not for anything that goes wrong. */
export function namesLinkageError(body: ClassBody, handler: Handler): boolean {
  return rowOf(body, handler) >= CATCH_ALL_CLASSES;
}
