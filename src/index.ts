export { analyze } from './api/analyze.js';
export { loadConfig } from './api/config.js';
export { diff } from './api/diff.js';
export { diffSince } from './api/diff-since.js';
export { explain } from './api/explain.js';
export { jars } from './api/jars.js';
export { jaxp } from './api/jaxp.js';
export { upgrade } from './api/upgrade.js';
export { which } from './api/which.js';
export { why } from './api/why.js';
export { formatOf, writeReport } from './api/write-report.js';
export type * from './contract/answers.js';
export type * from './contract/build.js';
export type * from './contract/diff.js';
export type * from './contract/facts.js';
export type * from './contract/fix.js';
export type * from './contract/jars.js';
export type * from './contract/jaxp.js';
export type * from './contract/linkage.js';
export type * from './contract/options.js';
export type { BaselineOutcome, Ignore, IgnoreOutcome, RuleSettings } from './contract/policy.js';
export type { Format, RenderOptions, Result } from './contract/rendering.js';
export type * from './contract/report.js';
export type { Severity } from './contract/severity.js';
export type {
  ApiToAdd,
  CodeToChange,
  FlagToAdd,
  JavaxUser,
  JdkUse,
  LibraryToRaise,
  RefusedFlag,
  UpgradeResult,
} from './contract/upgrade.js';
export { isCompatibleWith } from './formats/package-version.js';
export { render } from './report/render.js';
export { JarclashError } from './support/errors.js';
