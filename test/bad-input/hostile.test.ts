import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { tempDir, under } from '../support/index.js';
import { confined, describeConfined } from './confined.js';
import { hostileInputs } from './hostile-inputs.js';

const REPORTS = ['r.html', 'r.json', 'r.md', 'r.sarif', 'r.xml'];

describeConfined('comes to a verdict in every format, without a hang or a crash, on', () => {
  it.each(Object.keys(hostileInputs))('%s', (name) => {
    const cwd = tempDir(under('lib', hostileInputs[name]()));
    const args = ['lib', '--verbose', '--fail-on', 'never', ...REPORTS.flatMap((file) => ['-o', file])];
    const { status, stderr } = confined(args, { cwd, megabytes: 1000 });
    expect(status, stderr).toBe(0);
    expect(readdirSync(cwd).sort()).toEqual(['lib', ...REPORTS]);
  });
});
