import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import glob from 'fast-glob';
import type { Files } from './zip.js';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

export function writeFiles(directory: string, files: Files): string {
  for (const [path, content] of Object.entries(files)) {
    const target = join(directory, path);
    mkdirSync(path.endsWith('/') ? target : dirname(target), { recursive: true });
    if (!path.endsWith('/')) writeFileSync(target, content);
  }
  return directory;
}

/** Every file below a directory, by its path with forward slashes, in sorted order. */
export function readFiles(directory: string): Record<string, Buffer> {
  const paths = glob.sync('**', { cwd: directory, dot: true }).sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(directory, path))]));
}

/** A new directory that holds these files. The global setup removes it when the run ends. */
export function tempDir(files: Files = {}): string {
  const parent = process.env.JARCLASH_TEST_TMP ?? tmpdir();
  return writeFiles(realpathSync(mkdtempSync(join(parent, 'dir-'))), files);
}
