import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { cliPath, findMaven, itWith, jarclash, projectRoot, readFiles, run, tempDir, under } from '../support/index.js';

itWith(
  ['maven', 'jdk17'],
  'the Maven sample fails on a duplicate, passes with a baseline, and fails on a new one',
  () => {
    const sample = Object.entries(readFiles(join(projectRoot, 'samples/maven'))).filter(
      ([path]) => !path.startsWith('target/'),
    );
    const cwd = join(tempDir(under('my project', Object.fromEntries(sample))), 'my project');
    const verify = (...args: string[]) =>
      run(findMaven(), ['-B', '-q', 'verify', `-Djarclash.script=${cliPath}`, ...args], { cwd });

    const first = verify();
    expect(first.stdout).toMatch(/duplicate classes in commons-logging-1\.2\.jar and jcl-over-slf4j-1\.7\.36\.jar/);
    expect(first.status).toBe(1);
    expect(existsSync(join(cwd, 'target/jarclash.html'))).toBe(true);

    expect(jarclash(['--update-baseline'], { cwd }).status).toBe(0);
    const accepted = verify();
    expect(accepted.stdout).toMatch(/baseline: [1-9]\d* accepted, 0 stale/);
    expect(accepted.status).toBe(0);

    const again = verify('-Pmatchers');
    expect(again.stdout).toContain('hamcrest-core-1.3.jar');
    expect(again.stdout).not.toContain('jcl-over-slf4j');
    expect(again.status).toBe(1);
  },
);
