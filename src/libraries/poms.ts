import { type PomDependency, parsePomDependencies } from '../formats/pom.js';
import { parseProperties } from '../formats/properties.js';
import { decodeText } from '../formats/text.js';
import type { Jar } from '../scan/jar.js';
import { lazy, sortedBy } from '../support/collections.js';

/** One META-INF/maven/…/pom.properties, with the pom.xml beside it. */
export interface Pom {
  group: string;
  artifact: string;
  version: string;
  /** Undefined without a pom.xml. */
  dependencies(): PomDependency[] | undefined;
}

export function pomsIn(jar: Jar): Pom[] {
  const files = [...jar.files].filter(([name]) => name.endsWith('/pom.properties'));
  return sortedBy(files, ([name]) => name).flatMap(([name, bytes]) => {
    const properties = parseProperties(decodeText(bytes));
    const folders = name.split('/');
    const version = properties.get('version')?.trim();
    if (!version) return [];
    const xml = jar.files.get(name.replace(/properties$/, 'xml'));
    return {
      group: properties.get('groupId')?.trim() ?? folders[2],
      artifact: properties.get('artifactId')?.trim() ?? folders[folders.length - 2],
      version,
      dependencies: lazy(() => xml && parsePomDependencies(xml)),
    };
  });
}
