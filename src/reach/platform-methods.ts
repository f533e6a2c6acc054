import type { ClassShape } from '../linkage/class-table.js';
import { isVirtual } from '../linkage/inheritance.js';

const FILTER_MASK = (1 << 18) - 1;

/** Whether a method overrides one of the JDK. Few do, so a filter on their numbers spares most the look-up. */
export class PlatformMethods {
  private readonly met = new Set<ClassShape>();
  private readonly filter = new Uint8Array(FILTER_MASK + 1);

  meet(types: readonly ClassShape[]): void {
    for (const type of types) {
      if (this.met.size === this.met.add(type).size) continue;
      for (const member of type.members().keys()) this.filter[member & FILTER_MASK] = 1;
    }
  }

  /** It must have met the types. */
  isIn(types: readonly ClassShape[], member: number): boolean {
    if (this.filter[member & FILTER_MASK] === 0) return false;
    for (const type of types) if (isVirtual(type.declared(member))) return true;
    return false;
  }
}
