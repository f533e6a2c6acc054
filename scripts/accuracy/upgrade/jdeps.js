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
    writeFileSync(join(folder, 'output'), outputOf(inputs, unpacked));
    rmSync(unpacked, { recursive: true });
  });
  return linesOf(readFileSync(join(kept, 'output'), 'utf8'));
}

function outputOf(inputs, scratch) {
  const run = (paths) =>
    execFileSync(jdkTool('jdeps'), [...OPTIONS, ...paths], { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
  try {
    return run(inputs);
  } catch (error) {
    // jdeps gives up if a modular jar requires an absent module, though that means nothing on a class path.
    if (!error.stderr?.includes('java.lang.module.')) throw error;
    return run(inputs.map((path) => withoutModuleInfo(path, scratch)));
  }
}

function withoutModuleInfo(path, scratch) {
  if (!path.endsWith('.jar') || !readFileSync(path).includes('module-info.class')) return path;
  const folder = join(scratch, basename(path));
  mkdirSync(folder);
  jar(['-xf', path], folder);
  for (const name of ['module-info.class', 'META-INF']) rmSync(join(folder, name), { recursive: true, force: true });
  return folder;
}
