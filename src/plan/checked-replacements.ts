import { resolve } from 'node:path';
import type { Audit } from '../audit/audit.js';
import type { AuditOptions } from '../contract/options.js';
import type { Finding } from '../contract/report.js';
import { releasesIn, repositoryFolders } from '../discover/repository.js';
import { lazy } from '../support/collections.js';
import { alternativesIn } from './releases/alternatives.js';
import { Repository } from './releases/repository.js';
import { checkedFixes } from './releases/search.js';

/**
 * Gives an audit's findings, with each replacement that a release in `--repository` bears out marked as checked.
 * One serves a whole run, and adds what could not be tried to the notes of its first audit.
 */
export function replacementChecker(first: Audit, options: AuditOptions): (audited: Audit) => Promise<Finding[]> {
  const folders = repositoryFolders(options.repository ?? [], resolve(options.cwd ?? '.'));
  const { notes } = first.header;
  const note = (text: string): void => {
    if (!notes.includes(text)) notes.push(text);
  };
  const repository = lazy(() => {
    const releases = releasesIn(folders);
    if (releases.size === 0 && folders.length > 0)
      note(`--repository found no jar with a version in ${folders.map(({ shown }) => shown).join(', ')}.`);
    return new Repository(releases, first.model, options.signal);
  });
  return async (audited) => {
    const { findings } = audited;
    const hasReleases = folders.length > 0 || first.model.scopes.flatMap(alternativesIn).length > 0;
    if (!hasReleases || findings.every(({ severity }) => severity === 'info')) return findings;
    if (options.quick) {
      note('--quick checks no fix, so --repository was not used.');
      return findings;
    }
    const fixes = await checkedFixes(repository(), audited, options);
    for (const text of [...repository().notes].sort()) note(text);
    return findings.map((finding) => (fixes.has(finding.id) ? { ...finding, fix: fixes.get(finding.id) } : finding));
  };
}
