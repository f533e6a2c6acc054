import {
  APIS,
  EXPOSED_CLASSES,
  EXPOSED_PACKAGES,
  HIDES_LOGGING_FROM,
  OWN,
  PARTLY_EXPOSED_PACKAGES,
  PROTECTED,
} from '../conventions/jetty.js';
import { packageOf } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import type { Jar } from '../scan/jar.js';
import type { Server } from './scope.js';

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
