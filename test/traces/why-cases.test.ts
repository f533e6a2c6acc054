import { expect, it } from 'vitest';
import { render, why } from '../../src/index.js';
import { cases } from '../real/cases/index.js';
import { stage } from '../real/stage.js';
import { describeWith, jarclashJson } from '../support/index.js';

/** The Xerces program prints a line of its own, and no trace. */
const failing = cases.filter(({ id, jvm }) => !('prints' in jvm) && id !== 'xerces-takes-over');

describeWith(['jdk17', 'maven'], "why explains the JVM's output for published jars", () => {
  it.each(failing)('$id', async (one) => {
    const { cwd, args, run } = stage(one);
    const { output } = run();
    const { json } = jarclashJson(['why', '-', ...args], { cwd, input: output });
    const text = await render(json, 'text');
    expect(
      json.errors.map(({ explained }) => explained),
      output + text,
    ).toEqual([true]);
    const [{ findings, jars }] = json.errors;
    const [[rule, mentions]] = Object.entries(one.expect);
    const shown = findings.find((finding) => finding.rule === rule);
    for (const mention of mentions) expect(JSON.stringify(shown), text).toContain(mention);
    expect(text).toMatch(/Fix: |Removing |look for releases/);
    if (!one.cure) return;

    const cure = one.cure.map((name) => `lib/${name}`);
    expect(jars).toEqual(expect.arrayContaining(cure));
    expect(text).toContain('Fix: Remove');
    expect((await why(output, { inputs: ['lib'], exclude: cure, cwd })).explained).toBe(false);
  });
});
