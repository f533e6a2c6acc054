import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectRoot } from '../support/index.js';

/** The packages in a file of the bundle and in all that it imports, by the comments that esbuild leaves. */
function packagesBehind(entry: string, imports: RegExp): string[] {
  const files = new Set([entry]);
  const packages: string[] = [];
  for (const file of files) {
    const code = readFileSync(join(projectRoot, 'dist', file), 'utf8');
    for (const [, imported] of code.matchAll(imports)) files.add(imported);
    for (const [, name] of code.matchAll(/^\/\/ .*node_modules\/([^/]+)/gm)) packages.push(name);
  }
  return [...new Set(packages)];
}

it.each(['zod', 'jsonc-parser', 'picomatch'])('loads %s only when a configuration or a baseline needs it', (name) => {
  expect(packagesBehind('cli.js', /"\.\/([\w-]+\.js)"/g)).toContain(name);
  expect(packagesBehind('cli.js', /(?:from|import) "\.\/([\w-]+\.js)"/g)).not.toContain(name);
});
