import { type Audit, auditOf } from '../audit/audit.js';
import { parseRequirements } from '../audit/requirements.js';
import type { AuditOptions } from '../contract/options.js';
import { classesNamedBy } from '../reach/entry-points.js';
import { JarclashError } from '../support/errors.js';
import { load } from './load.js';

/** Reads the inputs, and audits them. */
export async function audit(options: AuditOptions): Promise<Audit> {
  // A mistake in an option should cost no scan.
  parseRequirements(options.require);
  const loaded = await load(options, { quick: options.quick ?? false, needsClasses: true });
  const { model } = loaded;
  const unknown = options.entry?.find((entry) =>
    model.scopes.every((scope) => classesNamedBy(scope, entry).length === 0),
  );
  if (unknown !== undefined) throw new JarclashError(`--entry ${unknown} names no class or package of the inputs.`);
  return auditOf(loaded, options);
}
