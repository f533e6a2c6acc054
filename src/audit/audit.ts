import { advise } from '../advice/advise.js';
import type { FixContext } from '../advice/fix-draft.js';
import type { JaxpSettings } from '../classpath/jaxp.js';
import type { Model } from '../classpath/model.js';
import type { ClasspathEntry } from '../contract/jars.js';
import type { AuditOptions } from '../contract/options.js';
import type { ResultHeader } from '../contract/report.js';
import { requirementsFor } from '../rules/required-version.js';
import type { Jar } from '../scan/jar.js';
import { type Application, examine, reexamine } from './application.js';
import { type Findings, toFindings } from './findings.js';
import { classpathEntry } from './inventory.js';
import { parseRequirements } from './requirements.js';

export interface Loaded {
  model: Model;
  jaxp: JaxpSettings;
  header: ResultHeader;
}

export interface Audit extends Loaded, Findings {
  classpath: ClasspathEntry[];
  applications: readonly Application[];
}

function conclude(
  loaded: Loaded,
  applications: Application[],
  options: AuditOptions,
  vetoes: FixContext['vetoes'],
): Audit {
  const { model, jaxp } = loaded;
  const advised = advise(applications, { systemProperties: jaxp.systemProperties, vetoes }, options.onActivity);
  const classpath = model.jars.map((jar) => classpathEntry(model, jar));
  return { ...loaded, classpath, applications, ...toFindings(advised, classpath) };
}

/** Runs every rule on every application of a model. */
export function auditOf(loaded: Loaded, options: AuditOptions): Audit {
  const { model, jaxp } = loaded;
  const required = parseRequirements(options.require);
  const loaders = new Set(model.scopes.map(({ loader }) => loader));
  const applications = model.scopes.map((scope) => {
    const found = model.jars.filter(({ loader }) =>
      loader.serves ? loader.serves === scope.loader : loader === scope.loader || !loaders.has(loader),
    );
    const requirements = requirementsFor(scope, model.scopes, required);
    return examine({ scope, found, jaxp, requirements, entry: options.entry ?? [], isQuick: !!options.quick }, options);
  });
  return conclude(loaded, applications, options, new Map());
}

/** The same audit without some jars. It starts from what the earlier one has linked. */
export function auditWithout(
  { model, jaxp, header, applications: earlier }: Audit,
  gone: ReadonlySet<Jar>,
  options: AuditOptions,
  vetoes: FixContext['vetoes'],
): Audit {
  const staying = (jars: readonly Jar[]): Jar[] => jars.filter((jar) => !gone.has(jar));
  const applications = earlier.map((application) => reexamine(application, staying, options));
  const after = { ...model, jars: staying(model.jars), scopes: applications.map(({ scope }) => scope) };
  // What this audit has to note is about jars that the user has not removed yet.
  return conclude({ jaxp, header: { ...header, notes: [] }, model: after }, applications, options, vetoes);
}
