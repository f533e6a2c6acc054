import type { Scope } from '../classpath/scope.js';
import { DEPLOYED_CLASS, WEB_XML } from '../conventions/servlets.js';
import { soleInputOf } from '../discover/loader.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import { decodeText, withoutComments } from '../formats/text.js';
import type { ClassFile, Jar } from '../scan/jar.js';

const SHADED = /\/(shaded?|shadow|repackaged|relocated|third_?party|vendor)\//;
// A relocated library keeps its reversed domain, which so starts in the middle of a package name.
const SECOND_DOMAIN = /^(.+?\/)(?:com|org)\/[^/]+\/[^/]+\//;
const TOP_LEVEL_NAME = /^(com|org|net|dev|javax|jakarta|[a-z]{2})\//;

/** The classes that `--entry` names: a class with its nested classes, or a package with its subpackages. */
export function classesNamedBy(scope: Scope, entry: string): ClassFile[] {
  const name = slashed(entry.replace(/\.\*{1,2}$/, ''));
  const isNamed = (file: ClassFile): boolean =>
    file.name.startsWith(name) && /^([/$]|$)/.test(file.name.slice(name.length));
  return scope.own.flatMap((jar) => jar.classes().filter(isNamed));
}

export interface Executable {
  jar: Jar;
  /** With slashes. */
  main: string;
}

/** A jar that is the one input and has a Main-Class, as `java -jar` would run it. */
export function executableIn(scope: Scope): Executable | undefined {
  const input = soleInputOf(scope.loader);
  const jar = input && scope.own.find(({ location }) => location.key === input.key);
  const main = jar && mainAttribute(jar.manifest, 'Main-Class');
  return jar && main !== undefined ? { jar, main: slashed(main.trim()) } : undefined;
}

function ownCodeOfExecutable({ jar, main }: Executable): ClassFile[] {
  // Without a Class-Path, its libraries may be merged into it.
  if (jar.classPath.length > 0) return jar.classes();
  const home = packageOf(main);
  const paths = [...new Set(jar.classes().map(({ packageName }) => `${packageName}/`))];
  const own = new Set(unshadedUnder(home, paths));
  return jar.classes().filter(({ packageName }) => own.has(`${packageName}/`));
}

/** The packages in `home` and below it, less the libraries that were relocated there. */
function unshadedUnder(home: string, paths: readonly string[]): string[] {
  const below = paths.filter((path) => path.startsWith(`${home}/`) && !SHADED.test(path.slice(home.length)));
  const prefixes = [...new Set(below.flatMap((path) => SECOND_DOMAIN.exec(path)?.[1] ?? []))];
  const isRelocatedTo = (prefix: string, path: string): boolean =>
    prefix.length > home.length && path.startsWith(prefix) && TOP_LEVEL_NAME.test(path.slice(prefix.length));
  return below.filter((path) => !prefixes.some((prefix) => isRelocatedTo(prefix, path)));
}

/** The application's own code: what `--entry` names, or else its folders of classes and the jar that is run. */
export function ownCode(scope: Scope, entries: readonly string[]): ClassFile[] {
  if (entries.length > 0) return entries.flatMap((entry) => classesNamedBy(scope, entry));
  const folders = scope.own.filter(({ location }) => location.isFolder);
  const executable = executableIn(scope);
  return [...folders.flatMap((jar) => jar.classes()), ...(executable ? ownCodeOfExecutable(executable) : [])];
}

function deployedBy({ loader }: Scope): Set<string> {
  const webXml = loader.descriptors?.get(WEB_XML);
  const text = webXml ? withoutComments(decodeText(webXml)) : '';
  return new Set(Array.from(text.matchAll(DEPLOYED_CLASS), ([, name]) => slashed(name)));
}

export interface EntryPoints {
  ownFiles: ClassFile[];
  /** Of those, the ones that are taken to run all their branches. */
  trusted: ClassFile[];
  executable: Executable | undefined;
  /** The servlets, filters and listeners of web.xml, with slashes. */
  deployed: ReadonlySet<string>;
  /** With no own code and nothing deployed, the entry points have to be assumed. */
  jarsAlone: boolean;
}

export function entryPointsOf(scope: Scope, entries: readonly string[]): EntryPoints {
  const ownFiles = ownCode(scope, entries);
  const executable = entries.length > 0 ? undefined : executableIn(scope);
  const deployed = deployedBy(scope);
  // What a build left out of a fat jar was optional to its author, and its own code is for other hosts and options too.
  const isLaunched = ({ jar, name }: ClassFile): boolean =>
    jar !== executable?.jar || jar.classPath.length > 0 || `${name}$`.startsWith(`${executable.main}$`);
  return {
    ownFiles,
    trusted: ownFiles.filter(isLaunched),
    executable,
    deployed,
    jarsAlone: ownFiles.length + deployed.size === 0,
  };
}
