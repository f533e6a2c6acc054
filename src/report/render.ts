import { FORMATS, type Format, type RenderOptions, type Result } from '../contract/rendering.js';
import { oneOf } from '../support/choices.js';
import { JarclashError } from '../support/errors.js';
import { requireMemory } from '../support/memory.js';
import { renderJson } from './json.js';

/** A text is built from pieces, joined and escaped, and may take two bytes for a character. */
const BYTES_PER_CHARACTER = 4;

/** Roughly, as indented JSON. */
function lengthOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? value.length : 0;
  return Object.values(value).reduce((sum: number, each) => sum + 24 + lengthOf(each), 0);
}

/** Each renderer is loaded when it is first needed, which keeps start-up short. */
async function renderText(result: Result, options: RenderOptions): Promise<string> {
  switch (result.command) {
    case 'check':
      return (await import('./text/report.js')).renderReportText(result, options);
    case 'diff':
      return (await import('./text/diff.js')).renderDiffText(result, options);
    case 'explain':
      return (await import('./text/explain.js')).renderExplainText(result, options);
    case 'jars':
      return (await import('./text/jars.js')).renderJarsText(result, options);
    case 'jaxp':
      return (await import('./text/jaxp.js')).renderJaxpText(result, options);
    case 'upgrade':
      return (await import('./text/upgrade.js')).renderUpgradeText(result, options);
    case 'which':
      return (await import('./text/which.js')).renderWhichText(result, options);
    case 'why':
      return (await import('./text/why.js')).renderWhyText(result, options);
  }
}

/** A result as the text of one format. */
export async function render(result: Result, format: Format = 'text', options: RenderOptions = {}): Promise<string> {
  oneOf('--format', format, FORMATS);
  if (format === 'text') return renderText(result, options);
  requireMemory(BYTES_PER_CHARACTER * lengthOf(result));
  if (format === 'json') return renderJson(result);
  if (result.command === 'diff') {
    if (format === 'markdown') return (await import('./markdown/diff.js')).renderDiffMarkdown(result, options);
    if (format === 'sarif') return (await import('./sarif/report.js')).renderDiffSarif(result);
    throw new JarclashError('diff has only the formats text, json, markdown and sarif.');
  }
  if (result.command === 'upgrade') {
    if (format === 'markdown') return (await import('./markdown/upgrade.js')).renderUpgradeMarkdown(result, options);
    if (format === 'html') return (await import('./html/upgrade.js')).renderUpgradeHtml(result, options);
    throw new JarclashError('upgrade has only the formats text, json, html and markdown.');
  }
  if (result.command !== 'check') throw new JarclashError(`${result.command} has only the formats text and json.`);
  switch (format) {
    case 'html':
      return (await import('./html/report.js')).renderHtml(result, options);
    case 'markdown':
      return (await import('./markdown/report.js')).renderMarkdown(result, options);
    case 'sarif':
      return (await import('./sarif/report.js')).renderSarif(result);
    case 'junit':
      return (await import('./junit.js')).renderJunit(result);
  }
}
