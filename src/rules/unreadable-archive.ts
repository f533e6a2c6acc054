import { TAR } from '../archive/names.js';
import { isTomcat } from '../classpath/delegation.js';
import type { UnreadableArchiveFacts } from '../contract/facts.js';
import type { Jar } from '../scan/jar.js';
import { sortedBy } from '../support/collections.js';
import type { Rule } from './rule.js';

function effectOf({ fault, loader, location }: Jar): UnreadableArchiveFacts['effect'] {
  if (!fault) return 'entries-fail';
  if (fault.fault === 'changed' || fault.fault === 'over-limit' || /\.(war|ear)$/i.test(location.fileName))
    return 'not-audited';
  if (location.mayBeApplication && TAR.test(location.fileName)) return 'not-audited';
  if (loader.kind === 'module-path' || loader.kind === 'spring-boot') return 'launch-fails';
  return isTomcat(loader.kind) ? 'deployment-fails' : 'skipped';
}

export const unreadableArchive: Rule<'unreadable-archive'> = {
  name: 'unreadable-archive',
  check: ({ found }) =>
    found
      .filter((jar) => jar.fault || jar.damaged.size > 0)
      .map((jar) => {
        const entries = sortedBy(jar.fault ? [] : jar.damaged, ([name]) => name).map(([name, cause]) => ({
          name,
          cause,
        }));
        return {
          severity: 'error',
          jars: [jar],
          facts: {
            fault: jar.fault?.fault ?? 'damaged-entries',
            cause: jar.fault?.message ?? entries[0].cause,
            entries,
            effect: effectOf(jar),
          },
        };
      }),
};
