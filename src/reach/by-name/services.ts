import { servicesOf } from '../../classpath/services.js';
import { FOR_TOOLS, PROVIDER_AS_FILE } from '../../conventions/services.js';
import { INITIALIZERS } from '../../conventions/servlets.js';
import { isWebLoader } from '../../discover/loader.js';
import { slashed } from '../../formats/java-names.js';
import { SERVICES_PREFIX } from '../../formats/services.js';
import { append } from '../../support/collections.js';
import type { Node } from '../graph.js';
import { MAYBE } from '../path-flags.js';
import type { Program, Starter } from '../program.js';
import { startByName } from './constants.js';
import { handOut } from './public-api.js';
import { registry } from './registry.js';
import { isInOrdering } from './web-fragments.js';

/** java.util.ServiceLoader. The JDK and a container load their own services unasked, and with jars alone so may anything. */
export function services(program: Program): Starter {
  const { scope } = program.classes;
  const isInitializer = (service: string): boolean =>
    isWebLoader(scope.loader.kind) && INITIALIZERS.includes(slashed(service));
  const listed = new Map<string, string[]>();
  for (const [service, files] of servicesOf(scope)) {
    const read = files.filter(({ jar }) => !isInitializer(service) || isInOrdering(scope, jar));
    listed.set(
      service,
      read.flatMap(({ providers }) => providers),
    );
  }
  for (const jar of scope.jars) {
    for (const name of jar.resources.keys()) {
      const [, service, provider] = PROVIDER_AS_FILE.exec(name) ?? [];
      if (service) append(listed, service, provider);
    }
  }
  const loader = registry(
    program,
    (service) => SERVICES_PREFIX + service,
    listed,
    (service, name, link) => (isInitializer(service) ? handOut : startByName)(program, name, link, MAYBE),
  );
  return {
    ...loader,
    atLaunch(link) {
      for (const service of [...listed.keys()].filter((each) => !FOR_TOOLS.test(each)))
        if (program.jarsAlone || isInitializer(service) || scope.platform.classNamed(slashed(service)))
          link(loader.nodes.get(service) as Node, MAYBE);
    },
  };
}
