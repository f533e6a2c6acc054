import { beforeAll, describe, expect, it } from 'vitest';
import { applications } from '../../scripts/accuracy/applications.js';
import { allCases, sampled } from '../../scripts/accuracy/cases.js';
import { followPlans, isClean, wasBroken } from '../../scripts/accuracy/messy.js';
import { messyApps } from '../../scripts/accuracy/messy-apps.js';
import { readOutcomes } from '../../scripts/accuracy/outcomes.js';
import { detailsOf } from '../../scripts/accuracy/report.js';
import { auditCases, PARTS, totalsOf } from '../../scripts/accuracy/score.js';
import { matcherFor } from '../../scripts/accuracy/thrown.js';
import { describeWith, projectRoot } from '../support/index.js';

// On a first run Maven fetches some thousand jars.
const FIRST_RUN = 40 * 60_000;
/** Of each part. `npm run accuracy` audits them all. */
const SAMPLE = { linkage: 12, healthy: 9, works: 6 };
/** So small a sample can show only a large loss. */
const BOUNDS = { caught: 0.8, caughtAlone: 0.65, workingFailed: 0.35 };
/** What the whole of each part has today. */
const KNOWN = { seen: { hidden: 0, falseErrors: 0 }, unseen: { hidden: 0, falseErrors: 1 } };

describe('the reference that a JVM threw on', () => {
  const initializer = 'java.lang.ExceptionInInitializerError';
  it.each([
    ['java.lang.NoClassDefFoundError: a/B', 'NoClassDefFoundError: a/B', true],
    ['java.lang.NoClassDefFoundError: a/B$C', 'NoClassDefFoundError: a/B', false],
    ['java.lang.ClassNotFoundException: a.B', 'NoClassDefFoundError: a/B', true],
    ['java.lang.TypeNotPresentException: Type a.B not present', 'ClassNotFoundException: a.B', true],
    ["java.lang.NoSuchMethodError: 'void a.B.c(int)'", "NoSuchMethodError: 'void a.B.c(int)'", true],
    ["java.lang.NoSuchMethodError: 'void a.B.c(int)'", "NoSuchMethodError: 'void a.B.c()'", false],
    ["java.lang.NoSuchMethodError: 'void a.B.c(int)'", 'NoClassDefFoundError: a/B', false],
    ['java.lang.NoSuchFieldError: identity', 'NoSuchFieldError: id', false],
    ['java.lang.NoClassDefFoundError', 'NoClassDefFoundError: a/B', false],
    ['java.lang.NoClassDefFoundError: Could not initialize class a.B', 'NoClassDefFoundError: a/B', false],
    [`${initializer}: Exception java.lang.NoSuchFieldError: id [in thread "main"]`, 'NoSuchFieldError: id', true],
    [`${initializer}, from a.Unknown: No class named [a.B]`, 'NoClassDefFoundError: a/B', true],
    [`${initializer}, from a.Unknown: No id`, 'NoSuchFieldError: id', false],
  ])('%s against %s is %s', (line, error, expected) => {
    expect(matcherFor(line)(error)).toBe(expected);
  });
});

describeWith(['maven', 'jdk17'], 'verdicts against the recorded runs of applications', () => {
  const cases = allCases();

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

    it('audits every case', () => {
      expect(totals.threw, details).toBe(0);
    });

    it('has the reference that the JVM threw on in an error', () => {
      expect(totals.caught / totals.crashes, details).toBeGreaterThanOrEqual(BOUNDS.caught);
    });

    it('has it in an error from the jars alone', () => {
      expect(totals.caughtAlone / totals.crashes, details).toBeGreaterThanOrEqual(BOUNDS.caughtAlone);
    });

    it('hides no further crash behind the own classes', () => {
      expect(totals.hidden, details).toBeLessThanOrEqual(KNOWN[part].hidden);
    });

    it('passes most moves that work', () => {
      expect(totals.workingFailed / totals.working, details).toBeLessThanOrEqual(BOUNDS.workingFailed);
    });

    it('has an error in no further healthy set', () => {
      expect(totals.falseErrors, details).toBeLessThanOrEqual(KNOWN[part].falseErrors);
    });

    it('has at most one warning in the median healthy set', () => {
      expect(totals.medianWarnings, details).toBeLessThanOrEqual(1);
    });
  });
});

describeWith(['maven', 'jdk17'], 'the plan for a messy web app', () => {
  it('takes it from a failed audit to a pass, and to work on Tomcat', { timeout: FIRST_RUN }, async () => {
    const app = messyApps.find(({ name }) => name === 'accounts');
    const [result] = await followPlans([app], 1, projectRoot, 1);
    expect(result.states[0].audit.passed).toBe(false);
    expect([isClean(result), wasBroken(result)]).toEqual([true, false]);
  });
});
