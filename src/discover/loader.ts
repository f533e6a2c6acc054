import type { Location } from './location.js';

export const CONTAINERS = ['tomcat', 'tomcat-packed', 'jetty'] as const;
/** `tomcat-packed` is Tomcat with unpackWARs="false". */
export type Container = (typeof CONTAINERS)[number];

export type LoaderKind = Container | 'class-path' | 'module-path' | 'spring-boot' | 'ear' | 'provided' | 'endorsed';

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
