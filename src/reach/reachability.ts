import { isInIgnoredBinding } from '../classpath/slf4j.js';
import { Access } from '../formats/class-file/layout.js';
import type { ClassTable } from '../linkage/class-table.js';
import { forEachUse } from '../linkage/uses.js';
import type { ClassFile } from '../scan/jar.js';
import { startedByName } from './entry-points.js';
import type { JarGraph } from './jar-graph.js';

/** How likely a class is to be loaded, the least first. */
export const Reach = {
  /** Not public, and used by nothing that is. */
  dead: 0,
  /** Public, or used by a class that is. */
  live: 1,
  /** An entry point leads to it. */
  reached: 2,
  /** The application's own code names it, or a subtype of it. */
  direct: 3,
  own: 4,
} as const;

/** Follows uses from class to class. Calls are not told apart, so it errs towards reached. */
export class Reachability {
  private readonly levels: Uint8Array;
  private isLiveKnown = false;
  /** Whether code that is not among the inputs may use the class. */
  private readonly isOpen = (file: ClassFile): boolean =>
    ((file.info?.access ?? 0) & Access.public) !== 0 && !isInIgnoredBinding(this.table.scope, file);

  constructor(
    private readonly table: ClassTable,
    graph: JarGraph,
    own: readonly ClassFile[],
  ) {
    const { scope } = table;
    this.levels = new Uint8Array(scope.symbols.count);
    const direct = this.mark(own, Reach.own);
    const visit = this.visitor(direct, Reach.direct);
    for (const { info } of own) if (info) forEachUse(info, false, visit);
    for (const symbol of direct) {
      for (const { info } of table.files(symbol)) [info.superName, ...info.interfaces].forEach(visit);
    }
    const tops = own.length > 0 ? [] : graph.topJars().flatMap((jar) => jar.classes().filter(this.isOpen));
    this.spread([...direct, ...this.mark([...tops, ...startedByName(scope)], Reach.reached)], Reach.reached);
  }

  of(file: ClassFile): number {
    const symbol = file.info?.name ?? 0;
    if (this.levels[symbol] === Reach.dead && this.isOpen(file)) return Reach.live;
    if (this.levels[symbol] === Reach.dead && !this.isLiveKnown) {
      this.isLiveKnown = true;
      const publics = this.table.scope.own.flatMap((jar) => jar.classes().filter(this.isOpen));
      this.spread(this.mark(publics, Reach.live), Reach.live);
    }
    return this.levels[symbol];
  }

  private visitor(found: number[], level: number): (symbol: number) => void {
    const { levels } = this;
    return (symbol) => {
      if (levels[symbol] !== Reach.dead) return;
      levels[symbol] = level;
      found.push(symbol);
    };
  }

  private mark(files: readonly ClassFile[], level: number): number[] {
    const marked: number[] = [];
    const visit = this.visitor(marked, level);
    for (const { info } of files) if (info) visit(info.name);
    return marked;
  }

  private spread(pending: number[], level: number): void {
    const visit = this.visitor(pending, level);
    for (const symbol of pending) {
      for (const { info } of this.table.files(symbol)) forEachUse(info, level === Reach.live, visit);
    }
  }
}
