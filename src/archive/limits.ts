import { grouped } from '../support/words.js';
import { type Archive, ArchiveError, type Entry } from './archive.js';

const MB = 2 ** 20;

/** docs/limits.md lists these. */
export const LIMITS = {
  entries: 1_000_000,
  directoryBytes: 256 * MB,
  /** A class, a manifest or any other entry that is read whole. */
  entryBytes: 16 * MB,
  /** Poms, services and signature files together, which stay in memory. */
  metadataBytes: 64 * MB,
  /** A compressed archive within an archive, which has to be inflated into memory. */
  nestedArchiveBytes: 512 * MB,
  inflatedBytes: 4096 * MB,
  /** Past `inflationAllowance`, how many times its own size an archive may inflate to. Real jars stay under 10. */
  inflationRatio: 100,
  inflationAllowance: 64 * MB,
} as const;

export function overLimit(what: string, limit: number, unit: 'entries' | 'bytes'): ArchiveError {
  const amount = unit === 'bytes' ? `${grouped(Math.round(limit / MB))} MB` : `${grouped(limit)} entries`;
  return new ArchiveError('over-limit', `${what} is over the limit of ${amount}`);
}

export function checkEntrySize(entry: Entry, limit: number): void {
  // Deflate adds a few bytes to data that it cannot shrink.
  if (entry.size > limit || entry.packedSize > limit + MB) throw overLimit(`the size of ${entry.name}`, limit, 'bytes');
}

/** Declared sizes are enough to refuse a zip bomb, because no entry is ever inflated past its declared size. */
export function checkInflatedTotal(archive: Archive, total: number): void {
  const byRatio = Math.max(LIMITS.inflationAllowance, archive.footprint * LIMITS.inflationRatio);
  const limit = Math.min(LIMITS.inflatedBytes, byRatio);
  if (total > limit) throw overLimit('the total of its inflated bytes', limit, 'bytes');
}
