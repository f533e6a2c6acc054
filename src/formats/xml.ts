import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { requireMemory } from '../support/memory.js';
import { decodeText } from './text.js';

export type { XmlElement };

const TREE_BYTES_PER_BYTE = 16;

/** The root element, or undefined for a document that is not well-formed. Entities are never expanded. */
export function parseXmlRoot(content: Uint8Array | string, { includeOffsets = false } = {}): XmlElement | undefined {
  requireMemory(TREE_BYTES_PER_BYTE * content.length);
  try {
    const text = typeof content === 'string' ? content : decodeText(content);
    return parseXml(text.trimStart(), { ignoreUndefinedEntities: true, includeOffsets }).root ?? undefined;
  } catch {
    return undefined;
  }
}

export function childElements(parent: XmlElement | undefined, localName?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement =>
      child instanceof XmlElement &&
      (localName === undefined || child.name.slice(child.name.lastIndexOf(':') + 1) === localName),
  );
}

export function childText(parent: XmlElement | undefined, localName: string): string | undefined {
  return childElements(parent, localName)[0]?.text.trim();
}

/** The elements at the end of a path of names, in which `*` is any. */
export function elementsAt(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return names.reduce(
    (found, name) => found.flatMap((each) => childElements(each, name === '*' ? undefined : name)),
    parent ? [parent] : [],
  );
}
