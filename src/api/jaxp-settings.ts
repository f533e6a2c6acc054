import { DiskPath } from '../discover/location.js';
import { readTextFile } from '../discover/text-file.js';
import { parseProperties } from '../formats/properties.js';

const CONFIG_FILE = 'java.xml.config.file';
const CONFIG_FILE_SINCE = 21;

export function readJaxpProperties(file: string | undefined, cwd: string): ReadonlyMap<string, string> {
  return parseProperties(file ? readTextFile(DiskPath.of(file, cwd), 'JAXP properties file') : '');
}

/** What `-Djava.xml.config.file` lays over jaxp.properties. */
export function readXmlConfig(
  systemProperties: Readonly<Record<string, string>>,
  release: number,
  cwd: string,
  notes: string[],
): ReadonlyMap<string, string> {
  const file = systemProperties[CONFIG_FILE];
  if (!file) return new Map();
  const path = DiskPath.of(file, cwd);
  if (release < CONFIG_FILE_SINCE)
    notes.push(`Ignored -D${CONFIG_FILE}, as Java ${release} would: it is read from Java ${CONFIG_FILE_SINCE} on.`);
  else if (path.stats()?.isFile()) return readJaxpProperties(file, cwd);
  else notes.push(`Ignored -D${CONFIG_FILE}, as Java would: there is no file ${path.shown}.`);
  return new Map();
}
