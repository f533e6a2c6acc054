import type { Container } from '../contract/jars.js';
import type { Loader } from '../discover/loader.js';
import type { ClassLog } from '../formats/class-log.js';
import { Platform } from '../platform/platform.js';
import type { Jar } from '../scan/jar.js';
import type { Scan } from '../scan/scan.js';
import { loggedRun } from './class-log.js';
import { signOfFullServer } from './full-server.js';
import { type LogSources, sourcesIn } from './log-sources.js';
import { moduleOf, shadowingModule } from './modules.js';
import { Scope } from './scope.js';
import { serverOf } from './servers.js';

export interface Model {
  release: number;
  platform: Platform;
  /** Every jar that was found, read or not. */
  jars: Jar[];
  /** One per application; never empty. */
  scopes: Scope[];
  /** How a class log's paths fit the jars. */
  logSources?: LogSources;
}

const PARENT_KINDS: readonly string[] = ['endorsed', 'module-path', 'provided'];

export interface ModelSettings {
  orderIsGiven: boolean;
  /** As the user named it. */
  container?: Container;
  javaOptions: readonly string[];
  isJavaAssumed: boolean;
  classLog?: ClassLog;
  notes: string[];
}

export function buildModel({ loaders, release, symbols }: Scan, settings: ModelSettings): Model {
  const { orderIsGiven, container, javaOptions, isJavaAssumed, classLog, notes } = settings;
  const platform = new Platform(release, symbols);
  const jars = [...loaders.values()].flat();
  const modules = jars.filter((jar) => jar.loader.kind === 'module-path' && jar.isLoaded);
  const isHiddenModule = (jar: Jar): boolean =>
    jar.loader.kind === 'module-path' && (platform.hasModule(moduleOf(jar).name) || !!shadowingModule(jar, modules));
  const loaded = jars.filter((jar) => jar.isLoaded && !isHiddenModule(jar));
  const logSources = classLog && sourcesIn(classLog, loaded);

  const scopeOf = (loader: Loader): Scope => {
    const shared = loaded.filter((jar) => jar.loader === loader.shared);
    // A WAR's Class-Path may name a jar that the EAR's libraries lead to as well.
    const isShared = ({ location }: Jar): boolean => shared.some((jar) => jar.location.key === location.key);
    const visible = [...loaded.filter((jar) => jar.loader === loader && !isShared(jar)), ...shared];
    const isParent = (other: Loader): boolean =>
      other !== loader && PARENT_KINDS.includes(other.kind) && (other.serves ?? loader) === loader;
    const parents = loaded.filter((jar) => isParent(jar.loader));
    const sign = !container && loader.kind === 'tomcat' && signOfFullServer(loader, [...visible, ...parents], symbols);
    if (sign) {
      // The two kinds find the same jars, so the scan holds for either.
      loader.kind = 'ee';
      notes.push(
        `Took ${loader.name} to run on a full EE server, since ${sign}. If it does not, pass --container tomcat or jetty.`,
      );
    }
    const server = serverOf(loader, parents);
    const inReach = [...visible, ...parents.filter((jar) => jar.loader.kind !== 'provided' || !server.hidesJar?.(jar))];
    const scope = new Scope(loader, inReach, { platform, symbols, server, orderIsGiven, javaOptions, isJavaAssumed });
    return logSources ? new Scope(loader, inReach, { ...scope.context, run: loggedRun(scope, logSources) }) : scope;
  };
  const leaves = [...loaders.keys()].filter(({ kind }) => !PARENT_KINDS.includes(kind));
  const scopes = (leaves.length > 0 ? leaves : [...loaders.keys()].slice(-1)).map(scopeOf);
  return { release, platform, jars, scopes, logSources };
}
