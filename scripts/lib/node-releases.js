// Fetches other releases of Node from the npm registry into the ignored .cache/.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const cache = fileURLToPath(new URL('../../.cache/node', import.meta.url));

/** One release of each supported line. */
export const NODE_RELEASES = ['20.20.2', '22.24.0', '24.24.0', '26.15.1'];

/** The path of that release's `node`. The registry has a package for each Unix platform. */
export function fetchNode(release) {
  const name = `node-${process.platform}-${process.arch}`;
  const home = join(cache, release);
  if (!existsSync(home)) {
    mkdirSync(cache, { recursive: true });
    const scratch = mkdtempSync(join(cache, 'scratch-'));
    try {
      writeFileSync(join(scratch, 'package.json'), '{}');
      execFileSync('npm', ['install', '--silent', '--no-audit', '--no-fund', `${name}@${release}`], { cwd: scratch });
      if (!existsSync(home)) renameSync(join(scratch, 'node_modules', name), home);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  return join(home, 'bin', 'node');
}
