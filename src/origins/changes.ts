import type { Fix } from '../contract/fix.js';
import { type GraphNode, libraryOf } from '../formats/dependencies/graph.js';
import { lazy } from '../support/collections.js';
import { directIn, waysFrom, waysThrough } from './chains.js';
import { type ChangeDraft, type Edit, nodesOf, releasesOf, type Site, versioned } from './site.js';
import { replacing } from './version-changes.js';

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

/** A build with a version catalog declares there what it adds. */
function withCatalog({ module }: Site, edit: Edit): Edit[] {
  const declares = ['add', 'constrain', 'import-bom'].includes(edit.action) && !edit.isManagedBySpring;
  const catalog = declares ? module.setup?.().catalog : undefined;
  const libraries = edit.bom ? [edit.bom] : edit.libraries;
  const isListed = (library: string): boolean | undefined => catalog?.text.includes(library.split(':')[1]);
  if (!catalog || libraries.some(isListed)) return [edit];
  return [
    { action: 'add-to-catalog', files: [catalog.file], libraries },
    { ...edit, usesCatalog: true },
  ];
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
    return editsOf(site)
      .flatMap((edit) => withCatalog(site, edit))
      .map((edit) => ({ ...edit, modules: [name], files: edit.files ?? (buildFile ? [buildFile.shown] : []) }));
  });
}
