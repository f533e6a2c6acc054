import { linkageRule } from './broken-references.js';
import type { Rule } from './rule.js';

const { name, check } = linkageRule('incompatible-class', (kind) => !kind.startsWith('missing-'));

export const incompatibleClass: Rule<'incompatible-class'> = {
  name,
  check: (context) =>
    check(context).map((observation) => {
      const { jars, facts } = observation;
      // A generated parser says which release wrote it, and so which runtime it needs.
      const generated = context.breaks.find(
        ({ caller, fault }) =>
          fault.generatedBy && caller.jar === jars[0] && fault.culprit?.jar?.path === facts.library,
      );
      return generated
        ? { ...observation, facts: { ...facts, declaredVersion: generated.fault.generatedBy } }
        : observation;
    }),
};
