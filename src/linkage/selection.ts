import type { BreakKind } from '../contract/linkage.js';
import { Use } from '../kernel/layout.js';
import type { ClassTable } from './class-table.js';
import { isVirtual } from './inheritance.js';
import type { Break } from './linker.js';
import { positionsWith } from './sites.js';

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

export const VIRTUAL_USES: readonly Use[] = [Use.InvokeVirtual, Use.InvokeInterface];

const OF_SELECTION: readonly BreakKind[] = [
  'unimplemented-method',
  'conflicting-defaults',
  'inaccessible-implementation',
];

/** A fault in which method a class has for a call throws only when that call is made. */
export function throwsWhenCalled({ fault }: Break): boolean {
  return OF_SELECTION.includes(fault.kind);
}

/** It is only the `super` call in an override of the missing method, which a superclass without it never calls. */
export function isInIdleOverride({ caller, fault: { kind, owner, member } }: Break): boolean {
  const { info } = caller;
  if (kind !== 'missing-method' || owner !== info.superName || !isVirtual(info.declared(member))) return false;
  const positions = positionsWith(caller, (_, type, called) => type === owner && called === member);
  return positions.every((position) => info.memberAt(position) === member);
}

/** Whether no code at all has such a call, on the class or a supertype. */
export function isNeverCalled(broken: Break, table: ClassTable): boolean {
  const { caller, fault } = broken;
  if (!throwsWhenCalled(broken)) return false;
  const types = withSupertypes(table, caller.info.name).add(fault.owner);
  return ![...types].some((type) => isCalledOn(table, type, fault.member));
}

/** Whether any code that was read has a virtual call of the method on this type. */
export function isCalledOn({ scope }: ClassTable, type: number, member: number): boolean {
  return VIRTUAL_USES.some((use) => scope.symbols.store.findReference(type, member, use) >= 0);
}
