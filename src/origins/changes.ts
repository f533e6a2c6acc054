import type { Scope } from '../classpath/scope.js';
import type { BuildChange } from '../contract/build.js';
import type { AlignFix, Fix, ReplaceFix } from '../contract/fix.js';
import { FAMILIES } from '../conventions/families.js';
import type { BuildModule } from '../discover/build-module.js';
import { type DependencyGraph, type GraphNode, libraryOf } from '../formats/dependencies/graph.js';
import { parseJarName } from '../formats/jar-name.js';
import { compareVersions, releaseLine } from '../formats/version.js';
import { nodesIn } from '../libraries/graph-nodes.js';
import { groupBy, lazy, memoized } from '../support/collections.js';
import { directIn, waysFrom, waysThrough } from './chains.js';

/** A change before it has any wording. */
export type ChangeDraft = Omit<BuildChange, 'message' | 'maven' | 'gradle'>;
type Edit = Omit<ChangeDraft, 'modules' | 'files'>;

/** A module that has the problem. */
export interface Site {
  module: BuildModule;
  scope: Scope;
}

function versioned(node: GraphNode, version = node.version): string {
  return `${libraryOf(node)}:${version}`;
}

const jarsIn = memoized((scope: Scope) =>
  memoized((graph: DependencyGraph) => {
    const placed = scope.audited.map((jar) => ({ path: jar.path, node: nodesIn(graph)(jar) }));
    return {
      byPath: groupBy(placed, ({ path }) => path),
      byLibrary: groupBy(placed, ({ node }) => node && libraryOf(node)),
    };
  }),
);

/** The jars of the site that are a release of the node's library. */
function releasesOf({ module, scope }: Site, node: GraphNode): { path: string; node: GraphNode | undefined }[] {
  return jarsIn(scope)(module.graph).byLibrary.get(libraryOf(node)) ?? [];
}

/** Undefined if the graph lacks one of the jars, since a part of a fix may do harm. */
function nodesOf({ module, scope }: Site, paths: readonly string[]): GraphNode[] | undefined {
  const nodes = paths.flatMap((path) => jarsIn(scope)(module.graph).byPath.get(path) ?? []).map(({ node }) => node);
  return nodes.length > 0 && nodes.every((node) => node !== undefined) ? nodes : undefined;
}

/** `isEdited` tells another module of the build that gets the same fix, and passes it on. */
function removing(site: Site, gone: GraphNode[], isEdited: (node: GraphNode) => boolean): Edit[] {
  const direct = directIn(site.module.graph);
  const edits = direct.flatMap((dependency): Edit[] => {
    const { to } = dependency;
    if (gone.includes(to)) return [{ action: 'delete', dependency: libraryOf(to), libraries: [] }];
    const reached = waysThrough(dependency);
    const libraries = isEdited(to) ? [] : gone.filter((node) => reached.has(node)).map(libraryOf);
    return libraries.length > 0 ? [{ action: 'exclude', dependency: libraryOf(to), libraries }] : [];
  });
  // The build would drop what only those jars bring in, and the fix was checked with it.
  const staying = lazy(() => waysFrom(direct, new Set(gone)));
  const isPresent = (node: GraphNode): boolean => releasesOf(site, node).some((jar) => jar.node === node);
  const orphans = gone
    .flatMap(({ dependencies }) => dependencies.map(({ to }) => to))
    .filter((node) => isPresent(node) && !gone.includes(node) && !staying().has(node));
  const isOwnDoing = edits.length > 0 && orphans.length > 0;
  return isOwnDoing ? [...edits, { action: 'add', libraries: orphans.map((node) => versioned(node)) }] : edits;
}

/** The module's own name for a release of its family. */
function releaseOf({ artifact }: GraphNode, version: string): string {
  const rule = FAMILIES.find(({ withoutPatch }) => withoutPatch?.artifact === artifact)?.withoutPatch;
  return rule && compareVersions(version, rule.since) >= 0 ? releaseLine(version, 2) : version;
}

/** The version of each library that the fix moves. One that it adds comes with those, by their poms. */
function movesOf(site: Site, fix: ReplaceFix | AlignFix): Map<GraphNode, string> {
  const named = nodesOf(site, fix.action === 'align' ? fix.jars : [fix.jar ?? '', ...(fix.modules ?? [])]) ?? [];
  if (!fix.use)
    return new Map(
      fix.maven || fix.action === 'align' ? named.map((node) => [node, releaseOf(node, fix.version ?? '')]) : [],
    );
  const moves = fix.use.flatMap((path): [GraphNode, string][] => {
    const name = path.replace(/^.*\//, '');
    const node = site.module.graph.nodes.find(({ artifact }) => artifact === parseJarName(name).artifact);
    return node ? [[node, parseJarName(name).version ?? '']] : [];
  });
  return new Map(moves);
}

function replacing(site: Site, fix: ReplaceFix | AlignFix): Edit[] {
  if (fix.version === null) return [];
  if (fix.action === 'replace' && fix.jar === null)
    return fix.library.includes(':') ? [{ action: 'add', libraries: [`${fix.library}:${fix.version}`] }] : [];
  const { graph } = site.module;
  // In Maven, a version that a module writes itself wins over a managed one.
  const direct = graph.tool === 'gradle' ? [] : directIn(graph).map(({ to }) => to);
  const moves = [...movesOf(site, fix)];
  const own = moves
    .filter(([node]) => direct.includes(node))
    .map(
      ([node, version]): Edit => ({
        action: 'set-version',
        dependency: libraryOf(node),
        libraries: [versioned(node, version)],
      }),
    );
  const libraries = moves.filter(([node]) => !direct.includes(node)).map(([node, version]) => versioned(node, version));
  if (libraries.length === 0) return own;
  const bom = fix.bom && !fix.use ? `${fix.bom}:${fix.version}` : undefined;
  return [...own, bom ? { action: 'import-bom', libraries, bom } : { action: 'manage', libraries }];
}

/** The edits of build files that carry a fix out, one module at a time. */
export function changesFor(fix: Fix, sites: readonly Site[]): ChangeDraft[] {
  if (fix.action === 'none') return [];
  const isEdited = ({ group, artifact }: GraphNode): boolean =>
    sites.some(({ module: { graph } }) => graph.root.artifact === artifact && graph.root.group === group);
  const editsOf = (site: Site): Edit[] => {
    if (fix.action !== 'remove') return replacing(site, fix);
    const gone = nodesOf(site, fix.remove);
    // An exclusion has no version, so it would take another copy of the library with it.
    const takesMore = gone?.some((node) => releasesOf(site, node).some(({ path }) => !fix.remove.includes(path)));
    return gone && !takesMore ? removing(site, gone, isEdited) : [];
  };
  return sites.flatMap((site) => {
    const { name, buildFile } = site.module;
    return editsOf(site).map((edit) => ({ ...edit, modules: [name], files: buildFile ? [buildFile.shown] : [] }));
  });
}
