import type { Container, ContainerName, LoaderKind } from '../contract/jars.js';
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
  /** For a WAR in an EAR, the loader of the EAR's libraries. */
  shared?: Loader;
  /** The WAR's or the Spring Boot archive's own manifest. */
  manifest?: Buffer;
  /** Its web.xml orders the web fragments, so their names need not be unique. */
  hasAbsoluteOrdering?: boolean;
  /** Found in a distribution, whose other folders may bring the libraries that it lacks. */
  mayBeJoined?: boolean;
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
