/** The job could not be done: a bad option, a missing input, nothing to scan. The command line exits with 2. */
export class JarclashError extends Error {
  override readonly name: string = 'JarclashError';
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or directory',
  ENOTDIR: 'no such file or directory',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a directory',
  ELOOP: 'its symbolic links form a loop',
  ENOSPC: 'no space left on the device',
  EFBIG: 'the file is larger than the system allows',
  EROFS: 'the file system is read-only',
  EMFILE: 'too many open files',
  ENAMETOOLONG: 'the name is too long',
  EIO: 'input/output error',
};

export function systemCode(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined;
}

/** Node's own messages hold absolute paths, which would make reports differ between machines. */
export function causeOf(error: unknown): string {
  return SYSTEM_CAUSES[systemCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}
