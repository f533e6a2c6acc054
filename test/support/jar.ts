import { type ClassSpec, classFiles } from './class-file.js';
import { type Content, type Files, type ZipOptions, zip } from './zip.js';

export type ManifestAttributes = Record<string, string>;

export interface PomDependencySpec {
  /** `group:artifact` or `group:artifact:version` */
  id: string;
  optional?: boolean;
  scope?: string;
}

export interface JarSpec {
  /** A bare name makes an empty public class. */
  classes?: (string | ClassSpec)[];
  files?: Files;
  /** Main attributes, or the manifest's exact contents, or null for no manifest. */
  manifest?: ManifestAttributes | Content | null;
  /** Manifest sections by name, such as `com/abc/`. */
  sections?: Record<string, ManifestAttributes>;
  /** `group:artifact:version`: adds pom.properties and pom.xml as Maven does. */
  id?: string;
  dependencies?: (string | PomDependencySpec)[];
  zip?: ZipOptions;
}

const MANIFEST_WIDTH = 70;

/** A well-formed manifest, with long lines wrapped. */
export function manifestText(main: ManifestAttributes = {}, sections: JarSpec['sections'] = {}): string {
  const wrap = (line: string): string => line.replace(new RegExp(`.{${MANIFEST_WIDTH}}(?=.)`, 'gu'), '$&\r\n ');
  const block = (attributes: ManifestAttributes): string =>
    `${Object.entries(attributes)
      .map(([name, value]) => `${wrap(`${name}: ${value}`)}\r\n`)
      .join('')}\r\n`;
  const named = Object.entries(sections).map(([name, attributes]) => block({ Name: name, ...attributes }));
  return block({ 'Manifest-Version': '1.0', ...main }) + named.join('');
}

function coordinatesXml(id: string): string {
  const tags = ['groupId', 'artifactId', 'version'];
  return id
    .split(':')
    .map((value, index) => `<${tags[index]}>${value}</${tags[index]}>`)
    .join('');
}

function dependencyXml(dependency: string | PomDependencySpec): string {
  const { id, optional, scope }: PomDependencySpec = typeof dependency === 'string' ? { id: dependency } : dependency;
  const details = (optional ? '<optional>true</optional>' : '') + (scope ? `<scope>${scope}</scope>` : '');
  return `<dependency>${coordinatesXml(id)}${details}</dependency>`;
}

/** What Maven puts under META-INF/maven. Spread it into `files` to embed a library in a fat jar. */
export function mavenFiles(id: string, dependencies: JarSpec['dependencies'] = []): Files {
  const [group, artifact, version] = id.split(':');
  const folder = `META-INF/maven/${group}/${artifact}`;
  const declared = `<dependencies>${dependencies.map(dependencyXml).join('')}</dependencies>`;
  return {
    [`${folder}/pom.properties`]: `artifactId=${artifact}\ngroupId=${group}\nversion=${version}\n`,
    [`${folder}/pom.xml`]: `<project><modelVersion>4.0.0</modelVersion>${coordinatesXml(id)}${declared}</project>\n`,
  };
}

/** The entries of a jar, for `zip` or to write out as a directory. */
export function jarFiles({ classes = [], files, manifest = {}, sections, id, dependencies }: JarSpec): Files {
  const isExact = typeof manifest === 'string' || manifest instanceof Uint8Array;
  return {
    ...(manifest !== null && { 'META-INF/MANIFEST.MF': isExact ? manifest : manifestText(manifest, sections) }),
    ...(id && mavenFiles(id, dependencies)),
    ...classFiles(classes),
    ...files,
  };
}

export function jar(spec: JarSpec = {}, options = spec.zip): Buffer {
  return zip(jarFiles(spec), options);
}

/** Moves files below a folder: `under('WEB-INF/lib', { 'a.jar': bytes })`. */
export function under(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
}
