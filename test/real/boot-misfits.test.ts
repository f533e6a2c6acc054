import { copyFileSync, cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { boot, stageHealthy } from '../../scripts/accuracy/healthy.js';
import { runApplication } from '../../scripts/accuracy/run-jvm.js';
import { bootApp } from '../../scripts/accuracy/small-apps.js';
import { analyze } from '../../src/index.js';
import { describeWith, fetchJars, tempDir } from '../support/index.js';

async function outcomeOf(release: string, strays: string[] = []) {
  const cwd = tempDir({});
  const staged = stageHealthy(`boot-web-${release}`, bootApp(boot(release, 'web'), ''));
  cpSync(staged.cwd, cwd, { recursive: true, dereference: true });
  for (const jar of fetchJars(strays)) copyFileSync(jar, join(cwd, 'lib', basename(jar)));
  const { outcome, line } = await runApplication({ main: 'app.Main' }, cwd);
  const { findings } = await analyze({ cwd, inputs: ['classes', 'lib'] });
  const errors = findings.filter(({ severity }) => severity === 'error');
  return [line ?? outcome, errors.map(({ facts }) => facts.references?.[0].error)];
}

describeWith(['jdk17', 'maven'], 'a Spring Boot web application', () => {
  it('works beside the javax APIs whose jakarta twins it only tests for', async () => {
    const strays = [
      'javax.inject:javax.inject:1',
      'javax.validation:validation-api:2.0.1.Final',
      'javax.persistence:javax.persistence-api:2.2',
    ];
    expect(await outcomeOf('3.3.13', strays)).toEqual(['works', []]);
  });

  it('fails where its classes are too new for the ASM in Spring', async () => {
    const refusal = 'IllegalArgumentException: Unsupported class file major version 61';
    expect(await outcomeOf('2.3.12.RELEASE')).toEqual([`java.lang.${refusal}`, [refusal]]);
  });
});
