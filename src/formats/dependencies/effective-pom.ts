import { childElements, childText, parseXmlRoot, type XmlElement } from '../xml.js';

/** What `help:effective-pom` says of one module. Its folders are absolute. */
export interface EffectivePom {
  group: string;
  artifact: string;
  packaging: string;
  /** Undefined where Maven 4 takes every folder with a pom for one. */
  modules: string[] | undefined;
  sources?: string;
  classes?: string;
  /** The Java release that it is compiled for, as the pom spells it. */
  release?: string;
  /** The file of each dependency with the scope `system`, by `group:artifact`. */
  systemPaths: Map<string, string>;
}

function below(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return names.reduce((found, name) => found.flatMap((each) => childElements(each, name)), parent ? [parent] : []);
}

function modulesOf(project: XmlElement): string[] | undefined {
  const listed = [...below(project, 'modules', 'module'), ...below(project, 'subprojects', 'subproject')];
  const hasList = ['modules', 'subprojects'].some((name) => below(project, name).length > 0);
  const discovers = childText(project, 'modelVersion') !== '4.0.0' && childText(project, 'packaging') === 'pom';
  return discovers && !hasList ? undefined : listed.map(({ text }) => text.trim());
}

function releaseOf(project: XmlElement): string | undefined {
  const compiler = below(project, 'build', 'plugins', 'plugin').find(
    (plugin) => childText(plugin, 'artifactId') === 'maven-compiler-plugin',
  );
  const [[settings], [properties]] = [below(compiler, 'configuration'), below(project, 'properties')];
  return ['release', 'target']
    .flatMap((name) => [childText(settings, name), childText(properties, `maven.compiler.${name}`)])
    .find(Boolean);
}

function pomOf(project: XmlElement): EffectivePom {
  const [build] = below(project, 'build');
  const systemPaths = below(project, 'dependencies', 'dependency').flatMap((each): [string, string][] => {
    const path = childText(each, 'systemPath');
    return path ? [[`${childText(each, 'groupId')}:${childText(each, 'artifactId')}`, path]] : [];
  });
  return {
    group: childText(project, 'groupId') ?? '',
    artifact: childText(project, 'artifactId') ?? '',
    packaging: childText(project, 'packaging') ?? 'jar',
    modules: modulesOf(project),
    sources: childText(build, 'sourceDirectory'),
    classes: childText(build, 'outputDirectory'),
    release: releaseOf(project),
    systemPaths: new Map(systemPaths),
  };
}

/** Reads a plain pom too, as far as it does not rely on a parent. */
export function parseEffectivePoms(text: string): EffectivePom[] {
  const root = parseXmlRoot(text);
  return (root?.name === 'projects' ? below(root, 'project') : below(root)).map(pomOf);
}
