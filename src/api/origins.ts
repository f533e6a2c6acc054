import type { Audit } from '../audit/audit.js';
import type { Scope } from '../classpath/scope.js';
import type { Chain, Origin } from '../contract/build.js';
import type { Fix } from '../contract/fix.js';
import type { Finding } from '../contract/report.js';
import type { BuildModule } from '../discover/build-module.js';
import { readTextFile } from '../discover/text-file.js';
import { linesInGradleFile, linesInPom } from '../formats/dependencies/declaration-line.js';
import { nodesIn } from '../libraries/graph-nodes.js';
import { linksOf, waysTo } from '../origins/chains.js';
import { changesFor } from '../origins/changes.js';
import { originsAmong } from '../origins/neighbours.js';
import { wordChanges } from '../report/wording/changes.js';
import type { Jar } from '../scan/jar.js';
import { groupBy, memoized, sortedBy, unique } from '../support/collections.js';
import { listed } from '../support/words.js';

const linesIn = memoized(({ buildFile }: BuildModule) => {
  const text = buildFile?.stats()?.isFile() ? readTextFile(buildFile, 'build file') : '';
  return buildFile?.name.endsWith('.xml') ? linesInPom(text) : linesInGradleFile(text);
});

function chainsTo(jar: Jar): Chain[] {
  return (jar.loader.modules ?? []).flatMap((module) => {
    const node = nodesIn(module.graph)(jar);
    return (node ? waysTo(module.graph, node) : []).map((way) => ({
      module: module.name,
      ...linksOf(way),
      file: module.buildFile?.shown,
      line: linesIn(module)(way.first.to),
    }));
  });
}

function originsIn(scope: Scope, jars: readonly Jar[], isQuick: boolean): Origin[] {
  if (!scope.loader.modules) return originsAmong(scope, jars, isQuick);
  return jars.map((jar) => ({ jar: jar.path, chains: chainsTo(jar), declaredBy: [], usedBy: [] }));
}

/** What brings in each jar of these findings. */
export function originsOf(findings: readonly Finding[], { advice }: Audit, isQuick: boolean): Origin[] {
  const places = findings.flatMap(({ id }) => advice.get(id) ?? []);
  const all = [...groupBy(places, ({ context }) => context.scope)].flatMap(([scope, advised]) => {
    const jars = unique(advised.flatMap(({ draft }) => draft.jars)).filter(({ location }) => !location.isFolder);
    return originsIn(scope, jars, isQuick);
  });
  const origins = [...groupBy(all, ({ jar }) => jar)].map(([jar, same]) => ({
    jar,
    chains: same.flatMap(({ chains }) => chains),
    declaredBy: unique(same.flatMap(({ declaredBy }) => declaredBy)),
    usedBy: unique(same.flatMap(({ usedBy }) => usedBy)),
  }));
  const isTelling = ({ chains, declaredBy, usedBy }: Origin): boolean =>
    chains.length + declaredBy.length + usedBy.length > 0;
  return sortedBy(origins.filter(isTelling), ({ jar }) => jar);
}

/** The fix with the edits that carry it out in these applications, as far as they have a graph. */
export function withChanges(fix: Fix, scopes: readonly Scope[]): Fix {
  const sites = scopes.flatMap((scope) => (scope.loader.modules ?? []).map((module) => ({ module, scope })));
  const changes = wordChanges(changesFor(fix, sites), sites[0]?.module.graph.tool);
  const unresolved = sites.flatMap(({ module }) => module.unresolved ?? []);
  const absent = changes
    .flatMap(({ libraries, bom }) => bom ?? libraries)
    .filter((library) => unresolved.includes(library));
  if (absent.length === 0) return changes.length > 0 ? { ...fix, changes } : fix;
  const message = `${fix.message} The build's repositories do not have ${listed(unique(absent))}, so there is no text to paste.`;
  return { ...fix, message, maven: undefined, gradle: undefined };
}
