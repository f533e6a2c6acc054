// From SLF4J's "Bridging legacy APIs", and Log4j 2's page on its SLF4J adapter. Names have slashes.
import type { Severity } from '../contract/severity.js';

/** A class that marks a bridge into SLF4J, and those that mark a binding back to the same framework. */
export const LOOPS: readonly { framework: string; bridge: string; bindings: string[]; severity: Severity }[] = [
  {
    framework: 'Log4j 2',
    bridge: 'org/apache/logging/slf4j/SLF4JProvider',
    bindings: ['org/apache/logging/slf4j/Log4jLoggerFactory'],
    severity: 'error',
  },
  {
    framework: 'Log4j 1',
    bridge: 'org/apache/log4j/Log4jLoggerFactory',
    bindings: [
      'org/slf4j/impl/Log4jLoggerFactory',
      'org/slf4j/impl/Reload4jLoggerFactory',
      'org/slf4j/reload4j/Reload4jLoggerFactory',
    ],
    severity: 'error',
  },
  {
    framework: 'Commons Logging',
    bridge: 'org/apache/commons/logging/impl/SLF4JLogFactory',
    bindings: ['org/slf4j/impl/JCLLoggerFactory'],
    severity: 'error',
  },
  // This bridge does nothing until code installs it.
  {
    framework: 'java.util.logging',
    bridge: 'org/slf4j/bridge/SLF4JBridgeHandler',
    bindings: ['org/slf4j/impl/JDK14LoggerFactory', 'org/slf4j/jul/JDK14LoggerFactory'],
    severity: 'warning',
  },
];

/** SLF4J's "Error codes": from 1.6 on, the API falls back on this where it finds no binding. */
export const NO_OP_FACTORY = 'org/slf4j/helpers/NOPLoggerFactory';
export const LOGGER_FACTORY = 'org/slf4j/LoggerFactory';
export const LOGGER_BINDER = 'org/slf4j/impl/StaticLoggerBinder';

/** SLF4J 1.7's FAQ has each binding write these classes anew. */
export const WRITTEN_BY_EACH = /^org\/slf4j\/impl\/Static(Logger|MDC|Marker)Binder$/;

/** The packages of SLF4J, Logback, Log4j and Commons Logging. */
export const LOGGING_PACKAGE = /^(org\/slf4j|ch\/qos\/logback|org\/apache\/(log4j|logging|commons\/logging))(\/|$)/;

/** Log4j 2 manual, "Configuration file", and Spring Boot's own name for one. */
export const LOG4J_CONFIGURATION = /^log4j2(-spring)?\.(xml|properties|json|jsn|ya?ml)$/;
