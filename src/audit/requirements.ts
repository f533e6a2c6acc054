import { isCompatibleWith } from '../formats/package-version.js';
import type { Requirement } from '../rules/rule.js';
import { causeOf, JarclashError } from '../support/errors.js';

/** Reads each `package@version`. With a default package, a bare version will do. */
export function parseRequirements(texts: readonly string[] = [], defaultPackage?: string): Requirement[] {
  return texts.map((text) => {
    const at = text.lastIndexOf('@');
    const packageName = at > 0 ? text.slice(0, at) : defaultPackage;
    if (packageName === undefined)
      throw new JarclashError(`--require takes package@version, such as com.acme.api@2.1, and not "${text}".`);
    const version = text.slice(at + 1);
    try {
      isCompatibleWith('0', version);
    } catch (error) {
      throw new JarclashError(`--require ${text}: ${causeOf(error)}.`);
    }
    return { packageName, version };
  });
}
