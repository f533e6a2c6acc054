import { extname } from 'node:path';
import type { Format, RenderOptions, Result } from '../contract/rendering.js';
import { render } from '../report/render.js';
import { writeAtomically } from '../support/atomic-write.js';
import { JarclashError } from '../support/errors.js';
import { listed } from '../support/words.js';

const FORMAT_BY_EXTENSION: ReadonlyMap<string, Format> = new Map([
  ['.txt', 'text'],
  ['.json', 'json'],
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.md', 'markdown'],
  ['.sarif', 'sarif'],
  ['.xml', 'junit'],
]);

/** The format that a report file's name asks for. */
export function formatOf(file: string): Format {
  if (/\.cdx\.json$/i.test(file)) return 'cyclonedx';
  const format = /\.sarif\.json$/i.test(file) ? 'sarif' : FORMAT_BY_EXTENSION.get(extname(file).toLowerCase());
  if (format) return format;
  throw new JarclashError(
    `Cannot tell the format of ${file}: its name must end in ${listed([...FORMAT_BY_EXTENSION.keys()], 9, 'or')}.`,
  );
}

/** Writes a result in the format that the file's name asks for: all of it, or none. */
export async function writeReport(result: Result, file: string, options: RenderOptions = {}): Promise<void> {
  writeAtomically(file, await render(result, formatOf(file), options));
}
