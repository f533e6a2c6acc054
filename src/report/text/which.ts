import type { WhichCandidate, WhichResult } from '../../contract/answers.js';
import type { PackageMetadata } from '../../contract/jars.js';
import type { RenderOptions } from '../../contract/rendering.js';
import { groupBy } from '../../support/collections.js';
import { listed } from '../../support/words.js';
import { type NameOf, shortNames } from '../jar-names.js';
import { pathText } from '../wording/linkage.js';
import { javaText } from '../wording/run.js';
import { requirementLines } from '../wording/versions.js';
import { Page } from './page.js';

const STATUSES = { wins: 'wins', 'may-win': 'may win', hidden: 'hidden' } as const;
/** With more copies that may win, their URLs would bury the list. */
const MOST_WITH_URLS = 4;
const ANSWERS_PER_TABLE = 2;
const METADATA: readonly [keyof PackageMetadata, string][] = [
  ['specificationTitle', 'getSpecificationTitle()'],
  ['specificationVersion', 'getSpecificationVersion()'],
  ['specificationVendor', 'getSpecificationVendor()'],
  ['implementationTitle', 'getImplementationTitle()'],
  ['implementationVersion', 'getImplementationVersion()'],
  ['implementationVendor', 'getImplementationVendor()'],
  ['sealed', 'isSealed()'],
];

function headline(
  { name, kind, winner, candidates, orderDependent, relocated = [] }: WhichResult,
  nameOf: NameOf,
): string {
  const sources = candidates.filter(({ status }) => status !== 'hidden').map(({ path }) => nameOf(path));
  if (kind === null && relocated.length > 0) return `The class ${name} is there only under another name`;
  if (kind === null) return `No class, package or resource is named ${name}`;
  if (winner) return `The ${kind} ${name} loads from ${nameOf(winner)}`;
  if (sources.length === 0) return `The ${kind} ${name} is there, but cannot be loaded`;
  if (kind === 'package' && !orderDependent) return `The package ${name} loads from ${listed(sources, 4)}`;
  if (kind === 'package') return `The classes of ${name} load from ${listed(sources, 4, 'or')}, whichever comes first`;
  return `The ${kind} ${name} loads from ${listed(sources, 4, 'or')}${orderDependent ? ', whichever comes first' : ''}`;
}

function printCandidate(page: Page, candidate: WhichCandidate, label: string, withUrls: boolean): void {
  const { path, status, group, artifact, version, codeSource, url } = candidate;
  const coordinates = [group, artifact, version].filter(Boolean).join(':');
  page.text(
    `${label.padEnd(8)}${path === 'jdk' ? 'Java runtime' : path}${coordinates ? `  (${candidate.isBundled ? 'bundles ' : ''}${coordinates})` : ''}`,
    2,
    status === 'hidden' ? page.colors.dim : String,
    8,
  );
  if (status === 'hidden' || !withUrls) return;
  if (codeSource) page.verbatim(`code source  ${codeSource}`, 10);
  if (url) page.verbatim(`URL          ${url}`, 10);
}

function printCalls(page: Page, calls: string[] | null | undefined, indent: number): void {
  if (calls === undefined) return;
  page.text(calls ? `Path: ${pathText({ path: calls })}` : 'No path of calls leads to it.', indent, String, 2);
}

function printMetadata(page: Page, { package: only, packageCandidates }: WhichResult, nameOf: NameOf): void {
  page.blank();
  if (only) {
    page.table({ head: ['Package', 'returns'], rows: METADATA.map(([key, method]) => [method, String(only[key])]) });
    return;
  }
  page.text('The first class of the package to load fixes these for all of them.');
  // A column for each different answer, and no more in one table than can be read.
  const answers = [
    ...groupBy(packageCandidates, (answer) => JSON.stringify(METADATA.map(([key]) => answer[key]))).values(),
  ];
  for (let start = 0; start < answers.length; start += ANSWERS_PER_TABLE) {
    const columns = answers.slice(start, start + ANSWERS_PER_TABLE);
    page.table({
      head: [
        'Package',
        ...columns.map(
          (same) =>
            `first from ${listed(
              same.map(({ path }) => nameOf(path)),
              3,
              'or',
            )}`,
        ),
      ],
      rows: METADATA.map(([key, method]) => [method, ...columns.map(([answer]) => String(answer[key]))]),
    });
  }
}

export function renderWhichText(result: WhichResult, options: RenderOptions): string {
  const page = new Page(options);
  const { bold, green, red } = page.colors;
  const { candidates, packageCandidates, requirements } = result;
  const nameOf = shortNames([...candidates, ...packageCandidates].map(({ path }) => path));
  page.text(`${headline(result, nameOf)}, on ${javaText(result)}`, 0, bold);
  page.notes(result.notes);
  const withUrls = options.verbose || candidates.filter(({ status }) => status !== 'hidden').length <= MOST_WITH_URLS;
  const isShared = result.kind === 'package' && !result.orderDependent;
  for (const candidate of candidates) {
    const label = isShared && candidate.status === 'may-win' ? 'in part' : STATUSES[candidate.status];
    printCandidate(page, candidate, label, withUrls);
  }
  if (!withUrls) page.text('--verbose shows their URLs.', 2, page.colors.dim);
  printCalls(page, result.calls, 2);
  for (const { path, name, group, artifact, version, calls } of result.relocated ?? []) {
    const library = [group, artifact, version].filter(Boolean).join(':');
    page.text(`${path} has it as ${name}${library && `, in its copy of ${library}`}`, 2, String, 2);
    printCalls(page, calls, 4);
  }
  if (packageCandidates.length > 0) printMetadata(page, result, nameOf);
  for (const requirement of requirements) {
    page.text(
      `${requirement.package}@${requirement.required} is ${requirement.met ? 'met' : 'not met'}.`,
      0,
      requirement.met ? green : red,
    );
    for (const line of requirementLines(requirement, nameOf)) page.text(line, 2);
  }
  return page.toString();
}
