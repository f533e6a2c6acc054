import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze, diff, loadConfig, why } from '../../src/index.js';
import { type Files, readFiles, tempDir, under } from '../support/index.js';
import { billing, left, newMoney, oldMoney, right } from './jars.js';

// Files in formats 1 and 2. Every later release must open them, so never regenerate them.
const version1 = readFiles(join(import.meta.dirname, 'version-1'));
const version2 = readFiles(join(import.meta.dirname, 'version-2'));
const textInputs = {
  'java.args': '# Für den Start\n-cp "lib/money-1.0.jar:lib/billing-1.0.jar"\n',
  'classpath.txt': 'lib/money-1.0.jar\nlib/billing-1.0.jar\n',
  'trace.txt': `java.lang.NoSuchMethodError: 'void org.money.Money.tax()'\n\tat org.billing.Bill.main(Bill.java:1)\n`,
};
const jars = under('lib', { ...left, ...right, ...oldMoney, ...newMoney, ...billing });
const crlf = (text: string) => text.replaceAll('\n', '\r\n');

it('accepts by a baseline of format 2 as it did', async () => {
  const cwd = tempDir({ ...jars, ...version1, ...version2 });
  const { options } = await loadConfig({ cwd, file: 'config.jsonc' });
  expect(await analyze({ ...options, cwd })).toMatchObject({ findings: [], baseline: { accepted: 3, stale: 0 } });
});

describe.each<[string, (text: string) => Files[string]]>([
  ['as they are', (text) => text],
  ['with a BOM', (text) => `\ufeff${text}`],
  ['with CRLF', crlf],
  ['as PowerShell saves them', (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le')],
  ['in big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('files of version 1, %s', (_, save) => {
  const saved = Object.fromEntries(
    Object.entries({ ...version1, ...textInputs }).map(([name, text]) => [name, save(String(text))]),
  );
  const cwd = tempDir({ ...jars, ...saved });

  it('configure and accept as they did', async () => {
    const { options } = await loadConfig({ cwd, file: 'config.jsonc' });
    expect(options.ignore?.[0].reason).toBe('Left and right never run together (geprüft).');
    expect(await analyze({ ...options, cwd })).toMatchObject({
      passed: true,
      java: 21,
      findings: [],
      baseline: { accepted: 3, stale: 0 },
      ignores: { ignored: 1, unused: [] },
    });
  });

  it('compare as a report', async () => {
    expect(await diff('report.json', 'lib', { cwd })).toMatchObject({
      jars: { added: [], removed: [], changed: [] },
      introduced: [],
      cured: [],
      unchanged: 4,
    });
  });

  it.each(['@java.args', 'classpath.txt'])('give the class path in %s, which explains a trace', async (input) => {
    const { errors } = await why(Buffer.from(saved['trace.txt']), { cwd, inputs: [input] });
    expect(errors).toMatchObject([{ explained: true, jars: expect.arrayContaining(['lib/money-1.0.jar']) }]);
  });
});
