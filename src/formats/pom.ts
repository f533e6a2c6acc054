import { childElements, childText, parseXmlRoot } from './xml.js';

export interface PomDependency {
  group: string;
  artifact: string;
  /** Absent when a parent pom, which is not in the jar, decides it. */
  version?: string;
  /** Optional or provided: Maven leaves it off the class path of those who use the library. */
  optional: boolean;
  /** Neither optional nor left wholly to a parent pom, which may make it provided. */
  required: boolean;
  /** Declared as `${project.version}`: the two are released together. */
  inLockstep: boolean;
}

const OWN_VERSION = /^\$\{(project\.|pom\.)?(parent\.)?version\}$/;
const PROPERTY_DEPTH = 5;

/** The dependencies that an embedded pom.xml declares, without those for tests. */
export function parsePomDependencies(bytes: Uint8Array): PomDependency[] {
  const project = parseXmlRoot(bytes);
  const [parent] = childElements(project, 'parent');
  const properties = new Map(
    childElements(childElements(project, 'properties')[0]).map((property) => [property.name, property.text.trim()]),
  );
  for (const field of ['groupId', 'version']) {
    const value = childText(project, field) ?? childText(parent, field) ?? '';
    for (const prefix of ['project.', 'pom.', '']) {
      properties.set(prefix + field, value);
      properties.set(`${prefix}parent.${field}`, childText(parent, field) ?? value);
    }
  }
  const expand = (text: string | undefined, depth = PROPERTY_DEPTH): string | undefined => {
    const reference = text && /^\$\{([^}]+)\}$/.exec(text);
    if (reference) return depth > 0 ? expand(properties.get(reference[1]), depth - 1) : undefined;
    return text && !/[$[(]/.test(text) ? text : undefined;
  };
  const isOwnVersion = (text = ''): boolean =>
    OWN_VERSION.test(text) && properties.get(text.slice(2, -1)) === properties.get('version');
  return childElements(childElements(project, 'dependencies')[0], 'dependency')
    .filter((dependency) => childText(dependency, 'scope') !== 'test')
    .map((dependency) => {
      const [scope, version] = [childText(dependency, 'scope'), childText(dependency, 'version')];
      const optional = childText(dependency, 'optional') === 'true' || /provided|system/.test(scope ?? '');
      return {
        group: expand(childText(dependency, 'groupId')) ?? '',
        artifact: childText(dependency, 'artifactId') ?? '',
        version: expand(version),
        optional,
        required: !optional && (scope ?? version) !== undefined,
        inLockstep: isOwnVersion(version),
      };
    });
}
