import { readdirSync, realpathSync } from 'node:fs';
import { compareText } from '../support/collections.js';
import type { DiskPath } from './location.js';

/**
 * The names in and below a folder; those of folders end in a slash. Links wait their turn, so that a folder is listed
 * once, and under its real name if it has one here. What cannot be listed is passed over.
 */
export function namesUnder(root: DiskPath): string[] {
  const names: string[] = [];
  const visited = new Set<string>();
  const linked = [''];
  const list = (folder: string): void => {
    try {
      const real = realpathSync.native(root.resolve(folder).absolute);
      if (visited.size === visited.add(real).size) return;
      if (folder !== '') names.push(folder);
      for (const child of readdirSync(real, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name))) {
        const name = folder + child.name;
        if (child.isDirectory()) list(`${name}/`);
        else if (child.isSymbolicLink() && root.resolve(name).isDirectory()) linked.push(`${name}/`);
        else names.push(name);
      }
    } catch {
      // Whatever loads from the folder reports it.
    }
  };
  for (const folder of linked) list(folder);
  return names;
}
