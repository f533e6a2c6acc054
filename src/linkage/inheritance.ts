import type { BreakKind } from '../contract/linkage.js';
import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { Access, NO_SYMBOL } from '../kernel/layout.js';
import { memoized } from '../support/collections.js';
import { canAccessClass, inSamePackage } from './access.js';
import { type ClassShape, type Loaded, MISSING, UNKNOWN } from './class-table.js';
import type { Fault } from './fault.js';
import { type Hierarchies, type Hierarchy, isInterface } from './hierarchy.js';
import type { LoadOrders } from './load-orders.js';

const NOT_VIRTUAL = Access.Static | Access.Private | Access.Initializer;
const FIRST_RELEASE_WITH_NESTS = 11;

export function isVirtual(access: number): boolean {
  return access !== NOT_DECLARED && (access & Access.Method) !== 0 && !(access & NOT_VIRTUAL);
}

/** The methods that bind a subclass: final ones, and those that it must implement or choose between. */
const bindingMethods = memoized(({ alternatives }: ClassShape) => {
  const [finals, open] = [new Set<number>(), new Set<number>()];
  for (const info of alternatives) {
    for (let at = info.membersStart; at < info.membersEnd; at += 2) {
      const access = info.words[at + 1];
      if (!isVirtual(access)) continue;
      if (access & Access.Final) finals.add(info.words[at]);
      else if (access & Access.Abstract || info.access & Access.Interface) open.add(info.words[at]);
    }
  }
  return { finals: [...finals], open: [...open] };
});

/** Only the wording of an error depends on this, so it asks the copies directly and does not branch. */
function hasDefault({ info }: Loaded): boolean {
  const [copy] = info.alternatives;
  return bindingMethods(copy).open.some((member) => !(copy.declared(member) & Access.Abstract));
}

function declarersOf(member: number, interfaces: readonly Loaded[]): Loaded[] {
  const declarers: Loaded[] = [];
  for (const each of interfaces) if (isVirtual(each.info.declared(member))) declarers.push(each);
  return declarers;
}

function unimplemented(culprit: Loaded, member: number): Fault {
  return { kind: 'unimplemented-method', owner: culprit.info.name, member, culprit };
}

/** Checks a class against its supertypes, as loading it (JVMS 5.3.5) and calling it (5.4.6) would. */
export class InheritanceChecker {
  constructor(
    private readonly loadOrders: LoadOrders,
    private readonly hierarchies: Hierarchies,
  ) {}

  check(type: Loaded): Fault[] | undefined {
    const { info } = type;
    const faults: Fault[] = [];
    if (info.superName >= 0) this.checkSupertype(type, info.superName, false, faults);
    for (const symbol of info.interfaces) this.checkSupertype(type, symbol, true, faults);
    if (faults.length > 0) return faults;

    const hierarchy = this.hierarchies.unkept(type);
    const { classes, interfaces, isComplete, isCircular } = hierarchy;
    if (isCircular) return [{ kind: 'circular-hierarchy', owner: info.name, member: NO_SYMBOL, culprit: type }];
    // What was compiled together fits together.
    const isForeign = (each: Loaded): boolean => each.jar !== type.jar && each.info.superName >= 0;
    if (!classes.some(isForeign) && !interfaces.some(isForeign)) return undefined;
    for (const superclass of classes) if (isForeign(superclass)) this.checkFinals(type, superclass, faults);
    if (isComplete && !(info.access & Access.Abstract)) this.checkSelection(hierarchy, isForeign, faults);
    return faults.length > 0 ? faults : undefined;
  }

  private checkSupertype(type: Loaded, owner: number, mustBeInterface: boolean, faults: Fault[]): void {
    const culprit = this.loadOrders.load(owner);
    if (culprit === UNKNOWN) return;
    if (culprit === MISSING) {
      faults.push({ kind: 'missing-class', owner, member: NO_SYMBOL });
      return;
    }
    const permitted = culprit.info.permittedSubclasses;
    let kind: BreakKind | undefined;
    if (isInterface(culprit) !== mustBeInterface) kind = mustBeInterface ? 'implements-class' : 'extends-interface';
    else if (culprit.info.access & Access.Final) kind = 'extends-final';
    else if (permitted.length > 0 && !permitted.includes(type.info.name)) kind = 'extends-sealed';
    else if (!canAccessClass(type, culprit)) kind = 'inaccessible-class';
    if (kind) faults.push({ kind, owner, member: NO_SYMBOL, culprit });
  }

  private checkFinals(type: Loaded, superclass: Loaded, faults: Fault[]): void {
    for (const member of bindingMethods(superclass.info).finals) {
      if (!isVirtual(type.info.declared(member))) continue;
      const access = superclass.info.declared(member);
      if (!isVirtual(access) || !(access & Access.Final)) continue;
      if (access & (Access.Public | Access.Protected) || inSamePackage(type, superclass)) {
        faults.push({ kind: 'overrides-final', owner: superclass.info.name, member, culprit: superclass });
      }
    }
  }

  /** Every inherited method must lead to exactly one implementation. */
  private checkSelection(hierarchy: Hierarchy, isForeign: (type: Loaded) => boolean, faults: Fault[]): void {
    const { classes, interfaces } = hierarchy;
    // A concrete superclass answers for all that it inherits.
    const concreteAt = classes.findIndex(({ info }, index) => index > 0 && !(info.access & Access.Abstract));
    const answered = concreteAt > 0 ? this.hierarchies.of(classes[concreteAt]).interfaces : [];
    const inheritsForeignCode = classes.some(isForeign);
    const checkMethodsOf = (supertype: Loaded): void => {
      if (!inheritsForeignCode && !isForeign(supertype)) return;
      for (const member of bindingMethods(supertype.info).open) {
        const fault = this.select(hierarchy, member);
        if (fault && !faults.some((other) => other.member === member)) faults.push(fault);
      }
    };
    for (let at = 1; at < concreteAt; at++) checkMethodsOf(classes[at]);
    for (const each of interfaces) if (!answered.includes(each)) checkMethodsOf(each);
  }

  private select({ classes, interfaces }: Hierarchy, member: number): Fault | undefined {
    for (const each of classes) {
      const access = each.info.declared(member);
      if (!isVirtual(access) && !this.selectsPrivate(access, interfaces, member)) continue;
      if (access & Access.Abstract) return unimplemented(each, member);
      // A call through an interface selects the method whatever its access, and then wants it public.
      const culprit = access & Access.Public ? undefined : declarersOf(member, interfaces)[0];
      return culprit && { kind: 'inaccessible-implementation', owner: culprit.info.name, member, culprit };
    }
    const declarers = declarersOf(member, interfaces);
    const isLoneDefault = declarers.length === 1 && !(declarers[0].info.declared(member) & Access.Abstract);
    return isLoneDefault ? undefined : this.selectDefault(declarers, interfaces, member);
  }

  /** Before nestmates, a call through an interface does not pass over a private method. */
  private selectsPrivate(access: number, interfaces: readonly Loaded[], member: number): boolean {
    return (
      access !== NOT_DECLARED &&
      (access & NOT_VIRTUAL) === Access.Private &&
      this.loadOrders.table.scope.platform.release < FIRST_RELEASE_WITH_NESTS &&
      declarersOf(member, interfaces).length > 0
    );
  }

  private isOverridden(type: Loaded, declarers: readonly Loaded[]): boolean {
    for (const other of declarers)
      if (other !== type && this.hierarchies.of(other).interfaces.includes(type)) return true;
    return false;
  }

  private selectDefault(
    declarers: readonly Loaded[],
    interfaces: readonly Loaded[],
    member: number,
  ): Fault | undefined {
    const specific: Loaded[] = [];
    const defaults: Loaded[] = [];
    for (const each of declarers) {
      if (this.isOverridden(each, declarers)) continue;
      specific.push(each);
      if (!(each.info.declared(member) & Access.Abstract)) defaults.push(each);
    }
    const culprit = defaults.at(0);
    const other = defaults.at(1);
    if (culprit && other) return { kind: 'conflicting-defaults', owner: culprit.info.name, member, culprit, other };
    if (culprit || specific.length === 0) return undefined;
    return { ...unimplemented(specific[0], member), isStubbed: interfaces.some(hasDefault) };
  }
}
