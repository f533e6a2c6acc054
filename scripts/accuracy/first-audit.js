// The healthy software behind the last row of the published table, and what that row may claim.
import { surveyCases } from './survey.js';

// The survey only stands in: its sets were audited while the rules were made, so none is new to jarclash.
export const firstAudit = {
  title: 'Healthy software that fails. These are the sets of the survey, which were audited before: no first audit',
  cases: surveyCases,
};
