import type { Scope } from '../classpath/scope.js';
import type { RuleName } from '../contract/facts.js';
import { compareVersions, releaseLine } from '../formats/version.js';
import { identityOf, libraryName, versionOf } from '../libraries/identity.js';
import { familyOf, scalaRuntimeOf, scalaSuffixOf } from '../libraries/relations.js';
import { type Draft, type DraftOf, pathsOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate, unique } from '../support/collections.js';
import type { FixDraft } from './fix-draft.js';
import { highest, type Replacement } from './replacement-fix.js';

type Skew = DraftOf<'version-skew'>;

const OF_COPIES: readonly RuleName[] = ['duplicate-class', 'fat-jar', 'version-conflict'];

/** A module that may be ahead of the rest does not say where the rest should go. */
function mayLead(jar: Jar): boolean {
  return familyOf(jar)?.mayLead?.test(identityOf(jar).artifact) ?? false;
}

function moving({ facts }: Skew, behind: readonly Jar[], version: string | undefined): FixDraft | undefined {
  const jars = pathsOf(behind.filter((jar) => !jar.location.isGenerated));
  if (version === undefined || jars.length === 0) return undefined;
  return { action: 'align', verified: false, family: facts.family, version, jars, bom: facts.bom };
}

/** Where every jar is built for one later Scala, it is the standard library that is behind. */
function raisedScala(scope: Scope, runtime: Jar): Replacement | undefined {
  const users = scope.audited.filter(scalaSuffixOf);
  const [line, other] = unique(users.map((jar) => scalaSuffixOf(jar)?.replace(/^3$/, '2.13')));
  if (!line || other || compareVersions(line, scalaRuntimeOf(runtime) ?? '') <= 0) return undefined;
  return {
    action: 'replace',
    verified: false,
    jar: runtime.path,
    library: libraryName(identityOf(runtime)),
    version: line,
    isUpgrade: true,
    neededBy: pathsOf(users),
    direction: 'newer',
    grounds: { declaredBy: users[0].path, isBound: true },
  };
}

function scalaFix(scope: Scope, skew: Skew): FixDraft | undefined {
  const runtime = skew.jars.find(scalaRuntimeOf);
  const others = skew.jars.filter((jar) => !scalaRuntimeOf(jar));
  return runtime && (raisedScala(scope, runtime) ?? moving(skew, others, scalaRuntimeOf(runtime)));
}

const fixes = new WeakMap<Skew, FixDraft | undefined>();

export function alignFix(scope: Scope, skew: Skew): FixDraft | undefined {
  return getOrCreate(fixes, skew, () => findFix(scope, skew));
}

function findFix(scope: Scope, skew: Skew): FixDraft | undefined {
  if (skew.facts.basis === 'scala-suffix') return scalaFix(scope, skew);
  const version = highest(skew.jars.filter((jar) => !mayLead(jar)).map(versionOf));
  const orderIn = (jar: Jar, digits: number): number =>
    compareVersions(releaseLine(versionOf(jar), digits), releaseLine(version ?? '', digits));
  const isBehind = (jar: Jar): boolean => (mayLead(jar) ? orderIn(jar, 2) < 0 : orderIn(jar, 3) !== 0);
  return moving(skew, skew.jars.filter(isBehind), version);
}

/**
 * Why a module that has to move with its family may not go as the duplicate of a stranger:
 * the stranger has the classes of the old release only.
 */
export function strandedModule(
  scope: Scope,
  skews: readonly Skew[],
  draft: Draft,
  removed: readonly Jar[],
): string | undefined {
  const isOfSkew = ({ jars }: Skew): boolean => draft.jars.some((jar) => jars.includes(jar) && !removed.includes(jar));
  for (const skew of OF_COPIES.includes(draft.rule) ? skews.filter((each) => !isOfSkew(each)) : []) {
    const fix = alignFix(scope, skew);
    if (fix?.action === 'align' && removed.some(({ path }) => fix.jars.includes(path)))
      return `loses a module that has to move to ${fix.family} ${fix.version}`;
  }
  return undefined;
}
