import { childElements, childText, parseXmlRoot } from '../formats/xml.js';
import { compareText, unique } from '../support/collections.js';
import type { Bundle } from './bundle.js';
import type { Loader } from './loader.js';
import type { Location } from './location.js';

export const EAR_DESCRIPTOR = 'META-INF/application.xml';

/** The loader that an EAR's modules share, and the names of its WARs. */
export function earModules(bundle: Bundle): { shared: Loader; wars: string[] } {
  const bytes = bundle.read(EAR_DESCRIPTOR);
  const descriptor = bytes && parseXmlRoot(bytes);
  const names = bundle.names('').sort(compareText);
  const library = (childText(descriptor, 'library-directory') ?? 'lib').replace(/^\.?\/|\/$/g, '');
  const isLibrary = (name: string): boolean =>
    library !== '' && name.startsWith(`${library}/`) && /^[^/]+\.jar$/.test(name.slice(library.length + 1));
  const declared = childElements(descriptor, 'module').map((module) =>
    (childText(module, 'ejb') ?? childText(childElements(module, 'web')[0], 'web-uri'))?.replace(/^\//, ''),
  );
  const modules = (suffix: string): string[] =>
    unique(
      names.flatMap((name) => {
        // An exploded module is a folder, which a zip need not list.
        const module = new RegExp(`^.*?\\.${suffix}(/|$)`).exec(name)?.[0];
        const path = module?.replace(/\/$/, '');
        return module && path && (declared.includes(path) || !path.includes('/')) ? [module] : [];
      }),
    );
  const locate = (name: string): Location => bundle.location(name, 'jar');
  return {
    shared: {
      kind: 'ear',
      name: bundle.path,
      groups: [unique([...names.filter(isLibrary), ...modules('jar')]).map(locate)],
    },
    wars: modules('war'),
  };
}
