// Fetches the JDKs that Debian lacks from conda-forge into the ignored .cache/, where tools.js finds them.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findJdk, JDK_CACHE } from './tools.js';

const BUILDS = { 8: '8.0.472', 11: '11.0.30', 21: '21.0.10' };

export const FETCHED_JDKS = Object.keys(BUILDS).map(Number);

/** The home of a JDK of that release. It needs micromamba, unless there is one already. */
export function fetchJdk(release) {
  const found = findJdk(release);
  if (found) return found;
  if (spawnSync('micromamba', ['--version']).status !== 0)
    throw new Error(`No JDK ${release} was found. Install micromamba, or name such a JDK in JARCLASH_JDKS.`);
  const [link, prefix] = [join(JDK_CACHE, `${release}`), join(JDK_CACHE, 'packages', `${release}`)];
  // The link comes last, so whatever lies there without it is from an interrupted run.
  for (const path of [link, prefix]) rmSync(path, { recursive: true, force: true });
  const channel = ['--channel', 'conda-forge', '--override-channels'];
  execFileSync('micromamba', [
    'create',
    '--yes',
    '--quiet',
    '--prefix',
    prefix,
    ...channel,
    `openjdk=${BUILDS[release]}`,
  ]);
  const home = join('packages', `${release}`, release === 8 ? '' : 'lib/jvm');
  // Some of these builds lack the file that says which release a JDK is.
  const releaseFile = join(JDK_CACHE, home, 'release');
  if (!existsSync(releaseFile)) writeFileSync(releaseFile, `JAVA_VERSION="${BUILDS[release]}"\n`);
  symlinkSync(home, link);
  return link;
}
