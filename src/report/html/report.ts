import { createHash } from 'node:crypto';
import packageJson from '../../../package.json?raw';
import type { RenderOptions } from '../../contract/rendering.js';
import type { Report } from '../../contract/report.js';
import { mainNotes, skippedNotes } from '../../support/left-out-notes.js';
import { counted } from '../../support/words.js';
import { Markup, markup } from '../markup.js';
import { type Outline, outlineOf } from '../outline.js';
import { type PlanOutline, planOf } from '../plan-outline.js';
import { inputsText, scopeText } from '../wording/run.js';
import addressScript from './assets/address.js?raw';
import baseStyles from './assets/base.css?raw';
import filtersScript from './assets/filters.js?raw';
import inventoryScript from './assets/inventory.js?raw';
import listsScript from './assets/lists.js?raw';
import overlapStyles from './assets/overlap.css?raw';
import pageScript from './assets/page.js?raw';
import phoneStyles from './assets/phone.css?raw';
import sectionStyles from './assets/sections.css?raw';
import { findingsSection } from './findings.js';
import { inventorySection } from './inventory.js';
import { jaxpSection } from './jaxp.js';
import { overlapSection } from './overlap.js';
import { type Section, withWholeNames } from './parts.js';
import { planSection } from './plan.js';

/** Joins files into one element, where scripts need no imports. A browser normalises line ends before it hashes. */
function inline(...files: string[]): { content: Markup; hash: string } {
  const text = files
    .join('\n')
    .replaceAll('\r\n', '\n')
    .replace(/^import .*\n/gm, '');
  return { content: new Markup(text), hash: `'sha256-${createHash('sha256').update(text).digest('base64')}'` };
}

function noteList(notes: readonly string[]): Markup | false {
  return notes.length > 0 && markup`<ul class="notes">${notes.map((note) => markup`<li>${note}</li>`)}</ul>`;
}

function header(report: Report, { verdict, tally }: Outline, { overview, steps }: PlanOutline): Markup {
  return markup`<header class="verdict ${report.passed ? 'passed' : 'failed'}">
    <h1>${verdict}</h1>
    <p class="scope"><strong>${inputsText(report)}</strong>: ${scopeText(report)}</p>
    <p>${tally} <span class="muted">· <code class="name">--fail-on ${report.failOn.join(',')}</code></span></p>
    ${overview.length > 0 && markup`<dl class="overview">${overview.map(({ label, text }) => markup`<dt>${label}</dt><dd>${withWholeNames(text)}</dd>`)}</dl>`}
${steps.length > 0 && markup`<p><a href="#fixes">Go to the plan: ${counted(steps.length, 'step')}</a></p>`}
${noteList(mainNotes(report.notes))}
</header>`;
}

function navigation(sections: readonly Section[]): Markup {
  return markup`<nav aria-label="Sections"><div>
    <span class="brand">jarclash <span class="muted">${JSON.parse(packageJson).version}</span></span>
    ${sections.map(({ id, label }) => markup`<a href="#${id}">${label}</a>`)}
    <button type="button" id="theme" class="scripted" aria-pressed="false">Dark theme</button>
    </div></nav>`;
}

/** One file that reads without its script, and whose policy lets it load nothing and run nothing else. */
export function renderHtml(report: Report, options: RenderOptions): string {
  const outline = outlineOf(report);
  const styles = inline(baseStyles, overlapStyles, sectionStyles, phoneStyles);
  const script = inline(listsScript, addressScript, filtersScript, inventoryScript, pageScript);
  const policy = `default-src 'none'; style-src ${styles.hash}; script-src ${script.hash}; img-src data:; base-uri 'none'; form-action 'none'`;
  const plan = planOf(report, outline);
  const sections = [
    findingsSection(report, outline, options),
    planSection(plan, outline),
    overlapSection(report, outline),
    jaxpSection(report, outline),
    inventorySection(report, outline),
  ].filter((section) => section !== undefined);
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${outline.verdict}: ${inputsText(report)} · jarclash</title>
    <link rel="icon" href="data:,">
    <style>${styles.content}</style>
    </head>
    <body>
    ${navigation(sections)}
    <main>
    ${header(report, outline, plan)}
    ${sections.map(
      ({ id, title, body }) => markup`<section id="${id}" aria-labelledby="${id}-title">
        <h2 id="${id}-title">${title}</h2>
        ${body}
        </section>
        `,
    )}
    ${noteList(skippedNotes(report.notes, 'The JSON report'))}
</main>
    <script type="module">${script.content}</script>
    </body>
    </html>
    `.source;
}
