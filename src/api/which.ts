import type { WhichResult } from '../contract/answers.js';
import type { WhichOptions } from '../contract/options.js';
import { JarclashError } from '../support/errors.js';
import { load } from './load.js';
import { whichIn } from './which-in.js';

/** Says where a class, a package or a resource loads from, and what java.lang.Package returns for it. */
export async function which(name: string, options: WhichOptions): Promise<WhichResult> {
  if (typeof name !== 'string' || name.trim() === '') {
    throw new JarclashError('which takes the name of a class, a package or a resource, such as com.acme.Widget.');
  }
  return whichIn(await load(options, { quick: true }), name, options.require);
}
