import { Access } from '../kernel/layout.js';
import type { Loaded } from './class-table.js';
import type { Hierarchies } from './hierarchy.js';

/** A run-time package is one name in one loader. */
export function inSamePackage(a: Loaded, b: Loaded): boolean {
  return a.packageName === b.packageName && a.jar?.loader === b.jar?.loader;
}

export function canAccessClass(caller: Loaded, type: Loaded): boolean {
  return (type.info.access & Access.Public) !== 0 || inSamePackage(caller, type);
}

/** True also where an absent supertype leaves it open. */
function mayExtend(type: Loaded, superclass: Loaded, hierarchies: Hierarchies): boolean {
  const { classes, isComplete } = hierarchies.of(type);
  for (const { info } of classes) if (info.name === superclass.info.name) return true;
  return !isComplete;
}

/** JVMS 5.4.4. `owner` is the class that the reference names. */
export function canAccessMember(
  caller: Loaded,
  owner: Loaded,
  declarer: Loaded,
  access: number,
  hierarchies: Hierarchies,
): boolean {
  if (access & Access.Public) return true;
  if (access & Access.Private) return caller.info.nestHost === declarer.info.nestHost;
  if (inSamePackage(caller, declarer)) return true;
  if (!(access & Access.Protected) || !mayExtend(caller, declarer, hierarchies)) return false;
  // A subclass may not reach a protected instance member through a sibling.
  return (
    (access & Access.Static) !== 0 || mayExtend(caller, owner, hierarchies) || mayExtend(owner, caller, hierarchies)
  );
}
