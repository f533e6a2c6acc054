import type { ArchiveError } from '../archive/archive.js';
import type { Container, ContainerName, LoaderKind } from '../contract/jars.js';
import type { Page } from '../formats/jsp.js';
import type { BuildModule } from './build-module.js';
import type { ClassPathLink } from './class-path-attribute.js';
import type { Location } from './location.js';

/** `tomcat-packed` is Tomcat with unpackWARs="false". */
const CONTAINERS: readonly Container[] = ['tomcat', 'tomcat-packed', 'jetty', 'ee'];
const FULL_SERVERS = ['wildfly', 'weblogic', 'payara', 'websphere', 'liberty'] as const;
export const CONTAINER_NAMES: readonly ContainerName[] = [...CONTAINERS, ...FULL_SERVERS];

export function containerNamed(name: ContainerName): Container {
  return CONTAINERS.find((container) => container === name) ?? 'ee';
}

export interface Loader {
  kind: LoaderKind;
  /** The application's path, or what the loader is called. */
  name: string;
  /** Groups are searched in order; within a group, the order is not known. */
  groups: Location[][];
  /** For a WAR or a client in an EAR, the loader of the EAR's libraries. */
  shared?: Loader;
  /** The WAR's or the Spring Boot archive's own manifest. */
  manifest?: Buffer;
  /** Its web.xml orders the web fragments, so their names need not be unique. */
  hasAbsoluteOrdering?: boolean;
  /** If that order has no `<others/>`, the fragments that it names. */
  onlyFragments?: readonly string[];
  /** Its web.xml says so, or is older than annotations. Jetty then reads no web fragments. */
  isMetadataComplete?: boolean;
  /** Its META-INF/context.xml has Tomcat ask the parent first. */
  delegates?: boolean;
  /** A file in the web app that only a full server reads. */
  vendorDescriptor?: string;
  /** Where a jar's Class-Path leads, for a loader that follows it within an archive. Throws ArchiveError. */
  follow?(jar: Location, items: readonly string[]): ClassPathLink[];
  /** Found in a distribution, whose other folders may bring the libraries that it lacks. */
  mayBeJoined?: boolean;
  /** The XML files and TLDs of WEB-INF outside its classes, by their paths in the web app. */
  descriptors?: ReadonlyMap<string, Buffer>;
  /** Its JSPs and tag files, likewise. */
  pages?: ReadonlyMap<string, Page>;
  /** The CycloneDX bill of materials that a Spring Boot archive carries. */
  sbom?: Buffer;
  /** The modules of a build whose class path this is. */
  modules?: BuildModule[];
  /** For the provided jars of a module, the one loader that sees them. */
  serves?: Loader;
}

/** Stands for an application that cannot be read, so that it is reported like any other unreadable archive. */
export function unreadableLoader(location: Location, error: ArchiveError): Loader {
  const unreadable = { ...location, mayBeApplication: false, open: () => Promise.reject(error) };
  return { kind: 'class-path', name: location.path, groups: [[unreadable]] };
}

/** The file that "java -jar" would be given: the one input that may be an application. */
export function soleInputOf(loader: Loader): Location | undefined {
  const [input, other] = loader.groups.flat().filter(({ mayBeApplication }) => mayBeApplication);
  return other ? undefined : input;
}

export function inOrder(locations: readonly Location[]): Location[][] {
  return locations.map((location) => [location]);
}

export function isWebLoader(kind: LoaderKind): boolean {
  return (CONTAINERS as readonly string[]).includes(kind);
}

export function followsClassPathAttribute(kind: LoaderKind): boolean {
  return kind === 'class-path' || kind === 'provided' || kind === 'jetty';
}

export interface ApplicationSettings {
  container?: Container;
  cwd: string;
  systemProperties: Readonly<Record<string, string>>;
  notes: string[];
}
