import type { JaxpResult } from '../../contract/answers.js';
import type { JaxpCandidate } from '../../contract/jaxp.js';
import type { RenderOptions } from '../../contract/rendering.js';
import { groupBy } from '../../support/collections.js';
import { shortNames } from '../jar-names.js';
import { PROVIDER_FAULTS, simpleName } from '../wording/providers.js';
import { JAXP_STEPS, javaText } from '../wording/run.js';
import { Page } from './page.js';

export function renderJaxpText(result: JaxpResult, options: RenderOptions): string {
  const page = new Page(options);
  const { bold, dim, red, yellow } = page.colors;
  const candidates = result.factories.flatMap((factory) => [...factory.candidates, ...factory.losers]);
  const nameOf = shortNames(candidates.flatMap(({ source, declaredBy }) => [source ?? [], declaredBy ?? []].flat()));
  const sourceText = ({ source, version, declaredBy }: JaxpCandidate): string => {
    const jar = source ?? declaredBy;
    return source === 'jdk'
      ? `Java runtime ${version}`
      : `${jar ? nameOf(jar) : 'no jar'}${version ? `, version ${version}` : ''}`;
  };
  const candidateText = (candidate: JaxpCandidate): string =>
    `${candidate.implementation}${candidate.fault ? `, which ${PROVIDER_FAULTS[candidate.fault]}` : ''} (${sourceText(candidate)})`;

  page.text(`JAXP factories on ${javaText(result)}`, 0, bold);
  page.notes(result.notes);
  for (const [application, factories] of groupBy(result.factories, (factory) => factory.application)) {
    page.blank();
    if (application) page.text(application, 0, bold);
    for (const { factory, candidates, losers, via, error, orderDependent, restore } of factories) {
      page.text(
        `${simpleName(factory)}, by ${JAXP_STEPS[via]}${orderDependent ? '; the order of jars decides' : ''}`,
        0,
        bold,
      );
      for (const candidate of candidates) page.text(candidateText(candidate), 2, orderDependent ? yellow : String, 2);
      if (error) page.text(`${orderDependent ? 'May throw' : 'Throws'} ${error}`, 2, red);
      for (const loser of losers.filter(({ source }) => source !== 'jdk'))
        page.text(`Loses: ${candidateText(loser)}`, 2, dim, 2);
      if (candidates.some(({ source }) => source !== 'jdk')) page.verbatim(`To get the JDK's own: ${restore}`, 2, dim);
    }
  }
  return page.toString();
}
