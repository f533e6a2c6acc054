import type { Scope } from '../classpath/scope.js';
import { compareVersions, releaseLine } from '../formats/version.js';
import { identityOf, libraryName, versionOf } from '../libraries/identity.js';
import { scalaRuntimeOf, scalaSuffixOf } from '../libraries/relations.js';
import { type Draft, type DraftOf, pathsOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate, unique } from '../support/collections.js';
import { OF_COPIES } from './causes.js';
import type { FixDraft } from './fix-draft.js';
import { isAtHand, isResourceModule, mayLead } from './modules.js';
import { highest, type Replacement } from './replacement-fix.js';

type Skew = DraftOf<'version-skew'>;

function moving(
  scope: Scope,
  { facts }: Skew,
  behind: readonly Jar[],
  version: string | undefined,
): FixDraft | undefined {
  if (version === undefined) return undefined;
  const due = behind.filter((jar) => !jar.location.isGenerated && !isAtHand(scope, jar, version));
  const jars = pathsOf([...due, ...scope.audited.filter((jar) => due.some((module) => isResourceModule(jar, module)))]);
  return jars.length > 0
    ? { action: 'align', verified: false, family: facts.family, version, jars, bom: facts.bom }
    : undefined;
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
  return runtime && (raisedScala(scope, runtime) ?? moving(scope, skew, others, scalaRuntimeOf(runtime)));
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
  return moving(scope, skew, skew.jars.filter(isBehind), version);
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
