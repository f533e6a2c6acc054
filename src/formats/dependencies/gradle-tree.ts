import { type Artifact, DependencyGraph } from './graph.js';

const PROJECT = /^(?:Root project(?: '([^']+)')?|Project '?(:[^\s']+)'?)(?: - .*)?$/;
const CONFIGURATION = /^(\w+)(?: - .*)?$/;
/** Each level takes five columns. */
const BRANCHES = /^((?:[| ] {4})*[+\\]--- )(.*)$/;
/** The nearest to what is shipped comes first. Android has a class path for each variant. */
const PREFERRED = [
  /^runtimeClasspath$/,
  /^releaseRuntimeClasspath$/,
  /ReleaseRuntimeClasspath$/,
  /^(?!.*[tT]est).*RuntimeClasspath$/,
  /^runtime$/,
  /^default$/,
  /^compileClasspath$/,
  /^compile$/,
  /./,
];

interface Project {
  name: string;
  path: string;
  configurations: Map<string, string[]>;
}

function artifactOf(text: string): Artifact {
  const project = /^(?:root )?project '?([^']*)/.exec(text)?.[1];
  if (project !== undefined) return { group: '', artifact: project.replace(/^.*:/, ''), version: '' };
  const [group, artifact = '', version = ''] = text.split(':');
  return { group, artifact, version };
}

/** Undefined for a constraint, and for what was not resolved. */
function dependencyOf(text: string): { to: Artifact; asked?: string } | undefined {
  if (/ (\([cn]\)|FAILED)$/.test(text)) return undefined;
  const [left, right] = text.replace(/ \(\*\)$/, '').split(' -> ');
  const declared = artifactOf(left);
  if (right === undefined) return { to: declared };
  if (right.includes(':')) return { to: artifactOf(right) };
  return { to: { ...declared, version: right }, asked: declared.version };
}

function projectsIn(lines: readonly string[]): Project[] {
  const projects: Project[] = [{ name: 'project', path: ':', configurations: new Map() }];
  let tree: string[] = [];
  for (const line of lines.map((each) => each.trimEnd())) {
    const project = PROJECT.exec(line);
    const configuration = CONFIGURATION.exec(line)?.[1];
    if (project) {
      const [, root = 'project', path] = project;
      projects.push({ name: path?.replace(/^.*:/, '') ?? root, path: path ?? ':', configurations: new Map() });
    } else if (configuration) {
      tree = [];
      projects[projects.length - 1].configurations.set(configuration, tree);
    } else if (BRANCHES.test(line)) tree.push(line);
  }
  return projects;
}

function graphOf({ name, path, configurations }: Project): DependencyGraph[] {
  const filled = [...configurations].filter(([, lines]) => lines.length > 0);
  const [used, tree] = PREFERRED.map((wanted) => filled.find(([each]) => wanted.test(each))).find(Boolean) ?? [];
  if (!tree) return [];
  const graph = new DependencyGraph({ group: '', artifact: name, version: '' }, 'gradle', path);
  if (filled.length > 1 && used !== 'runtimeClasspath') graph.configuration = used;
  const above = [graph.root];
  for (const line of tree) {
    const [, branches, text] = BRANCHES.exec(line) as RegExpExecArray;
    const depth = branches.length / 5;
    const dependency = depth <= above.length ? dependencyOf(text) : undefined;
    above.length = Math.min(above.length, depth);
    if (dependency) above.push(graph.link(above[depth - 1], dependency.to, dependency));
  }
  return [graph];
}

/** The graph of each project in the output of `gradle dependencies`. */
export function parseGradleTrees(lines: readonly string[]): DependencyGraph[] {
  return projectsIn(lines).flatMap(graphOf);
}
