import { classpathEntry, loaderEntries } from '../audit/inventory.js';
import type { JarsResult } from '../contract/answers.js';
import type { ScanOptions } from '../contract/options.js';
import { load, withUnreadNotes } from './load.js';

/** Lists each jar's coordinates, every claim about its version, and its manifest. */
export async function jars(options: ScanOptions): Promise<JarsResult> {
  const loaded = await load(options, { quick: true });
  const { model } = loaded;
  const classpath = model.jars.map((jar) => ({
    ...classpathEntry(model, jar),
    manifest: Object.fromEntries([...(jar.manifest?.main.values() ?? [])].map(({ name, value }) => [name, value])),
  }));
  return { ...withUnreadNotes(loaded), command: 'jars', loaders: loaderEntries(model), classpath };
}
