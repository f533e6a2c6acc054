import type { Loader } from '../discover/loader.js';
import type { Jar } from '../scan/jar.js';
import { jettyServer } from './jetty.js';
import type { Server } from './scope.js';

/** WebappClassLoaderBase.filter. Tomcat 9 means the javax names, and later ones the jakarta names. */
const TOMCAT_PARENT_FIRST =
  /^((javax|jakarta)\/(annotation|el|servlet(?!\/jsp\/jstl)|websocket|security\/auth\/message)|org\/apache\/(catalina|coyote|el|jasper|juli|naming|tomcat(?!\/jdbc)))(\/|$)/;
/** The packages of the jars in Tomcat's lib and bin. */
const IN_TOMCAT =
  /^((javax|jakarta)\/(annotation(\/security|\/sql)?$|el|servlet(?!\/jsp\/jstl)|websocket|security\/auth\/message)|org\/apache\/(catalina|coyote|el|jasper|juli|naming|tomcat)|org\/eclipse\/jdt)(\/|$)/;
const ENTERPRISE_API = /^(javax|jakarta|org\/eclipse\/microprofile)\//;
/** The own APIs of WildFly, WebLogic, Payara and WebSphere, and their implementations of JPA, JAX-RS and Faces. */
const IN_FULL_SERVERS =
  /^(org\/(jboss|wildfly|hibernate|glassfish|omg|eclipse\/persistence|apache\/myfaces)|weblogic|commonj|fish\/payara|com\/(ibm\/(websphere|wsspi)|sun\/(appserv|enterprise|faces)))(\/|$)/;

const NO_SERVER: Server = { isParentFirst: () => true, mayProvide: () => false };

function tomcatServer({ delegates = false }: Loader): Server {
  return {
    isParentFirst: (name) => delegates || TOMCAT_PARENT_FIRST.test(name),
    mayProvide: (name) => IN_TOMCAT.test(name),
    // tomcat-juli.jar lies in bin, and not in lib.
    mayProvideBesides: (name) => /^org\/apache\/juli(\/|$)/.test(name),
  };
}

function fullServer({ kind }: Loader): Server {
  const mayProvide = (name: string): boolean =>
    [ENTERPRISE_API, IN_FULL_SERVERS, IN_TOMCAT].some((packages) => packages.test(name));
  return {
    isParentFirst: (name) => kind === 'ear' || ENTERPRISE_API.test(name) || TOMCAT_PARENT_FIRST.test(name),
    mayProvide,
    mayProvideBesides: mayProvide,
  };
}

export function serverOf(loader: Loader, provided: readonly Jar[]): Server {
  const { kind, shared } = loader;
  // Only a full server runs an EAR, whichever container it has for the WARs.
  if (kind === 'ee' || kind === 'ear' || shared) return fullServer(loader);
  if (kind === 'tomcat' || kind === 'tomcat-packed') return tomcatServer(loader);
  return kind === 'jetty' ? jettyServer(provided) : NO_SERVER;
}
