import { LOG4J_CONFIGURATION } from '../../conventions/logging.js';
import { LOG4J_PLUGIN_CACHE, parseLog4jPlugins } from '../../formats/log4j-plugins.js';
import { decodeText, withoutComments } from '../../formats/text.js';
import type { Link } from '../graph.js';
import { MAYBE } from '../path-flags.js';
import type { Program, Starter } from '../program.js';
import { startByName } from './constants.js';

/** Log4j 2 creates the plugins that its configuration names: `<JsonLayout>`, `type = Kafka`. */
export function log4jPlugins(program: Program): Starter {
  const { scope, reader } = program.classes;
  const plugins = scope.jars.flatMap(({ files }) =>
    parseLog4jPlugins(files.get(LOG4J_PLUGIN_CACHE) ?? Buffer.alloc(0)),
  );
  const startNamedIn = (bytes: Buffer | undefined, link: Link): void => {
    const words = new Set(bytes && withoutComments(decodeText(bytes)).toLowerCase().match(/\w+/g));
    for (const { category, key, className } of plugins)
      if (category === 'core' && words.has(key)) startByName(program, className, link);
  };
  const configurations = (plugins.length > 0 ? scope.jars : []).flatMap((jar) =>
    [...jar.resources]
      .filter(([name]) => LOG4J_CONFIGURATION.test(name))
      .map(([name, entry]) => program.graph.addFile(name, (link) => startNamedIn(reader.read(jar, entry), link))),
  );
  return {
    atLaunch(link) {
      for (const configuration of configurations) link(configuration, MAYBE);
    },
  };
}
