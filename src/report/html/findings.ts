import type { Problem } from '../../advice/problems.js';
import type { Fix } from '../../contract/fix.js';
import type { RenderOptions } from '../../contract/rendering.js';
import type { Finding, Report } from '../../contract/report.js';
import { SEVERITIES, type Severity } from '../../contract/severity.js';
import { groupBy, sortedBy, unique } from '../../support/collections.js';
import { counted, grouped, listed } from '../../support/words.js';
import { tellingReference } from '../evidence.js';
import { type Content, type Markup, markup } from '../markup.js';
import { CURED_BY_PLAN, type Outline, SEVERITY_LABELS } from '../outline.js';
import { describe } from '../wording/describe.js';
import type { Table } from '../wording/description.js';
import { briefError, pathText, throwsClause } from '../wording/linkage.js';
import { originLines } from '../wording/origins.js';
import { itemList } from './item-list.js';
import { anchorOf, badge, changeItem, folded, type Section, snippet, tableHead, withWholeNames } from './parts.js';

const MODULES_NAMED = 20;
const PATHS_SHOWN = 3;

interface Context extends Outline {
  /** Each jar's place in the inventory, by which the page's script knows it. */
  jarNumbers: ReadonlyMap<string, number>;
}

/** How a finding appears as a cause or as a consequence. */
interface Placing {
  /** For a cause, the worst among all that it causes. */
  severity: Severity;
  beside: Content;
  below?: Content;
  cause?: Finding;
  needsWholePlan?: boolean;
}

function factsTable({ head, rows }: Table): Markup {
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>`);
  return markup`<table class="facts">${tableHead(head)}<tbody>${body}</tbody></table>`;
}

function tags(finding: Finding, failsRun: boolean, consequences = 0): Markup {
  return markup`<span class="tags">
    ${failsRun && markup`<span class="fails">fails the run</span>`}
    ${finding.orderDependent && markup`<span>depends on order</span>`}
    ${consequences > 0 && markup`<span>causes ${grouped(consequences)}</span>`}
    <span class="rule">${finding.rule}</span></span>`;
}

function thrown({ facts }: Finding, cause: Finding, { nameOf }: Context): Content {
  if (!('references' in facts)) return undefined;
  const first = tellingReference(facts, cause);
  const path = pathText(first);
  return markup`<span class="thrown">${throwsClause(facts.caller, first, nameOf)} <code>${briefError(first.error)}</code>${path && markup`<span class="path">Path: <code>${path}</code></span>`}</span>`;
}

/** Every call on the way to the first few errors. The JSON report has the paths of the others. */
function pathsOfCalls({ facts }: Finding): Content {
  if (!('references' in facts)) return undefined;
  const paths = new Map<string, string[]>();
  for (const { error, path } of facts.references)
    if (path && paths.size < PATHS_SHOWN && !paths.has(error)) paths.set(error, path);
  const lists = [...paths].map(
    ([error, path]) =>
      markup`<div class="calls"><ol>${path.map((step) => markup`<li>${step}</li>`)}</ol><p class="error">${briefError(error)}</p></div>`,
  );
  return (
    lists.length > 0 &&
    folded(lists.length > 1 ? `The calls that lead to ${lists.length} of these` : 'The calls that lead here', lists)
  );
}

function remedy(fix: Fix | undefined, advice: string | undefined): Content {
  const text = fix?.message ?? advice;
  return (
    text &&
    markup`<div class="fix${fix?.verified && ' verified'}"><p>${withWholeNames(text)}</p>${fix?.changes?.map(changeItem) ?? [snippet('Maven', fix?.maven), snippet('Gradle', fix?.gradle)]}</div>`
  );
}

function entry(
  finding: Finding,
  context: Context,
  { severity, beside, below, cause, needsWholePlan }: Placing,
): Markup {
  const { id, rule, jars, fix } = finding;
  const { title, details, table, items, advice } = describe(finding, context.nameOf);
  const numbers = jars.flatMap((jar) => context.jarNumbers.get(jar) ?? []).join(' ');
  const isCuredWithCause = cause?.fix !== undefined && (fix === undefined || fix.message === cause.fix.message);
  return markup`<details class="finding" id="${anchorOf(finding)}" data-severity="${severity}" data-rule="${rule}" data-jars="${numbers}">
    <summary>${badge(severity)} <span class="title">${withWholeNames(title)}</span> ${beside}</summary>
    <div class="body">
    ${finding.modules && markup`<p>In ${listed(finding.modules, MODULES_NAMED)}</p>`}
    ${table && factsTable(table)}
    ${details.map((line) => markup`<p>${withWholeNames(line)}</p>`)}
    ${items && itemList(items)}
    ${pathsOfCalls(finding)}
    ${!cause && originLines(finding, context.originsOf(finding), context.nameOf).map((line) => markup`<p class="muted">${withWholeNames(line)}</p>`)}
    ${needsWholePlan ? remedy(undefined, CURED_BY_PLAN) : !isCuredWithCause && remedy(fix, advice)}
    <p class="about muted">${jars.join(' · ')}</p>
    <p class="about muted"><a href="#${anchorOf(finding)}" title="A link to this finding">${id}</a> · <code>jarclash explain ${rule}</code></p>
    </div>${below}</details>
    `;
}

function problemEntry(problem: Problem, context: Context): Markup {
  const { cause, consequences, severity } = problem;
  const entries = consequences.map((each) => {
    const beside = [tags(each, context.isFailing(each)), thrown(each, cause, context)];
    return entry(each, context, { severity: each.severity, beside, cause });
  });
  const below = entries.length > 0 && markup`<div class="consequences"><h3>What it causes</h3>${entries}</div>`;
  return entry(cause, context, {
    severity,
    beside: tags(cause, context.failsRun(problem), entries.length),
    below,
    needsWholePlan: context.needsWholePlan(problem),
  });
}

function filters({ findings }: Report, { nameOf, jarNumbers, problems }: Context, showsNotes: boolean): Markup {
  const rulesOf = ({ cause, consequences }: Problem): string[] =>
    unique([cause, ...consequences].map(({ rule }) => rule));
  const rules = sortedBy(
    groupBy(problems.flatMap(rulesOf), (rule) => rule),
    ([rule]) => rule,
  );
  const involved = new Set(findings.flatMap(({ jars }) => jars));
  const jars = sortedBy(jarNumbers, ([path]) => nameOf(path)).filter(([path]) => involved.has(path));
  const checkbox = (severity: Severity): Markup =>
    markup`<label><input type="checkbox" name="severity" value="${severity}"${(severity !== 'info' || showsNotes) && ' checked'}>
      ${counted(problems.filter((each) => each.severity === severity).length, SEVERITY_LABELS[severity])}</label>`;
  return markup`<form id="filters" class="filters scripted" role="search" autocomplete="off">
    <input type="search" name="query" aria-label="Search problems" aria-keyshortcuts="/" placeholder="Search jars, classes and members ( / )">
    ${SEVERITIES.map(checkbox)}
    <select name="rule" aria-label="Rule"><option value="">Any rule</option>
    ${rules.map(([rule, same]) => markup`<option value="${rule}">${rule} (${grouped(same.length)})</option>`)}</select>
    <select name="jar" aria-label="Jar"><option value="">Any jar</option>
    ${jars.map(([path, number]) => markup`<option value="${number}">${nameOf(path)}</option>`)}</select>
    </form>
    <p class="status"><span id="shown" class="muted" role="status"></span>
    <button type="button" id="show-all" class="scripted">Clear filters</button>
    <button type="button" id="expand" class="scripted">Expand all</button></p>`;
}

export function findingsSection(report: Report, outline: Outline, { verbose = false }: RenderOptions): Section {
  const context = { ...outline, jarNumbers: new Map(report.classpath.map(({ path }, index) => [path, index])) };
  const showsNotes = verbose || report.findings.some((each) => each.severity === 'info' && outline.isFailing(each));
  const body =
    report.findings.length === 0
      ? markup`<p class="muted">Nothing to report.</p>`
      : markup`${filters(report, context, showsNotes)}
        <div id="problems" class="card">${outline.problems.map((problem) => problemEntry(problem, context))}</div>`;
  return { id: 'findings', label: 'Problems', title: 'Problems', body };
}
