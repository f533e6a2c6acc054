import { Plain } from '../kernel/layout.js';
import { inSamePackage } from './access.js';
import type { Loaded } from './class-table.js';

/** One class, or a host and a member that were compiled together. */
function arePlainNestmates(a: Loaded, b: Loaded): boolean {
  const host = a.info.nestHost;
  return a === b || (host === b.info.nestHost && (host === a.info.name || host === b.info.name) && a.jar === b.jar);
}

/** Whether the caller is among those for which the kernel has found a reference to this type to link. */
export function isPlainFor(caller: Loaded, type: Loaded, plain: Plain): boolean {
  if (plain === Plain.InNest) return arePlainNestmates(caller, type);
  if (plain === Plain.ForAll || (plain === Plain.InSubclass && caller.info.superName === type.info.name)) return true;
  return plain !== Plain.No && inSamePackage(caller, type);
}
