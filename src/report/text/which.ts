import type { WhichCandidate, WhichResult } from '../../contract/answers.js';
import type { PackageMetadata } from '../../contract/jars.js';
import type { RenderOptions } from '../../contract/rendering.js';
import { listed } from '../../support/words.js';
import { type NameOf, shortNames } from '../jar-names.js';
import { javaText } from '../wording/run.js';
import { requirementLines } from '../wording/versions.js';
import { Page } from './page.js';

const STATUSES = { wins: 'wins', 'may-win': 'may win', hidden: 'hidden' } as const;
const METADATA: readonly [keyof PackageMetadata, string][] = [
  ['specificationTitle', 'getSpecificationTitle()'],
  ['specificationVersion', 'getSpecificationVersion()'],
  ['specificationVendor', 'getSpecificationVendor()'],
  ['implementationTitle', 'getImplementationTitle()'],
  ['implementationVersion', 'getImplementationVersion()'],
  ['implementationVendor', 'getImplementationVendor()'],
  ['sealed', 'isSealed()'],
];

function headline({ name, kind, winner, candidates, orderDependent }: WhichResult, nameOf: NameOf): string {
  const sources = candidates.filter(({ status }) => status !== 'hidden').map(({ path }) => nameOf(path));
  if (kind === null) return `No class, package or resource is named ${name}`;
  if (winner) return `The ${kind} ${name} loads from ${nameOf(winner)}`;
  if (sources.length === 0) return `The ${kind} ${name} is there, but cannot be loaded`;
  if (kind === 'package') return `The package ${name} loads from ${listed(sources, 4)}`;
  return `The ${kind} ${name} loads from ${listed(sources, 4, 'or')}${orderDependent ? ', whichever comes first' : ''}`;
}

function printCandidate(page: Page, { path, status, group, artifact, version, codeSource, url }: WhichCandidate): void {
  const coordinates = [group, artifact, version].filter(Boolean).join(':');
  page.text(
    `${STATUSES[status].padEnd(8)}${path === 'jdk' ? 'Java runtime' : path}${coordinates ? `  (${coordinates})` : ''}`,
    2,
    status === 'hidden' ? page.colors.dim : String,
    8,
  );
  if (status === 'hidden') return;
  if (codeSource) page.verbatim(`code source  ${codeSource}`, 10);
  if (url) page.verbatim(`URL          ${url}`, 10);
}

export function renderWhichText(result: WhichResult, options: RenderOptions): string {
  const page = new Page(options);
  const { bold, green, red } = page.colors;
  const { candidates, packageCandidates, requirements } = result;
  const nameOf = shortNames([...candidates, ...packageCandidates].map(({ path }) => path));
  page.text(`${headline(result, nameOf)}, on ${javaText(result)}`, 0, bold);
  page.notes(result.notes);
  for (const candidate of candidates) printCandidate(page, candidate);
  if (packageCandidates.length > 0) {
    const answers = result.package ? packageCandidates.slice(0, 1) : packageCandidates;
    page.blank();
    if (!result.package) page.text('The first class of the package to load fixes these for all of them.');
    page.table({
      head: ['Package', ...answers.map(({ path }) => (result.package ? 'returns' : `first from ${nameOf(path)}`))],
      rows: METADATA.map(([key, method]) => [method, ...answers.map((answer) => String(answer[key]))]),
    });
  }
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
