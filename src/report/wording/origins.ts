import type { Chain, Origin } from '../../contract/build.js';
import type { Finding } from '../../contract/report.js';
import { unique } from '../../support/collections.js';
import { listed } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';

const [CHAINS_PER_JAR, MOST_LINES] = [2, 6];

function chainText({ module, links, omittedLinks }: Chain): string {
  const steps = links.map(({ library, version, chosen }) =>
    [library.replace(/^.*:/, ''), version, chosen && `(${chosen} was chosen)`].filter(Boolean).join(' '),
  );
  if (omittedLinks) steps.splice(1, 0, `(${omittedLinks} more)`);
  return [module, ...steps].join(' → ');
}

/** The chains to a jar in the finding's modules. First comes one on which a version was dropped, by a jar of the finding if any. */
export function tellingChains(origin: Origin, { modules }: Finding, others: readonly Origin[]): Chain[] {
  const involved = new Set(others.map(({ chains }) => chains[0]?.links.at(-1)?.library));
  const rank = ({ links }: Chain): number =>
    links.at(-1)?.chosen === undefined ? 2 : Number(!involved.has(links.at(-2)?.library));
  const chains = origin.chains.filter(({ module }) => modules?.includes(module) ?? true);
  const [telling] = chains.toSorted((a, b) => rank(a) - rank(b));
  // Every other module may have the same chain.
  return unique([telling, ...chains.filter(({ module }) => module === telling.module)]).filter(Boolean);
}

/** "shop → httpclient 4.5.13 → httpcore 4.4.13 (4.1 was chosen)", for each jar of a finding. */
function chainLines(finding: Finding, origins: readonly Origin[]): string[] {
  const lines = origins.flatMap((origin) =>
    tellingChains(origin, finding, origins).slice(0, CHAINS_PER_JAR).map(chainText),
  );
  return unique(lines).filter((line) => !lines.some((other) => other.startsWith(`${line} → `)));
}

/** "httpcore-4.1.jar is declared by httpclient-4.5.jar, and used by spring-core-4.3.jar." */
function neighbourLines(origins: readonly Origin[], nameOf: NameOf): string[] {
  return origins.flatMap(({ jar, declaredBy, usedBy }) => {
    const by = (verb: string, paths: string[]): string[] =>
      paths.length > 0 ? [`${verb} by ${listed(paths.map(nameOf), 2)}`] : [];
    const parts = [...by('declared', declaredBy), ...by('used', usedBy)];
    return parts.length > 0 ? `${nameOf(jar)} is ${parts.join(', and ')}.` : [];
  });
}

/** The chains, or without a graph, the jars that declare or use each jar. */
export function originLines(finding: Finding, origins: readonly Origin[], nameOf: NameOf): string[] {
  return [...chainLines(finding, origins), ...neighbourLines(origins, nameOf)].slice(0, MOST_LINES);
}
