import { posix } from 'node:path';
import { type ArchiveError, archiveErrorIn } from '../archive/archive.js';
import type { Zip } from '../archive/zip.js';
import { MANIFEST_PATH, mainAttribute, parseManifest } from '../formats/manifest.js';
import { childElements, childText, parseXmlRoot, type XmlElement } from '../formats/xml.js';
import { compareText, unique } from '../support/collections.js';
import { listed } from '../support/words.js';
import { type Bundle, folderOf, packedBundle } from './bundle.js';
import { type ClassPathLink, classPathItems, resolveWithin } from './class-path-attribute.js';
import { type Loader, unreadableLoader } from './loader.js';
import type { Location } from './location.js';
import { adapterLocations } from './resource-adapter.js';

export const EAR_DESCRIPTOR = 'META-INF/application.xml';
/** WebLogic's places for what the modules share. */
const [APP_CLASSES, APP_LIB] = ['APP-INF/classes/', 'APP-INF/lib'];

/** The names that application.xml gives for one kind of module. */
function declaredAs(descriptor: XmlElement | undefined, kind: 'ejb' | 'java' | 'web' | 'connector'): string[] {
  return childElements(descriptor, 'module').flatMap((module) => {
    const path = kind === 'web' ? childText(childElements(module, kind)[0], 'web-uri') : childText(module, kind);
    return path === undefined ? [] : posix.normalize(path).replace(/^\/|\/$/g, '');
  });
}

function pathOf(module: string): string {
  return module.replace(/\/$/, '');
}

/** The modules with this suffix that are declared or lie at the root. An exploded one is a folder, which a zip need not list. */
function modulesIn(names: readonly string[], suffix: string, declared: readonly string[]): string[] {
  const pattern = new RegExp(`^.*?\\.${suffix}(/|$)`);
  const modules = unique(names.flatMap((name) => pattern.exec(name)?.[0] ?? []));
  return modules.filter((module) => declared.includes(pathOf(module)) || !pathOf(module).includes('/'));
}

function jarsIn(names: readonly string[], folder: string): string[] {
  const isJar = (name: string): boolean => /^[^/]+\.jar$/.test(name.slice(folder.length + 1));
  return folder === '' ? [] : names.filter((name) => name.startsWith(`${folder}/`) && isJar(name));
}

/** Reads from a module of an EAR, packed or exploded, and closes it again. */
async function within<T>(ear: Bundle, name: string, read: (module: Bundle) => T): Promise<T | ArchiveError> {
  const location = ear.location(name, 'jar');
  try {
    const zip = location.isFolder ? undefined : ((await location.open()) as Zip);
    try {
      return read(zip ? packedBundle(location, zip) : folderOf(ear, name));
    } finally {
      zip?.close();
    }
  } catch (error) {
    return archiveErrorIn(error);
  }
}

/** How a server tells an application client where there is no application.xml (Jakarta EE Platform, 8.5.2). */
function looksLikeClient(module: Bundle): boolean {
  const manifest = module.read(MANIFEST_PATH);
  const hasMain = manifest !== undefined && mainAttribute(parseManifest(manifest), 'Main-Class') !== undefined;
  return (hasMain || module.has('META-INF/application-client.xml')) && !module.has('META-INF/ejb-jar.xml');
}

/** An EAR's files as locations, which remember their names so that a Class-Path can be followed from them. */
class Members {
  private readonly names = new Map<string, string>();
  /** The keys of what the shared loader has. */
  readonly shared = new Set<string>();

  constructor(private readonly ear: Bundle) {}

  locate(name: string): Location {
    const location = this.ear.location(name, 'jar');
    if (!this.names.has(location.key)) this.names.set(location.key, name);
    return location;
  }

  linksFrom(name: string | undefined, items: readonly string[]): ClassPathLink[] {
    return name === undefined ? [] : resolveWithin(this.ear, pathOf(name), items, (target) => this.locate(target));
  }

  followForAll(from: Location, items: readonly string[]): ClassPathLink[] {
    const links = this.linksFrom(this.names.get(from.key), items);
    for (const { target } of links) if (target) this.shared.add(target.key);
    return links;
  }

  /** The shared loader is scanned first, and a client need not load again what that has. */
  followForClient(from: Location, items: readonly string[]): ClassPathLink[] {
    const links = this.linksFrom(this.names.get(from.key), items);
    return links.filter(({ target }) => !target || !this.shared.has(target.key));
  }
}

/** The loader that an EAR's modules share, and then one for each WAR and each application client. */
export async function earLoaders(ear: Bundle, warLoader: (war: Bundle) => Loader, notes: string[]): Promise<Loader[]> {
  const bytes = ear.read(EAR_DESCRIPTOR);
  const descriptor = bytes && parseXmlRoot(bytes);
  const names = ear.names('').sort(compareText);
  const members = new Members(ear);
  const library = (childText(descriptor, 'library-directory') ?? 'lib').replace(/^\.?\/|\/$/g, '');
  const libraries = [
    ...jarsIn(names, library),
    ...(ear.has(APP_CLASSES) ? [APP_CLASSES] : []),
    ...jarsIn(names, APP_LIB),
  ];
  const locations = libraries.map((name) => members.locate(name));
  const others: Loader[] = [];

  // A server adds what a module's Class-Path names to the loader that all modules share.
  const named: Location[] = [];
  const takeClassPath = (name: string, module: Bundle): ClassPathLink[] => {
    const links = members.linksFrom(name, classPathItems(module.read(MANIFEST_PATH)));
    named.push(...links.flatMap(({ target }) => target ?? []));
    return links;
  };
  const readModule = async (name: string, read: (module: Bundle) => void): Promise<void> => {
    const fault = await within(ear, name, (module) => {
      const lost = takeClassPath(name, module).flatMap(({ item, target }) => (target ? [] : item));
      if (lost.length > 0) notes.push(`The Class-Path of ${module.path} names ${listed(lost)}, which the EAR lacks.`);
      read(module);
    });
    if (fault) others.push(unreadableLoader(members.locate(name), fault));
  };
  for (const name of modulesIn(names, 'war', declaredAs(descriptor, 'web')))
    await readModule(name, (war) => others.push(warLoader(war)));
  for (const name of modulesIn(names, 'rar', declaredAs(descriptor, 'connector')))
    await readModule(name, (rar) => locations.push(...adapterLocations(rar, members.locate(name))));

  const [beans, declaredClients] = [declaredAs(descriptor, 'ejb'), declaredAs(descriptor, 'java')];
  const declaresModules = childElements(descriptor, 'module').length > 0;
  const clients: Location[] = [];
  for (const name of modulesIn(names, 'jar', [...beans, ...declaredClients])) {
    const isClient = declaresModules
      ? declaredClients.includes(pathOf(name))
      : (await within(ear, name, looksLikeClient)) === true;
    if (isClient) clients.push(members.locate(name));
    else if (!declaresModules || beans.includes(pathOf(name))) {
      locations.push(members.locate(name));
      // The scan reports a jar that cannot be read.
      await within(ear, name, (module) => takeClassPath(name, module));
    }
  }

  const group = [...locations, ...named];
  for (const { key } of group) members.shared.add(key);
  const shared: Loader = { kind: 'ear', name: ear.path, groups: [group], follow: members.followForAll.bind(members) };
  for (const client of clients.filter(({ key }) => !members.shared.has(key)))
    others.push({ kind: 'ear', name: client.path, groups: [[client]], follow: members.followForClient.bind(members) });
  return [shared, ...others.map((loader) => (loader.kind === 'class-path' ? loader : { ...loader, shared }))];
}
