import type { LoaderKind } from '../contract/jars.js';
import { SERVLET_CONTAINER_API } from '../conventions/servers.js';
import { isWebLoader } from '../discover/loader.js';
import type { Jar } from '../scan/jar.js';

/** Whether every container of this kind brings the package, and prefers its own copy. */
export function containerOverrides(kind: LoaderKind, packageName: string): boolean {
  return (isWebLoader(kind) || kind === 'ear') && SERVLET_CONTAINER_API.test(packageName);
}

/** The application loader sends a whole package to the module that owns it; other loaders fall back on their jars. */
export function defersWholePackages(kind: LoaderKind): boolean {
  return kind === 'class-path' || kind === 'module-path';
}

export function enforcesSealing(kind: LoaderKind): boolean {
  return !isTomcat(kind) && kind !== 'module-path';
}

/** A full server's web apps are modelled on Tomcat's, from whose loader Payara's descends. */
export function isTomcat(kind: LoaderKind): boolean {
  return kind === 'tomcat' || kind === 'tomcat-packed' || kind === 'ee';
}

/** Spring Boot reads such a jar or folder through a URL handler of its own, and not as a JarFile. */
export function isNestedInBoot({ loader, location }: Jar): boolean {
  return loader.kind === 'spring-boot' && !location.disk;
}

export function checksSignatures(jar: Jar): boolean {
  return jar.loader.kind !== 'tomcat-packed' && !isNestedInBoot(jar);
}
