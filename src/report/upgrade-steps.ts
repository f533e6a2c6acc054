// Sorts what is worse on the new Java by what to do about it.
import type { Scope } from '../classpath/scope.js';
import type { BrokenReference } from '../contract/linkage.js';
import { compareSeverity, worstOf } from '../contract/severity.js';
import type { JdkUse, UpgradeResult } from '../contract/upgrade.js';
import { ALLOW_SECURITY_MANAGER, DROPPED_APIS, UNSUPPORTED_CALLS } from '../conventions/jdk-changes.js';
import { slashed } from '../formats/java-names.js';
import { flagAgainst } from '../formats/stack-trace/symptoms.js';
import { Step } from '../kernel/layout.js';
import { positionsWith } from '../linkage/sites.js';
import { isThrownAt } from '../reach/breaks.js';
import { toReference } from '../rules/broken-references.js';
import { compareText, groupBy, unique } from '../support/collections.js';
import { listed } from '../support/words.js';
import type { JudgedBreak } from '../verdict/judge.js';
import { DEEDS, replacementOf, targetOf } from './wording/jdk.js';

export interface Worsened {
  use: JdkUse;
  reference: BrokenReference;
  isOwn: boolean;
  flag?: string;
  /** For a reader of class files, its jar and the last release that it reads. */
  reader?: { jar: string; upTo: number };
}

export function worsened(scope: Scope, broken: JudgedBreak, isOwn: boolean): Worsened {
  const { symbols, platform } = scope;
  const { caller, fault, at, severity } = broken;
  const reference = toReference(scope, broken);
  const { from, owner, name, descriptor, error, path } = reference;
  const positions = at
    ? [at.position]
    : positionsWith(caller, (kind, type, member) => kind !== Step.Text && isThrownAt(broken, type, member));
  const methods = unique(positions.map((position) => symbols.member(caller.info.memberAt(position)).name));
  const call = UNSUPPORTED_CALLS.find(
    (each) => each.owner === slashed(owner) && each.member === `${name}.${descriptor}`,
  );
  const readerJar = fault.reads && scope.contenders(slashed(owner))[0]?.jar.path;
  return {
    use: {
      jar: caller.jar.path,
      from,
      methods,
      target: fault.reads ? owner : targetOf(reference),
      error,
      severity,
      path,
    },
    reference,
    isOwn,
    flag: platform.release <= (call?.allowedUpTo ?? 0) ? ALLOW_SECURITY_MANAGER : flagAgainst(error),
    reader: fault.reads && readerJar ? { jar: readerJar, upTo: fault.reads.upTo } : undefined,
  };
}

function apiOf({ reference }: Worsened): (typeof DROPPED_APIS)[number] | undefined {
  return DROPPED_APIS.find(({ packages }) => packages.test(slashed(reference.owner)));
}

function reasonOf(all: readonly Worsened[]): string {
  const [{ reader, reference }] = all;
  if (reader)
    return `Its ASM reads classes up to Java ${reader.upTo}, and fails if it is given a later one, such as the JDK's own`;
  const deed = DEEDS[reference.kind];
  const targets = listed(
    unique(all.filter((each) => each.reference.kind === reference.kind).map(({ use }) => use.target)),
  );
  if (deed) return reference.kind === 'loader-cast' ? `It ${deed}` : `It ${deed}: ${targets}`;
  return reference.kind.startsWith('missing-')
    ? `It needs ${targets}, which this Java lacks`
    : `It does not fit this Java's ${targets}`;
}

export function stepsFor(found: readonly Worsened[]): Pick<UpgradeResult, 'apis' | 'flags' | 'libraries' | 'ownCode'> {
  const keyOf = ({ use }: Worsened): string => [use.jar, use.from, use.target, use.methods].join('\0');
  const all = [...groupBy(found, keyOf).values()]
    .map((same) => same.toSorted((a, b) => compareSeverity(a.use.severity, b.use.severity))[0])
    .sort((a, b) => compareSeverity(a.use.severity, b.use.severity) || compareText(keyOf(a), keyOf(b)));
  const entries = <Key, More>(
    key: (each: Worsened) => Key | undefined | false,
    more: (key: Key, same: Worsened[]) => More,
  ) =>
    [...groupBy(all, key)].flatMap(([name, same]) =>
      name
        ? {
            ...more(name, same),
            severity: worstOf(same.map(({ use }) => use.severity)),
            uses: same.map(({ use }) => use),
          }
        : [],
    );
  // The Nashorn that is a library has its classes in another package.
  const hasOtherCure = (each: Worsened): boolean =>
    apiOf(each) !== undefined && !(each.reference.owner.startsWith('jdk.') && each.reference.kind === 'missing-class');
  return {
    apis: entries(apiOf, ({ name, add }) => ({ name, add: [...add] })),
    flags: entries(
      ({ flag, use }) => use.severity !== 'info' && flag,
      (flag) => ({ flag }),
    ),
    libraries: entries(
      (each) => each.reader?.jar ?? (!each.isOwn && !each.flag && !hasOtherCure(each) && each.use.jar),
      (jar, same) => ({ jar, reason: reasonOf(same) }),
    ),
    ownCode: all
      .filter((each) => each.isOwn && !each.reader && !hasOtherCure(each))
      .map(({ use }) => ({ ...use, replacement: replacementOf(use.target) })),
  };
}
