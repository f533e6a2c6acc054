import { servicesOf } from '../../classpath/services.js';
import { isWebLoader } from '../../discover/loader.js';
import { slashed } from '../../formats/java-names.js';
import { SERVICES_PREFIX } from '../../formats/services.js';
import { append } from '../../support/collections.js';
import type { Node } from '../graph.js';
import { MAYBE } from '../path-flags.js';
import type { Program, Starter } from '../program.js';
import { registry } from './registry.js';

/** Only a compiler loads these. */
const FOR_TOOLS = /^(javax\.(annotation\.processing|tools)|com\.sun\.(source|tools))\./;
/** Micronaut writes an empty file for each provider. */
const PROVIDER_AS_FILE = /^META-INF\/micronaut\/([^/]+)\/([^/]+)$/;

/** java.util.ServiceLoader. The JDK and a container load their own services unasked. */
export function services(program: Program): Starter {
  const { scope } = program.classes;
  const listed = new Map(
    [...servicesOf(scope)].map(([name, files]) => [name, files.flatMap(({ providers }) => providers)]),
  );
  for (const jar of scope.jars) {
    for (const name of jar.resources.keys()) {
      const [, service, provider] = PROVIDER_AS_FILE.exec(name) ?? [];
      if (service) append(listed, service, provider);
    }
  }
  const loader = registry(program, (service) => SERVICES_PREFIX + service, listed);
  const isLoadedUnasked = (service: string): boolean =>
    scope.platform.classNamed(slashed(service))
      ? !FOR_TOOLS.test(service)
      : isWebLoader(scope.loader.kind) && service.endsWith('.ServletContainerInitializer');
  return {
    ...loader,
    atLaunch(link) {
      for (const service of listed.keys()) if (isLoadedUnasked(service)) link(loader.nodes.get(service) as Node, MAYBE);
    },
  };
}
