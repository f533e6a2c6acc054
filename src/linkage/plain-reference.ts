import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { Access, Use } from '../formats/class-file/layout.js';
import { inSamePackage } from './access.js';
import type { Loaded } from './class-table.js';
import { isStaticUse } from './references.js';

export const Plain = { no: 0, forCaller: 1, forAll: 2 } as const;

/** One class, or a host and a member that were compiled together. */
function arePlainNestmates(a: Loaded, b: Loaded): boolean {
  const host = a.info.nestHost;
  return a === b || (host === b.info.nestHost && (host === a.info.name || host === b.info.name) && a.jar === b.jar);
}

/**
 * Nearly every reference is to a class, or to a concrete member that the class itself declares. This passes
 * those in a few steps, and leaves all else to ReferenceResolver.
 */
export function plainlyLinks(caller: Loaded, type: Loaded, member: number, use: number): number {
  const classAccess = type.info.access;
  let access: number = Access.public;
  if (use === Use.new && classAccess & Access.abstract) return Plain.no;
  if (use > Use.new) {
    if (use === Use.lambda || use >= Use.invokeInterface || classAccess & Access.interface) return Plain.no;
    access = type.info.declared(member);
    if (access === NOT_DECLARED || access & Access.abstract) return Plain.no;
    if (isStaticUse(use) !== ((access & Access.static) !== 0)) return Plain.no;
    if ((use === Use.putField || use === Use.putStatic) && access & Access.final) return Plain.no;
  }
  if (classAccess & access & Access.public) return Plain.forAll;
  const isAllowed = access & Access.private ? arePlainNestmates(caller, type) : inSamePackage(caller, type);
  return isAllowed ? Plain.forCaller : Plain.no;
}
