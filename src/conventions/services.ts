// Who loads which services. Names have dots.

/** Only a compiler loads these of the JDK's services: the `uses` of java.compiler and jdk.compiler. */
export const FOR_TOOLS = /^(javax\.(annotation\.processing|tools)|com\.sun\.(source|tools))\./;

/** Micronaut's SoftServiceLoader reads an empty file for each provider. */
export const PROVIDER_AS_FILE = /^META-INF\/micronaut\/([^/]+)\/([^/]+)$/;

/**
 * Camel's DefaultFactoryFinder and ActiveMQ's FactoryFinder keep files in folders below META-INF/services, and put the
 * name of one together at run time, as from a URI. Each file names classes.
 */
export const FACTORY_FILE = /^META-INF\/services\/.+\/[^/]+$/;
