/** Specifications of the JCP, Jakarta EE, W3C, SAX, OMG, OSGi and the AOP Alliance: each vendor ships its own classes. */
export const SPECIFICATIONS = /^(javax|jakarta|org\/(w3c|xml\/sax|omg|osgi|aopalliance))\//;

/** Specifications whose package lies below that of another, by the Jakarta EE platform's list and Java 8's. */
export const NESTED_SPECIFICATION =
  /^(javax|jakarta)\/(servlet\/jsp(\/jstl)?|json\/bind|xml\/(bind|soap|ws|rpc|registry)|security\/(jacc|enterprise|auth\/message)|enterprise\/(concurrent|deploy)|management\/j2ee)$/;

/** APIs that other projects write anew or ship under the same class names, on purpose. */
export const OPEN_APIS: readonly RegExp[] = [
  SPECIFICATIONS,
  // Logging bridges replace these: SLF4J's "Bridging legacy APIs", Log4j's 1.2 bridge, and spring-jcl.
  /^org\/apache\/(commons\/logging|log4j)\//,
  // Android wrote it anew under a free licence, and others ship that.
  /^org\/json\/[^/]+$/,
];
