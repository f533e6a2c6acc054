import { FAMILIES } from '../conventions/families.js';
import { BOOT_BOM } from '../conventions/spring.js';
import { definitionIn, pinsInGradleFiles } from '../formats/dependencies/gradle-pins.js';
import { type Artifact, type DependencyGraph, libraryOf } from '../formats/dependencies/graph.js';
import type { Aliases, BuildText, Pin } from '../formats/dependencies/pin.js';
import {
  artifactIn,
  DEEPEST,
  managedBy,
  managedEntries,
  type Pom,
  type PomFinder,
  type Properties,
  parentOf,
  propertiesIn,
  withParents,
} from '../formats/dependencies/pom-chain.js';
import { pinsInPoms } from '../formats/dependencies/pom-pins.js';
import { childText, elementsAt, parseXmlRoot } from '../formats/xml.js';
import { memoized, unique } from '../support/collections.js';
import type { DiskPath } from './location.js';
import { pomBeside } from './repository.js';
import { readTextFile } from './text-file.js';

/** Spring Boot's BOM, in a build that takes its versions from it. */
export interface BootBom {
  version: string;
  /** The property with which this build could move the library. */
  propertyOf(library: Artifact): string | undefined;
  defaultOf(property: string): string | undefined;
  /** What the library would be if the build overrode nothing. */
  versionOf(library: Artifact): string | undefined;
}

/** How a module's build files set versions. */
export interface BuildSetup {
  pinsOf(library: Artifact): Pin[];
  boot?: BootBom;
  catalog?: BuildText;
}

export interface Project {
  graph: DependencyGraph;
  buildFile: DiskPath;
  /** It applies Spring's dependency management plugin for Gradle. */
  hasDependencyManagement?: boolean;
}

/** What the two tools differ in. */
interface BuildFiles {
  pins(library: string, aliases: Aliases): Pin[];
  property(name: string): string | undefined;
  /** How Spring Boot's BOM comes in. Its properties can be overridden only where it is inherited. */
  boot?: 'inherited' | 'imported';
  catalog?: BuildText;
}

function textOf(file: DiskPath): BuildText[] {
  if (!file.stats()?.isFile()) return [];
  return [{ file: file.shown, text: readTextFile(file, 'build file').replace(/\r\n?/g, '\n') }];
}

/** A pom, and its parents as far as they are in the same build. */
function ownPoms(file: DiskPath, wanted?: string, depth = 0): Pom[] {
  const [source] = textOf(file);
  const root = source && parseXmlRoot(source.text, { includeOffsets: true });
  if (!root || depth > DEEPEST || (wanted !== undefined && childText(root, 'artifactId') !== wanted)) return [];
  const [parent] = elementsAt(root, 'parent');
  const path = childText(parent, 'relativePath') ?? '..';
  const above = file.resolve('..', path, path.endsWith('.xml') ? '' : 'pom.xml');
  return [{ root, source }, ...(parent && path ? ownPoms(above, childText(parent, 'artifactId'), depth + 1) : [])];
}

function mavenFiles({ buildFile }: Project, find: PomFinder): BuildFiles {
  const own = ownPoms(buildFile);
  const chain = own.length > 0 ? withParents(own, find) : [];
  const properties = propertiesIn(chain);
  const isBoot = (artifact: Artifact): boolean => libraryOf(artifact) === BOOT_BOM;
  const imports = chain.flatMap(managedEntries).some((entry) => isBoot(artifactIn(entry, properties)));
  return {
    pins: (library, aliases) => pinsInPoms(chain, library, aliases),
    property: (name) => properties.get(name),
    boot: chain.map(parentOf).some(isBoot) ? 'inherited' : imports ? 'imported' : undefined,
  };
}

function topOf(folder: DiskPath): DiskPath | undefined {
  if (['settings.gradle', 'settings.gradle.kts'].some((name) => folder.resolve(name).stats())) return folder;
  const above = folder.resolve('..');
  return above.absolute === folder.absolute ? undefined : topOf(above);
}

function gradleFiles({ graph, buildFile, hasDependencyManagement }: Project): BuildFiles {
  const folder = buildFile.resolve('..');
  const top = topOf(folder) ?? folder;
  const [catalog] = textOf(top.resolve('gradle/libs.versions.toml'));
  const scripts = (top.absolute === folder.absolute ? [folder] : [folder, top]).flatMap((each) =>
    ['build.gradle', 'build.gradle.kts', 'gradle.properties'].flatMap((name) => textOf(each.resolve(name))),
  );
  const sources = catalog ? [...scripts, catalog] : scripts;
  const namesBoot = ({ text }: BuildText): boolean =>
    text.includes(BOOT_BOM) || ['"', "'"].some((quote) => text.includes(BOOT_BOM.replace(/:.*/, quote)));
  const hasPlatform = graph.nodes.some((node) => libraryOf(node) === BOOT_BOM);
  return {
    pins: (library, aliases) => pinsInGradleFiles(sources, library, aliases),
    property: (name) => definitionIn(scripts, name)?.version,
    boot: hasDependencyManagement && sources.some(namesBoot) ? 'inherited' : hasPlatform ? 'imported' : undefined,
    catalog,
  };
}

function bootBom(version: string, files: BuildFiles, find: PomFinder): BootBom | undefined {
  const [group, artifact] = BOOT_BOM.split(':');
  const bom = files.boot && find({ group, artifact, version });
  if (!bom) return undefined;
  const defaults = propertiesIn([bom]);
  const overridable = files.boot === 'inherited' ? elementsAt(bom.root, 'properties', '*') : [];
  const overrides: Properties = new Map(overridable.map(({ name, text }) => [name, files.property(name) ?? text]));
  // Where a property is overridden, the build has fetched only the BOM of that other version.
  const managed = managedBy(bom, find, overrides);
  return {
    version,
    defaultOf: (property) => defaults.get(property),
    propertyOf(library) {
      const name = managed.get(libraryOf(library))?.property;
      return overrides.has(name ?? '') ? name : undefined;
    },
    versionOf(library) {
      const { version: present, property = '' } = managed.get(libraryOf(library)) ?? {};
      const [override, byDefault] = [overrides.get(property), defaults.get(property)];
      if (override === undefined || override === byDefault) return present;
      return present === override ? byDefault : undefined;
    },
  };
}

/** Spring Boot's versions are read from the repository that `jars` lie in. */
export function readSetup(project: Project, jars: readonly DiskPath[] = []): BuildSetup {
  const core = project.graph.nodes.find((node) => `${libraryOf(node)}-dependencies` === BOOT_BOM);
  const coreJar = core && jars.find(({ name }) => name === `${core.artifact}-${core.version}.jar`);
  const find: PomFinder = (wanted) => {
    const bytes = coreJar && wanted.version ? pomBeside(coreJar, { from: core.group, ...wanted }) : undefined;
    const root = bytes && parseXmlRoot(bytes);
    return root && { root };
  };
  const files = project.buildFile.name.endsWith('.xml') ? mavenFiles(project, find) : gradleFiles(project);
  const boot = core && bootBom(core.version, files, find);
  const pinsOf = memoized((library: Artifact): Pin[] => {
    const families = FAMILIES.filter(
      ({ artifacts, except }) => artifacts.test(library.artifact) && !except?.test(library.artifact),
    );
    // Spring Boot's own version moves all else with it.
    const boms = unique(families.flatMap(({ bom }) => (bom && bom !== BOOT_BOM ? bom : [])));
    return files.pins(libraryOf(library), { boms, property: boot?.propertyOf(library) });
  });
  return { pinsOf, boot, catalog: files.catalog };
}
