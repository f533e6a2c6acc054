import { decodeText } from '../formats/text.js';
import type { DiskPath } from './location.js';
import { readStart } from './text-file.js';

const SNIFFED_BYTES = 4096;
/** A zip's end record, with the longest comment that may follow it. */
const ZIP_END_BYTES = 22 + 0xffff;

/** Whether the file starts or ends as a zip does. One that cannot be read may be one: the scan will report it. */
export function mayBeZip(path: DiskPath): boolean {
  try {
    const stats = path.stats();
    if (!stats?.isFile()) return false;
    const end = readStart(path, ZIP_END_BYTES, Math.max(0, stats.size - ZIP_END_BYTES));
    return end.includes('PK\x05\x06') || readStart(path, 4).includes('PK\x03\x04');
  } catch {
    return true;
  }
}

/** Tells a class path saved as text from an archive under another name, which may start with a script. */
export function holdsText(path: DiskPath): boolean {
  try {
    const text = decodeText(readStart(path, SNIFFED_BYTES));
    return !text.startsWith('PK') && !text.includes('\0') && !(text.startsWith('#!') && mayBeZip(path));
  } catch {
    return false;
  }
}
