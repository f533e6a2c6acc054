import type { ClassTable, LoadedFile } from '../linkage/class-table.js';
import type { Break } from '../linkage/linker.js';
import type { Jar } from '../scan/jar.js';
import { unique } from '../support/collections.js';
import { ALWAYS, ORDER_BITS } from './path-flags.js';

/**
 * A reference that breaks if some jar loads first cannot be reached through a copy that this jar then hides.
 * Each such jar gets a path flag, which its rivals' copies do not let pass, for as long as there are bits.
 */
export class OrderFlags {
  private readonly bits: Map<Jar, number>;

  constructor(
    private readonly table: ClassTable,
    breaks: readonly Break[],
  ) {
    const deciding = unique(breaks.flatMap(({ ifFirst }) => ifFirst)).slice(0, ORDER_BITS.length);
    this.bits = new Map(deciding.map((jar, index) => [jar, ORDER_BITS[index]]));
  }

  /** What passes into this copy of a class. */
  passingInto(file: LoadedFile): number {
    let passes = ALWAYS;
    if (this.bits.size === 0) return passes;
    for (const copy of this.table.files(file.info.name)) if (copy !== file) passes &= ~(this.bits.get(copy.jar) ?? 0);
    return passes;
  }

  /** The bits of which one must arrive for the reference to break. Zero if any path will do. */
  neededBy({ ifFirst }: Break): number {
    const bits = ifFirst.map((jar) => this.bits.get(jar) ?? 0);
    return bits.includes(0) ? 0 : bits.reduce((all, bit) => all | bit, 0);
  }
}
