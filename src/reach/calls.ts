import type { ClassTable } from '../linkage/class-table.js';
import type { Break, Linker } from '../linkage/linker.js';

/** A class and all its supertypes, in every copy that can load. JDK classes end the walk. */
export function withSupertypes(table: ClassTable, symbol: number): Set<number> {
  const types = new Set([symbol]);
  for (const type of types) {
    for (const { info } of table.files(type)) {
      if (info.superName >= 0) types.add(info.superName);
      for (const each of info.interfaces) types.add(each);
    }
  }
  return types;
}

/** A method that is unimplemented or ambiguous throws only when something calls it, on the class or a supertype. */
export function isNeverCalled({ caller, fault }: Break, linker: Linker): boolean {
  if (fault.kind !== 'unimplemented-method' && fault.kind !== 'conflicting-defaults') return false;
  const types = withSupertypes(linker.table, caller.info.name).add(fault.owner);
  return ![...types].some((type) => linker.isCalled(type, fault.member));
}
