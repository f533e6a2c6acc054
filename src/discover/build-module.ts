import type { BuildTool, DependencyGraph } from '../formats/dependencies/graph.js';
import type { BuildSetup } from './build-setup.js';
import type { DiskPath } from './location.js';

/** The jars of a module with one of its own dependencies at another version. */
export interface Alternative {
  dependency: string;
  version: string;
  classPath: DiskPath[];
}

/** A module of a build, as far as its graph and its file tell what brings a jar in. */
export interface BuildModule {
  name: string;
  graph: DependencyGraph;
  buildFile?: DiskPath;
  /** Its class path, if the build itself was asked. */
  paths?: ReadonlySet<string>;
  /** It is read only once a fix needs it. */
  setup?: () => BuildSetup;
  /** What its Gradle has: Spring's dependency management plugin, and constraints and platforms. */
  hasDependencyManagement?: boolean;
  hasConstraints?: boolean;
  /** From a plugin: what newer releases of its dependencies resolve to, and the releases that are not to be had. */
  alternatives?: Alternative[];
  unresolved?: string[];
}

/** Undefined unless the build itself was asked. */
export function builtModulesOf({ modules }: { modules?: BuildModule[] }): BuildModule[] | undefined {
  return modules?.[0].paths && modules;
}

const BUILD_FILES: Readonly<Record<BuildTool, readonly string[]>> = {
  maven: ['pom.xml'],
  gradle: ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'],
};

export function toolOf(file: DiskPath): BuildTool | undefined {
  return (['maven', 'gradle'] as const).find((tool) => BUILD_FILES[tool].includes(file.name));
}

export function buildFileIn(folder: DiskPath, tool?: BuildTool): DiskPath | undefined {
  const names = tool ? BUILD_FILES[tool] : Object.values(BUILD_FILES).flat();
  return names.map((name) => folder.resolve(name)).find((file) => file.stats()?.isFile());
}

/** The folder and all that are above it, the nearest first. */
export function foldersFrom(folder: DiskPath): DiskPath[] {
  const above = folder.resolve('..');
  return above.absolute === folder.absolute ? [folder] : [folder, ...foldersFrom(above)];
}

/** Completes a message about a project that was given as if it were a class path. */
export function buildHint(buildFile: DiskPath): string {
  const { shown } = buildFile.resolve('..');
  const folder = shown === '.' ? '' : ` ${/^[\w./:-]+$/.test(shown) ? shown : `'${shown}'`}`;
  const tool = toolOf(buildFile) === 'maven' ? 'Maven' : 'Gradle';
  return `To have ${tool} list its class paths and audit those, run "jarclash --build${folder}".`;
}
