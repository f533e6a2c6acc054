import { childText, elementsAt, type XmlElement } from '../xml.js';
import { libraryOf } from './graph.js';
import type { Aliases, BuildText, Pin, Span } from './pin.js';
import { artifactIn, DEEPEST, managedEntries, type Pom, propertiesIn, propertyNamedBy } from './pom-chain.js';

interface Placed {
  element: XmlElement;
  source: BuildText;
}

function spanOf({ element: { start, end }, source }: Placed): Span {
  const blank = source.text.length - source.text.trimStart().length;
  return { source, start: blank + start, end: blank + end };
}

/** What a managed entry says beyond its version would be lost with it. */
function isBare(entry: XmlElement): boolean {
  return elementsAt(entry, 'exclusions').length === 0 && ['import', undefined].includes(childText(entry, 'scope'));
}

/** Where a module's pom and its parents in the same build set the version of a library. */
export function pinsInPoms(chain: readonly Pom[], library: string, { boms, property }: Aliases): Pin[] {
  const properties = propertiesIn(chain);
  const inPoms = (select: (pom: Pom) => XmlElement[]): Placed[] =>
    chain.flatMap(({ source }, at) => (source ? select(chain[at]).map((element) => ({ element, source })) : []));
  const definitionOf = (name: string): Placed | undefined =>
    inPoms(({ root }) => elementsAt(root, 'properties', name))[0];
  const pinAt = (placed: Placed | undefined, whole: Placed | undefined, depth = 0): Pin[] => {
    if (!placed || depth > DEEPEST) return [];
    const version = placed.element.text.trim();
    const name = propertyNamedBy(version);
    if (name) return pinAt(definitionOf(name), whole, depth + 1);
    const { source, start, end } = spanOf(placed);
    const at = source.text.lastIndexOf(version, end - placed.element.name.length - version.length);
    const value = { source, start: at, end: at + version.length };
    return /^\d[\w.-]*$/.test(version) && at > start ? [{ version, value, whole: whole && spanOf(whole) }] : [];
  };
  const versionOf = ({ element, source }: Placed): Placed | undefined =>
    elementsAt(element, 'version').map((version) => ({ element: version, source }))[0];
  const naming =
    (...libraries: string[]) =>
    ({ element }: Placed): boolean =>
      libraries.includes(libraryOf(artifactIn(element, properties)));
  const declared = inPoms(({ root }) => elementsAt(root, 'dependencies', 'dependency')).filter(naming(library));
  const managed = inPoms(managedEntries).filter(naming(library, ...boms));
  const override = property ? definitionOf(property) : undefined;
  return [
    ...declared.flatMap((each) => pinAt(versionOf(each), versionOf(each))),
    ...managed.flatMap((each) => pinAt(versionOf(each), isBare(each.element) ? each : undefined)),
    ...pinAt(override, override),
  ];
}
