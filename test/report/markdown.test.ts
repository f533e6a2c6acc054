import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { codeBlock, prose, table } from '../../src/report/markdown/escape.js';
import { hostileReport, largeReport, sample } from './fixtures.js';

const LIMIT = 65_536;

/** What is left for Markdown to act on, by CommonMark's rules for fences and code spans. */
function outsideCode(markdown) {
  return markdown.replace(/^ *(`{3,})\w+\n.*?\n *\1$/gms, '').replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, 'CODE');
}

describe('the Markdown report', () => {
  it('gives the verdict, the fix and what the cause leads to', async () => {
    const markdown = await render(await sample('conflicted'), 'markdown');
    expect(markdown).toMatch(/^## jarclash: Failed on 1 problem\n/);
    expect(markdown).toContain('| `money-1.4.0.jar` | `1.4.0` | 1 |');
    expect(markdown).toContain('**Fix:** Remove `money-1.4.0.jar`.');
    expect(markdown).toMatch(/Causes 2 more findings.*NoSuchMethodError/s);
    expect(markdown).not.toContain('Cut to fit');
  });

  it('is a few lines when all is well', async () => {
    expect(await render(await sample('healthy'), 'markdown')).toMatch(/^## jarclash: Passed\n\n.*\n0 errors.*\n$/);
  });

  it.each([false, true])('fits a comment and accounts for every problem (verbose: %s)', async (verbose) => {
    const markdown = await render(await largeReport(3000, 10), 'markdown', { verbose });
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(LIMIT);
    const cut = Number(/Cut to fit a comment:\*\* ([\d,]+) more problems/.exec(markdown)[1].replace(',', ''));
    expect(markdown.match(/^(###|-) \*\*error/gm).length + cut).toBe(3000);
  });

  it('fits with absurd names and notes too', async () => {
    const report = await largeReport(100, 10);
    const long = '語`\x00'.repeat(40_000);
    const findings = report.findings.map((finding) => ({ ...finding, message: long, jars: [long, 'b.jar'] }));
    const markdown = await render({ ...report, findings, notes: Array(50).fill(long) }, 'markdown');
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(LIMIT);
    expect(markdown).toMatch(/more, cut to fit a comment.*Cut to fit a comment/s);
  });

  it('lets no text from a jar become markup, a link or a mention', async () => {
    const markdown = await render(await hostileReport(), 'markdown', { verbose: true });
    expect(markdown).toContain('`@octocat`');
    const ours = /<\/?(details|summary)>|^#{2,3} |\*\*(error|warning|note|Fix:)\*\*/gm;
    expect(outsideCode(markdown).replace(ours, '')).not.toMatch(/[<>@#[\]*_&`~$]|www\./);
  });
});

describe('Markdown escaping', () => {
  const pieces = [...'`*_[]()<>@#|\\~$:.,"&!-+=/ \n\tab1', 'www.', 'http://', '```', 'GH-1'];
  const anyText = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 });

  it('leaves only words and punctuation outside code', () => {
    const harmless = (text) => outsideCode(prose(text)).replace(/^\d+\\/, '');
    fc.assert(
      fc.property(anyText, (text) => /^[A-Za-z\d ()".,;:-]*$/.test(harmless(text))),
      { seed: 1 },
    );
    fc.assert(
      fc.property(anyText, (text) => !/^(-|\d+[.)])|\w\.\w|:\w/.test(outsideCode(prose(text)))),
      { seed: 1 },
    );
  });

  it('keeps a block closed and a row in its columns', () => {
    fc.assert(
      fc.property(fc.array(anyText), (lines) => outsideCode(codeBlock(lines)) === ''),
      { seed: 1 },
    );
    const bars = (cell) => table({ head: ['a'], rows: [[cell]] }).split('|').length - 1;
    fc.assert(
      fc.property(anyText, (cell) => bars(cell) === 6),
      { seed: 1 },
    );
  });
});
