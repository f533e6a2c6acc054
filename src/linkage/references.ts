import type { BreakKind } from '../contract/linkage.js';
import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { Access, NO_SYMBOL, Use } from '../kernel/layout.js';
import { areOfOneProject } from '../libraries/found-families.js';
import { identityOf } from '../libraries/identity.js';
import { declaredDependency } from '../libraries/needs.js';
import type { Jar } from '../scan/jar.js';
import { canAccessClass, canAccessMember } from './access.js';
import { type Loaded, MISSING, UNKNOWN } from './class-table.js';
import type { Fault } from './fault.js';
import { type Hierarchies, isInterface } from './hierarchy.js';
import type { LoadOrders } from './load-orders.js';
import { disowningHost } from './nests.js';

const POLYMORPHIC_OWNERS = ['java/lang/invoke/MethodHandle', 'java/lang/invoke/VarHandle'];
const POLYMORPHIC_RESULTS = ['Ljava/lang/Object;', 'Z', 'V'];
const WITHOUT_DEFAULT = Access.Abstract | Access.Static | Access.Private;
/** Java 8 looks for a static method in a class and in an interface alike, whichever the call names. */
const CHECKS_OWNER_OF_STATIC_CALL = 9;
/** Stands for "it depends on who asks" where there is no caller. */
const DEPENDS_ON_CALLER: Fault[] = [];

function isFieldUse(use: number): boolean {
  return use >= Use.GetField && use <= Use.PutStatic;
}

function isSuperCall(use: number): boolean {
  return use === Use.InvokeSpecial || use === Use.InvokeInterfaceSpecial;
}

export function isStaticUse(use: number): boolean {
  return (
    use === Use.GetStatic || use === Use.PutStatic || use === Use.InvokeStatic || use === Use.InvokeInterfaceStatic
  );
}

/** Resolves the references of code, as JVMS 5.4.3 and the instructions' own linking rules say. */
export class ReferenceResolver {
  /** Where the last look-up found its member. */
  private declarer: Loaded | undefined;

  constructor(
    private readonly loadOrders: LoadOrders,
    private readonly hierarchies: Hierarchies,
  ) {}

  /** Without a caller, it passes only if it would for every caller. */
  check(caller: Loaded | undefined, owner: number, member: number, use: number): Fault[] | undefined {
    const type = this.loadOrders.load(owner);
    if (type === UNKNOWN) return undefined;
    if (type === MISSING) return [{ kind: 'missing-class', owner, member: NO_SYMBOL }];
    const { access } = type.info;
    if (!(access & Access.Public)) {
      if (!caller) return DEPENDS_ON_CALLER;
      if (!canAccessClass(caller, type))
        return [{ kind: 'inaccessible-class', owner, member: NO_SYMBOL, culprit: type }];
    }
    if (use === Use.Class) return undefined;
    if (use === Use.New)
      return access & Access.Abstract ? [{ kind: 'abstract-instantiation', owner, member, culprit: type }] : undefined;
    if (isFieldUse(use) || isInterface(type) === (use === Use.Lambda || use >= Use.InvokeInterface))
      return use === Use.Lambda ? this.checkLambda(type, member) : this.checkMember(caller, type, member, use);
    if (isStaticUse(use) && this.loadOrders.table.scope.platform.release < CHECKS_OWNER_OF_STATIC_CALL)
      return this.checkMember(caller, type, member, use);
    // A class whose supertype is of the wrong kind does not load, which is a fault of its own.
    if (caller && (isInterface(type) ? caller.info.superName === owner : caller.info.interfaces.includes(owner)))
      return undefined;
    return [{ kind: isInterface(type) ? 'expected-class' : 'expected-interface', owner, member, culprit: type, use }];
  }

  /** A lambda is made for any interface. It fails when an abstract method other than its own is called. */
  private checkLambda(type: Loaded, member: number): Fault[] | undefined {
    if (this.find(type, member) !== NOT_DECLARED) return undefined;
    const { interfaces, classes, isComplete } = this.hierarchies.of(type);
    for (const culprit of isComplete ? [type, ...interfaces] : []) {
      for (const [symbol, access] of culprit.info.members()) {
        if (!(access & Access.Abstract) || classes[1]?.info.declared(symbol) !== NOT_DECLARED) continue;
        const wanted = this.loadOrders.symbols.member(symbol);
        return [{ kind: 'lambda-mismatch', owner: type.info.name, member, culprit, wanted }];
      }
    }
    return undefined;
  }

  private checkMember(caller: Loaded | undefined, type: Loaded, member: number, use: number): Fault[] | undefined {
    const access = this.find(type, member);
    const { declarer } = this;
    if (!declarer) {
      const { classes, interfaces, isComplete } = this.hierarchies.of(type);
      if (!isComplete || this.isPolymorphic(type, member)) return undefined;
      if (!caller) return DEPENDS_ON_CALLER;
      const isConstructor = this.loadOrders.symbols.member(member).name === '<init>';
      const culprit = isConstructor ? type : (this.lastSeenIn([...classes, ...interfaces], member, caller) ?? type);
      const kind = isFieldUse(use) ? 'missing-field' : 'missing-method';
      const isInSuperclass = classes.some(({ info }) => info.declared(member) !== NOT_DECLARED) && !isInterface(type);
      return [{ kind, owner: type.info.name, member, culprit, isInSuperclass }];
    }
    let kind: BreakKind | undefined;
    const writesFinal = (use === Use.PutField || use === Use.PutStatic) && access & Access.Final;
    if (!caller && (writesFinal || !(access & Access.Public))) return DEPENDS_ON_CALLER;
    if (caller && !canAccessMember(caller, type, declarer, access, this.hierarchies)) kind = 'inaccessible-member';
    else if (isStaticUse(use) !== ((access & Access.Static) !== 0))
      kind = isStaticUse(use) ? 'expected-static' : 'expected-instance';
    else if (writesFinal && caller?.info.name !== declarer.info.name) kind = 'final-field';
    else if (access & Access.Abstract && isSuperCall(use) && !this.inheritsDefault(type, declarer, member))
      kind = 'abstract-call';
    if (kind) return [{ kind, owner: type.info.name, member, culprit: declarer, access }];
    const host = caller && access & Access.Private ? disowningHost(caller, declarer, this.loadOrders) : undefined;
    return host && [{ kind: 'inaccessible-member', owner: type.info.name, member, ...host, other: declarer, access }];
  }

  /** Which of a class and its supertypes most likely had a member that none has now. */
  private lastSeenIn(types: readonly Loaded[], member: number, { jar: own }: Loaded): Loaded | undefined {
    // A jar's own class is as it was compiled, and so is one from the very version that its pom declares.
    const foreign = types.filter(({ jar, info }) => jar !== own && info.superName >= 0);
    const isAsDeclared = (jar: Jar): boolean => {
      const declared = own && declaredDependency(own, jar)?.version;
      return declared !== undefined && declared === identityOf(jar).version;
    };
    const hasItInSomeCopy = ({ info }: Loaded): boolean =>
      this.loadOrders.copiesOf(info.name).some((copy) => copy.info.declared(member) !== NOT_DECLARED);
    // So is a module of its own release, where that extends a module of another.
    const versionOf = (jar: Jar | undefined): string | undefined => jar && identityOf(jar).version;
    const isOfOtherRelease = ({ jar }: Loaded): boolean =>
      Boolean(own && jar && areOfOneProject(own, jar) && versionOf(jar) !== versionOf(own));
    return (
      foreign.find(hasItInSomeCopy) ??
      (versionOf(foreign[0]?.jar) === versionOf(own) ? foreign.find(isOfOtherRelease) : undefined) ??
      foreign.find(({ jar }) => jar && !isAsDeclared(jar)) ??
      foreign.find(({ jar }) => jar) ??
      foreign[0]
    );
  }

  /** The look-up stops at the first interface that has the method, and another may give it a body. */
  private inheritsDefault(type: Loaded, declarer: Loaded, member: number): boolean {
    if (declarer === type || !isInterface(declarer)) return false;
    const { interfaces, isComplete } = this.hierarchies.of(type);
    const overridden = this.hierarchies.of(declarer).interfaces;
    for (const each of interfaces) {
      const access = each.info.declared(member);
      if (access !== NOT_DECLARED && !(access & WITHOUT_DEFAULT) && !overridden.includes(each)) return true;
    }
    return !isComplete;
  }

  /** Returns the member's access flags, and sets `declarer`. */
  private find(type: Loaded, member: number): number {
    this.declarer = type;
    const own = type.info.declared(member);
    if (own !== NOT_DECLARED) return own;
    const { classes, interfaces } = this.hierarchies.of(type);
    for (let at = 1; at < classes.length; at++) {
      const access = classes[at].info.declared(member);
      if (access === NOT_DECLARED) continue;
      // Constructors are not inherited, and an interface sees only the public methods of Object.
      if (access & Access.Initializer || (isInterface(type) && !(access & Access.Public))) break;
      // Fields are looked for in a class's interfaces before its superclass.
      if (!(access & Access.Method) && this.hasNearerField(interfaces, classes[at], member)) break;
      this.declarer = classes[at];
      return access;
    }
    for (const each of interfaces) {
      const access = each.info.declared(member);
      if (access === NOT_DECLARED || (access & Access.Method && access & (Access.Static | Access.Private))) continue;
      this.declarer = each;
      return access;
    }
    this.declarer = undefined;
    return NOT_DECLARED;
  }

  private hasNearerField(interfaces: readonly Loaded[], superclass: Loaded, member: number): boolean {
    for (const each of interfaces) {
      if (each.info.declared(member) !== NOT_DECLARED)
        return !this.hierarchies.of(superclass).interfaces.includes(each);
    }
    return false;
  }

  private isPolymorphic(type: Loaded, member: number): boolean {
    if (!POLYMORPHIC_OWNERS.includes(type.name)) return false;
    const { symbols } = this.loadOrders;
    const { name } = symbols.member(member);
    return POLYMORPHIC_RESULTS.some((result) => {
      const access = type.info.declared(symbols.of(`${name}.([Ljava/lang/Object;)${result}`));
      return access !== NOT_DECLARED && (access & Access.Varargs) !== 0;
    });
  }
}
