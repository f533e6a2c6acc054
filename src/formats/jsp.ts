import { append, unique } from '../support/collections.js';
import { childElements, childText, parseXmlRoot } from './xml.js';

/** What a JSP or a tag file names. */
export interface Page {
  /** The URIs of tag libraries, by their prefixes. */
  libraries: Map<string, string[]>;
  /** Each as `prefix:name`. */
  tags: string[];
  /** The words that may be a class, or with `.*` a package. */
  names: string[];
}

export interface TagLibrary {
  uri?: string;
  /** The classes of its tags, by their names. */
  handlers: Map<string, string>;
  listeners: string[];
}

const COMMENT = /<%--[\s\S]*?(?:--%>|$)/g;
const DIRECTIVE = /<(?:%@\s*|jsp:directive\.)taglib\s([^<>]*)/g;
const NAMESPACE = /\sxmlns:([\w-]+)\s*=\s*["'](?:urn:jsptld:)?([^"'<>]*)/g;
const TAG = /(?<=<)[\w-]+:[\w.-]+/g;
const NAME = /(?<![\w$.])[a-z][\w$]*\.[\w$.]*[\w$*]/g;

function attributeIn(directive: string, name: string): string | undefined {
  return new RegExp(`\\b${name}\\s*=\\s*["']([^"']*)`).exec(directive)?.[1];
}

export function parsePage(source: string): Page {
  const text = source.replace(COMMENT, '');
  const libraries = new Map<string, string[]>();
  for (const [, directive] of text.matchAll(DIRECTIVE)) {
    const [prefix, uri] = ['prefix', 'uri'].map((name) => attributeIn(directive, name));
    if (prefix && uri) append(libraries, prefix, uri);
  }
  for (const [, prefix, uri] of text.matchAll(NAMESPACE)) append(libraries, prefix, uri);
  // Cloned, since a piece of a string keeps the whole page in memory.
  return structuredClone({ libraries, tags: unique(text.match(TAG) ?? []), names: unique(text.match(NAME) ?? []) });
}

/** JSP 1.1 spells it `tagclass`. */
export function parseTagLibrary(bytes: Buffer): TagLibrary {
  const root = parseXmlRoot(bytes);
  const handlers = childElements(root, 'tag').map((tag): [string, string] => [
    childText(tag, 'name') ?? '',
    childText(tag, 'tag-class') ?? childText(tag, 'tagclass') ?? '',
  ]);
  const listeners = childElements(root, 'listener').flatMap((each) => childText(each, 'listener-class') ?? []);
  return { uri: childText(root, 'uri'), handlers: new Map(handlers), listeners };
}
