import type { JaxpResult } from '../contract/answers.js';
import type { ScanOptions } from '../contract/options.js';
import { jaxpReports } from './jaxp-report.js';
import { load, withUnreadNotes } from './load.js';

/** Says which implementation each JAXP factory gets, from where, and why. */
export async function jaxp(options: ScanOptions): Promise<JaxpResult> {
  // Whether a provider can be used shows only in its class files.
  const loaded = await load(options, { quick: false });
  const header = withUnreadNotes(loaded);
  const endorsed = loaded.model.jars.filter(({ loader }) => loader.kind === 'endorsed');
  const notes = endorsed.map(({ path }) => `${path} is endorsed, so its classes and services files come first.`);
  return { ...header, notes: [...header.notes, ...notes], command: 'jaxp', factories: jaxpReports(loaded) };
}
