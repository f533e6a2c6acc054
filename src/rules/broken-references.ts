import { losesToJdk } from '../classpath/jdk-copies.js';
import type { Scope } from '../classpath/scope.js';
import type { BreakKind, BrokenReference } from '../contract/linkage.js';
import { compareSeverity, type Severity } from '../contract/severity.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { identityOf, libraryName } from '../libraries/identity.js';
import { isNamedFor } from '../libraries/library-packages.js';
import { declarationOf } from '../libraries/needs.js';
import { jvmError, type Names } from '../linkage/jvm-error.js';
import type { Break } from '../linkage/linker.js';
import { isNearGuard } from '../linkage/near-guard.js';
import type { Jar } from '../scan/jar.js';
import { compareText, groupBy, memoized, memoizedByValue, unique } from '../support/collections.js';
import { watchMemory } from '../support/memory.js';
import type { JudgedBreak } from '../verdict/judge.js';
import { type Observation, pathsOf, type Rule } from './rule.js';

export type LinkageRuleName = 'missing-class' | 'missing-member' | 'incompatible-class';

export function namesOf({ symbols }: Scope, { caller, fault }: Break): Names {
  const member = fault.member >= 0 ? symbols.member(fault.member) : undefined;
  const [from, owner] = [symbols.className(caller.info.name), symbols.className(fault.owner)];
  return { from, owner, name: member?.name, descriptor: member?.descriptor };
}

/** Many references throw the same, and each audit of a plan has them again. */
const sharedTexts = memoized((_symbols: Symbols) => memoizedByValue((text: string) => text));

export function toReference(scope: Scope, broken: JudgedBreak): BrokenReference {
  const { fault, place, severity, evidence, path, ifFirst, linksWith } = broken;
  watchMemory();
  const names = namesOf(scope, broken);
  return {
    from: names.from,
    owner: names.owner,
    name: names.name,
    descriptor: names.descriptor,
    kind: fault.kind,
    error: sharedTexts(scope.symbols)(jvmError(broken, names, scope.platform.release)),
    place,
    severity,
    evidence,
    nearGuard: isNearGuard(broken) || undefined,
    path: path && [...path.steps, names.name !== undefined ? `${names.owner}.${names.name}` : names.owner],
    omittedSteps: path?.omitted || undefined,
    ifFirst: ifFirst.length > 0 ? pathsOf(ifFirst) : undefined,
    linksWith: linksWith.length > 0 ? pathsOf(linksWith) : undefined,
  };
}

/** A class that cannot be loaded or initialized does more harm than one broken call. */
function compareReferences(a: BrokenReference, b: BrokenReference): number {
  return (
    compareSeverity(a.severity, b.severity) ||
    Number(!a.path) - Number(!b.path) ||
    Number(a.place === 'code') - Number(b.place === 'code') ||
    (a.path?.length ?? 0) - (b.path?.length ?? 0) ||
    compareText(a.from, b.from) ||
    compareText(a.owner, b.owner) ||
    compareText(a.error, b.error)
  );
}

/** What a caller's references are grouped by. All that is merely absent makes one note. */
function targetOf({ blame, severity }: JudgedBreak): Jar | string {
  if (blame.on === 'jar') return blame.jar;
  if (blame.on === 'jdk') return 'jdk';
  if (severity === 'info') return blame.inJdk ? 'jdk' : 'optional';
  if (blame.twin) return blame.twin;
  if (blame.inJdk) return 'jdk';
  return blame.dependency ? `absent ${libraryName(blame.dependency)}` : 'absent';
}

/** Whether each reference of the finding's severity breaks only in some orders. */
export function dependsOnOrder(references: readonly BrokenReference[], severity: Severity): boolean {
  return references.every((reference) => reference.severity !== severity || reference.ifFirst);
}

function emptyJarFor(scope: Scope, { owner }: BrokenReference): Jar | undefined {
  const empty = scope.audited.filter(({ packages, location }) => packages.size === 0 && !location.isFolder);
  return empty.find((jar) => isNamedFor(identityOf(jar), packageOf(slashed(owner))));
}

function observe(scope: Scope, target: Jar | string, breaks: JudgedBreak[]): Observation<LinkageRuleName> {
  const [{ caller, blame }] = breaks;
  const references = breaks.map((broken) => toReference(scope, broken)).sort(compareReferences);
  const [{ severity }] = references;
  const library = typeof target === 'string' ? undefined : target;
  const required = blame.on === 'absent' && `${target}`.startsWith('absent') ? blame.dependency : undefined;
  const nearest =
    target === 'absent' ? breaks.flatMap(({ blame }) => (blame.on === 'absent' && blame.nearest) || []) : [];
  const others = unique([...breaks.flatMap(({ linksWith }) => linksWith), ...nearest]);
  return {
    severity,
    jars: unique([
      caller.jar,
      ...(library ? [library] : []),
      ...others.sort((a, b) => scope.positionOf(a) - scope.positionOf(b)),
    ]),
    subject: typeof target === 'string' ? target : target === caller.jar ? 'itself' : '',
    orderDependent: dependsOnOrder(references, severity),
    facts: {
      caller: caller.jar.path,
      library: library?.path ?? (target === 'jdk' ? target : null),
      declaredVersion: (required ?? (library && declarationOf(caller.jar)(library)))?.version,
      requiredLibrary: required && libraryName(required),
      emptyJar: target === 'absent' ? emptyJarFor(scope, references[0])?.path : undefined,
      references,
    },
  };
}

/** One finding per calling jar and library, for the kinds of break that the rule covers. */
export function linkageRule<Name extends LinkageRuleName>(
  name: Name,
  covers: (kind: BreakKind) => boolean,
): Rule<Name> {
  return {
    name,
    check({ scope, breaks }) {
      const byCaller = groupBy(
        breaks.filter(({ caller, fault }) => covers(fault.kind) && !losesToJdk(scope, caller)),
        ({ caller }) => caller.jar,
      );
      return [...byCaller.values()].flatMap((own) =>
        [...groupBy(own, targetOf)].map(([target, same]) => observe(scope, target, same) as Observation<Name>),
      );
    },
  };
}
