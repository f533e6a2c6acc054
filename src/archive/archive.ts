import type { Hash } from 'node:crypto';
import type { ArchiveFault } from '../contract/facts.js';

export interface Entry {
  /** As the archive spells it: never normalized, since the JVM does not normalize either. */
  name: string;
  size: number;
  crc: number;
  isDeflated: boolean;
  packedSize: number;
  /** Where the entry's local header starts in a zip. */
  offset: number;
  /** Why the entry cannot be read, if listing it showed that already. */
  damage?: string;
  /** An earlier entry has the same name. */
  isRepeated?: true;
  /** For a link in a tar, the name of the file that it stands for. */
  linksTo?: string;
  /** It has this name only by a link to a folder. */
  isAlias?: true;
}

/** What bounds the bytes that an archive may inflate to. */
export interface InflationBudget {
  /** What the archive takes up on disk. */
  readonly footprint: number;
  /** The budget of the archive that holds this one. */
  readonly outer?: InflationBudget;
  /** By the archive, and by those within it. */
  spent: number;
}

/** A zip, a folder, or a folder within a zip. */
export interface Archive {
  /** In directory order. Of entries with one name, the last counts. */
  readonly entries: ReadonlyMap<string, Entry>;
  readonly budget: InflationBudget;
  /** The day of its newest entry, if it has true dates. A later day is a higher number. */
  readonly packedOn?: number | undefined;
  /** Why this release of Java refuses the archive, though other readers open it. */
  faultOn?(release: number): ArchiveError | undefined;
  /** Of a zip's own bytes. Throws ArchiveError. */
  digest?(hash: Hash): string;
  /** Drops the classes from `entries`, once something else has them. */
  unlistClasses?(): void;
  /** The entry's bytes as stored, valid until the next read of any archive. Throws ArchiveError. */
  packedBytes(entry: Entry): Buffer;
  /** Gives back the file descriptor; a later read takes a new one. Throws ArchiveError if the file changed. */
  close(): void;
}

export class ArchiveError extends Error {
  constructor(
    readonly fault: ArchiveFault,
    cause: string,
  ) {
    super(cause);
  }
}

/** Runs the work, and returns an ArchiveError in place of throwing it. */
export function attempt<T>(work: () => T): T | ArchiveError {
  try {
    return work();
  } catch (error) {
    return archiveErrorIn(error);
  }
}

/** Any other error is a bug, and is thrown on. */
export function archiveErrorIn(error: unknown): ArchiveError {
  if (error instanceof ArchiveError) return error;
  throw error;
}
