import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { analyze, render } from '../../src/index.js';
import { describeWith } from '../support/index.js';
import { messyApp } from './messy-app.js';
import { askServer } from './servers.js';

describeWith(['jdk17', 'maven'], 'a web app with years of leftovers in WEB-INF/lib', () => {
  it('passes, and starts on Tomcat, when its plan has been followed once', async () => {
    const cwd = messyApp();
    const before = await analyze({ cwd, inputs: ['shop'] });
    expect(before.passed).toBe(false);

    const lastScreen = (await render(before, 'text', { width: 80 })).split('\n').slice(-24).join('\n');
    const removed = before.plan.flatMap((step) => (step.action === 'remove' ? step.remove : []));
    for (const path of removed) {
      expect(lastScreen).toContain(path.replace(/.*\//, ''));
      rmSync(join(cwd, path));
    }
    const after = await analyze({ cwd, inputs: ['shop'] });
    expect(after.passed, await render(after)).toBe(true);

    askServer('tomcat9', { shop: { open: join(cwd, 'shop'), ask: ['class shop.Orders'] } });
    const started = join(cwd, 'shop/started.txt');
    expect(existsSync(started), 'the servlet did not start').toBe(true);
    expect(readFileSync(started, 'utf8')).toBe('["Tea"] ch.qos.logback.classic.LoggerContext');
  });
});
