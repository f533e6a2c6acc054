import { isAudited } from '../classpath/scope.js';
import type { Jar } from '../scan/jar.js';
import { JarclashError } from '../support/errors.js';
import { listed } from '../support/words.js';

const QUOTED_NOTES = 5;

interface Run {
  /** The inputs, in words. */
  given: string;
  needsClasses: boolean;
  hasExcluded: boolean;
  notes: readonly string[];
}

/** Throws if there was nothing to judge. What could not be read is left to the findings, which say why. */
export function requireContents(jars: readonly Jar[], { given, needsClasses, hasExcluded, notes }: Run): void {
  const audited = jars.filter(isAudited);
  if (audited.some((jar) => !jar.isLoaded || jar.damaged.size + jar.packages.size + jar.versioned.length > 0)) return;
  const present = audited.filter((jar) => !jar.location.isFolder || jar.resources.size > 0).map(({ path }) => path);
  if (present.length > 0 && !needsClasses) return;
  const excluded = hasExcluded ? ' that --exclude leaves' : '';
  const why =
    present.length > 0
      ? `there is no class in ${listed(present)}${excluded && `, which is all${excluded}`}`
      : `there are no jars or classes${excluded}`;
  throw new JarclashError([`Nothing to scan in ${given}: ${why}.`, ...notes.slice(0, QUOTED_NOTES)].join(' '));
}
