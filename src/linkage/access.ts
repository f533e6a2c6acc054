import { Access } from '../formats/class-file/layout.js';
import type { Loaded } from './class-table.js';
import type { Hierarchies } from './hierarchy.js';

/** A run-time package is one name in one loader. */
export function inSamePackage(a: Loaded, b: Loaded): boolean {
  return a.packageName === b.packageName && a.jar?.loader === b.jar?.loader;
}

export function canAccessClass(caller: Loaded, type: Loaded): boolean {
  return (type.info.access & Access.public) !== 0 || inSamePackage(caller, type);
}

/** JVMS 5.4.4. */
export function canAccessMember(caller: Loaded, declarer: Loaded, access: number, hierarchies: Hierarchies): boolean {
  if (access & Access.public) return true;
  if (access & Access.private) return caller.info.nestHost === declarer.info.nestHost;
  if (inSamePackage(caller, declarer)) return true;
  if (!(access & Access.protected)) return false;
  const { classes, isComplete } = hierarchies.of(caller);
  return !isComplete || classes.some(({ info }) => info.name === declarer.info.name);
}
