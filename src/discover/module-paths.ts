import type { Container } from '../contract/jars.js';
import type { BuildModule } from './build-module.js';
import { explodedBundle } from './bundle.js';
import { inOrder, type Loader } from './loader.js';
import type { DiskPath, Location } from './location.js';
import { webAppLoader } from './web-app.js';

/** What one module of a build runs with. */
export interface ModulePaths {
  module: BuildModule;
  /** In search order. Its folders are the classes of the build's own modules. */
  classPath: Location[];
  provided: Location[];
  /** For a WAR, the folder that has its WEB-INF. */
  webApp?: DiskPath;
}

/** One loader for modules that have the same jars. The folders of all their classes come first. */
export function loaderOfModules(members: readonly ModulePaths[], container: Container = 'tomcat'): Loader {
  const [{ classPath, webApp }] = members;
  const named = {
    name: members.map(({ module }) => module.name).join(', '),
    modules: members.map((each) => ({ ...each.module, paths: new Set(each.classPath.map(({ path }) => path)) })),
  };
  if (webApp) {
    const isOwn = ({ isFolder, fileName }: Location): boolean => isFolder && fileName === named.name;
    const groups = [classPath.filter(isOwn), classPath.filter((each) => !isOwn(each))];
    const described = webApp.isDirectory() ? webAppLoader(explodedBundle(webApp), container) : { kind: container };
    return { ...described, ...named, groups };
  }
  const folders = members.flatMap((each) => each.classPath.filter(({ isFolder }) => isFolder));
  const all = members.length === 1 ? classPath : [...folders, ...classPath.filter(({ isFolder }) => !isFolder)];
  return { kind: 'class-path', ...named, groups: inOrder(all) };
}
