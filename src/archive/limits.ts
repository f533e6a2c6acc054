import { grouped } from '../support/words.js';
import { type Archive, ArchiveError, type Entry, type InflationBudget } from './archive.js';

const MB = 2 ** 20;

/** docs/limits.md lists these. */
export const LIMITS = {
  entries: 1_000_000,
  directoryBytes: 256 * MB,
  /** A class, a manifest or any other file that is read whole. */
  entryBytes: 16 * MB,
  /** The manifest, poms, services and signature files together, which stay in memory. */
  metadataBytes: 64 * MB,
  /** Of one of those files. Parsed, a short line takes a hundred times its size. */
  metadataLines: 500_000,
  classPathItems: 20_000,
  /** A compressed archive within an archive, which has to be inflated into memory. */
  nestedArchiveBytes: 512 * MB,
  /** A JSON report or a baseline that jarclash wrote. A string can be only about twice as long. */
  savedBytes: 256 * MB,
  inflatedBytes: 4096 * MB,
  /** Past `inflationAllowance`, how many times its own size an archive may inflate to. Real jars stay under 10. */
  inflationRatio: 100,
  inflationAllowance: 16 * MB,
} as const;

export function overLimit(what: string, limit: number, unit: 'entries' | 'lines' | 'items' | 'bytes'): ArchiveError {
  const amount = unit === 'bytes' ? `${grouped(Math.round(limit / MB))} MB` : `${grouped(limit)} ${unit}`;
  return new ArchiveError('over-limit', `${what} is over the limit of ${amount}`);
}

export function checkEntrySize(entry: Entry, limit: number): void {
  // Deflate adds a few bytes to data that it cannot shrink.
  if (entry.size > limit || entry.packedSize > limit + MB) throw overLimit(`the size of ${entry.name}`, limit, 'bytes');
}

export function checkLineCount(entry: Entry, bytes: Buffer): void {
  if (bytes.length <= LIMITS.metadataLines) return;
  const [CR, LF] = [0x0d, 0x0a];
  let lines = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) lines++;
  if (lines > LIMITS.metadataLines) throw overLimit(`the length of ${entry.name}`, LIMITS.metadataLines, 'lines');
}

function withOuter(budget: InflationBudget | undefined): InflationBudget[] {
  return budget ? [budget, ...withOuter(budget.outer)] : [];
}

/**
 * Declared sizes are enough to refuse a zip bomb, because no entry is ever inflated past its declared size.
 * The total also counts against the archives around this one, so that many small bombs in a WAR do not add up.
 */
export function checkInflatedTotal(archive: Pick<Archive, 'budget'>, total: number): void {
  const what = 'the total of its inflated bytes';
  if (total > LIMITS.inflatedBytes) throw overLimit(what, LIMITS.inflatedBytes, 'bytes');
  const budgets = withOuter(archive.budget);
  for (const budget of budgets) {
    const limit = Math.max(LIMITS.inflationAllowance, budget.footprint * LIMITS.inflationRatio);
    if (budget.spent + total <= limit) continue;
    throw overLimit(
      budget === archive.budget ? what : 'with it, what the archive around it inflates to',
      limit,
      'bytes',
    );
  }
  for (const budget of budgets) budget.spent += total;
}
