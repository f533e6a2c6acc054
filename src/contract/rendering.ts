import type { ExplainResult, JarsResult, JaxpResult, WhichResult, WhyResult } from './answers.js';
import type { DiffResult } from './diff.js';
import type { Report } from './report.js';
import type { UpgradeResult } from './upgrade.js';

export type Result =
  Report | DiffResult | UpgradeResult | JarsResult | JaxpResult | WhichResult | WhyResult | ExplainResult;

/** Every result has text and JSON. The others are for a Report. */
export const FORMATS = ['text', 'json', 'html', 'markdown', 'sarif', 'junit'] as const;
export type Format = (typeof FORMATS)[number];

export interface RenderOptions {
  /** Columns for text. Default: 100. */
  width?: number;
  color?: boolean;
  /** Show notes too, and more of each finding. */
  verbose?: boolean;
  /** Manifest attributes to show as columns in the text of `jars`. */
  attributes?: readonly string[];
}
