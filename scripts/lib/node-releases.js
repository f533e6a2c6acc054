// Fetches other releases of Node into the ignored .cache/.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const cache = fileURLToPath(new URL('../../.cache/node', import.meta.url));

/** One release of each supported line. */
export const NODE_RELEASES = ['20.20.2', '22.22.3', '24.16.0', '26.10.0'];

function fromCondaForge(release, folder) {
  const channel = ['--channel', 'conda-forge', '--override-channels'];
  execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', folder, ...channel, `nodejs=${release}`]);
  return join('bin', 'node');
}

/** A third party's package for each Unix platform. */
function fromNpm(release, folder) {
  const name = `node-${process.platform}-${process.arch}`;
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  execFileSync('npm', ['install', '--silent', '--no-audit', '--no-fund', `${name}@${release}`], { cwd: folder });
  return join('node_modules', name, 'bin', 'node');
}

/** The path of that release's `node`, alone in its folder. It is conda-forge's build wherever micromamba is installed. */
export function fetchNode(release) {
  const home = join(cache, release);
  const link = join(home, 'bin', 'node');
  if (existsSync(link)) return link;
  // The link comes last, so whatever lies there without it is from an interrupted run.
  rmSync(home, { recursive: true, force: true });
  mkdirSync(join(home, 'bin'), { recursive: true });
  const fetch = spawnSync('micromamba', ['--version']).status === 0 ? fromCondaForge : fromNpm;
  symlinkSync(join('..', 'package', fetch(release, join(home, 'package'))), link);
  return link;
}
