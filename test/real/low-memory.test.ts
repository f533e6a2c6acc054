import { expect, it } from 'vitest';
import { cliPath, describeWith, fetchSet, run, withoutProgress } from '../support/index.js';

function auditWithin(megabytes: number, set: string, format: string) {
  const args = [`--max-old-space-size=${megabytes}`, cliPath, fetchSet(set), '--format', format, '--fail-on', 'never'];
  return withoutProgress(run(process.execPath, args, {}));
}

describeWith('maven', 'with too small a heap', () => {
  it.each([
    ['boot3', 'text'],
    ['boot3', 'html'],
    ['shop', 'json'],
  ])('an audit of %s as %s ends with advice, at whatever stage', (set, format) => {
    let megabytes = 16;
    for (; megabytes < 1000; megabytes = Math.round(megabytes * 1.5)) {
      const { status, stdout, stderr } = auditWithin(megabytes, set, format);
      if (status === 0) break;
      expect({ megabytes, status, stdout }).toEqual({ megabytes, status: 2, stdout: '' });
      expect(stderr).toMatch(/^jarclash: There is too little memory .*--max-old-space-size=\d+.*\n$/);
    }
    expect(megabytes).toBeGreaterThan(16);
    expect(megabytes).toBeLessThan(1000);
  });
});
