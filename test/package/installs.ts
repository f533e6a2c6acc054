import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'vitest';
import { outputOf, projectRoot, type RunOptions, run, skipsAllowed, tempDir } from '../support/index.js';

const INSTALL = ['install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund'];

export function npm(args: string[], cwd: string, env?: RunOptions['env']) {
  // On Windows npm is a batch file, which only a shell can start.
  return process.platform === 'win32'
    ? run('cmd', ['/c', 'npm', ...args], { cwd, env })
    : run('npm', args, { cwd, env });
}

export function git(args: string[], cwd: string): string {
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  return outputOf(run('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd }));
}

/** Packing rebuilds dist/, which other tests are running, so it is done on a copy of what git would commit. */
export function copyOfCheckout(): string {
  const copy = tempDir();
  const files = git(['ls-files', '-z', '--cached', '--others', '--exclude-standard'], projectRoot).split('\0');
  for (const file of files.filter((each) => each && existsSync(join(projectRoot, each))))
    cpSync(join(projectRoot, file), join(copy, file));
  return copy;
}

/** A user's project, outside the checkout, with jarclash installed from `source`. */
export function consumerOf(source: string, install = (args: string[], cwd: string) => npm(args, cwd)): string {
  const cwd = tempDir({
    'package.json': '{ "type": "module" }',
    'jarclash.config.json': '{ "java": 21, "exclude": ["none"] }',
  });
  cpSync(join(projectRoot, 'samples/conflicted'), join(cwd, 'conflicted'), { recursive: true });
  outputOf(install([...INSTALL, source], cwd));
  return cwd;
}

const probe = ['view', 'yauzl', 'version', '--prefer-online', '--fetch-retries=0', '--fetch-timeout=20000'];
const lacks =
  npm(probe, projectRoot).status !== 0
    ? 'the npm registry'
    : !existsSync(join(projectRoot, '.git'))
      ? 'a git checkout'
      : undefined;

export function itOnline(name: string, body: () => void): void {
  it(name, ({ skip }) => {
    if (lacks && skipsAllowed) skip(`needs ${lacks}`);
    if (lacks) throw new Error(`This test needs ${lacks}, and JARCLASH_NO_SKIPS=1 allows no skips.`);
    body();
  });
}

/** The path of what `npm pack` makes of the checkout. */
export function packedTarball(): string {
  const [copy, destination] = [copyOfCheckout(), tempDir()];
  symlinkSync(join(projectRoot, 'node_modules'), join(copy, 'node_modules'), 'junction');
  outputOf(npm(['pack', '--pack-destination', destination], copy));
  return join(destination, readdirSync(destination)[0]);
}
