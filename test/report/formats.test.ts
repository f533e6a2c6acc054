import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { explain, render } from '../../src/index.js';
import { jarclash, tempDir } from '../support/index.js';
import { audit, FORMATS, hostileReport, MANY_RULES, MANY_RULES_OPTIONS, RAW_CONTROL, sample } from './fixtures.js';

const FILES = { text: 'r.txt', json: 'r.json', html: 'r.html', markdown: 'r.md', sarif: 'r.sarif', junit: 'r.xml' };

describe.each(FORMATS)('the %s format', (format) => {
  it('shows every rule that found something', async () => {
    const report = await audit(MANY_RULES, MANY_RULES_OPTIONS);
    const output = await render(report, format, { verbose: true });
    for (const { rule } of report.findings) expect(output).toContain(rule);
    expect(output).not.toMatch(/undefined|\[object|NaN/);
  });

  it('spells out control characters from jars', async () => {
    const output = await render(await hostileReport(), format, { verbose: true, width: 1000 });
    expect(output).not.toMatch(RAW_CONTROL);
    expect(output).toContain('u001b');
  });
});

describe('every format', () => {
  it('is the same, byte for byte, in another directory, locale and time zone', () => {
    const outputs = [
      { LC_ALL: 'C', TZ: 'UTC' },
      { LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Tokyo' },
    ].map((env) => {
      const cwd = tempDir(MANY_RULES);
      const { status } = jarclash(['lib', ...Object.values(FILES).flatMap((file) => ['-o', file])], { cwd, env });
      expect(status).toBe(1);
      return Object.values(FILES).map((file) => readFileSync(join(cwd, file), 'utf8'));
    });
    expect(outputs[0]).toEqual(outputs[1]);
  });

  it('comes out of the bundle as it does from the sources, with the same exit code', async () => {
    const cwd = tempDir(MANY_RULES);
    for (const format of FORMATS) {
      const report = await audit(MANY_RULES, { usage: format === 'html' });
      const { stdout, status } = jarclash(['lib', '--format', format], { cwd });
      expect({ stdout, status }).toEqual({ stdout: await render(report, format), status: 1 });
    }
  });

  it('counts accepted, stale and ignored findings, and repeats the notes', async () => {
    const baseline = { file: 'baseline.json', accepted: 7, stale: 2 };
    const report = {
      ...(await sample('conflicted')),
      baseline,
      ignores: { ignored: 4, unused: [] },
      notes: ['Mind the gap'],
    };
    for (const format of FORMATS.filter((each) => each !== 'json')) {
      const output = await render(report, format);
      for (const text of ['7 accepted', '2 stale', '4 findings ignored', 'Mind the gap'])
        expect(output).toContain(text);
    }
  });

  it('says that a quick run left linkage unchecked', async () => {
    const report = await sample('healthy', { quick: true });
    for (const format of FORMATS.filter((each) => each !== 'json'))
      expect(await render(report, format)).toContain('linkage not checked');
  });

  it('but text and JSON is refused for other commands', async () => {
    await expect(render(explain('missing-class'), 'html')).rejects.toThrow('only the formats text and json');
  });
});
