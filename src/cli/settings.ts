import { type AnalyzeOptions, loadConfig } from '../index.js';
import type { AuditFlags } from './flags.js';
import { printMessage, progressPrinter } from './terminal.js';

export interface Settings {
  options: AnalyzeOptions;
  configFile: string | null;
}

function propertiesOf(settings: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(settings.map((setting) => [setting.split('=', 1)[0], setting.replace(/^[^=]*=?/, '')]));
}

export function namesInputs({ inputs, classPath, modulePath, build }: AnalyzeOptions): boolean {
  return Boolean(inputs?.length) || [classPath, modulePath, build].some((given) => given !== undefined);
}

/** The configuration, with each flag in the place of its key. */
export async function settingsOf(inputs: string[], flags: AuditFlags): Promise<Settings> {
  const { file, options: config } =
    flags.config === false ? { file: null, options: {} } : await loadConfig({ file: flags.config });
  if (file !== null && flags.verbose) printMessage(`Using ${file}.`);
  const { classPath, modulePath, provided, container, order, exclude, java, jaxpProperties, endorsed, threads } = flags;
  const { failOn, require, entry, quick, classLog, baseline = config.baseline, updateBaseline } = flags;
  const addExports = (flags.addExports ?? flags.addOpens) && [...(flags.addExports ?? []), ...(flags.addOpens ?? [])];
  const scan = { provided, container, order, exclude, java, jaxpProperties, endorsed, threads, addExports, classLog };
  const given = Object.entries({ ...scan, failOn, require, entry, quick, repository: flags.repository }).filter(
    ([, value]) => value !== undefined,
  );
  const ownInputs = { inputs, classPath, modulePath, build: flags.build === true ? '.' : flags.build };
  const options: AnalyzeOptions = {
    ...config,
    ...(namesInputs(ownInputs) && ownInputs),
    // A build has its own graph.
    graph: flags.graph ?? (flags.build ? undefined : config.graph),
    ...Object.fromEntries(given),
    systemProperties: { ...config.systemProperties, ...propertiesOf(flags.D) },
    baseline: baseline === false ? undefined : baseline,
    updateBaseline,
    ...progressPrinter(),
  };
  return { options, configFile: file };
}

/** The files that a run with these settings reads, as far as their spelling shows. */
export function filesNamedBy({ options, configFile }: Settings): string[] {
  const { inputs, provided, endorsed, jaxpProperties, classLog, baseline, graph } = options;
  const given = [inputs, provided, endorsed, jaxpProperties, classLog, baseline, graph, configFile];
  const named = given.flatMap((files) => files ?? []);
  return named.flatMap((name) => (name.startsWith('@') ? [name, name.slice(1)] : name));
}
