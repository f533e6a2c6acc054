import type { Fix } from '../../contract/fix.js';
import type { Finding } from '../../contract/report.js';
import { counted } from '../../support/words.js';
import { type Markup, markup } from '../markup.js';
import type { Outline } from '../outline.js';
import type { Leftover, PlanOutline } from '../plan-outline.js';
import { jarsOf, type Step } from '../plan-steps.js';
import { anchorOf, badge, changeItem, folded, type Section, snippet, withWholeNames } from './parts.js';

const [LEFT_SHOWN, REASONS] = [5, 2];

function link(finding: Finding): Markup {
  return markup`<p class="muted"><a href="#${anchorOf(finding)}">${withWholeNames(finding.message)}</a></p>`;
}

/** The problems whose own fix this is, or else the first that is about its jars. */
function reasonsFor(step: Fix, causes: readonly Finding[]): Finding[] {
  const own = causes.filter(({ fix }) => fix?.message === step.message);
  const jars = jarsOf(step);
  const found = own.length > 0 ? own : causes.filter((cause) => cause.jars.some((jar) => jars.includes(jar)));
  return found.slice(0, REASONS);
}

function removalList({ label, jars }: Step['lists'][number]): Markup {
  return markup`<p class="muted">${label}:</p><ul class="jars">${jars.map((jar) => markup`<li class="name">${jar}</li>`)}</ul>`;
}

function stepItem({ fixes, text, lists, caveats, command }: Step, number: number, causes: readonly Finding[]): Markup {
  const [step] = fixes;
  const snippets = [snippet('Maven', step.maven), snippet('Gradle', step.gradle)];
  const reasons = fixes.length === 1 ? reasonsFor(step, causes) : [];
  // Otherwise the problem's entry has them.
  const hasSnippets =
    fixes.length === 1 &&
    !step.changes &&
    step.maven !== undefined &&
    !reasons.some(({ fix }) => fix?.maven === step.maven);
  return markup`<li><span class="badge">${number}</span><div>
    <p class="remedy${step.verified && ' verified'}">${withWholeNames(text)}</p>${lists.map(removalList)}${caveats.map((caveat) => markup`<p>${withWholeNames(caveat)}</p>`)}${reasons.map(link)}${snippet('Shell', command)}${hasSnippets && snippets}
    </div></li>`;
}

function leftItem({ finding, severity, advice }: Leftover): Markup {
  return markup`<li>${badge(severity)}<div>${advice && markup`<p class="remedy">${withWholeNames(advice)}</p>`}${link(finding)}</div></li>`;
}

/** The steps in order, and what is left after them. Nothing that fails the run is folded away. */
export function planSection({ steps, changes, outcome, left }: PlanOutline, outline: Outline): Section | undefined {
  if (steps.length + left.length === 0) return undefined;
  const causes = outline.notable.map(({ cause }) => cause);
  const isShown = ({ finding, severity }: Leftover, index: number): boolean =>
    index < LEFT_SHOWN || outline.isFailing({ ...finding, severity });
  const rest = left.filter((each, index) => !isShown(each, index));
  const body = markup`${steps.length > 0 && markup`<ol class="card steps">${steps.map((step, index) => stepItem(step, index + 1, causes))}</ol>`}
    ${outcome && markup`<p class="outcome">${outcome}</p>`}
    ${changes.length > 0 && markup`<h3>What to change in the build</h3><ol class="card steps">${changes.map((change, index) => markup`<li><span class="badge">${index + 1}</span><div>${changeItem(change)}</div></li>`)}</ol>`}
    ${
      left.length > 0 &&
      markup`<div class="card"><ul class="steps">${left.filter(isShown).map(leftItem)}</ul>
        ${rest.length > 0 && folded(counted(rest.length, 'more problem'), markup`<ul class="steps">${rest.map(leftItem)}</ul>`)}</div>`
    }`;
  return { id: 'fixes', label: 'Plan', title: 'What to do', body };
}
