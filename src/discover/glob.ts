import { realpathSync } from 'node:fs';
import { parse, sep } from 'node:path';
import { sortedBy } from '../support/collections.js';
import { childNames, fastGlob, subfolderNames } from './directory.js';
import { DiskPath } from './location.js';
import { globMatcher } from './path-pattern.js';

function realPath({ absolute }: DiskPath): string {
  try {
    return realpathSync.native(absolute);
  } catch {
    return absolute;
  }
}

/** Each folder once, and by its real name if that is among them. So links that loop add nothing. */
function distinctFolders(paths: readonly DiskPath[]): DiskPath[] {
  const folders = new Map<string, DiskPath>();
  for (const path of paths.filter((each) => each.isDirectory())) {
    const real = realPath(path);
    if (!folders.has(real) || real === path.absolute) folders.set(real, path);
  }
  return [...folders.values()];
}

/** The folder and all below it. A link to a folder above itself is a loop, and is not followed. */
function tree(root: DiskPath): DiskPath[] {
  const found = new Map<string, DiskPath>();
  const entrances = [root];
  const visit = (folder: DiskPath, real: string): void => {
    if (found.has(real)) return;
    found.set(real, folder);
    for (const name of subfolderNames(folder)) {
      const child = folder.resolve(name);
      const target = realPath(child);
      const asParent = target.endsWith(sep) ? target : target + sep;
      if (target === real + sep + name) visit(child, target);
      else if (!(real + sep).startsWith(asParent)) entrances.push(child);
    }
  };
  for (const entrance of entrances) visit(entrance, realPath(entrance));
  return [...found.values()];
}

function matchesIn(folder: DiskPath, part: string): DiskPath[] {
  if (part === '**') return tree(folder);
  // "Program Files (x86)" is a name where it exists, whatever else it could mean.
  if (part !== '*' && folder.resolve(part).stats()) return [folder.resolve(part)];
  const choices = part.includes('{')
    ? fastGlob()
        .generateTasks(part)
        .flatMap(({ positive }) => positive)
    : [];
  if (choices.length > 1) return choices.flatMap((choice) => walk(folder, choice));
  return childNames(folder)
    .filter(globMatcher(part))
    .map((name) => folder.resolve(name));
}

function walk(start: DiskPath, pattern: string): DiskPath[] {
  // A slash within braces belongs to one of the choices.
  const parts: string[] = pattern.match(/(?:\{[^{}]*,[^{}]*\}|[^/])+/g) ?? [];
  if (parts.at(-1) === '**') parts.push('*');
  return parts.reduce(
    (paths: DiskPath[], part) => distinctFolders(paths).flatMap((folder) => matchesIn(folder, part)),
    [start],
  );
}

/** What the user's glob matches, sorted. A folder that cannot be listed may hold jars, so that throws. */
export function pathsMatching(pattern: string, cwd: string): DiskPath[] {
  const { root } = parse(pattern);
  const paths = walk(DiskPath.of(root || '.', cwd), pattern.slice(root.length));
  const byName = new Map((pattern.endsWith('/') ? distinctFolders(paths) : paths).map((path) => [path.shown, path]));
  return sortedBy(byName.values(), ({ shown }) => shown);
}
