import { identityOf } from '../classpath/identity.js';
import { declaredDependency, scalaRuntimeOf, scalaSuffixOf, stepBetween } from '../classpath/relations.js';
import type { Evidence } from '../contract/linkage.js';
import type { Severity } from '../contract/severity.js';
import { Access } from '../formats/class-file/layout.js';
import { compareVersions } from '../formats/version.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate, lazy, memoized } from '../support/collections.js';
import { type Blame, blame } from './blame.js';
import { ownCode } from './entry-points.js';
import { JarGraph } from './jar-graph.js';
import type { Linkage } from './link-scope.js';
import type { Break } from './linker.js';
import { Reach, Reachability } from './reachability.js';
import { forEachUse } from './uses.js';

export interface Judgement {
  severity: Severity;
  evidence: Evidence[];
}

export interface JudgedBreak extends Break, Judgement {
  blame: Blame;
}

const judgement = (severity: Severity, ...evidence: (Evidence | false | undefined)[]): Judgement => ({
  severity,
  evidence: evidence.filter((each) => typeof each === 'string'),
});
const UNREMARKABLE = judgement('info');

/** What the two jars' versions and poms say, whatever the reference. */
const relationOf = memoized((caller: Jar) =>
  memoized((library: Jar) => {
    const declared = declaredDependency(caller, library);
    const { version } = identityOf(library);
    const [suffix, runtime] = [scalaSuffixOf(caller), scalaRuntimeOf(library)];
    const isOtherScala = runtime !== undefined && suffix?.startsWith('2') && suffix !== runtime;
    const step = isOtherScala ? 'out-of-step' : stepBetween(caller, library);
    const isNewer =
      declared?.version !== undefined && version !== undefined && compareVersions(declared.version, version) > 0;
    const isAsDeclared = declared?.version !== undefined && declared.version === version;
    const mismatch: Evidence | undefined = isNewer
      ? 'declared-newer'
      : step === 'out-of-step'
        ? 'family-out-of-step'
        : undefined;
    return { mismatch, isInStep: step === 'in-step' || isAsDeclared, isOptional: declared?.optional ?? false };
  }),
);

/** Weighs how likely a broken reference is to run. docs/linkage.md states these rules and their limits. */
class Judge {
  private readonly graph: JarGraph;
  private readonly hasOwnCode: boolean;
  private readonly reachability: () => Reachability;
  /** A jar that uses both javax and jakarta picks between them at run time. */
  private readonly usesBothNamespaces = memoized((jar: Jar): boolean => {
    const owners = new Set<number>();
    for (const { info } of jar.classes()) if (info) forEachUse(info, true, (owner) => owners.add(owner));
    const names = new Set([...owners].map((owner) => this.linkage.linker.table.scope.symbols.text(owner)));
    return [...names].some((name) => name.startsWith('jakarta/') && names.has(`javax${name.slice(7)}`));
  });

  constructor(
    private readonly linkage: Linkage,
    private readonly entries: readonly string[],
  ) {
    const { table } = linkage.linker;
    const own = ownCode(table.scope, entries);
    this.hasOwnCode = own.length > 0;
    this.graph = new JarGraph(table);
    this.reachability = lazy(() => new Reachability(table, this.graph, own));
  }

  judge(broken: Break, blamed: Blame): Judgement {
    const { caller, fault, place } = broken;
    const reach = (): number => this.reachability().of(caller);
    if (fault.kind === 'unimplemented-method' || fault.kind === 'conflicting-defaults') {
      const isOwn = this.hasOwnCode && reach() === Reach.own;
      if (blamed.on === 'jdk')
        return fault.kind === 'conflicting-defaults' || isOwn ? this.ifReached(reach()) : UNREMARKABLE;
      if (!this.isCalled(broken)) return judgement(isOwn ? 'warning' : 'info', 'never-called');
    }
    if (this.hasOwnCode && reach() >= (place === 'supertype' ? Reach.direct : Reach.own)) {
      return judgement('error', reach() === Reach.own ? 'own-code' : 'reached');
    }
    if (blamed.on === 'jar') return this.judgeLibrary(broken, blamed.jar, blamed.isCertain, reach);
    if (blamed.on === 'jdk' && blamed.why === 'member') {
      // Code for one Java release usually hides in a helper class that a version check picks.
      const isApi = (caller.info.access & Access.public) !== 0 && !caller.name.includes('$');
      return isApi && reach() >= Reach.reached ? judgement('error', 'reached') : this.ifReached(reach());
    }
    if (blamed.hasTwin && this.usesBothNamespaces(caller.jar)) return UNREMARKABLE;
    const suspicion: (Evidence | false | undefined)[] = [
      blamed.hasTwin && 'jakarta-twin',
      blamed.on === 'absent' ? blamed.required && 'declared-required' : blamed.why === 'removed' && 'removed-from-jdk',
      broken.linksWith.length > 0 && 'other-copy-links',
    ];
    if (suspicion.some(Boolean)) return this.ifReached(reach(), ...suspicion);
    if (blamed.on === 'jdk') return judgement('info', 'later-jdk');
    return this.hasOwnCode && place === 'static-initializer' && reach() === Reach.direct
      ? judgement('warning', 'reached')
      : UNREMARKABLE;
  }

  private ifReached(reach: number, ...evidence: (Evidence | false | undefined)[]): Judgement {
    if (reach >= Reach.reached) return judgement('warning', ...evidence, 'reached');
    return judgement('info', ...evidence, reach === Reach.dead ? 'dead-code' : 'not-reached');
  }

  private judgeLibrary(broken: Break, library: Jar, isCertain: boolean, reach: () => number): Judgement {
    const { jar } = broken.caller;
    const hasOtherCopy = broken.linksWith.length > 0;
    if (library === jar && !hasOtherCopy) {
      return broken.fault.culprit ? this.ifReached(reach(), 'same-jar') : judgement('info', 'same-jar');
    }
    const { mismatch, isInStep, isOptional } = relationOf(jar)(library);
    if (isInStep && !isCertain) return judgement('info', 'family-in-step');
    if (reach() === Reach.dead) return judgement('info', 'dead-code');

    const isReached = reach() >= Reach.reached;
    const isPeripheral = this.graph.isPeripheral(library, jar);
    const evidence = [
      hasOtherCopy && 'other-copy-links',
      mismatch,
      isOptional && 'declared-optional',
      isPeripheral && 'peripheral',
      isReached ? 'reached' : 'not-reached',
    ] as const;
    if (hasOtherCopy || (mismatch && !isOptional)) {
      return judgement(isReached || this.entries.length === 0 ? 'error' : 'warning', ...evidence);
    }
    const doubts = [
      // With no application in sight, any part of a library that a jar is built on may be in use.
      !isReached && (this.hasOwnCode || isPeripheral || !isCertain),
      isOptional && (isPeripheral || !isReached || !isCertain),
      !isCertain && isPeripheral,
    ].filter(Boolean).length;
    return judgement(doubts === 0 ? 'error' : doubts === 1 ? 'warning' : 'info', ...evidence);
  }

  /** An unimplemented method throws only when something calls it, on the class or on any of its supertypes. */
  private isCalled({ caller, fault }: Break): boolean {
    const { linker } = this.linkage;
    const types = new Set([caller.info.name, fault.owner]);
    for (const symbol of types) {
      for (const { info } of linker.table.files(symbol))
        for (const each of [info.superName, ...info.interfaces]) if (each >= 0) types.add(each);
    }
    return [...types].some((type) => linker.isCalled(type, fault.member));
  }
}

export function judgeBreaks(linkage: Linkage, entries: readonly string[]): JudgedBreak[] {
  const judge = new Judge(linkage, entries);
  const { scope } = linkage.linker.table;
  const missing = memoized((_: Jar) => new Map<number, Blame>());
  return linkage.breaks.map((broken) => {
    const { caller, fault } = broken;
    const blamed = fault.culprit
      ? blame(scope, broken)
      : getOrCreate(missing(caller.jar), fault.owner, () => blame(scope, broken));
    return { ...broken, blame: blamed, ...judge.judge(broken, blamed) };
  });
}
