// Fetches the releases of Gradle and Maven that Debian lacks into the ignored .cache/.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fetchArtifacts } from './maven.js';

const cache = fileURLToPath(new URL('../../.cache/build-tools', import.meta.url));

/** The folder with the tool's launcher. */
function fetched(name, fill) {
  const [home, done] = [join(cache, name), join(cache, `${name}.done`)];
  if (!existsSync(done)) {
    rmSync(home, { recursive: true, force: true });
    mkdirSync(cache, { recursive: true });
    fill(home);
    writeFileSync(done, '');
  }
  return join(home, 'bin');
}

/** It needs micromamba, and runs on the JDK that it finds. */
export function fetchGradle(version) {
  const channel = ['--channel', 'conda-forge', '--override-channels'];
  return fetched(`gradle-${version}`, (home) =>
    execFileSync('micromamba', [
      'create',
      '--yes',
      '--quiet',
      '--no-deps',
      '--prefix',
      home,
      ...channel,
      `gradle=${version}`,
    ]),
  );
}

export function fetchMaven(version) {
  return fetched(`maven-${version}`, (home) => {
    const [archive] = fetchArtifacts([`org.apache.maven:apache-maven:${version}:tar.gz:bin`]);
    mkdirSync(home);
    execFileSync('tar', ['-xzf', archive, '--strip-components=1', '-C', home]);
  });
}
