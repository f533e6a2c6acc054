import type { LoaderKind } from '../contract/jars.js';
import { isWebLoader } from '../discover/loader.js';
import type { Jar } from '../scan/jar.js';

/** Tomcat 9 means the javax names, and later ones the jakarta names. Each has only its own in its lib. */
const TOMCAT_PARENT_FIRST =
  /^((javax|jakarta)\/(annotation|el|servlet(?!\/jsp\/jstl)|websocket|security\/auth\/message)|org\/apache\/(catalina|coyote|el|jasper|juli|naming|tomcat(?!\/jdbc)))(\/|$)/;
const JETTY_PARENT_FIRST = /^(javax|jakarta|org\/xml|org\/w3c)(\/|$)/;
const SERVLET_CONTAINER_API = /^(javax|jakarta)\/(servlet(?!\/jsp\/jstl)|el|websocket)(\/|$)/;
const ENTERPRISE_API = /^(javax|jakarta)\//;

/** Whether a loader asks its parent for the package before it searches its own jars. */
export function isParentFirst(kind: LoaderKind, packageName: string): boolean {
  if (!isWebLoader(kind)) return true;
  return (kind === 'jetty' ? JETTY_PARENT_FIRST : TOMCAT_PARENT_FIRST).test(packageName);
}

/** Jetty keeps its own classes from a web app. */
export function hidesFromApplication(kind: LoaderKind, packageName: string): boolean {
  return kind === 'jetty' && packageName.startsWith('org/eclipse/jetty/');
}

/** Whether every container of this kind brings the package, and prefers its own copy. */
export function containerOverrides(kind: LoaderKind, packageName: string): boolean {
  return (isWebLoader(kind) || kind === 'ear') && SERVLET_CONTAINER_API.test(packageName);
}

/** Whether a server may bring the package, so that its absence from the application says nothing. */
export function containerMayProvide(kind: LoaderKind, packageName: string): boolean {
  if (!isWebLoader(kind) && kind !== 'ear') return false;
  return (
    ENTERPRISE_API.test(packageName) ||
    (kind === 'jetty' ? /^org\/eclipse\/jetty\// : TOMCAT_PARENT_FIRST).test(packageName)
  );
}

/** The application loader sends a whole package to the module that owns it; other loaders fall back on their jars. */
export function defersWholePackages(kind: LoaderKind): boolean {
  return kind === 'class-path' || kind === 'module-path';
}

export function enforcesSealing(kind: LoaderKind): boolean {
  return !isTomcat(kind) && kind !== 'module-path';
}

export function isTomcat(kind: LoaderKind): boolean {
  return kind === 'tomcat' || kind === 'tomcat-packed';
}

/** Spring Boot reads such a jar or folder through a URL handler of its own, and not as a JarFile. */
export function isNestedInBoot({ loader, location }: Jar): boolean {
  return loader.kind === 'spring-boot' && !location.disk;
}

export function checksSignatures(jar: Jar): boolean {
  return jar.loader.kind !== 'tomcat-packed' && !isNestedInBoot(jar);
}
