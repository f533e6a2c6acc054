import type { Scope } from '../classpath/scope.js';
import { isInstantiable, servicesOf } from '../classpath/services.js';
import { REFERENCE_WORDS, SITE_FLAG_BITS, Use } from '../formats/class-file/layout.js';
import { dotted, packageOf, slashed } from '../formats/java-names.js';
import type { Jar } from '../scan/jar.js';
import type { Embedded } from './embedded.js';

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
  const services = new Map(
    [...servicesOf(scope)]
      .filter(([, files]) => files.some((file) => file.jar === jar))
      .map(([service, files]) => [scope.symbols.of(slashed(service)), { service, files }]),
  );
  const lost: { service: string; provider: string }[] = [];
  for (const { name, packageName, info } of services.size > 0 && libraries.length > 0 ? jar.classes() : []) {
    const implemented =
      info && (services.get(info.superName) ?? services.get(info.interfaces.find((each) => services.has(each)) ?? -1));
    if (!info || !implemented) continue;
    const { service, files } = implemented;
    const named = [service, ...files.flatMap(({ providers }) => providers)].map((each) => packageOf(slashed(each)));
    const owners = libraries.filter(({ packages }) => packages.includes(packageName));
    const isSilent =
      owners.length > 0 && owners.every(({ packages }) => !named.some((each) => packages.includes(each)));
    if (isSilent && isInstantiable(scope, info) && !isCreatedByCode(jar, info.name))
      lost.push({ service, provider: dotted(name) });
  }
  return lost;
}
