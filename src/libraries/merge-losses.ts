import type { Scope } from '../classpath/scope.js';
import type { FatJarFacts } from '../contract/facts.js';
import { dotted, slashed } from '../formats/java-names.js';
import { LOG4J_PLUGIN_CACHE } from '../formats/log4j-plugins.js';
import { mainAttribute } from '../formats/manifest.js';
import type { Jar } from '../scan/jar.js';
import { classIn } from '../scan/read-details.js';
import { unique } from '../support/collections.js';
import type { Embedded } from './embedded.js';
import { registriesOf } from './unlisted-providers.js';
import { askedForByName, askedForByUrl, builtIn, domainOf, ofSilentLibrary } from './wanted-providers.js';

const LOG4J_CACHE_READER = 'org/apache/logging/log4j/core/config/plugins/processor/PluginCache';
const LOG4J_CORE_PLUGIN = 'org.apache.logging.log4j.core.layout.PatternLayout';

/** Log4j's own plugins are listed in a file that every plugin jar has too, and a plain merge keeps only one. */
export function lostLog4jPlugins(scope: Scope, jar: Jar): boolean {
  if (!classIn(jar, LOG4J_CACHE_READER) || !classIn(jar, slashed(LOG4J_CORE_PLUGIN))) return false;
  return !scope.jars.some(({ files }) => files.get(LOG4J_PLUGIN_CACHE)?.includes(LOG4J_CORE_PLUGIN));
}

function spansDomains(names: Iterable<string>): boolean {
  return new Set(Array.from(names, domainOf)).size > 1;
}

/** Providers that will be missed, because another library's services file replaced the one that listed them. */
export function lostProviders(scope: Scope, jar: Jar, libraries: readonly Embedded[]): FatJarFacts['lostProviders'] {
  if (jar.location.isFolder || (libraries.length === 0 && !spansDomains(jar.packages.keys()))) return [];
  const registries = registriesOf(scope, jar);
  // A file that lists the providers of two projects shows that the build joins such files.
  const joinsFiles = registries.some(({ own }) => spansDomains(own));
  const isApplication = mainAttribute(jar.manifest, 'Main-Class') !== undefined;
  return registries.flatMap((registry) => {
    if (registry.unlisted.length === 0) return [];
    const lost = [
      ...askedForByName(scope, jar, registry),
      ...askedForByUrl(scope, jar, registry),
      ...(isApplication && !joinsFiles ? builtIn(scope, jar, registry) : []),
      ...(joinsFiles ? [] : ofSilentLibrary(scope, jar, registry, libraries)),
    ];
    const providers = unique(lost.map(({ name }) => dotted(name))).sort();
    return providers.map((provider) => ({ service: dotted(registry.service), provider }));
  });
}
