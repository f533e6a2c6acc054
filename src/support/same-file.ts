import { statSync } from 'node:fs';
import { resolve } from 'node:path';

function identityOf(file: string): string {
  try {
    const { dev, ino } = statSync(file, { bigint: true });
    if (ino > 0n) return `${dev}:${ino}`;
  } catch {
    // A file that is yet to be written has only its path.
  }
  return resolve(file);
}

/** Whether two paths lead to one file, also through links. */
export function isSameFile(a: string, b: string): boolean {
  return identityOf(a) === identityOf(b);
}
