import { packageOf } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import type { Jar } from '../scan/jar.js';
import type { Server } from './scope.js';

// From the protected and hidden classes of WebAppContext in 9.4, and of each Configuration in 12.
const OWN = 'org/eclipse/jetty/';
const PROTECTED =
  /^(javax|jakarta|org\/xml|org\/w3c|org\/eclipse\/jetty\/(ee\d+\/)?(jmx|jndi|jaas|security\/jaas|jsp|servlet$|websocket|continuation|util\/(annotation|log)))(\/|$)/;
const EXPOSED_PACKAGES =
  /^org\/eclipse\/jetty\/(ee\d+\/)?(jmx|jndi|jaas|security\/jaas|jsp|apache|servlets|servlet\/listener|websocket|continuation|alpn|util\/(annotation|log))(\/|$)/;
const EXPOSED_CLASSES =
  /^org\/eclipse\/jetty\/((ee\d+\/)?servlet\/(Default|NoJsp|Statistics)Servlet|server\/session\/SessionData)(\$|$)/;
const PARTLY_EXPOSED_PACKAGES = /^org\/eclipse\/jetty\/((ee\d+\/)?servlet|server\/session)$/;
/** The APIs that the modules of jetty-home add. */
const APIS =
  /^((javax|jakarta)\/(annotation(\/security|\/sql)?$|el|servlet|websocket|security\/auth\/message|transaction|inject|interceptor|enterprise|decorator)|javax\/mail|org\/apache\/(el|jasper|juli|taglibs))(\/|$)/;

/** From this version on Jetty logs through SLF4J, and its logging modules hide that and all of lib/logging. */
const HIDES_LOGGING_FROM = 10;

function majorVersion(provided: readonly Jar[]): number {
  const server = provided.find(({ packages }) => packages.has(`${OWN}server`));
  return Number.parseInt(mainAttribute(server?.manifest, 'Implementation-Version') ?? '0', 10);
}

export function jettyServer(provided: readonly Jar[]): Server {
  const hidesLogging = majorVersion(provided) >= HIDES_LOGGING_FROM;
  const isExposed = (name: string): boolean => EXPOSED_PACKAGES.test(name) || PARTLY_EXPOSED_PACKAGES.test(name);
  const hides = (name: string): boolean =>
    name.startsWith(OWN)
      ? !EXPOSED_PACKAGES.test(packageOf(name)) && !EXPOSED_CLASSES.test(name)
      : name.startsWith('org/eclipse/jdt/') || (hidesLogging && name.startsWith('org/slf4j/'));
  return {
    isParentFirst: (name) => PROTECTED.test(name),
    mayProvide: (name) => APIS.test(name) || isExposed(name),
    screens: isExposed,
    hides,
    hidesJar: (jar) =>
      (hidesLogging && jar.location.codeSource.includes('/lib/logging/')) ||
      (jar.classCount > 0 && jar.classes().every(({ name }) => hides(name))),
  };
}
