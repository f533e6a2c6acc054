// Who loads which services. Names have dots.

/** Only a compiler loads these of the JDK's services: the `uses` of java.compiler and jdk.compiler. */
export const FOR_TOOLS = /^(javax\.(annotation\.processing|tools)|com\.sun\.(source|tools))\./;

/** Micronaut's SoftServiceLoader reads an empty file for each provider. */
export const PROVIDER_AS_FILE = /^META-INF\/micronaut\/([^/]+)\/([^/]+)$/;
