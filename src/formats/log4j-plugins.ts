export const LOG4J_PLUGIN_CACHE = 'META-INF/org/apache/logging/log4j/core/config/plugins/Log4j2Plugins.dat';

export interface Log4jPlugin {
  /** In lower case, as is `key`: the name by which a configuration asks for it. */
  category: string;
  key: string;
  className: string;
}

/** Reads what Log4j's PluginCache writes, as far as the bytes go. */
export function parseLog4jPlugins(bytes: Buffer): Log4jPlugin[] {
  const plugins: Log4jPlugin[] = [];
  let at = 0;
  const number = (size: number): number => {
    at += size;
    return at <= bytes.length ? bytes.readUIntBE(at - size, size) : 0;
  };
  const text = (): string => {
    const length = number(2);
    at += length;
    return bytes.toString('utf8', at - length, at);
  };
  for (let categories = number(4); categories > 0 && at < bytes.length; categories--) {
    const category = text().toLowerCase();
    for (let left = number(4); left > 0 && at < bytes.length; left--) {
      plugins.push({ category, key: text().toLowerCase(), className: text() });
      // Its name as it is printed, and two flags.
      text();
      number(2);
    }
  }
  return plugins;
}
