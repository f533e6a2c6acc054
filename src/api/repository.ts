import { resolve } from 'node:path';
import type { AuditOptions } from '../contract/options.js';
import type { Finding } from '../contract/report.js';
import { releasesIn, repositoryFolders } from '../discover/repository.js';
import type { Audit } from './audit.js';
import { ReleaseSearch } from './releases/search.js';
import { Shelf } from './releases/shelf.js';

/**
 * The findings, with each replacement that a release in `--repository` bears out marked as checked.
 * What could not be tried is added to the audit's notes.
 */
export async function withCheckedReplacements(
  findings: readonly Finding[],
  audited: Audit,
  options: AuditOptions,
): Promise<Finding[]> {
  const folders = repositoryFolders(options.repository ?? [], resolve(options.cwd ?? '.'));
  if (folders.length === 0 || findings.every(({ severity }) => severity === 'info')) return [...findings];
  const { notes } = audited.header;
  if (options.quick) {
    notes.push('--quick checks no fix, so --repository was not used.');
    return [...findings];
  }
  const releases = releasesIn(folders);
  if (releases.size === 0)
    notes.push(`--repository found no jar with a version in ${folders.map(({ shown }) => shown).join(', ')}.`);
  const shelf = new Shelf(releases, audited.model, options.signal);
  const fixes = await new ReleaseSearch(shelf, audited, options).fixesFor(findings);
  notes.push(...[...shelf.notes].sort());
  return findings.map((finding) => {
    const fix = fixes.get(finding.id);
    return fix ? { ...finding, fix } : finding;
  });
}
