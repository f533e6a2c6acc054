import type { Scope } from '../classpath/scope.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import { forEachUse } from '../linkage/uses.js';
import { IntList } from '../support/int-list.js';

const NONE = 0;

/** For each class name, the classes that extend or use it. The lists are linked through one array, to keep them small. */
export class Dependents {
  private readonly classes: ClassInfo[] = [];
  /** Per link: a position in `classes`, then the next link. */
  private readonly links = new IntList();
  private readonly firstLinks: Int32Array;

  /** Only uses of classes that a jar has are kept: nothing else can be removed. */
  constructor(scope: Scope) {
    const { classes, links } = this;
    const isInJar = new Uint8Array(scope.symbols.count);
    for (const jar of scope.jars) {
      for (const { info } of jar.classes()) if (info) isInJar[classes[classes.push(info) - 1].name] = 1;
    }
    const firstLinks = new Int32Array(isInJar.length);
    let position = 0;
    const note = (owner: number): void => {
      const first = firstLinks[owner];
      if (!isInJar[owner] || (first !== NONE && links.items[first - 1] === position)) return;
      links.push(position);
      firstLinks[owner] = links.length;
      links.push(first);
    };
    for (; position < classes.length; position++) forEachUse(classes[position], true, note);
    this.firstLinks = firstLinks;
  }

  /** Adds every subtype to the set. Returns the names of all that use any of them, in search order. */
  expand(changed: Set<number>): number[] {
    const { items } = this.links;
    const positions = new Set<number>();
    for (const symbol of changed) {
      for (let link = this.firstLinks[symbol]; link !== NONE; link = items[link]) {
        const user = this.classes[items[link - 1]];
        positions.add(items[link - 1]);
        if (user.superName === symbol || user.interfaces.includes(symbol)) changed.add(user.name);
      }
    }
    return Array.from(Int32Array.from(positions).sort(), (position) => this.classes[position].name);
  }
}
