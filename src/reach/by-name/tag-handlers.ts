import { posix } from 'node:path';
import { TAG_LIBRARY, WEB_XML } from '../../conventions/servlets.js';
import { isWebLoader } from '../../discover/loader.js';
import { slashed } from '../../formats/java-names.js';
import { type Page, parseTagLibrary, type TagLibrary } from '../../formats/jsp.js';
import { childElements, childText, parseXmlRoot } from '../../formats/xml.js';
import { append, lazy, unique } from '../../support/collections.js';
import type { Link } from '../graph.js';
import { ALWAYS, MAYBE } from '../path-flags.js';
import type { Program, Starter } from '../program.js';
import { handOut } from './public-api.js';
import { deploy } from './servlet-annotations.js';

/** By each URI and path under which a page may ask for them (Pages 3.1, 7.3). */
function tagLibrariesOf({ classes: { scope, reader } }: Program): Map<string, TagLibrary[]> {
  const libraries = new Map<string, TagLibrary[]>();
  const add = (bytes: Buffer | undefined, path: string): void => {
    const library = bytes && parseTagLibrary(bytes);
    if (library) for (const key of unique([path, library.uri ?? path])) append(libraries, key, library);
  };
  const { descriptors = new Map<string, Buffer>() } = scope.loader;
  for (const [name, bytes] of descriptors) if (TAG_LIBRARY.test(name)) add(bytes, `/${name}`);
  for (const jar of scope.own)
    for (const [name, entry] of jar.resources) if (TAG_LIBRARY.test(name)) add(reader.read(jar, entry), name);
  const webXml = parseXmlRoot(descriptors.get(WEB_XML) ?? '');
  for (const mapping of [webXml, ...childElements(webXml, 'jsp-config')].flatMap((each) =>
    childElements(each, 'taglib'),
  )) {
    const mapped = libraries.get(posix.resolve('/WEB-INF', childText(mapping, 'taglib-location') ?? ''));
    if (mapped) libraries.set(childText(mapping, 'taglib-uri') ?? '', mapped);
  }
  return libraries;
}

/** A page runs the handlers of the tags that it has, and may use the classes that it names. Each TLD's listeners run too. */
export function tagHandlers(program: Program): Starter {
  const { classes, graph, own } = program;
  const { scope } = classes;
  const { kind, pages = new Map<string, Page>() } = scope.loader;
  if (!isWebLoader(kind)) return {};
  const libraries = lazy(() => tagLibrariesOf(program));
  // Many applications declare their prefixes in one page that all others include.
  const declared = new Map<string, string[]>();
  for (const page of pages.values()) for (const [prefix, uris] of page.libraries) declared.set(prefix, uris);

  const run = (path: string, page: Page, link: Link): void => {
    for (const [prefix, tag] of page.tags.map((each) => each.split(':'))) {
      for (const uri of page.libraries.get(prefix) ?? declared.get(prefix) ?? []) {
        const found = libraries().get(uri) ?? libraries().get(posix.resolve('/', posix.dirname(path), uri)) ?? [];
        for (const { handlers } of found) handOut(program, handlers.get(tag) ?? '', link, ALWAYS);
      }
    }
    for (const name of page.names) {
      const inPackage = name.endsWith('.*') ? [...scope.copiesIn(slashed(name.slice(0, -2))).keys()] : [];
      for (const each of [name, ...inPackage.filter((other) => classes.named(other).some((file) => own.has(file)))])
        handOut(program, each, link, MAYBE);
    }
  };
  const startListeners = (link: Link): void => {
    for (const { listeners } of unique([...libraries().values()].flat()))
      for (const name of listeners) deploy(program, name, link, MAYBE);
  };
  return {
    atLaunch(link) {
      for (const [path, page] of pages)
        link(
          graph.addFile(`/${path}`, (next) => run(path, page, next)),
          ALWAYS,
        );
      link(graph.addFile('a tag library', startListeners), MAYBE);
    },
  };
}
