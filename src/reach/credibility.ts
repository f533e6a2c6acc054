import type { Evidence } from '../contract/linkage.js';
import type { Severity } from '../contract/severity.js';
import { Access } from '../formats/class-file/layout.js';
import { adaptsOtherVersion, relationBetween } from '../libraries/relations.js';
import { internalBreaks } from '../linkage/jdk-internals.js';
import type { Linkage } from '../linkage/link-scope.js';
import type { Break, Linker } from '../linkage/linker.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { lazy } from '../support/collections.js';
import { type Blame, Blamer } from './blame.js';
import { isNeverCalled } from './calls.js';
import { ownCode } from './entry-points.js';
import { JarGraph } from './jar-graph.js';
import { usesBothNamespaces } from './namespaces.js';
import { Reach, Reachability } from './reachability.js';

export interface Judgement {
  severity: Severity;
  evidence: Evidence[];
}

export interface JudgedBreak extends Break, Judgement {
  blame: Blame;
}

type Hint = Evidence | false | undefined;

/** Used by under this share of a jar's packages, a library is one that the jar adapts to. */
const PERIPHERAL_SHARE = 0.25;
/** Used by over this share, it is one that the jar is built on. */
const CORE_SHARE = 0.5;
/** A jar that refers to this many absent libraries is made to check what is there before it uses it. */
const MANY_ABSENT_LIBRARIES = 10;

function judgement(severity: Severity, ...hints: Hint[]): Judgement {
  return { severity, evidence: hints.filter((hint) => typeof hint === 'string') };
}

const UNREMARKABLE = judgement('info');

/** Code that may or may not link usually hides in a nested or non-public class, which a check at run time picks. */
function isHelper({ caller }: Break): boolean {
  return !(caller.info.access & Access.public) || /\$./.test(caller.name);
}

/** Weighs how likely a broken reference is to run. docs/linkage.md states these rules and their limits. */
class Judge {
  private readonly graph: JarGraph;
  private readonly hasOwnCode: boolean;
  private readonly reachability: () => Reachability;

  constructor(
    private readonly linker: Linker,
    private readonly entries: readonly string[],
    own: readonly ClassFile[],
  ) {
    this.hasOwnCode = own.length > 0;
    this.graph = new JarGraph(linker.table);
    this.reachability = lazy(() => new Reachability(linker.table, this.graph, own));
  }

  judge(broken: Break, blame: Blame): Judgement {
    const { fault, place } = broken;
    const isOwn = this.hasOwnCode && this.reachOf(broken) === Reach.own;
    // The JDK adds methods to its interfaces, and its callers expect older implementations to lack them.
    if (blame.on === 'jdk' && fault.kind === 'unimplemented-method')
      return isOwn ? judgement('warning', 'own-code') : UNREMARKABLE;
    if (isNeverCalled(broken, this.linker)) return judgement(isOwn ? 'warning' : 'info', 'never-called');
    const { loader } = this.linker.table.scope;
    const mayBeElsewhere = fault.kind === 'missing-class' && (loader.shared ?? loader).mayBeJoined;
    if (mayBeElsewhere && !(blame.on === 'jdk' && blame.why === 'internal')) return UNREMARKABLE;
    if (isOwn) return judgement('error', 'own-code', blame.on === 'jdk' && blame.why === 'internal' && 'jdk-internal');
    const isDirect = this.hasOwnCode && this.reachOf(broken) === Reach.direct;
    if (isDirect && place === 'supertype') return judgement('error', 'reached');
    if (blame.on === 'jar') return this.judgeLibrary(broken, blame.jar, blame.isCertain);
    if (blame.on === 'jdk' && blame.why === 'member') {
      return !isHelper(broken) && this.reachOf(broken) >= Reach.reached
        ? judgement('error', 'reached')
        : this.ifReached(broken);
    }
    const absence = this.judgeAbsence(broken, blame);
    return absence === UNREMARKABLE && isDirect && place === 'static-initializer'
      ? judgement('warning', 'reached')
      : absence;
  }

  private reachOf({ caller }: Break): number {
    return this.reachability().of(caller);
  }

  private ifReached(broken: Break, ...hints: Hint[]): Judgement {
    const reach = this.reachOf(broken);
    if (reach >= Reach.reached) return judgement('warning', ...hints, 'reached');
    return judgement('info', ...hints, reach === Reach.dead ? 'dead-code' : 'not-reached');
  }

  /** A whole library that is absent is optional, unless something says otherwise. */
  private judgeAbsence(broken: Break, blame: Exclude<Blame, { on: 'jar' }>): Judgement {
    if (blame.on === 'jdk' && blame.why === 'later') return judgement('info', 'later-jdk');
    if (blame.on === 'jdk' && blame.why === 'removed-tool') return judgement('info', 'removed-from-jdk');
    const isRequired = blame.on === 'absent' && blame.required !== undefined;
    const isRemoved = blame.on === 'jdk' && blame.why === 'removed';
    const hasOtherCopy = broken.linksWith.length > 0;
    if (!blame.hasTwin && !isRequired && !isRemoved && !hasOtherCopy) return UNREMARKABLE;
    const hints: Hint[] = [
      blame.hasTwin && 'jakarta-twin',
      isRequired && 'declared-required',
      isRemoved && 'removed-from-jdk',
      hasOtherCopy && 'other-copy-links',
    ];
    const adapts = blame.hasTwin && usesBothNamespaces(this.linker.table.scope)(broken.caller.jar);
    return adapts || (isHelper(broken) && !isRequired && !hasOtherCopy)
      ? judgement('info', ...hints)
      : this.ifReached(broken, ...hints);
  }

  private judgeLibrary(broken: Break, library: Jar, isCertain: boolean): Judgement {
    const { jar } = broken.caller;
    const hasOtherCopy = broken.linksWith.length > 0;
    if (library === jar && !hasOtherCopy) {
      // One package was compiled as one. Across packages, a merge may have brought together what does not fit.
      const { culprit } = broken.fault;
      const isAcrossPackages = culprit !== undefined && culprit.packageName !== broken.caller.packageName;
      return isAcrossPackages ? this.ifReached(broken, 'same-jar') : judgement('info', 'same-jar');
    }
    const { mismatch, isInStep, isOptional } = relationBetween(jar)(library);
    if (isInStep && !isCertain) return judgement('info', 'family-in-step');
    if (this.reachOf(broken) === Reach.dead) return judgement('info', 'dead-code');

    const isReached = this.reachOf(broken) >= Reach.reached;
    if (
      !hasOtherCopy &&
      !(this.hasOwnCode && isReached) &&
      adaptsOtherVersion(jar, broken.caller.packageName, library)
    ) {
      return judgement('info', 'other-version-adapter');
    }
    const share = this.graph.shareUsing(library, jar);
    const isPeripheral = library !== jar && share < PERIPHERAL_SHARE;
    const hints: Hint[] = [
      hasOtherCopy && 'other-copy-links',
      mismatch,
      isOptional && 'declared-optional',
      isPeripheral && 'peripheral',
      isReached ? 'reached' : 'not-reached',
    ];
    if (hasOtherCopy || (mismatch && !isOptional)) {
      return judgement(isReached || this.entries.length === 0 ? 'error' : 'warning', ...hints);
    }
    const doubts = [
      // With no application in sight, any part of a jar may be in use, and a library that it is built on must fit.
      !isReached && (this.hasOwnCode || share <= CORE_SHARE || !isCertain),
      isOptional && (isPeripheral || !isReached || !isCertain),
      !isCertain && (isReached ? isPeripheral : share <= CORE_SHARE),
      !isCertain && isPeripheral && this.graph.absentLibraries(jar) >= MANY_ABSENT_LIBRARIES,
    ].filter(Boolean).length;
    return judgement(doubts === 0 ? 'error' : doubts === 1 ? 'warning' : 'info', ...hints);
  }
}

export function judgeBreaks({ linker, breaks }: Linkage, entries: readonly string[]): JudgedBreak[] {
  const own = ownCode(linker.table.scope, entries);
  const judge = new Judge(linker, entries, own);
  const blamer = new Blamer(linker.table);
  return [...breaks, ...internalBreaks(linker.table, own)].map((broken) => {
    const { caller, fault, place, ifFirst, linksWith, isCopysFault } = broken;
    const blame = blamer.blame(broken);
    const { severity, evidence } = judge.judge(broken, blame);
    return { caller, fault, place, ifFirst, linksWith, isCopysFault, blame, severity, evidence };
  });
}
