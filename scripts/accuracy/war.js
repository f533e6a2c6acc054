// Takes a published WAR apart, and packs a web app with the jars of a case.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, linkSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fetchArtifacts } from '../lib/maven.js';
import { jdkTool } from '../lib/tools.js';
import { fileNameOf } from './coordinates.js';

export const WAR = 'app.war';
const LIB = 'WEB-INF/lib';

export const isWebApp = ({ runner }) => runner?.startsWith('tomcat') ?? false;

export const jar = (args, cwd) =>
  execFileSync(jdkTool('jar'), ['-J-XX:TieredStopAtLevel=1', ...args], { cwd, stdio: 'pipe' });

/** Fills `folder` with a published WAR, less the `jars` that get moved. */
export function unpackWithout(folder, war, jars) {
  jar(['-xf', ...fetchArtifacts([war])], folder);
  // This throws if the WAR does not ship the release that the list says.
  for (const each of jars) rmSync(join(folder, LIB, fileNameOf(each)));
}

/** Packs `content` and the jars of `folder`/lib into a WAR beside them. The jars of `content` join that `lib`. */
export function packWar(folder, content) {
  const [root, lib] = [join(folder, 'webapp'), join(folder, 'lib')];
  const link = (from, to) => {
    mkdirSync(to, { recursive: true });
    for (const name of readdirSync(from)) if (name.endsWith('.jar')) linkSync(join(from, name), join(to, name));
  };
  if (existsSync(join(content, LIB))) link(join(content, LIB), lib);
  cpSync(content, root, { recursive: true, filter: (file) => file !== join(content, LIB) });
  link(lib, join(root, LIB));
  jar(['-c0Mf', join(folder, WAR), '.'], root);
  rmSync(root, { recursive: true });
}
