import { decodeText } from './text.js';
import { childElements, childText, elementsAt, parseXmlRoot, type XmlElement } from './xml.js';

export interface PomDependency {
  group: string;
  artifact: string;
  /** Absent when a parent pom, which is not in the jar, decides it. */
  version?: string;
  /** Where the version is a range, its start. */
  atLeast?: string;
  /** Optional or provided: Maven leaves it off the class path of those who use the library. */
  optional: boolean;
  /** Neither optional nor left wholly to a parent pom, which may make it provided. */
  required: boolean;
  /** Declared as `${project.version}`: the two are released together. */
  inLockstep: boolean;
}

const OWN_VERSION = /^\$\{(project\.|pom\.)?(parent\.)?version\}$/;
const RANGE_START = /^\[\s*(\d[\w.-]*)\s*,/;
const PROPERTY_DEPTH = 5;
/** No id or version is longer, and properties that repeat each other would grow without end. */
const LONGEST_VALUE = 255;

/** These make up most of a pom's text, and hold nothing that is read here. */
const UNREAD_PARTS =
  /<!--[\s\S]*?(?:-->|$)|<(build|profiles|reporting|dependencyManagement|developers|contributors|mailingLists|description|exclusions|scm|issueManagement|distributionManagement|repositories|pluginRepositories)>[\s\S]*?(?:<\/\1>|$)/g;

/** A plugin's settings may nest one of those names in itself. What is left is then not well-formed, so all is parsed. */
function projectIn(bytes: Uint8Array): XmlElement | undefined {
  const text = decodeText(bytes);
  return parseXmlRoot(text.replace(UNREAD_PARTS, '').replace(/>\s+</g, '><')) ?? parseXmlRoot(text);
}

export function propertiesOf(project: XmlElement | undefined): Map<string, string> {
  const [parent] = childElements(project, 'parent');
  const properties = new Map(
    childElements(childElements(project, 'properties')[0]).map((property) => [property.name, property.text.trim()]),
  );
  for (const field of ['groupId', 'artifactId', 'version']) {
    const value = childText(project, field) ?? childText(parent, field) ?? '';
    for (const prefix of ['project.', 'pom.', '']) {
      if (prefix || !value.includes('$')) properties.set(prefix + field, value);
      properties.set(`${prefix}parent.${field}`, childText(parent, field) ?? value);
    }
  }
  return properties;
}

/** Fills in each `${property}` that the pom defines, and leaves the others. */
export function filledIn(text: string, properties: ReadonlyMap<string, string>): string {
  const valueFor = (reference: string, name: string): string => {
    const value = properties.get(name);
    return value !== undefined && value.length <= LONGEST_VALUE ? value : reference;
  };
  let filled = text;
  for (let depth = 0; depth < PROPERTY_DEPTH && filled.includes('$') && filled.length <= LONGEST_VALUE; depth++)
    filled = filled.replace(/\$\{([^}]+)\}/g, valueFor);
  return filled;
}

/** Undefined for a range, and for what needs a property of a parent pom. */
function exactValue(text: string | undefined, properties: ReadonlyMap<string, string>): string | undefined {
  const value = filledIn(text ?? '', properties);
  return value && !/[$[(]/.test(value) ? value : undefined;
}

/** The group of the project that a pom describes. */
export function parsePomGroup(bytes: Uint8Array): string | undefined {
  const properties = propertiesOf(projectIn(bytes));
  return exactValue(properties.get('project.groupId'), properties);
}

/** The dependencies that a pom declares, without those for tests. */
export function parsePomDependencies(bytes: Uint8Array): PomDependency[] {
  const project = projectIn(bytes);
  const properties = propertiesOf(project);
  const field = (dependency: XmlElement, name: string): string =>
    filledIn(childText(dependency, name) ?? '', properties);
  const isOwnVersion = (text = ''): boolean =>
    OWN_VERSION.test(text) && properties.get(text.slice(2, -1)) === properties.get('project.version');
  return childElements(childElements(project, 'dependencies')[0], 'dependency')
    .filter((dependency) => field(dependency, 'scope') !== 'test')
    .map((dependency) => {
      const [scope, version] = [field(dependency, 'scope') || undefined, childText(dependency, 'version')];
      const optional = field(dependency, 'optional') === 'true' || /provided|system/.test(scope ?? '');
      return {
        group: exactValue(childText(dependency, 'groupId'), properties) ?? '',
        artifact: field(dependency, 'artifactId'),
        version: exactValue(version, properties),
        atLeast: RANGE_START.exec(field(dependency, 'version'))?.[1],
        optional,
        required: !optional && (scope ?? version) !== undefined,
        inLockstep: isOwnVersion(version),
      };
    });
}

export function parsePomLicenses(bytes: Uint8Array): { name?: string; url?: string }[] {
  return elementsAt(projectIn(bytes), 'licenses', 'license').map((license) => ({
    name: childText(license, 'name') || undefined,
    url: childText(license, 'url') || undefined,
  }));
}
