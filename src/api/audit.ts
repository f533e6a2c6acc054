import { type Audit, auditOf } from '../audit/audit.js';
import { parseRequirements } from '../audit/requirements.js';
import type { Model } from '../classpath/model.js';
import type { AuditOptions } from '../contract/options.js';
import { classesNamedBy } from '../reach/entry-points.js';
import { JarclashError } from '../support/errors.js';
import { load } from './load.js';

export function requireEntries({ scopes }: Model, entries: readonly string[] = []): void {
  const unknown = entries.find((entry) => scopes.every((scope) => classesNamedBy(scope, entry).length === 0));
  if (unknown !== undefined) throw new JarclashError(`--entry ${unknown} names no class or package of the inputs.`);
}

/** Reads the inputs, and audits them. */
export async function audit(options: AuditOptions): Promise<Audit> {
  // A mistake in an option should cost no scan.
  parseRequirements(options.require);
  const loaded = await load(options, { quick: options.quick ?? false, needsClasses: true });
  requireEntries(loaded.model, options.entry);
  return auditOf(loaded, options);
}
