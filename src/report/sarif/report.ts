import packageJson from '../../../package.json?raw';
import type { Chain, Origin } from '../../contract/build.js';
import type { DiffResult } from '../../contract/diff.js';
import type { Finding, Report } from '../../contract/report.js';
import { plain } from '../../support/plain-text.js';
import { counted } from '../../support/words.js';
import { outlineOfIntroduced } from '../diff-outline.js';
import { findingLines } from '../finding-lines.js';
import { renderJson } from '../json.js';
import { type Outline, outlineOf, SEVERITY_LABELS } from '../outline.js';
import { jarsOf } from '../plan-steps.js';
import { tellingChains } from '../wording/origins.js';
import { inputsText, scopeText } from '../wording/run.js';
import { RULE_DESCRIPTORS } from './rules.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
/** GitHub rejects a file with more results, or with more locations in one. */
const [MOST_RESULTS, MOST_LOCATIONS] = [25_000, 1000];
const OUTSIDE_CHECKOUT = /^(\/|[A-Za-z]:\/|\.\.(\/|$))/;

/** In a SARIF message, braces mark placeholders, and `[text](target)` is a link. */
function message(lines: readonly string[]): { text: string } {
  const text = lines.map(plain).join('\n').replace(/[{}]/g, '$&$&');
  return { text: text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text };
}

/** The file on disk. One outside the checkout, as in ~/.m2, goes by its name, which is the same on every machine. */
function uriOf(path: string): string {
  const [file] = path.split('!/', 1);
  const segments = file.split('/').slice(OUTSIDE_CHECKOUT.test(file) ? -1 : 0);
  return segments.map((segment) => encodeURIComponent(segment.replace(/\p{Cs}/gu, '\ufffd'))).join('/');
}

/** An archive has no line. Given one, GitHub's upload action would hash the whole file, and doubt our fingerprint. */
function locationOf(path: string, name: string, line?: number): object {
  const region = line === undefined ? undefined : { startLine: line };
  return {
    physicalLocation: { artifactLocation: { uri: uriOf(path), uriBaseId: '%SRCROOT%' }, region },
    message: message([name]),
  };
}

/** The dependency that the fix is made on, or else one that brings in the jar that it is about. */
function declarationOf(finding: Finding, cause: Finding, { originsOf }: Outline): Chain | undefined {
  const fix = finding.fix ?? cause.fix;
  const origins = originsOf(finding);
  const isTarget = ({ jar }: Origin): number => Number(fix !== undefined && jarsOf(fix).includes(jar));
  return origins
    .toSorted((a, b) => isTarget(b) - isTarget(a))
    .flatMap((origin) => tellingChains(origin, finding, origins))
    .filter(({ file }) => file !== undefined && !OUTSIDE_CHECKOUT.test(file))
    .toSorted((a, b) => Number(a.line === undefined) - Number(b.line === undefined))[0];
}

/** A version in a file's name would make each release an analysis of its own. */
function idOf(input: string): string {
  return uriOf(input).replace(/-\d[\w.-]*(?=\.\w+$)/, '');
}

/** What differs between an audit and a comparison. */
interface Run {
  /** GitHub keeps the results of one id apart from those of another. */
  id: string;
  outline: Outline;
  /** What was audited, and the notes. */
  notices: string[];
  /** GitHub shows no result that has no location, and a finding may be about something absent. */
  anyPath: string;
  lineOf(finding: Finding, cause: Finding): object | undefined;
  properties: object;
}

function resultOf(finding: Finding, cause: Finding, { outline, anyPath, lineOf }: Run): object {
  const { id, rule, severity, jars, orderDependent, causedBy } = finding;
  const declared = lineOf(finding, cause);
  const [first, ...others] = [
    ...(declared ? [declared] : []),
    ...(jars.length > 0 ? jars : [anyPath]).map((path) => locationOf(path, outline.nameOf(path))),
  ];
  return {
    ruleId: rule,
    ruleIndex: RULE_DESCRIPTORS.findIndex((descriptor) => descriptor.id === rule),
    level: SEVERITY_LABELS[severity],
    message: message(findingLines(finding, cause, outline)),
    locations: [first],
    relatedLocations: others.slice(0, MOST_LOCATIONS - 1).map((location, index) => ({ id: index + 1, ...location })),
    // GitHub reads only the second key. For a line of text, its upload action works that out, and warns of any other.
    partialFingerprints: declared ? { 'jarclashId/v1': id } : { primaryLocationLineHash: `${id}:1` },
    properties: { id, causedBy, orderDependent, failsRun: outline.isFailing(finding) },
  };
}

function renderRun(run: Run): string {
  const { outline } = run;
  const findings = outline.problems.flatMap(({ cause, consequences }) =>
    [cause, ...consequences].map((finding) => ({ finding, cause })),
  );
  const cut = findings.length - MOST_RESULTS;
  const notices = [
    ...run.notices,
    ...(cut > 0 ? [`Left out to fit GitHub's limit: the last ${counted(cut, 'finding')}.`] : []),
  ];
  const written = {
    tool: { driver: { name: 'jarclash', semanticVersion: JSON.parse(packageJson).version, rules: RULE_DESCRIPTORS } },
    automationDetails: { id: `jarclash/${plain(run.id)}/` },
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: notices.map((notice) => ({ level: 'note', message: message([notice]) })),
      },
    ],
    results: findings.slice(0, MOST_RESULTS).map(({ finding, cause }) => resultOf(finding, cause, run)),
    properties: run.properties,
  };
  return renderJson({ $schema: SCHEMA, version: '2.1.0', runs: [written] });
}

export function renderSarif(report: Report): string {
  const outline = outlineOf(report);
  const { summary, baseline, passed, loaders, inputs } = report;
  const modules = loaders.flatMap((loader) => loader.modules ?? []).sort();
  return renderRun({
    id: [...modules, ...inputs.slice(0, 3).map(idOf)].join(),
    outline,
    notices: [`${outline.verdict}. ${inputsText(report)}: ${scopeText(report)}`, outline.tally, ...report.notes],
    anyPath: report.classpath[0]?.path ?? '.',
    lineOf: (finding, cause) => {
      const declared = declarationOf(finding, cause, outline);
      return declared?.file ? locationOf(declared.file, declared.links[0].library, declared.line ?? 1) : undefined;
    },
    properties: { passed, summary, baseline },
  });
}

/** The introduced findings, each on the changed line of the build that is behind it. */
export function renderDiffSarif(result: DiffResult): string {
  const outline = outlineOfIntroduced(result);
  const { edits = [], passed, notes } = result;
  return renderRun({
    id: `diff/${idOf(result.new.input)}`,
    outline,
    notices: [`${outline.verdict}. From ${result.old.input} to ${result.new.input}`, outline.tally, ...notes],
    anyPath: result.new.classpath[0]?.path ?? '.',
    lineOf: (finding, cause) => {
      const [edit] = [finding, cause].flatMap(({ jars }) => edits.filter(({ jar }) => jars.includes(jar)));
      return edit && locationOf(edit.file, outline.nameOf(edit.jar), edit.line);
    },
    properties: { passed },
  });
}
