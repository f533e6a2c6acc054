import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { cliPath, jar, jarclash, projectRoot, run } from '../support/index.js';
import { audit, hostileReport, MANY_RULES, MANY_RULES_OPTIONS, RAW_CONTROL, sample } from './fixtures.js';

const ESCAPE = '\x1b[';
/** Text to paste is never wrapped. */
const proseIn = (text) =>
  text
    .split('\n')
    .filter((line) => !/^ +(<|exclude |configurations|implementation |mkdir |.*(\\|removed-jars\/\)?)$)/.test(line));
const widest = (text) => Math.max(...proseIn(text).map(({ length }) => length));

/** Runs the command in a process whose stdout says that it is a terminal. */
function onTerminal(env) {
  const pretend = 'data:text/javascript,Object.assign(process.stdout, { isTTY: true, columns: 72 })';
  const options = { cwd: projectRoot, env: { NO_COLOR: undefined, TERM: 'xterm', ...env } };
  return run(process.execPath, ['--import', pretend, cliPath, 'samples/conflicted'], options).stdout;
}

describe('the text report', () => {
  it('leads with the verdict, and gives the cause, what throws and the fix', async () => {
    const text = await render(await sample('conflicted'));
    expect(text).toMatch(/^Failed on 1 problem/);
    expect(text).toMatch(/Two versions of com.example.money:money.*NoSuchMethodError.*Fix: Remove money-1.4.0.jar/s);
  });

  it.each([50, 80, 120])('fits %i columns', async (width) => {
    for (const report of [await audit(MANY_RULES, MANY_RULES_OPTIONS), await hostileReport()]) {
      const lines = proseIn(await render(report, 'text', { width }));
      // Only a name that is too long for a line runs over.
      const hasLongName = (line) => line.split(' ').some(({ length }) => length > width - 15);
      expect(lines.filter((line) => line.length > width && !hasLongName(line))).toEqual([]);
    }
  });

  it('breaks no name of a jar or a member', async () => {
    const name = 'a-library-with-a-very-long-name-indeed';
    const jars = Object.fromEntries(
      ['1.0', '2.0'].map((version) => [
        `lib/${name}-${version}.jar`,
        jar({ id: `g:${name}:${version}`, classes: ['p.C'] }),
      ]),
    );
    const words = (await render(await audit(jars), 'text', { width: 44 })).split(/\s+/);
    expect(words.filter((word) => /a-lib|indeed|\.jar/.test(word) && !word.includes(name))).toEqual([]);
    expect(await render(await sample('conflicted'), 'text', { width: 40 })).toContain(
      'com.example.money.Money.plusPercent(int)',
    );
  });

  it('counts problems at the end, as at the start', async () => {
    expect(await render(await sample('conflicted'))).toMatch(/^Failed on 1 problem.*\n1 error, 3 warnings, 0 notes\n/s);
  });

  it('does not speak of order where the JDK has the classes', async () => {
    const api = (version) => jar({ id: `xml-apis:xml-apis:${version}`, classes: ['org.w3c.dom.Node'] });
    const report = await audit({ 'lib/xml-apis-1.0.jar': api('1.0'), 'lib/xml-apis-1.4.jar': api('1.4') });
    const text = await render(report, 'text', { verbose: true });
    expect(text).toMatch(/Two versions.*The copy in the Java runtime wins/s);
    expect(text).not.toContain('order of the jars');
  });

  it('lists notes only if asked, or if they fail the run', async () => {
    const report = await audit(MANY_RULES, MANY_RULES_OPTIONS);
    const notes = report.findings.filter(({ causedBy }) => !causedBy).slice(-1);
    const passing = { ...report, passed: true, findings: notes.map((finding) => ({ ...finding, severity: 'info' })) };
    expect(await render(passing)).not.toMatch(/^note /m);
    expect(await render(passing, 'text', { verbose: true })).toMatch(/^note /m);
    expect(await render({ ...passing, passed: false, failOn: ['info'] })).toMatch(/^note /m);
  });

  it('adds only colours of its own', async () => {
    const report = await hostileReport();
    const colored = await render(report, 'text', { color: true, verbose: true });
    expect(colored).toContain(ESCAPE);
    expect(stripVTControlCharacters(colored)).toBe(await render(report, 'text', { verbose: true }));
    expect(stripVTControlCharacters(colored)).not.toMatch(RAW_CONTROL);
  });

  it('takes its colour and width from a terminal', () => {
    const text = onTerminal({});
    expect(text).toContain(ESCAPE);
    expect(widest(stripVTControlCharacters(text))).toBe(72);
  });

  it.each([{ NO_COLOR: '1' }, { TERM: 'dumb' }])('has no colour on a terminal with %o', (env) => {
    expect(onTerminal(env)).toMatch(/^Failed/);
    expect(onTerminal(env)).not.toContain(ESCAPE);
  });

  it('has no colour in a pipe, even in CI, and follows COLUMNS there', () => {
    const { stdout } = jarclash(['samples/conflicted'], { env: { CI: 'true', COLUMNS: '64' } });
    expect(stdout).not.toContain(ESCAPE);
    expect(widest(stdout)).toBe(64);
  });
});
