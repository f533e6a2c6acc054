import { type PomDependency, parsePomDependencies, parsePomGroup } from '../formats/pom.js';
import { parseProperties } from '../formats/properties.js';
import { decodeText } from '../formats/text.js';
import type { Jar } from '../scan/jar.js';
import type { RepositoryEntry } from '../scan/repository-entry.js';
import { lazy, sortedBy } from '../support/collections.js';

/** One META-INF/maven/…/pom.properties, with the pom.xml beside it. */
export interface Pom {
  group: string;
  artifact: string;
  version: string;
  /** Undefined without a pom.xml. */
  dependencies(): PomDependency[] | undefined;
  xml?: Buffer;
}

/** Without a pom, the group starts below `.m2/repository`, or else where the folders begin to spell a package. */
function groupInFolders(jar: Jar, { layout, above }: RepositoryEntry): string | undefined {
  if (layout === 'gradle') return above.at(-1);
  const root = above.findLastIndex((folder, index) => folder === 'repository' && above[index - 1] === '.m2');
  if (root >= 0) return above.slice(root + 1).join('.') || undefined;
  const vendors = new Set([...jar.packages.keys()].map((name) => name.split('/', 2).join('/')));
  const start = above.findLastIndex((folder, index) => vendors.has(`${folder}/${above[index + 1]}`));
  return start < 0 ? undefined : above.slice(start).join('.');
}

/** A pom counts only if the folders bear out its group: otherwise this is no repository. */
function groupOfPom({ above, pom }: RepositoryEntry): string | undefined {
  const group = pom && parsePomGroup(pom);
  return group && `.${above.join('.')}`.endsWith(`.${group}`) ? group : undefined;
}

/** The jar as the Maven repository or Gradle cache in which it lies knows it. */
export function publishedPom(jar: Jar): Pom | undefined {
  const { repository, published } = jar;
  const entry = published ?? repository;
  const group = published ? published.group : repository && (groupOfPom(repository) ?? groupInFolders(jar, repository));
  if (!entry || !group) return undefined;
  const { artifact, version, pom } = entry;
  return { group, artifact, version, xml: pom, dependencies: lazy(() => pom && parsePomDependencies(pom)) };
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
      xml,
      dependencies: lazy(() => xml && parsePomDependencies(xml)),
    };
  });
}
