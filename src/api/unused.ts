import type { UnusedResult } from '../contract/answers.js';
import type { UnusedOptions } from '../contract/options.js';
import { usageOf } from '../usage/unused.js';
import { requireEntries } from './audit.js';
import { load, withUnreadNotes } from './load.js';

/** Lists the jars that nothing in the application refers to. */
export async function unused(options: UnusedOptions): Promise<UnusedResult> {
  const loaded = await load(options, { quick: false, needsClasses: true });
  const { model } = loaded;
  requireEntries(model, options.entry);
  const header = withUnreadNotes(loaded);
  const isPartlyRead = model.jars.some((jar) => !jar.isLoaded || jar.damaged.size > 0);
  const notes = isPartlyRead
    ? [...header.notes, 'What could not be read may use a jar that is listed here.']
    : header.notes;
  return { ...header, notes, command: 'unused', ...usageOf(model, options.entry ?? []) };
}
