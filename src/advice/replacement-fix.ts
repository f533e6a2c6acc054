import { compareVersions } from '../formats/version.js';
import { identityOf, libraryName } from '../libraries/identity.js';
import { scalaRuntimeOf } from '../libraries/relations.js';
import { type Draft, type DraftOf, pathsOf } from '../rules/rule.js';
import { unique } from '../support/collections.js';
import { isLinkage } from './causes.js';
import type { FixContext, FixDraft } from './fix-draft.js';

function highest(versions: readonly (string | null | undefined)[]): string | undefined {
  return versions
    .filter((version) => typeof version === 'string')
    .sort(compareVersions)
    .at(-1);
}

export function alignFix({ facts, jars }: DraftOf<'version-skew'>): FixDraft | undefined {
  const isScala = facts.basis === 'scala-suffix';
  const version = isScala
    ? jars.map(scalaRuntimeOf).find(Boolean)
    : highest(facts.members.map((member) => member.version));
  if (version === undefined) return undefined;
  const behind = jars.filter((jar) => (isScala ? !scalaRuntimeOf(jar) : identityOf(jar).version !== version));
  return { action: 'align', verified: false, family: facts.family, version, jars: pathsOf(behind), bom: facts.bom };
}

export function replaceFix({ scope }: FixContext, cause: Draft, consequences: readonly Draft[]): FixDraft | undefined {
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
