import { posix } from 'node:path';
import { ArchiveError, archiveErrorIn } from '../archive/archive.js';
import type { Zip } from '../archive/zip.js';
import { MANIFEST_PATH } from '../formats/manifest.js';
import { childElements, childText, parseXmlRoot, type XmlElement } from '../formats/xml.js';
import { compareText, unique } from '../support/collections.js';
import { listed } from '../support/words.js';
import { type Bundle, folderOf, manifestAttribute, packedBundle } from './bundle.js';
import { classPathItems } from './class-path-attribute.js';
import { Members, pathOf } from './ear-members.js';
import { inOrder, type Loader, unreadableLoader } from './loader.js';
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
  const hasMain = manifestAttribute(module, 'Main-Class') !== undefined;
  return (hasMain || module.has('META-INF/application-client.xml')) && !module.has('META-INF/ejb-jar.xml');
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
  const unreadable: Loader[] = [];

  const classPathOf = (name: string, module: Bundle): Location[] => {
    const links = members.linksFrom(name, classPathItems(module.read(MANIFEST_PATH)));
    const lost = links.flatMap(({ item, target }) => (target ? [] : item));
    if (lost.length > 0) notes.push(`The Class-Path of ${module.path} names ${listed(lost)}, which the EAR lacks.`);
    return links.flatMap(({ target }) => target ?? []);
  };
  const readModule = async (name: string, read: (module: Bundle, classPath: Location[]) => void): Promise<void> => {
    const fault = await within(ear, name, (module) => read(module, classPathOf(name, module)));
    if (fault instanceof ArchiveError) unreadable.push(unreadableLoader(members.locate(name), fault));
  };
  const wars: [Loader, classPath: Location[]][] = [];
  for (const name of modulesIn(names, 'war', declaredAs(descriptor, 'web')))
    await readModule(name, (war, classPath) => wars.push([warLoader(war), classPath]));
  const named: Location[] = [];
  for (const name of modulesIn(names, 'rar', declaredAs(descriptor, 'connector')))
    await readModule(name, (rar, classPath) =>
      named.push(...adapterLocations(rar, members.locate(name)), ...classPath),
    );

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
      await within(ear, name, (module) => named.push(...classPathOf(name, module)));
    }
  }

  const group = [...locations, ...named];
  for (const { key } of group) members.shared.add(key);
  const shared: Loader = { kind: 'ear', name: ear.path, groups: [group], follow: members.followForAll.bind(members) };
  const isUnshared = ({ key }: Location): boolean => !members.shared.has(key);
  const child = { shared, follow: members.followForOne.bind(members) };
  return [
    shared,
    ...wars.map(([war, classPath]) => ({
      ...war,
      ...child,
      groups: [...war.groups, ...inOrder(classPath.filter(isUnshared))],
    })),
    ...clients
      .filter(isUnshared)
      .map((client): Loader => ({ ...child, kind: 'ear', name: client.path, groups: [[client]] })),
    ...unreadable,
  ];
}
