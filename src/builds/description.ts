import type { BuildModule } from '../discover/build-module.js';
import type { DiskPath } from '../discover/location.js';
import { readTextFile } from '../discover/text-file.js';
import { type BuildTool, DependencyGraph, parseArtifact } from '../formats/dependencies/graph.js';
import { JarclashError } from '../support/errors.js';

export interface PathElement {
  path: DiskPath;
  /** Set for the classes of a module, which need not have been compiled. */
  module?: string;
}

/** All that a build tells of one module. */
export interface DescribedModule extends BuildModule {
  buildFile: DiskPath;
  /** In search order, its own classes first. */
  classPath: PathElement[];
  provided: DiskPath[];
  release?: string;
  /** For a WAR, the folder that has its WEB-INF. */
  webApp?: DiskPath;
  hasSources: boolean;
}

/** What data/describe.gradle and the Maven plugin write. They ship with this code, so the format is not public. */
interface Description {
  tool: BuildTool;
  name: string;
  id: string;
  buildFile: string;
  classPath: { path: string; module?: string }[];
  provided: string[];
  release?: string;
  webApp?: string;
  hasSources: boolean;
  hasDependencyManagement?: boolean;
  hasConstraints?: boolean;
  alternatives?: { dependency: string; version: string; classPath: string[] }[];
  unresolved?: string[];
  dependencies: { from: string; to: string; asked?: string; isAside?: boolean }[];
}

function moduleOf(described: Description, file: DiskPath): DescribedModule {
  const { tool, name, id, buildFile, classPath, provided, release, webApp, hasSources, dependencies } = described;
  const graph = new DependencyGraph(parseArtifact(id), tool);
  for (const { from, to, ...more } of dependencies)
    graph.link(graph.node(parseArtifact(from)), parseArtifact(to), more);
  return {
    name,
    graph,
    buildFile: file.resolve(buildFile),
    classPath: classPath.map(({ path, module }) => ({ path: file.resolve(path), module })),
    provided: provided.map((path) => file.resolve(path)),
    release,
    webApp: webApp === undefined ? undefined : file.resolve(webApp),
    hasSources,
    hasDependencyManagement: described.hasDependencyManagement,
    hasConstraints: described.hasConstraints,
    alternatives: described.alternatives?.map((each) => ({
      ...each,
      classPath: each.classPath.map((path) => file.resolve(path)),
    })),
    unresolved: described.unresolved,
  };
}

export function readDescription(file: DiskPath): DescribedModule {
  const text = readTextFile(file, 'description of a build');
  try {
    return moduleOf(JSON.parse(text), file);
  } catch {
    throw new JarclashError(`--build takes a project's folder or its build file, and ${file.shown} is neither.`);
  }
}
