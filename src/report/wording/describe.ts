import type { RuleName } from '../../contract/facts.js';
import { type NameOf, shortNames } from '../jar-names.js';
import { archiveWording } from './archives.js';
import type { Described, Description, Wording } from './description.js';
import { linkageWording } from './linkage.js';
import { overlapWording } from './overlaps.js';
import { providerWording } from './providers.js';
import { versionWording } from './versions.js';

const WORDING: Wording<RuleName> = {
  ...archiveWording,
  ...linkageWording,
  ...overlapWording,
  ...providerWording,
  ...versionWording,
};

export function describe<Rule extends RuleName>(
  finding: Described<Rule>,
  nameOf: NameOf = shortNames(finding.jars),
): Description {
  return WORDING[finding.rule](finding, nameOf);
}
