import { ArchiveError } from './archive.js';
import type { Source } from './source.js';

const SAMPLE_BYTES = 512;

/** Says what a file is that has no zip directory. */
export function diagnose(source: Source): ArchiveError {
  if (source.size === 0) return new ArchiveError('empty', 'the file is empty');
  const start = source.view(0, Math.min(SAMPLE_BYTES, source.size)).toString('latin1');
  if (start.startsWith('version https://git-lfs')) {
    return new ArchiveError('git-lfs', 'it is a Git LFS pointer, not the jar itself');
  }
  if (/^(\xef\xbb\xbf)?\s*<(!doctype|html|head|body|\?xml|!--)/i.test(start)) {
    return new ArchiveError('html', 'it is an HTML or XML page, probably a saved download error');
  }
  if (start.startsWith('PK')) {
    return new ArchiveError('truncated', 'it is truncated or has data appended: no zip directory is at its end');
  }
  return new ArchiveError('not-zip', 'it is not a zip file');
}
