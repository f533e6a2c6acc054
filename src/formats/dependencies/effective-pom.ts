import { childText, elementsAt, parseXmlRoot, type XmlElement } from '../xml.js';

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

function modulesOf(project: XmlElement): string[] | undefined {
  const listed = [...elementsAt(project, 'modules', 'module'), ...elementsAt(project, 'subprojects', 'subproject')];
  const hasList = ['modules', 'subprojects'].some((name) => elementsAt(project, name).length > 0);
  const discovers = childText(project, 'modelVersion') !== '4.0.0' && childText(project, 'packaging') === 'pom';
  return discovers && !hasList ? undefined : listed.map(({ text }) => text.trim());
}

function releaseOf(project: XmlElement): string | undefined {
  const compiler = elementsAt(project, 'build', 'plugins', 'plugin').find(
    (plugin) => childText(plugin, 'artifactId') === 'maven-compiler-plugin',
  );
  const [[settings], [properties]] = [elementsAt(compiler, 'configuration'), elementsAt(project, 'properties')];
  return ['release', 'target']
    .flatMap((name) => [childText(settings, name), childText(properties, `maven.compiler.${name}`)])
    .find(Boolean);
}

function pomOf(project: XmlElement): EffectivePom {
  const [build] = elementsAt(project, 'build');
  const systemPaths = elementsAt(project, 'dependencies', 'dependency').flatMap((each): [string, string][] => {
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
  return (root?.name === 'projects' ? elementsAt(root, 'project') : elementsAt(root)).map(pomOf);
}
