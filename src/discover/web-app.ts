import { attempt } from '../archive/archive.js';
import { LIMITS } from '../archive/limits.js';
import type { Container } from '../contract/jars.js';
import { PAGE, WEB_XML } from '../conventions/servlets.js';
import { type Page, parsePage } from '../formats/jsp.js';
import { MANIFEST_PATH } from '../formats/manifest.js';
import { decodeText } from '../formats/text.js';
import { childElements, parseXmlRoot, type XmlElement } from '../formats/xml.js';
import { compareText } from '../support/collections.js';
import { JarclashError } from '../support/errors.js';
import type { Bundle } from './bundle.js';
import { inOrder, type Loader } from './loader.js';

const LIB = 'WEB-INF/lib/';
const CLASSES = 'WEB-INF/classes/';
/** The version of web.xml that brought annotations. */
const ANNOTATIONS_FROM = 2.5;
/** The deployment descriptors of WildFly, WebLogic, Payara and GlassFish, and WebSphere and Liberty. */
const VENDOR_DESCRIPTORS = [
  'WEB-INF/jboss-web.xml',
  'WEB-INF/jboss-deployment-structure.xml',
  'META-INF/jboss-deployment-structure.xml',
  'WEB-INF/weblogic.xml',
  'WEB-INF/payara-web.xml',
  'WEB-INF/glassfish-web.xml',
  'WEB-INF/sun-web.xml',
  ...['bnd.xml', 'bnd.xmi', 'ext.xml', 'ext.xmi'].map((end) => `WEB-INF/ibm-web-${end}`),
];

/** A Loader element takes the place of the one that the Context would make. */
function delegatesToParent(bundle: Bundle): boolean {
  const bytes = bundle.read('META-INF/context.xml');
  const context = bytes && parseXmlRoot(bytes);
  return (childElements(context, 'Loader')[0] ?? context)?.attributes.delegate?.toLowerCase() === 'true';
}

function isMetadataComplete({ attributes }: XmlElement): boolean {
  return attributes['metadata-complete']?.toLowerCase() === 'true' || !(Number(attributes.version) >= ANNOTATIONS_FROM);
}

/** As many of the files as fit in `room` bytes. One that cannot be read names no class. */
function readSome<T>(bundle: Bundle, names: string[], room: number, keep: (bytes: Buffer) => T): Map<string, T> {
  const files = new Map<string, T>();
  let left = room;
  for (const name of names.sort(compareText)) {
    const bytes = left > 0 && attempt(() => bundle.read(name));
    if (!(bytes instanceof Buffer)) continue;
    files.set(name, keep(bytes));
    left -= bytes.length;
  }
  return files;
}

/** Spring's contexts, Struts' actions and their like lie beside web.xml. */
function descriptorsOf(bundle: Bundle): Map<string, Buffer> {
  const names = bundle.names('WEB-INF/').filter((name) => /^WEB-INF\/(?!classes\/|lib\/).*\.(xml|tld)$/.test(name));
  // A copy, since what was read from disk has the room of the largest file.
  return readSome(bundle, names, LIMITS.entryBytes, (bytes) => Buffer.from(bytes));
}

/** A folder of uploads or of static files that cannot be listed is no reason to give up on the jars. */
function pageNamesOf(bundle: Bundle): string[] {
  try {
    return bundle.names('').filter((name) => PAGE.test(name) && !name.startsWith(CLASSES));
  } catch (error) {
    if (error instanceof JarclashError) return [];
    throw error;
  }
}

function pagesOf(bundle: Bundle): Map<string, Page> {
  return readSome(bundle, pageNamesOf(bundle), LIMITS.metadataBytes, (bytes) => parsePage(decodeText(bytes)));
}

/** The order in which a java.util.HashMap of these keys gives them back. */
function hashMapOrder(keys: readonly string[]): string[] {
  let capacity = 16;
  while (keys.length > capacity * 0.75) capacity *= 2;
  const bucketOf = (key: string): number => {
    let hash = 0;
    for (let at = 0; at < key.length; at++) hash = (Math.imul(hash, 31) + key.charCodeAt(at)) | 0;
    return (hash ^ (hash >>> 16)) & (capacity - 1);
  };
  return keys
    .map((key) => ({ key, bucket: bucketOf(key) }))
    .sort((a, b) => a.bucket - b.bucket)
    .map(({ key }) => key);
}

export function webAppLoader(bundle: Bundle, requested: Container): Loader {
  const kind = requested === 'tomcat-packed' && !bundle.isPacked ? 'tomcat' : requested;
  const inLib = (kind === 'tomcat-packed' ? hashMapOrder(bundle.names('')) : bundle.names(LIB)).filter((name) =>
    name.startsWith(LIB),
  );
  const loaded = kind === 'jetty' ? /^[^/]+\.(jar|zip)$/i : /^[^/]+\.jar$/;
  const names = inLib.filter((name) => loaded.test(name.slice(LIB.length)));
  // Tomcat unpacks a WAR by default, and then takes the jars as the file system lists them. Full servers promise no order.
  const isUnordered = kind === 'tomcat' || kind === 'ee';
  if (kind === 'jetty' || (isUnordered && bundle.isPacked)) names.sort(compareText);

  const urlStyle = kind === 'tomcat-packed' ? 'war' : 'jar';
  const jars = names.map((name) => bundle.location(name, urlStyle));
  const classes = bundle.has(CLASSES) ? [bundle.location(CLASSES, urlStyle)] : [];
  const groups = [classes, ...(isUnordered ? [jars] : inOrder(jars))];
  const webXml = bundle.read(WEB_XML);
  const descriptor = webXml && parseXmlRoot(webXml);
  const [ordering] = childElements(descriptor, 'absolute-ordering');
  const hasOthers = !ordering || childElements(ordering, 'others').length > 0;
  return {
    kind,
    name: bundle.path,
    groups,
    manifest: bundle.read(MANIFEST_PATH),
    hasAbsoluteOrdering: ordering !== undefined,
    onlyFragments: hasOthers ? undefined : childElements(ordering, 'name').map(({ text }) => text.trim()),
    isMetadataComplete: descriptor && isMetadataComplete(descriptor),
    delegates: delegatesToParent(bundle),
    vendorDescriptor: VENDOR_DESCRIPTORS.find(bundle.has),
    descriptors: descriptorsOf(bundle),
    pages: pagesOf(bundle),
  };
}
