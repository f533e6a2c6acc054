import { beforeAll, describe, expect, it } from 'vitest';
import { applications } from '../../scripts/accuracy/applications.js';
import { allCases, sampled } from '../../scripts/accuracy/cases.js';
import { readOutcomes } from '../../scripts/accuracy/outcomes.js';
import { detailsOf } from '../../scripts/accuracy/report.js';
import { auditCases, PARTS, totalsOf } from '../../scripts/accuracy/score.js';
import { describeWith, projectRoot } from '../support/index.js';

// On a first run Maven fetches some thousand jars.
const FIRST_RUN = 40 * 60_000;
/** Of each part. `npm run accuracy` audits them all. */
const SAMPLE = { linkage: 30, healthy: 22 };

describeWith(['maven', 'jdk17'], 'verdicts against the recorded runs of applications', () => {
  const cases = allCases().filter(({ kind }) => kind === 'linkage' || kind === 'healthy');

  it('has enough material, and an outcome for every move', () => {
    expect(applications.length).toBeGreaterThanOrEqual(15);
    expect(cases.filter(({ kind }) => kind === 'linkage').length).toBeGreaterThanOrEqual(150);
    expect(cases.filter(({ kind }) => kind === 'healthy').length).toBeGreaterThanOrEqual(applications.length + 30);
    const unrecorded = applications.filter((app) => !readOutcomes(app)?.moves.every(({ outcome }) => outcome));
    expect(unrecorded.map(({ name }) => name)).toEqual([]);
  });

  describe.each(PARTS)('the %s part', (part) => {
    let totals: ReturnType<typeof totalsOf>;
    // Empty for the unseen part.
    let details: string;

    beforeAll(async () => {
      const sample = Object.entries(SAMPLE).flatMap(([kind, size]) =>
        sampled(
          cases.filter((each) => each.part === part && each.kind === kind),
          size,
        ),
      );
      const results = await auditCases(sample, projectRoot);
      totals = totalsOf(results);
      details = detailsOf(results).join('\n');
    }, FIRST_RUN);

    it('fails the audit on the moved jar for nine in ten of the sampled crashes', () => {
      expect(totals.threw, details).toBe(0);
      expect(totals.caught / totals.crashes, details).toBeGreaterThanOrEqual(0.9);
    });

    it('has no error in a healthy set', () => {
      expect(totals.falseErrors, details).toBe(0);
    });

    it('has no warning in the median healthy set', () => {
      expect(totals.medianWarnings, details).toBe(0);
    });
  });
});
