import type { JaxpCandidate, JaxpFactoryReport } from '../../contract/jaxp.js';
import type { Report } from '../../contract/report.js';
import { groupBy } from '../../support/collections.js';
import type { NameOf } from '../jar-names.js';
import { type Markup, markup } from '../markup.js';
import type { Outline } from '../outline.js';
import { PROVIDER_FAULTS, simpleName } from '../wording/providers.js';
import { JAXP_STEPS } from '../wording/run.js';
import { folded, type Section, scrolling, snippet, tableHead } from './parts.js';

function candidateLine({ implementation, source, declaredBy, version, fault }: JaxpCandidate, nameOf: NameOf): Markup {
  const jar = source ?? declaredBy;
  const origin = `${jar ? nameOf(jar) : 'no jar'}${version && source !== 'jdk' ? `, version ${version}` : ''}`;
  return markup`<code>${implementation}</code>${fault && `, which ${PROVIDER_FAULTS[fault]}`} <span class="muted">from ${origin}</span>`;
}

function isDefault({ via, error }: JaxpFactoryReport): boolean {
  return via === 'default' && error === undefined;
}

function factoryRow(report: JaxpFactoryReport, nameOf: NameOf): Markup {
  const { factory, candidates, losers, via, orderDependent, error } = report;
  return markup`<tr><th scope="row" title="${factory}">${simpleName(factory)}</th><td>
    ${orderDependent && markup`<p class="warning">The order of jars decides:</p>`}
    ${candidates.map((candidate) => markup`<p>${candidateLine(candidate, nameOf)}</p>`)}
    ${error && markup`<p class="error">${orderDependent ? 'May throw' : 'Throws'} ${error}</p>`}
    ${losers.map((loser) => loser.source !== 'jdk' && markup`<p class="muted">Loses: ${candidateLine(loser, nameOf)}</p>`)}
    </td><td class="nowrap" data-label="chosen by">${JAXP_STEPS[via]}</td></tr>
    `;
}

function applicationTable(application: string | undefined, factories: JaxpFactoryReport[], nameOf: NameOf): Markup {
  const table = markup`<table class="grid">${tableHead(['Factory', 'Implementation', 'Chosen by'])}
    <tbody>${factories.map((factory) => factoryRow(factory, nameOf))}</tbody></table>`;
  const content = factories.every(isDefault)
    ? markup`<div class="card">${folded("Every factory is the JDK's own", table)}</div>`
    : scrolling('JAXP factories', table);
  const replaced = factories.filter(({ candidates }) => candidates.some(({ source }) => source !== 'jdk'));
  const options = snippet('java', replaced.map(({ restore }) => restore).join('\n'));
  return markup`${application && markup`<h3>${application}</h3>`}${content}
    ${options && markup`<div class="fix"><p>To get the JDK's own:</p>${options}</div>`}`;
}

export function jaxpSection({ jaxp }: Report, { nameOf }: Outline): Section | undefined {
  if (jaxp.length === 0) return undefined;
  const tables = [...groupBy(jaxp, ({ application }) => application)].map(([application, factories]) =>
    applicationTable(application, factories, nameOf),
  );
  return { id: 'jaxp', label: 'JAXP', title: 'XML factories (JAXP)', body: markup`${tables}` };
}
