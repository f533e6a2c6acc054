import { dirname, isAbsolute, posix, relative, resolve, sep, win32 } from 'node:path';
import type { Config } from '../contract/options.js';
import { DiskPath } from '../discover/location.js';
import { readTextFile } from '../discover/text-file.js';
import { splitPathList } from '../formats/path-list.js';
import { configSchema } from './config-schema.js';
import { parseJsonFile } from './json-file.js';

/** Respells paths that start at `folder`, so that they start at `cwd`. */
function rebased(config: Config, folder: string, cwd: string): Config {
  const prefix = relative(cwd, folder).replaceAll(sep, '/');
  if (prefix === '') return config;
  const path = (spelling: string): string =>
    isAbsolute(spelling) || win32.isAbsolute(spelling) ? spelling : posix.join(prefix, spelling.replaceAll('\\', '/'));
  const pathList = (list: string): string =>
    splitPathList(list)
      .map(path)
      .join(list.includes(';') || sep === '\\' ? ';' : ':');
  const input = (spelling: string): string => {
    if (DiskPath.of(spelling, folder).stats()) return path(spelling);
    if (spelling.startsWith('@')) return `@${path(spelling.slice(1))}`;
    if (splitPathList(spelling).length > 1) return pathList(spelling);
    return path(spelling);
  };
  // A pattern matches the end of a path, and from within its folder a path has lost its start.
  const exclusion = (pattern: string): string[] => {
    const fromCwd = relative(cwd, resolve(folder, pattern)).replaceAll(sep, '/');
    return fromCwd && pattern.endsWith(`/${fromCwd}`) ? [pattern, fromCwd] : [pattern];
  };
  const { inputs, provided, endorsed, classPath, modulePath, jaxpProperties, classLog, baseline, exclude } = config;
  return {
    ...config,
    ...(inputs && { inputs: inputs.map(input) }),
    ...(provided && { provided: provided.map(input) }),
    ...(endorsed && { endorsed: endorsed.map(input) }),
    ...(config.repository && { repository: config.repository.map(path) }),
    ...(classPath && { classPath: pathList(classPath) }),
    ...(modulePath && { modulePath: pathList(modulePath) }),
    ...(jaxpProperties && { jaxpProperties: path(jaxpProperties) }),
    ...(config.graph && { graph: path(config.graph) }),
    ...(classLog && { classLog: path(classLog) }),
    ...(baseline && { baseline: path(baseline) }),
    ...(exclude && { exclude: exclude.flatMap(exclusion) }),
  };
}

export function readConfigFile(file: DiskPath, cwd: string): Config {
  const text = readTextFile(file, 'configuration');
  const { $schema: _schema, schemaVersion: _version, ...config } = parseJsonFile(text, file.shown, configSchema);
  return rebased(config, dirname(file.absolute), cwd);
}
