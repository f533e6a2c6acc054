// What `jdeps --jdk-internals` of JDK 17 says of an application. The answer is kept, since it takes seconds.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { jarsIn } from '../../lib/maven.js';
import { jdkTool } from '../../lib/tools.js';
import { buildOnce, cache } from '../stage.js';
import { isWebApp, jar, WAR } from '../war.js';
import { stageApplication } from './applications.js';
import { linesOf } from './ask.js';

const OPTIONS = ['-J-XX:TieredStopAtLevel=1', '--jdk-internals', '--multi-release', '17', '--ignore-missing-deps'];

export function jdepsLines({ app, jars }) {
  const { cwd } = stageApplication(app, jars);
  const kept = buildOnce(join(cache, 'jdeps', app.folder, basename(cwd)), (folder) => {
    // jdeps does not look into the jars of a WAR.
    const unpacked = join(folder, 'war');
    mkdirSync(unpacked);
    if (isWebApp(app)) jar(['-xf', join(cwd, WAR)], unpacked);
    const root = isWebApp(app) ? join(unpacked, 'WEB-INF') : cwd;
    const inputs = [join(root, 'classes'), ...jarsIn(join(root, 'lib'))].filter(existsSync);
    const options = { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 };
    writeFileSync(join(folder, 'output'), execFileSync(jdkTool('jdeps'), [...OPTIONS, ...inputs], options));
    rmSync(unpacked, { recursive: true });
  });
  return linesOf(readFileSync(join(kept, 'output'), 'utf8'));
}
