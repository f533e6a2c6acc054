import type { RenderOptions } from '../../contract/rendering.js';
import type { Report } from '../../contract/report.js';
import { mainNotes, skippedNotes } from '../../support/left-out-notes.js';
import { counted } from '../../support/words.js';
import { type Markup, markup } from '../markup.js';
import { type Outline, outlineOf } from '../outline.js';
import { type PlanOutline, planOf } from '../plan-outline.js';
import { inputsText, scopeText } from '../wording/run.js';
import { findingsSection } from './findings.js';
import { inventorySection } from './inventory.js';
import { jaxpSection } from './jaxp.js';
import { overlapSection } from './overlap.js';
import { noteList, pageOf } from './page.js';
import { withWholeNames } from './parts.js';
import { planSection } from './plan.js';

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

export function renderHtml(report: Report, options: RenderOptions): string {
  const outline = outlineOf(report);
  const plan = planOf(report, outline);
  const sections = [
    findingsSection(report, outline, options),
    planSection(plan, outline),
    overlapSection(report, outline),
    jaxpSection(report, outline),
    inventorySection(report, outline),
  ].filter((section) => section !== undefined);
  const footer = noteList(skippedNotes(report.notes, 'The JSON report'));
  return pageOf(`${outline.verdict}: ${inputsText(report)}`, header(report, outline, plan), sections, footer);
}
