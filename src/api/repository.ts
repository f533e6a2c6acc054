import { resolve } from 'node:path';
import type { AuditOptions } from '../contract/options.js';
import type { Finding } from '../contract/report.js';
import { type Release, releasesIn, repositoryFolders } from '../discover/repository.js';
import { getOrCreate } from '../support/collections.js';
import type { Audit } from './audit.js';
import { ReleaseSearch } from './releases/search.js';
import { Shelf } from './releases/shelf.js';

/** A repository is listed once for each run, whose first audit's header stands for it. */
const listings = new WeakMap<Audit['header'], Map<string, Release[]>>();

/**
 * The findings, with each replacement that a release in `--repository` bears out marked as checked.
 * What could not be tried is added to the notes in `header`, which is that of the run's first audit.
 */
export async function withCheckedReplacements(
  findings: readonly Finding[],
  audited: Audit,
  header: Audit['header'],
  options: AuditOptions,
): Promise<Finding[]> {
  const folders = repositoryFolders(options.repository ?? [], resolve(options.cwd ?? '.'));
  if (folders.length === 0 || findings.every(({ severity }) => severity === 'info')) return [...findings];
  const { notes } = header;
  // The plan asks again after its removals.
  const note = (text: string): void => {
    if (!notes.includes(text)) notes.push(text);
  };
  if (options.quick) {
    note('--quick checks no fix, so --repository was not used.');
    return [...findings];
  }
  const releases = getOrCreate(listings, header, () => releasesIn(folders));
  if (releases.size === 0)
    note(`--repository found no jar with a version in ${folders.map(({ shown }) => shown).join(', ')}.`);
  const shelf = new Shelf(releases, audited.model, options.signal);
  const fixes = await new ReleaseSearch(shelf, audited, options).fixesFor(findings);
  for (const text of [...shelf.notes].sort()) note(text);
  return findings.map((finding) => {
    const fix = fixes.get(finding.id);
    return fix ? { ...finding, fix } : finding;
  });
}
