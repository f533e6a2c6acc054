import { describe, expect, it } from 'vitest';
import { runApplication } from '../../scripts/accuracy/run-jvm.js';
import { runAdvised } from '../../scripts/accuracy/upgrade/advice.js';
import { applications, FROM, stageApplication, TARGETS } from '../../scripts/accuracy/upgrade/applications.js';
import { ask } from '../../scripts/accuracy/upgrade/ask.js';
import { faultIn, severitiesFor } from '../../scripts/accuracy/upgrade/faults.js';
import { movesOf, readRuns } from '../../scripts/accuracy/upgrade/outcomes.js';
import { judge } from '../../scripts/accuracy/upgrade/record.js';
import { describeWith, projectRoot } from '../support/index.js';

describe('the recorded runs of the Java 8 era', () => {
  it('have every application on every JDK, and a fault for each failure', () => {
    const isComplete = (app) => {
      const runs = readRuns(app)?.runs ?? [];
      const onEachJdk = runs.map(({ java }) => java).join() === [FROM, ...TARGETS].join();
      return onEachJdk && runs[0].works && runs.every(({ works, fault }) => works || fault);
    };
    expect(applications.length).toBeGreaterThanOrEqual(24);
    expect(applications.filter(({ part }) => part === 'unseen').length).toBeGreaterThanOrEqual(applications.length / 3);
    expect(applications.filter((app) => !isComplete(app)).map(({ folder }) => folder)).toEqual([]);
  });
});

describe('the entries that name what a JVM threw', () => {
  const use = { target: 'sun.misc.BASE64Encoder', error: 'NoClassDefFoundError: sun/misc/BASE64Encoder' };
  const result = {
    apis: [{ name: 'JAXB', add: ['javax.xml.bind:jaxb-api:2.3.1'], severity: 'error' }],
    flags: [
      { flag: '--add-opens=java.base/java.lang=ALL-UNNAMED', severity: 'warning' },
      { flag: '--add-exports=java.base/sun.nio.ch=ALL-UNNAMED', severity: 'error' },
    ],
    libraries: [],
    ownCode: [{ ...use, severity: 'error' }],
  };
  it.each([
    ['java.lang.ClassNotFoundException: javax.xml.bind.JAXBException', ['error']],
    ['java.lang.NoClassDefFoundError: javax/xml/ws/Endpoint', []],
    ['java.lang.ClassNotFoundException: sun.misc.BASE64Encoder', ['error']],
    ['java.lang.ClassNotFoundException: sun.misc.BASE64Decoder', []],
    ['module java.base does not "opens java.lang" to unnamed module', ['warning']],
    ['module java.base does not "opens java.lang.reflect" to unnamed module', []],
    ['module java.base does not export sun.nio.ch to unnamed module', ['error']],
    ['module java.base does not "opens sun.nio.ch" to unnamed module', []],
  ])('for %s are %j', (line, severities) => {
    expect(severitiesFor(result, faultIn(line))).toEqual(severities);
  });
});

describeWith('maven', 'a published WAR that dies on Java 17', () => {
  it.each([
    ['war-opencmis', { apis: [{ name: 'JAX-WS', severity: 'error' }, {}] }],
    ['war-cas', { flags: [{ flag: '--add-opens=java.base/java.lang=ALL-UNNAMED', severity: 'error' }] }],
  ])('does not pass: %s', async (name, entries) => {
    const move = movesOf(applications.find((each) => each.name === name)).find(({ java }) => java === 17);
    expect(move.works).toBe(false);
    expect((await ask(move, projectRoot)).result).toMatchObject({ passed: false, ...entries });
  });
});

describeWith('maven', 'a mock maker that adds a class to the boot loader, and then looks for it', () => {
  it('is followed to the ASM that fails on the JVM', async () => {
    const move = movesOf(applications.find(({ name }) => name === 'mockito-inline')).find(({ java }) => java === 11);
    expect(move.works).toBe(false);
    expect(severitiesFor((await ask(move, projectRoot)).result, move.fault)).toContain('warning');
  });
});

describeWith(['maven', 'jdk8', 'jdk11', 'jdk17', 'jdk21'], 'the APIs and flags that upgrade advises', () => {
  it.each([
    ['jaxb', 11, 'error'],
    ['jjwt', 17, 'warning'],
    ['spring4-aop', 17, 'error'],
    ['guice', 21, 'error'],
    ['xstream', 17, 'error'],
    ['camel', 11, 'warning'],
  ])('make %s run on JDK %i, where it failed', async (name, java, severity) => {
    const app = applications.find((each) => each.name === name);
    const move = movesOf(app).find((each) => each.java === java);
    const before = judge(app, await runApplication(app, stageApplication(app, move.jars).cwd, undefined, { java }));
    expect(before).toMatchObject({ works: false, fault: move.fault });

    const { result, threw } = await ask(move, projectRoot);
    expect(threw).toBeUndefined();
    expect(result.passed).toBe(severity !== 'error');
    expect(severitiesFor(result, move.fault)).toContain(severity);
    expect(await runAdvised([{ ...move, result }])).toEqual([{ works: true }]);
  });
});
