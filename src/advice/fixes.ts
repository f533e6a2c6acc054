import type { Scope } from '../classpath/scope.js';
import type { Fix, NoFix } from '../contract/fix.js';
import { dotted } from '../formats/java-names.js';
import { compareVersions } from '../formats/version.js';
import { identityOf, libraryName } from '../libraries/identity.js';
import { scalaRuntimeOf } from '../libraries/relations.js';
import type { Break } from '../linkage/linker.js';
import type { JudgedBreak } from '../reach/judge.js';
import { type Draft, type DraftOf, pathsOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { unique } from '../support/collections.js';
import { clashesOf, isLinkage } from './causes.js';
import type { RemovalSimulator } from './removal.js';
import { removalCandidates } from './removal-candidates.js';

/** A fix before it has any wording. */
export type FixDraft = Fix extends infer Each
  ? Each extends Fix
    ? Omit<Each, 'message' | 'maven' | 'gradle'>
    : never
  : never;

export interface FixContext {
  scope: Scope;
  /** The credible breaks, by the jar that they are blamed on. */
  credibleByLibrary: ReadonlyMap<Jar | undefined, readonly JudgedBreak[]>;
  /** Absent in a quick run, whose fixes stay unverified. */
  simulator?: RemovalSimulator;
}

function highest(versions: readonly (string | null | undefined)[]): string | undefined {
  return versions
    .filter((version) => typeof version === 'string')
    .sort(compareVersions)
    .at(-1);
}

function exampleOf(scope: Scope, breaks: readonly Break[]): string {
  const texts = breaks.map(({ caller, fault }) => {
    const member = fault.member >= 0 ? `.${scope.symbols.member(fault.member).name}` : '';
    return `${caller.jar.location.fileName} needs ${dotted(scope.symbols.text(fault.owner))}${member}`;
  });
  return texts.sort()[0];
}

function hostsIn(draft: Draft): string[] {
  if (draft.rule === 'version-conflict')
    return draft.facts.copies.filter(({ embedded }) => embedded).map(({ jar }) => jar);
  const clashes = draft.rule === 'fat-jar' && clashesOf(draft).length > 0;
  return clashes ? pathsOf(draft.jars) : [];
}

function removalFix({ scope, credibleByLibrary, simulator }: FixContext, draft: Draft): FixDraft | undefined {
  const candidates = removalCandidates(scope, draft);
  const involved = unique([...draft.jars, ...candidates.flat()]);
  const toCure = involved
    .flatMap((jar) => credibleByLibrary.get(jar) ?? [])
    .filter(({ linksWith }) => linksWith.some((jar) => involved.includes(jar)));
  const attempts: NoFix['attempts'] = [];
  for (const removed of candidates) {
    if (!simulator) return { action: 'remove', remove: pathsOf(removed), verified: false };
    const { broken, isCured } = simulator.simulate(removed);
    const left = broken.length === 0 ? toCure.filter((each) => !isCured(each)) : [];
    if (broken.length + left.length === 0) return { action: 'remove', remove: pathsOf(removed), verified: true };
    const example = exampleOf(scope, broken.length > 0 ? broken : left);
    attempts.push({
      remove: pathsOf(removed),
      breaks: broken.length,
      leavesBroken: left.length,
      example,
    });
  }
  const embeddedIn = unique(hostsIn(draft));
  const needsAnswer = attempts.length + embeddedIn.length > 0 || draft.rule === 'duplicate-class';
  return needsAnswer && draft.severity !== 'info'
    ? { action: 'none', verified: false, embeddedIn, attempts }
    : undefined;
}

function alignFix({ facts, jars }: DraftOf<'version-skew'>): FixDraft | undefined {
  const isScala = facts.basis === 'scala-suffix';
  const version = isScala
    ? jars.map(scalaRuntimeOf).find(Boolean)
    : highest(facts.members.map((member) => member.version));
  if (version === undefined) return undefined;
  const behind = jars.filter((jar) => (isScala ? !scalaRuntimeOf(jar) : identityOf(jar).version !== version));
  return { action: 'align', verified: false, family: facts.family, version, jars: pathsOf(behind), bom: facts.bom };
}

function replaceFix(scope: Scope, cause: Draft, consequences: readonly Draft[]): FixDraft | undefined {
  if (!isLinkage(cause) || cause.severity === 'info' || cause.facts.library === cause.facts.caller) return undefined;
  const jar = scope.jars.find(({ path }) => path === cause.facts.library);
  const library = jar ? libraryName(identityOf(jar)) : cause.facts.requiredLibrary;
  if (library === undefined || jar?.location.isFolder) return undefined;
  const callers = [cause, ...consequences.filter(isLinkage).filter(({ severity }) => severity !== 'info')].map(
    ({ facts }) => facts,
  );
  const present = jar && identityOf(jar).version;
  const declared = callers.map(({ declaredVersion }) => declaredVersion).filter((version) => version !== present);
  const version = highest(declared) ?? null;
  return {
    action: 'replace',
    verified: false,
    jar: jar?.path ?? null,
    library,
    version,
    isUpgrade: version !== null && present !== undefined && compareVersions(version, present) > 0,
    neededBy: unique(callers.map(({ caller }) => caller)),
  };
}

/** The smallest action that ends a finding and what it causes. */
export function fixFor(context: FixContext, draft: Draft, consequences: readonly Draft[]): FixDraft | undefined {
  if (draft.rule === 'version-skew') return alignFix(draft);
  return isLinkage(draft) ? replaceFix(context.scope, draft, consequences) : removalFix(context, draft);
}
