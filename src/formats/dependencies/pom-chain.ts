import { filledIn, propertiesOf } from '../pom.js';
import { childText, elementsAt, type XmlElement } from '../xml.js';
import { type Artifact, libraryOf } from './graph.js';
import type { BuildText } from './pin.js';

export interface Pom {
  root: XmlElement;
  /** Set for a pom of the user's own build, whose elements then have offsets. */
  source?: BuildText;
}

export type PomFinder = (artifact: Artifact) => Pom | undefined;
export type Properties = ReadonlyMap<string, string>;

/** The version that a BOM gives a library, and the BOM's property that decides it. */
export interface Managed {
  version: string;
  property?: string;
}

/** Poms can name each other in a circle. */
export const DEEPEST = 10;

export function artifactIn(element: XmlElement | undefined, properties: Properties): Artifact {
  const [group, artifact, version] = ['groupId', 'artifactId', 'version'].map((name) =>
    filledIn(childText(element, name) ?? '', properties),
  );
  return { group, artifact, version };
}

export function parentOf({ root }: Pom): Artifact {
  return artifactIn(elementsAt(root, 'parent')[0], new Map());
}

/** These poms, each the parent of the one before, and as many more as are to be found. */
export function withParents(poms: readonly Pom[], find: PomFinder): Pom[] {
  const parent = poms.length < DEEPEST && find(parentOf(poms[poms.length - 1]));
  return parent ? withParents([...poms, parent], find) : [...poms];
}

export function propertiesIn(chain: readonly Pom[]): Map<string, string> {
  return new Map(chain.toReversed().flatMap(({ root }) => [...propertiesOf(root)]));
}

export function managedEntries({ root }: Pom): XmlElement[] {
  return elementsAt(root, 'dependencyManagement', 'dependencies', 'dependency');
}

export function propertyNamedBy(text = ''): string | undefined {
  return /^\$\{([^}]+)\}$/.exec(text.trim())?.[1];
}

/** As in Maven, a pom's own entries come before those that it imports, and the first for a library counts. */
export function managedBy(bom: Pom, find: PomFinder, overrides: Properties, depth = 0): Map<string, Managed> {
  const chain = withParents([bom], find);
  const properties = new Map([...propertiesIn(chain), ...overrides]);
  const [own, imported]: [string, Managed][][] = [[], []];
  for (const entry of chain.flatMap(managedEntries)) {
    const artifact = artifactIn(entry, properties);
    const property = propertyNamedBy(childText(entry, 'version'));
    own.push([libraryOf(artifact), { version: artifact.version, property }]);
    const other = childText(entry, 'scope') === 'import' && depth < DEEPEST && find(artifact);
    for (const [library, { version }] of other ? managedBy(other, find, new Map(), depth + 1) : [])
      imported.push([library, { version, property }]);
  }
  return new Map([...own, ...imported].reverse());
}
