// Which jars of a web app the container looks into (Servlet 6.0, 8.2.2 to 8.2.4).
import type { Scope } from '../../classpath/scope.js';
import { WEB_FRAGMENT } from '../../conventions/servlets.js';
import { isWebLoader } from '../../discover/loader.js';
import { childText, parseXmlRoot } from '../../formats/xml.js';
import type { Jar } from '../../scan/jar.js';
import { memoized } from '../../support/collections.js';

const fragmentOf = memoized(({ files }: Jar): { name?: string; isMetadataComplete: boolean } => {
  const bytes = files.get(WEB_FRAGMENT);
  const root = bytes && parseXmlRoot(bytes);
  return { name: childText(root, 'name'), isMetadataComplete: root?.attributes['metadata-complete'] === 'true' };
});

/** An absolute ordering without `<others/>` leaves out each jar that it does not name, with its initializers. */
export function isInOrdering({ loader }: Scope, jar: Jar): boolean {
  const { onlyFragments } = loader;
  return (
    !onlyFragments ||
    jar.loader !== loader ||
    jar.location.isFolder ||
    onlyFragments.includes(fragmentOf(jar).name ?? '')
  );
}

export function isFragmentRead(scope: Scope, jar: Jar): boolean {
  return !scope.loader.isMetadataComplete && isInOrdering(scope, jar);
}

export function isScannedForServlets(scope: Scope, jar: Jar): boolean {
  const isInWebApp = isWebLoader(scope.loader.kind) && jar.loader === scope.loader;
  return isInWebApp && isFragmentRead(scope, jar) && !fragmentOf(jar).isMetadataComplete;
}
