import { compareVersions } from '../formats/version.js';
import { linkageRule } from './broken-references.js';
import type { Rule } from './rule.js';

const { name, check } = linkageRule('incompatible-class', (kind) => !kind.startsWith('missing-'));

export const incompatibleClass: Rule<'incompatible-class'> = {
  name,
  check(context) {
    // Generated code says which release wrote it, and so which runtime it needs. The newest counts.
    const ofGenerated = context.breaks
      .filter(({ fault }) => fault.generatedBy)
      .sort((a, b) => compareVersions(b.fault.generatedBy ?? '', a.fault.generatedBy ?? ''));
    return check(context).map((observation) => {
      const { jars, facts } = observation;
      const generated = ofGenerated.find(
        ({ caller, fault }) => caller.jar === jars[0] && fault.culprit?.jar?.path === facts.library,
      );
      return generated
        ? { ...observation, facts: { ...facts, declaredVersion: generated.fault.generatedBy } }
        : observation;
    });
  },
};
