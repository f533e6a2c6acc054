import { REFERENCE_WORDS, SITE_FLAG_BITS, Use } from '../formats/class-file/layout.js';
import { dotted, packageOf, slashed } from '../formats/java-names.js';
import type { Jar } from '../scan/jar.js';
import type { Embedded } from './embedded.js';
import type { Scope } from './scope.js';
import { isInstantiable, servicesOf } from './services.js';

const LOG4J_PLUGIN_CACHE = 'META-INF/org/apache/logging/log4j/core/config/plugins/Log4j2Plugins.dat';
const LOG4J_CACHE_READER = 'org/apache/logging/log4j/core/config/plugins/processor/PluginCache';
const LOG4J_CORE_PLUGIN = 'org.apache.logging.log4j.core.layout.PatternLayout';

/** Log4j's own plugins are listed in a file that every plugin jar has too, and a plain merge keeps only one. */
export function lostLog4jPlugins(scope: Scope, jar: Jar): boolean {
  const holds = (name: string): boolean =>
    jar.packages.get(packageOf(name))?.some((file) => file.name === name) ?? false;
  if (!holds(LOG4J_CACHE_READER) || !holds(slashed(LOG4J_CORE_PLUGIN))) return false;
  return !scope.jars.some(({ files }) => files.get(LOG4J_PLUGIN_CACHE)?.includes(LOG4J_CORE_PLUGIN));
}

function isCreatedByCode(jar: Jar, symbol: number): boolean {
  return jar.classes().some(({ info }) => {
    if (!info || info.name === symbol) return false;
    if (info.superName === symbol) return true;
    return info.words.subarray(info.membersEnd, info.sitesEnd).some((site) => {
      const at = (site >>> SITE_FLAG_BITS) * REFERENCE_WORDS;
      return info.references[at] === symbol && info.references[at + 2] <= Use.new;
    });
  });
}

/**
 * Providers whose services file another library's replaced: the merged file names none of the library's
 * classes, yet the library has one that implements the service and that no code creates.
 */
export function lostProviders(
  scope: Scope,
  jar: Jar,
  libraries: readonly Embedded[],
): { service: string; provider: string }[] {
  return [...servicesOf(scope)].flatMap(([service, files]) => {
    if (!files.some((file) => file.jar === jar)) return [];
    const symbol = scope.symbols.of(slashed(service));
    const listed = new Set(files.flatMap(({ providers }) => providers.map((name) => packageOf(slashed(name)))));
    const silent = libraries.filter(
      ({ packages }) => !packages.some((name) => listed.has(name) || name === packageOf(slashed(service))),
    );
    return [...new Set(silent.flatMap(({ packages }) => packages))]
      .flatMap((name) => jar.packages.get(name) ?? [])
      .filter(({ info }) => info && (info.superName === symbol || info.interfaces.includes(symbol)))
      .filter(({ info }) => info && isInstantiable(scope, info) && !isCreatedByCode(jar, info.name))
      .map(({ name }) => ({ service, provider: dotted(name) }));
  });
}
