import { classpathEntry, loaderEntries } from '../audit/inventory.js';
import type { JarsResult } from '../contract/answers.js';
import type { JarsOptions } from '../contract/options.js';
import { inputsOf, load, withUnreadNotes } from './load.js';

/** Lists what each jar is and holds, every claim about its version, and its manifest. */
export async function jars(options: JarsOptions): Promise<JarsResult> {
  const loaded = await load(options, { quick: !options.bill, findsHeld: true });
  const { model } = loaded;
  const billOf = options.bill ? (await import('../usage/bill.js')).billsIn(model) : undefined;
  const classpath = model.jars.map((jar) => ({
    ...classpathEntry(model, jar),
    manifest: Object.fromEntries([...(jar.manifest?.main.values() ?? [])].map(({ name, value }) => [name, value])),
    bill: billOf?.(jar),
  }));
  return {
    ...withUnreadNotes(loaded),
    command: 'jars',
    inputs: inputsOf(options),
    loaders: loaderEntries(model),
    classpath,
  };
}
