import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { launchChromium } from '../../scripts/lib/browser.js';
import { analyze, render } from '../../src/index.js';
import { describeWith, fetchSet, itWith, tempDir } from '../support/index.js';
import {
  audit,
  CLOSING_TAGS,
  HOSTILE,
  hostileReport,
  largeReport,
  MANY_RULES,
  MANY_RULES_OPTIONS,
  sample,
} from './fixtures.js';

describeWith('chromium', 'the HTML report in Chromium', () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let page: Awaited<ReturnType<typeof browser.newPage>>;
  let faults: string[];

  async function open(report, options = {}) {
    const url = pathToFileURL(join(tempDir({ 'report.html': await render(report, 'html') }), 'report.html')).href;
    faults = [];
    page = await browser.newPage({ offline: true, ...options });
    page.on('console', (message) => faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(dialog.message()) && dialog.dismiss());
    page.on('request', (request) => request.url().startsWith(url) || faults.push(request.url()));
    await page.goto(url);
  }

  const textsOf = (selector) => page.locator(`${selector}:visible`).allTextContents();
  const problems = () => textsOf('#problems > .finding > summary .rule');
  const search = (text) => page.getByLabel('Search problems').fill(text);
  const focused = () => page.evaluate(() => document.activeElement.textContent);
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());
  // No test may cause a console message, a dialog or a request.
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  it('leads with the verdict, the problems and the plan, and shows the overlap', async () => {
    await open(await sample('conflicted'));
    expect(await textsOf('h1')).toEqual(['Failed on 1 problem']);
    expect((await textsOf('h2')).slice(0, 2)).toEqual(['Problems', 'What to do']);
    expect(await textsOf('#fixes .jars li')).toEqual(['money-1.4.0.jar', 'csv-1.8.0.jar']);
    expect(await textsOf('.overlap .percent')).toEqual(['100%', '100%', '100%', '50%']);
  });

  it('says so when all is well', async () => {
    await open(await sample('healthy'));
    expect(await textsOf('h1')).toEqual(['Passed']);
    expect(await textsOf('#findings p')).toEqual(['Nothing to report.']);
  });

  it('opens a cause into its consequences', async () => {
    await open(await sample('conflicted'));
    expect(await textsOf('.thrown')).toEqual([]);
    await page.locator('#problems summary').first().click();
    expect(await textsOf('.thrown')).toEqual([expect.stringMatching(/money-1.4.0.jar loads first.*NoSuchMethodError/)]);
    await page.locator('.consequences summary').first().click();
    expect(await textsOf('.items li')).toEqual([expect.stringContaining('in com.example.billing.Invoice')]);
  });

  it('searches, and shows a match under its cause', async () => {
    await open(await sample('conflicted'));
    await search('INVOICE plusPercent');
    expect(await textsOf('.rule')).toEqual(['version-conflict', 'missing-member']);
    await search('no such thing anywhere');
    expect(await problems()).toEqual([]);
    await page.getByRole('button', { name: 'Clear filters' }).click();
    expect(await problems()).toHaveLength(4);
  });

  it('filters by severity, rule and jar', async () => {
    await open(await sample('conflicted'));
    await page.getByLabel('1 error').uncheck();
    expect(await problems()).toEqual(['fat-jar', 'version-skew', 'split-package']);
    await page.getByLabel('Rule', { exact: true }).selectOption('version-skew');
    expect(await problems()).toEqual(['version-skew']);
    await page.getByRole('link', { name: '1 finding about a-1.1.1.jar' }).click();
    expect(await problems()).toEqual(['split-package']);
    expect(await textsOf('#shown')).toEqual([expect.stringContaining('Showing 1 of 4')]);
  });

  it('takes a class as a trace writes it, and keeps the filters in the address', async () => {
    await open(await sample('conflicted'));
    await search('com/example/billing/Invoice.class');
    await page.getByLabel('Jar', { exact: true }).selectOption('billing-3.0.0.jar');
    await page.getByLabel('3 warnings').uncheck();
    expect(page.url()).toContain('jar=billing-3.0.0.jar');
    await page.reload();
    expect(await textsOf('.rule')).toEqual(['version-conflict', 'missing-member']);
    expect(await page.getByLabel('3 warnings').isChecked()).toBe(false);
    expect(await page.locator('.calls li').allTextContents()).toContain('com.example.money.Money.plusPercent');
  });

  it('cuts nothing off on a phone', async () => {
    await open(await audit(MANY_RULES, MANY_RULES_OPTIONS), { viewport: { width: 360, height: 800 } });
    await page.getByRole('button', { name: 'Expand all' }).click();
    const tooWide = await page.evaluate(() =>
      [...document.querySelectorAll('html, nav > div, .card')]
        .filter((box) => box.scrollWidth > box.clientWidth)
        .map((box) => box.textContent.slice(0, 80)),
    );
    expect(tooWide).toEqual([]);
  });

  it('hides notes until a link asks for one', async () => {
    const report = await audit(MANY_RULES, MANY_RULES_OPTIONS);
    const { id } = report.findings.find(({ severity }) => severity === 'info');
    await open(report);
    const body = page.locator(`#finding-${id} > .body`);
    expect(await page.locator(`#finding-${id}`).getAttribute('hidden')).toBe('');
    await page.goto(`${page.url()}#finding-${id}`);
    await body.waitFor();
    await page.reload();
    expect(await body.isVisible()).toBe(true);
  });

  it('shows notes that fail the run', async () => {
    await open(await audit(MANY_RULES, { ...MANY_RULES_OPTIONS, failOn: ['info'] }));
    expect(await page.locator('.finding[hidden]').count()).toBe(0);
  });

  it('lists, searches and sorts the jars, and names the JAXP providers', async () => {
    const report = await audit(MANY_RULES, MANY_RULES_OPTIONS);
    await open(report);
    const names = async () => (await textsOf('#inventory tbody th')).map((text) => text.trim());
    expect(await names()).toHaveLength(report.classpath.length);
    await page.getByLabel('Search jars').fill('example money');
    expect(await names()).toEqual(['money-1.0.jar', 'money-2.0.jar']);
    await page.getByRole('button', { name: 'Classes' }).click();
    expect(await names()).toEqual(['money-2.0.jar', 'money-1.0.jar']);
    expect(await textsOf('#jaxp tr')).toContainEqual(
      expect.stringMatching(/SAXParserFactory.*parser.Factory from parser.jar/s),
    );
  });

  it('works by keyboard alone', async () => {
    await open(await sample('conflicted'), { permissions: ['clipboard-read', 'clipboard-write'] });
    for (let tabs = 0; tabs < 25 && !/^\s*error\s*Two versions/.test(await focused()); tabs++)
      await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect.poll(focused).toContain('version-conflict');
    // Text that scrolls sideways is a stop too.
    for (let tabs = 0; tabs < 3 && (await focused()) !== 'Copy'; tabs++) await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('<artifactId>money<');
    await page.keyboard.type('/json-core');
    await page.keyboard.press('Enter');
    expect(await problems()).toEqual(['version-skew']);
  });

  it('follows the colour scheme, lets it be changed, and prints light with the problems open', async () => {
    await open(await sample('conflicted'), { colorScheme: 'dark' });
    const dark = await background();
    await page.getByRole('button', { name: 'Dark theme' }).click();
    expect(await background()).not.toBe(dark);
    await page.getByRole('button', { name: 'Dark theme' }).click();
    expect(await background()).toBe(dark);
    await page.emulateMedia({ media: 'print' });
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await background()).toBe('rgb(255, 255, 255)');
    expect(await textsOf('#problems > .finding > .body')).toHaveLength(4);
    expect(await textsOf('nav')).toEqual([]);
  });

  it('reads without its script, and fits a phone', async () => {
    await open(await sample('conflicted'), { javaScriptEnabled: false, viewport: { width: 390, height: 800 } });
    expect(await problems()).toHaveLength(4);
    expect(await textsOf('#filters')).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  it('keeps text from a jar as text', async () => {
    await open(await hostileReport());
    await page.getByRole('button', { name: 'Expand all' }).click();
    await page.locator('.more:visible').first().click();
    const items = (await textsOf('.items li')).join('\n');
    for (const hostile of HOSTILE.slice(0, 3)) expect(items).toContain(`p.C${hostile}`);
    expect(items).toContain('\\u001b');
    const inventory = await page.locator('#inventory').textContent();
    for (const hostile of HOSTILE.slice(0, -1)) expect(inventory).toContain(hostile);
    expect(await page.locator('#problems').textContent()).toContain(CLOSING_TAGS);
    expect(await page.locator('img, [onload], [onerror], a:not([href^="#"])').count()).toBe(0);
  });

  it('has a policy that runs no other script', async () => {
    await open(await sample('healthy'));
    await page.evaluate(() => {
      document.body.appendChild(document.createElement('script')).textContent = 'document.title = "ran"';
    });
    expect(await page.title()).toMatch(/^Passed/);
    await expect.poll(() => faults).toEqual([expect.stringContaining('Content Security Policy')]);
    faults = [];
  });

  it('holds 100,000 duplicate classes in little space, and finds any of them', async () => {
    const report = await largeReport(10, 10_000);
    expect((await render(report, 'html')).length).toBeLessThan(1_500_000);
    await open(report);
    expect(await page.locator('*').count()).toBeLessThan(2000);
    await search('pair7.Class9999');
    expect(await textsOf('.items li')).toEqual(['com.example.pair7.Class9999 (different code)']);
    await search('pair7.');
    await page.getByRole('button', { name: 'Show more' }).click();
    const expected = report.findings[7].facts.classes.slice(0, 205).map(({ name }) => `${name} (different code)`);
    expect(await textsOf('.items li')).toEqual(expected);
    expect(await textsOf('.items span')).toEqual(['205 of 10,000']);
  });

  itWith('maven', 'searches, filters and opens the findings of Spark with Hadoop', async () => {
    await open(await analyze({ inputs: [fetchSet('spark')] }));
    await page.getByLabel('Rule', { exact: true }).selectOption('duplicate-class');
    await search('org.apache.hadoop.fs.FileSystem$Statistics$StatisticsData');
    expect(await textsOf('.consequences .title')).toEqual([expect.stringContaining('hadoop-common-3.3.6.jar')]);
    expect(await textsOf('.consequences li')).toContainEqual(expect.stringContaining('$StatisticsData'));
  });
});
