import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { LoadedConfig } from '../contract/options.js';
import { DiskPath } from '../discover/location.js';

const FILE_NAME = 'jarclash.config.json';

function findUpwards(cwd: string): string | undefined {
  for (let folder = cwd; ; folder = dirname(folder)) {
    if (existsSync(join(folder, FILE_NAME))) return relative(cwd, join(folder, FILE_NAME));
    if (folder === dirname(folder)) return undefined;
  }
}

/** Reads `file`, or the nearest jarclash.config.json from `cwd` upwards. No other function looks for one. */
export async function loadConfig(where: { file?: string; cwd?: string } = {}): Promise<LoadedConfig> {
  const cwd = resolve(where.cwd ?? '.');
  const spelling = where.file ?? findUpwards(cwd);
  if (spelling === undefined) return { file: null, options: {} };
  const file = DiskPath.of(spelling, cwd);
  const { readConfigFile } = await import('../policy/config-file.js');
  return { file: file.shown, options: readConfigFile(file, cwd) };
}
