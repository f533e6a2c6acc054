import type { DuplicateSet } from '../classpath/overlaps.js';
import { OPEN_APIS } from '../conventions/open-apis.js';
import type { Jar } from '../scan/jar.js';
import { identityOf } from './identity.js';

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
