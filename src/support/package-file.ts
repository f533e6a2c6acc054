import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lazy } from './collections.js';

// This code runs from src/support/ in tests and from a bundle in dist/ otherwise.
const packageFolder = lazy((): string => {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
});

/** The absolute path of a file that ships with jarclash. */
export function packageFile(relativePath: string): string {
  return join(packageFolder(), relativePath);
}
