import type { Problem } from '../../advice/problems.js';
import { counted } from '../../support/words.js';
import { type Markup, markup } from '../markup.js';
import type { Outline } from '../outline.js';
import { describe } from '../wording/describe.js';
import { anchorOf, badge, folded, type Section } from './parts.js';

const SHOWN = 5;

function step(remedy: string | undefined, { cause, consequences, severity }: Problem): Markup {
  return markup`<li>${badge(severity)}<div>
    ${remedy && markup`<p class="remedy${cause.fix?.verified && ' verified'}">${remedy}</p>`}
    <p class="muted"><a href="#${anchorOf(cause)}">${cause.message}</a>${consequences.length > 0 && `, which causes ${counted(consequences.length, 'more finding')}`}</p>
    </div></li>`;
}

/** What to do, in the order of the problems, except that those which no removal cures come last. */
export function fixesSection({ notable, nameOf, failsRun }: Outline): Section | undefined {
  const rank = (problem: Problem): number => (failsRun(problem) ? 0 : 2) + Number(problem.cause.fix?.action === 'none');
  const steps = notable
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((problem) => {
      const remedy = problem.cause.fix?.message ?? describe(problem.cause, nameOf).advice;
      // What fails the run is listed even if nothing can be suggested.
      return remedy || failsRun(problem) ? step(remedy, problem) : [];
    });
  if (steps.length === 0) return undefined;
  const rest = steps.slice(SHOWN);
  const body = markup`<div class="card"><ul class="steps">${steps.slice(0, SHOWN)}</ul>
    ${rest.length > 0 && folded(counted(rest.length, 'more problem'), markup`<ul class="steps">${rest}</ul>`)}</div>`;
  return { id: 'fixes', label: 'Fixes', title: 'What to do', body };
}
