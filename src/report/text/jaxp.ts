import type { JaxpResult } from '../../contract/answers.js';
import type { JaxpCandidate, JaxpFactoryReport } from '../../contract/jaxp.js';
import type { RenderOptions } from '../../contract/rendering.js';
import { groupBy } from '../../support/collections.js';
import { listed } from '../../support/words.js';
import { type NameOf, shortNames } from '../jar-names.js';
import { PROVIDER_FAULTS, simpleName } from '../wording/providers.js';
import { JAXP_STEPS, javaText } from '../wording/run.js';
import { Page } from './page.js';

/** "6 from xercesImpl.jar and 4 from the Java runtime." */
function mixText(factories: readonly JaxpFactoryReport[], nameOf: NameOf): string {
  const groups = groupBy(factories, ({ source, orderDependent }) => {
    if (source) return `from ${nameOf(source)}`;
    return orderDependent ? 'decided by the order of jars' : 'broken';
  });
  const counts = [...groups].map(([origin, same]) => `${groups.size === 1 ? 'All ' : ''}${same.length} ${origin}`);
  return `${listed(counts, counts.length)}.`;
}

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
    page.text(mixText(factories, nameOf));
    page.blank();
    for (const { factory, candidates, losers, via, error, orderDependent } of factories) {
      page.text(
        `${simpleName(factory)}, by ${JAXP_STEPS[via]}${orderDependent ? '; the order of jars decides' : ''}`,
        0,
        bold,
      );
      for (const candidate of candidates) page.text(candidateText(candidate), 2, orderDependent ? yellow : String, 2);
      if (error) page.text(`${orderDependent ? 'May throw' : 'Throws'} ${error}`, 2, red);
      for (const loser of losers.filter(({ source }) => source !== 'jdk'))
        page.text(`Loses: ${candidateText(loser)}`, 2, dim, 2);
    }
    const replaced = factories.filter(({ candidates }) => candidates.some(({ source }) => source !== 'jdk'));
    if (replaced.length === 0) continue;
    page.blank();
    page.text("To get the JDK's own, start Java with:", 0, bold);
    for (const { restore } of replaced) page.verbatim(restore, 2);
  }
  return page.toString();
}
