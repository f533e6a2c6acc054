import type { Scope } from '../classpath/scope.js';
import { compareVersions, releaseLine } from '../formats/version.js';
import { overriddenVersion } from '../libraries/graph-nodes.js';
import { identityOf, libraryName, versionOf } from '../libraries/identity.js';
import { type Draft, pathsOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { unique } from '../support/collections.js';
import { isLinkage } from './causes.js';
import type { FixDraft } from './fix-draft.js';
import { mayLead, modulesReleasedWith } from './modules.js';
import type { Replacement } from './replacement-fix.js';

/** The overridden modules of a family, if it is in step without those overrides. */
function strays({ jars }: Draft): Jar[] {
  const lines = jars
    .filter((jar) => !mayLead(jar))
    .map((jar) => releaseLine(overriddenVersion(jar) ?? versionOf(jar), 2));
  return unique(lines).length === 1 ? jars.filter(overriddenVersion) : [];
}

/** The library, or else its caller, if Spring Boot's version of it lies in the direction that would help. */
function culprits(scope: Scope, { jars: [caller, ...others] }: Draft, path: string | null, fix: FixDraft): Jar[] {
  if (fix.action !== 'replace') return [];
  const library = others.find((jar) => jar.path === path);
  const helps = (jar: Jar): boolean => {
    const managed = overriddenVersion(jar);
    if (!managed || !fix.direction) return managed !== undefined;
    const isNewer = compareVersions(managed, versionOf(jar)) > 0;
    if (jar.path !== fix.jar) return isNewer !== (fix.direction === 'newer');
    return fix.direction === 'newer' ? isNewer && compareVersions(managed, fix.version ?? '') >= 0 : !isNewer;
  };
  const jar = [library ?? [], caller].flat().find(helps);
  return jar ? [jar, ...modulesReleasedWith(scope, jar).filter(overriddenVersion)] : [];
}

/** Where a problem comes from a version that the build sets against Spring Boot's, the first choice is to undo that. */
export function undoFix(scope: Scope, draft: Draft, otherwise: FixDraft | undefined): Replacement | undefined {
  const boot = otherwise && scope.loader.modules?.[0].setup?.().boot;
  if (!boot) return undefined;
  const [jar, ...modules] = isLinkage(draft) ? culprits(scope, draft, draft.facts.library, otherwise) : strays(draft);
  const version = jar && overriddenVersion(jar);
  if (!version) return undefined;
  const isUpgrade = compareVersions(version, versionOf(jar)) > 0;
  const movesSame =
    otherwise.action === 'align' ? otherwise.jars.includes(jar.path) : 'jar' in otherwise && otherwise.jar === jar.path;
  return {
    action: 'replace',
    verified: false,
    jar: jar.path,
    library: libraryName(identityOf(jar)),
    version,
    isUpgrade,
    direction: isUpgrade ? 'newer' : 'older',
    neededBy: pathsOf(draft.jars.filter((other) => other !== jar && !modules.includes(other))),
    modules: modules.length > 0 ? pathsOf(modules) : undefined,
    grounds: { override: { boot: boot.version, otherwise: movesSame ? undefined : otherwise } },
  };
}
