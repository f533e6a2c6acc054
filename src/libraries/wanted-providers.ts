// Many classes implement a service and were never meant to be listed. Each function here is one kind of evidence
// that an unlisted class was listed before its jar was merged, and that it will be missed.
import type { Scope } from '../classpath/scope.js';
import { infoOf } from '../classpath/services.js';
import { dotted, packageOf, packageRoot } from '../formats/java-names.js';
import { Access, NO_SYMBOL, Use } from '../kernel/layout.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { detailsOf } from '../scan/read-details.js';
import { groupBy } from '../support/collections.js';
import type { Embedded } from './embedded.js';
import type { Registry } from './unlisted-providers.js';

type SiteTest = (owner: number, member: number, use: number) => boolean;

/** Who publishes a class or a package, such as `io/grpc`. */
export function domainOf(name: string): string {
  return name.split('/', 2).join('/');
}

function hasSite({ info }: ClassFile, test: SiteTest): boolean {
  return info?.someSite(test) ?? false;
}

function classesWith(jar: Jar, test: SiteTest): ClassFile[] {
  return jar.classes().filter((file) => hasSite(file, test));
}

function stringsOf(files: readonly ClassFile[]): string[] {
  return files.flatMap((file) => detailsOf(file)?.strings() ?? []);
}

function simpleName(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** Those that no code creates or extends, and that no class names which creates objects by reflection. */
function neverCreated({ symbols }: Scope, jar: Jar, files: readonly ClassFile[]): ClassFile[] {
  if (files.length === 0) return [];
  const left = new Map(files.map((file) => [file.info?.name, file]));
  for (const user of jar.classes()) {
    left.delete(user.info?.superName);
    hasSite(user, (owner, _, use) => {
      if (use <= Use.New && owner !== user.info?.name) left.delete(owner);
      return left.size === 0;
    });
  }
  if (left.size === 0) return [];
  const creators = ['()', '([Ljava/lang/Object;)'].map((each) => symbols.of(`newInstance.${each}Ljava/lang/Object;`));
  const named = new Set(stringsOf(classesWith(jar, (_, member) => creators.includes(member))));
  return [...left.values()].filter(({ name }) => !named.has(dotted(name)));
}

/** Whether a class names the service and hands it to ServiceLoader, itself or through a helper. */
function isLoaded({ symbols }: Scope, jar: Jar, service: string): boolean {
  const [type, serviceLoader] = [symbols.of(service), symbols.of('java/util/ServiceLoader')];
  const helpers = new Set(classesWith(jar, (owner) => owner === serviceLoader).map(({ info }) => info?.name));
  // A class has no sites for its uses of itself.
  const namesIt = (file: ClassFile): boolean =>
    file.name === service || hasSite(file, (owner, _, use) => owner === type && use === Use.Class);
  return jar
    .classes()
    .some((file) => namesIt(file) && hasSite(file, (owner) => owner === serviceLoader || helpers.has(owner)));
}

/** The service looks providers up by name, and code asks for this one: `Codec.forName("Zip")` wants ZipCodec. */
export function askedForByName(scope: Scope, jar: Jar, { service, listed, unlisted }: Registry): ClassFile[] {
  const { symbols } = scope;
  const info = infoOf(scope, service);
  const lookUps = [...(info?.members() ?? [])].flatMap(([member, access]) =>
    access & Access.Static && symbols.member(member).descriptor === `(Ljava/lang/String;)L${service};` ? member : [],
  );
  if (lookUps.length === 0) return [];
  const askers = jar
    .classes()
    .filter(
      (file) =>
        file.name.startsWith(`${service}$`) ||
        hasSite(file, (owner, member) => owner === info?.name && lookUps.includes(member)),
    );
  const wanted = new Set(stringsOf(askers).map((name) => name + simpleName(service)));
  for (const name of listed) wanted.delete(simpleName(name));
  return unlisted.filter(({ name }) => wanted.has(simpleName(name)));
}

/** Code hands DriverManager a URL such as `jdbc:h2:`, and only an unlisted driver has that name in its package. */
export function askedForByUrl(scope: Scope, jar: Jar, { service, listed, unlisted }: Registry): ClassFile[] {
  if (service !== 'java/sql/Driver') return [];
  const { symbols } = scope;
  const manager = symbols.of('java/sql/DriverManager');
  const callers = classesWith(
    jar,
    (owner, member) => owner === manager && member !== NO_SYMBOL && symbols.member(member).name === 'getConnection',
  );
  return unlisted.filter(({ name, packageName }) => {
    const strings = stringsOf(callers.filter((caller) => domainOf(caller.name) !== domainOf(name)));
    const schemes = strings.flatMap((text) => /^jdbc:(\w+):/.exec(text)?.[1] ?? []);
    const isOnlyOne = (scheme: string): boolean =>
      packageName.split('/').includes(scheme) && !listed.some((other) => other.split('/').includes(scheme));
    // Class.forName registers a driver too.
    return schemes.some(isOnlyOne) && !strings.includes(dotted(name));
  });
}

/**
 * The file that survived is an add-on's: all that it lists builds on another module of the service's project, which
 * has a provider that nothing else can create. Another project's provider may be there to replace that one.
 */
export function builtIn(scope: Scope, jar: Jar, { service, listed, unlisted }: Registry): ClassFile[] {
  const moduleOf = (name: string): string => packageRoot(packageOf(name));
  const addOns = new Set(listed.filter((name) => domainOf(name) === domainOf(service)).map(moduleOf));
  const buildsOn = (user: string, base: string): boolean =>
    jar
      .classes()
      .some(
        (file) =>
          moduleOf(file.name) === user && hasSite(file, (owner) => moduleOf(scope.symbols.text(owner)) === base),
      ) || moduleOf(service) === base;
  const isBase = (base: string): boolean =>
    domainOf(base) === domainOf(service) && !addOns.has(base) && [...addOns].every((addOn) => buildsOn(addOn, base));
  const files = [...groupBy(addOns.size > 0 ? unlisted : [], ({ name }) => moduleOf(name))].flatMap(([base, same]) =>
    isBase(base) ? same : [],
  );
  return files.length > 0 && isLoaded(scope, jar, service) ? neverCreated(scope, jar, files) : [];
}

/** The JDK loads every provider of the service, and none is listed of a merged library that has one. */
export function ofSilentLibrary(
  scope: Scope,
  jar: Jar,
  { service, listed, unlisted }: Registry,
  libraries: readonly Embedded[],
): ClassFile[] {
  if (!service.startsWith('java/') || service === 'java/sql/Driver') return [];
  const named = listed.map(packageOf);
  const files = unlisted.filter(({ packageName }) => {
    const owners = libraries.filter(({ packages }) => packages.includes(packageName));
    return owners.length > 0 && owners.every(({ packages }) => !named.some((each) => packages.includes(each)));
  });
  return neverCreated(scope, jar, files);
}
