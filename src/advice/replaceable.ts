import { isAudited, type Scope } from '../classpath/scope.js';
import { ownCode } from '../reach/entry-points.js';
import type { Jar } from '../scan/jar.js';
import { memoized } from '../support/collections.js';

const SERVLET_API = /^(javax|jakarta)\/servlet$/;
const ANY_API = /^(javax|jakarta)\/|^$/;

const ownJars = memoized((scope: Scope) => new Set(ownCode(scope, []).map(({ jar }) => jar)));

/** Whether it is the user's own build that makes the jar, so that there is no other release to get. */
export function isBuiltHere(scope: Scope, jar: Jar): boolean {
  return jar.location.isFolder || jar.location.isGenerated === true || ownJars(scope).has(jar);
}

/** A jar of the server, or one that has the servlet API together with what implements it. */
export function isContainer(jar: Jar): boolean {
  const packages = [...jar.packages.keys()];
  return (
    !isAudited(jar) ||
    (packages.some((name) => SERVLET_API.test(name)) && !packages.every((name) => ANY_API.test(name)))
  );
}
