import { delimiter } from 'node:path';
import { expect, it } from 'vitest';
import { fetchJars } from '../../scripts/lib/maven.js';
import { analyze } from '../../src/index.js';
import { classFiles, describeWith, java, tempDir, under } from '../support/index.js';

describeWith(['maven', 'jdk17'], 'an API of Jakarta EE 8, where code needs the jakarta classes', () => {
  it('is raised to a release on which that code runs', async () => {
    const main = {
      name: 'app.Main',
      methods: [{ method: 'public static main([Ljava/lang/String;)V', calls: ['ldc jakarta.inject.Inject'] }],
    };
    const cwd = tempDir(under('classes', classFiles([main])));
    const release = (version) => fetchJars([`jakarta.inject:jakarta.inject-api:${version}`])[0];
    const runsOn = (version) =>
      java(['-cp', ['classes', release(version)].join(delimiter), 'app.Main'], { cwd }).status === 0;
    const [step] = (await analyze({ cwd, inputs: ['classes', release('1.0.4')] })).plan;
    expect(step.message).toBe(
      'Raise jakarta.inject-api-1.0.4.jar to at least 2.0.0, its first release with the jakarta classes.',
    );
    expect([runsOn('1.0.4'), runsOn(step.version)]).toEqual([false, true]);
  });
});
