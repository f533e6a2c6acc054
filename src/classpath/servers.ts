import {
  ENTERPRISE_API,
  IN_FULL_SERVERS,
  IN_TOMCAT,
  IN_TOMCAT_BIN,
  TOMCAT_PARENT_FIRST,
} from '../conventions/servers.js';
import type { Loader } from '../discover/loader.js';
import type { Jar } from '../scan/jar.js';
import { jettyServer } from './jetty.js';
import type { Server } from './scope.js';

const NO_SERVER: Server = { isParentFirst: () => true, mayProvide: () => false };

function tomcatServer({ delegates = false }: Loader): Server {
  return {
    isParentFirst: (name) => delegates || TOMCAT_PARENT_FIRST.test(name),
    mayProvide: (name) => IN_TOMCAT.test(name),
    mayProvideBesides: (name) => IN_TOMCAT_BIN.test(name),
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
