import type { DuplicateSet } from '../classpath/overlaps.js';
import type { Jar } from '../scan/jar.js';
import { identityOf } from './identity.js';

/** APIs that other projects write anew or ship under the same class names, on purpose. */
const OPEN_APIS: readonly RegExp[] = [
  // Specifications of the JCP, Jakarta EE, W3C, SAX, OMG, OSGi and the AOP Alliance: each vendor ships its own classes.
  /^(javax|jakarta|org\/(w3c|xml\/sax|omg|osgi|aopalliance))\//,
  // Logging bridges replace these: SLF4J's "Bridging legacy APIs", Log4j's 1.2 bridge, and spring-jcl.
  /^org\/apache\/(commons\/logging|log4j)\//,
  // Android wrote it anew under a free licence, and others ship that.
  /^org\/json\/[^/]+$/,
];

/** Two releases by one publisher are no stand-ins, under whatever names, and merged into a jar or not. */
function sharePublisher(a: Jar, b: Jar): boolean {
  const [ours, theirs] = [a, b].map((jar) => [identityOf(jar), ...identityOf(jar).otherPoms]);
  return ours.some(({ group, artifact }) =>
    theirs.some((other) => other.artifact === artifact || (group !== undefined && other.group === group)),
  );
}

/** Whether the jars are different projects' takes on an API that is made for that, and differ in no other API. */
export function areStandIns({ jars, classes }: DuplicateSet): boolean {
  return (
    classes.every(
      ({ name, difference }) => difference !== 'different-api' || OPEN_APIS.some((api) => api.test(name)),
    ) && jars.every((jar, index) => jars.slice(0, index).every((other) => !sharePublisher(jar, other)))
  );
}
