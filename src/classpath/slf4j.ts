import { LOGGER_FACTORY } from '../conventions/logging.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import type { Scope } from './scope.js';

/** SLF4J 1 links to a class of its binding, and SLF4J 2 asks ServiceLoader. */
export function slf4jGeneration(scope: Scope, apiJar: Jar): 1 | 2 {
  return scope.copiesOf('org/slf4j/spi/SLF4JServiceProvider').some(({ jar }) => jar === apiJar) ? 2 : 1;
}

/** The jars whose SLF4J API can be the one that loads. */
export function slf4jApis(scope: Scope): Jar[] {
  return scope.contenders(LOGGER_FACTORY).map(({ jar }) => jar);
}

/** Whether the class is of a binding that the API there never loads. */
export function isInIgnoredBinding(scope: Scope, { packageName }: ClassFile): boolean {
  const apis = packageName === 'org/slf4j/impl' ? slf4jApis(scope) : [];
  return apis.length > 0 && apis.every((jar) => slf4jGeneration(scope, jar) === 2);
}
