import { Access } from '../kernel/layout.js';
import { getOrCreate } from '../support/collections.js';
import type { Assumptions } from './assumptions.js';
import type { Loaded } from './class-table.js';
import type { LoadOrders } from './load-orders.js';

export interface Hierarchy {
  /** The class itself and then its superclasses. */
  classes: Loaded[];
  interfaces: Loaded[];
  /** Every supertype was found. If not, a member that none declares may still exist. */
  isComplete: boolean;
  isCircular: boolean;
}

/** Far past any real hierarchy. It keeps a crafted one from taking quadratic time. */
export const MOST_SUPERTYPES = 400;

export function isInterface({ info }: Loaded): boolean {
  return (info.access & Access.Interface) !== 0;
}

export class Hierarchies {
  private readonly inAnyOrder = new Map<Loaded, Hierarchy>();
  private readonly byOrder = new Map<Loaded, Map<Assumptions, Hierarchy>>();

  constructor(private readonly loadOrders: LoadOrders) {}

  of(type: Loaded): Hierarchy {
    const { loadOrders } = this;
    if (loadOrders.preferred) return this.walk(type);
    const known = this.inAnyOrder.get(type) ?? this.byOrder.get(type)?.get(loadOrders.assumptions);
    if (known) return known;
    const before = loadOrders.contestedLoads;
    const hierarchy = this.walk(type);
    if (loadOrders.contestedLoads === before) this.inAnyOrder.set(type, hierarchy);
    else getOrCreate(this.byOrder, type, () => new Map()).set(loadOrders.assumptions, hierarchy);
    return hierarchy;
  }

  /** For a type that few checks will ask about. */
  unkept(type: Loaded): Hierarchy {
    return (!this.loadOrders.preferred && this.inAnyOrder.get(type)) || this.walk(type);
  }

  /** Frees what is kept on a type that no later check will ask about. */
  forget(type: Loaded): void {
    this.inAnyOrder.delete(type);
    this.byOrder.delete(type);
  }

  clear(): void {
    this.inAnyOrder.clear();
    this.byOrder.clear();
  }

  private walk(type: Loaded): Hierarchy {
    const hierarchy: Hierarchy = { classes: [type], interfaces: [], isComplete: true, isCircular: false };
    const { classes, interfaces } = hierarchy;
    for (const { info } of classes) if (info.superName >= 0) this.add(info.superName, hierarchy, classes);
    for (const { info } of classes) for (const symbol of info.interfaces) this.add(symbol, hierarchy, interfaces);
    for (const { info } of interfaces) for (const symbol of info.interfaces) this.add(symbol, hierarchy, interfaces);
    return hierarchy;
  }

  private add(symbol: number, hierarchy: Hierarchy, list: Loaded[]): void {
    const supertype = this.loadOrders.load(symbol);
    const wantsInterface = list === hierarchy.interfaces;
    if (symbol === hierarchy.classes[0].info.name) hierarchy.isCircular = true;
    // A supertype of the wrong kind is a fault of its own, and the JVM gets no further.
    const isUsable =
      typeof supertype !== 'string' && isInterface(supertype) === wantsInterface && !hierarchy.isCircular;
    if (isUsable && list.length < MOST_SUPERTYPES && !list.includes(supertype)) list.push(supertype);
    else if (!isUsable || !wantsInterface || list.length >= MOST_SUPERTYPES) hierarchy.isComplete = false;
  }
}
