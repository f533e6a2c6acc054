import { delimiter, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { which } from '../../src/index.js';
import { brief, expectAgreement, predict } from '../classpath/jvm/ask.js';
import { describeWith, jar, tempDir, under, zip } from '../support/index.js';
import { askServer, errorRules, findingsOf } from './servers.js';
import {
  GUARD_QUESTIONS,
  guardedJars,
  lib,
  PAIR_QUESTIONS,
  pairedJars,
  parentJar,
  rulesShownBy,
  titled,
  WEB_APP_QUESTIONS,
  webApp,
} from './web-apps.js';

/** The model prefers the server's copy under both names, where each Tomcat knows one. */
const QUESTIONS = WEB_APP_QUESTIONS.filter((question) => !question.includes('javax.servlet'));
const QUESTIONS_FOR_9 = WEB_APP_QUESTIONS.filter((question) => !question.includes('jakarta'));

const CONTEXTS = [
  { xml: '<Context><Loader delegate="true"/></Context>', winner: 'parent.jar' },
  { xml: '<Context delegate="true"/>', winner: 'parent.jar' },
  { xml: '<Context delegate="true"><Loader/></Context>', winner: 'main.jar' },
  { xml: '<Context><Loader delegate="false"/></Context>', winner: 'main.jar' },
];
const contextApps = () =>
  Object.assign(
    {},
    ...CONTEXTS.map(({ xml }, at) => under(`context${at}`, { ...webApp(), 'META-INF/context.xml': xml })),
  );

it('asks the parent first where context.xml says so', async () => {
  const cwd = tempDir({ ...contextApps(), 'parent.jar': parentJar() });
  for (const [at, { xml, winner }] of CONTEXTS.entries())
    expect(
      (await which('shared.Both', { cwd, inputs: [`context${at}`], provided: ['parent.jar'] })).winner,
      xml,
    ).toContain(winner);
});

const DELEGATION_QUESTIONS = ['class shared.Both', 'class own.Both', 'resource shared.txt'];

const padding = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`page${index}.html`, '']));

describeWith(['jdk17', 'maven'], 'a real Tomcat', () => {
  let cwd: string;
  let answers: Record<string, string[]>;
  const exploded = (name) => ({ cwd, inputs: [name] });
  const packed = (name) => ({ cwd, inputs: [name], container: 'tomcat-packed' as const });
  const provided = ['parent.jar'];
  // With these, the HashMap of a WAR's entries is just short of growing, has just grown, and is large.
  const PADDINGS = [6, 7, 500];

  beforeAll(() => {
    const { 'stale.jar': stale, ...others } = guardedJars();
    const guardQuestions = GUARD_QUESTIONS.filter((question) => !question.includes('stale'));
    cwd = tempDir({
      'parent.jar': parentJar(),
      ...under('app', webApp()),
      'app.war': zip(webApp()),
      ...contextApps(),
      ...under('pairs', lib(pairedJars)),
      ...Object.fromEntries(
        PADDINGS.map((count) => [`pairs${count}.war`, zip({ ...lib(pairedJars), ...padding(count) })]),
      ),
      ...under('guards', lib(others)),
      ...under('stale', lib({ 'stale.jar': stale })),
      'guards.war': zip(lib(others)),
      'stale.war': zip(lib({ 'stale.jar': stale })),
      ...under('split', lib({ 'own.jar': titled('own', { classes: ['parent.Own'] }) })),
      ...under('bad', lib({ 'bad.jar': jar({ classes: ['a.A'], manifest: 'no colon\n' }) })),
    });
    const inquiry = (ask, ...paths) => ({ open: paths.map((path) => join(cwd, path)).join(delimiter), ask });
    answers = askServer('tomcat', {
      app: inquiry(QUESTIONS, 'app', 'parent.jar'),
      'app.war': inquiry(QUESTIONS, 'app.war', 'parent.jar'),
      ...Object.fromEntries(
        CONTEXTS.map((_, at) => [`context${at}`, inquiry(DELEGATION_QUESTIONS, `context${at}`, 'parent.jar')]),
      ),
      pairs: inquiry(PAIR_QUESTIONS, 'pairs'),
      ...Object.fromEntries(
        PADDINGS.map((count) => [`pairs${count}.war`, inquiry(PAIR_QUESTIONS, `pairs${count}.war`)]),
      ),
      guards: inquiry(guardQuestions, 'guards'),
      'guards.war': inquiry(guardQuestions, 'guards.war'),
      ownFirst: inquiry(['class parent.Own'], 'split', 'parent.jar'),
      parentFirst: inquiry(['class parent.Only', 'class parent.Own'], 'split', 'parent.jar'),
      jdkPackage: inquiry(['class org.w3c.dom.Node', 'class org.w3c.dom.Extra'], 'app'),
      stale: inquiry(['class java.lang.Object'], 'stale'),
      'stale.war': inquiry(['class java.lang.Object'], 'stale.war'),
      bad: inquiry(['class a.A'], 'bad'),
    });
  });

  it('loads an exploded app as predicted', () =>
    expectAgreement(QUESTIONS, answers.app, { ...exploded('app'), provided }));

  it.each([...CONTEXTS.keys()])('delegates as predicted with context.xml %i', (at) =>
    expectAgreement(DELEGATION_QUESTIONS, answers[`context${at}`], { ...exploded(`context${at}`), provided }),
  );

  it('does so in version 9 too', () => {
    const open = ['app', ...provided].map((path) => join(cwd, path)).join(delimiter);
    const { app } = askServer('tomcat9', { app: { open, ask: QUESTIONS_FOR_9 } });
    return expectAgreement(QUESTIONS_FOR_9, app, { ...exploded('app'), provided });
  });

  it("loads a new class in a JDK's package, without metadata once the JDK has used the package", async () => {
    const { candidates, packageCandidates } = await which('org.w3c.dom.Extra', exploded('app'));
    const { path, ...metadata } = packageCandidates[1];
    expect(path).toBe('jdk');
    expect(answers.jdkPackage[1].split('\t')).toEqual([
      candidates[0].codeSource,
      candidates[0].url,
      ...Object.values(metadata).map(String),
    ]);
  });

  it('loads a packed app as predicted', () =>
    expectAgreement(QUESTIONS, answers['app.war'], { ...packed('app.war'), provided }));

  it("gives WEB-INF/classes the WAR's manifest", async () => {
    expect(answers.app[QUESTIONS.indexOf('class own.Both')]).toContain('\twar\t');
    expect((await which('own.Both', exploded('app/WEB-INF/lib'))).package).toMatchObject({
      implementationTitle: 'war',
    });
  });

  it("takes an exploded app's jars in one of the orders held possible", async () => {
    for (const [index, predicted] of (await predict(PAIR_QUESTIONS, exploded('pairs'))).entries()) {
      expect(predicted).toHaveLength(2);
      expect(predicted).toContain(brief(answers.pairs[index]));
    }
  });

  it.each(PADDINGS)('takes the jars of a packed app with %i more entries in the predicted order', (count) =>
    expectAgreement(PAIR_QUESTIONS, answers[`pairs${count}.war`], packed(`pairs${count}.war`)),
  );

  it('checks signatures and not sealing when exploded, and neither when packed', async () => {
    expect(rulesShownBy(answers.guards)).toEqual(['signer-mismatch']);
    expect(await errorRules(exploded('guards'))).toEqual(rulesShownBy(answers.guards));
    expect(answers['guards.war'].filter((answer) => answer.startsWith('!'))).toEqual([]);
    expect(await errorRules(packed('guards.war'))).toEqual([]);
  });

  it('gives a package no metadata once its parent has defined it', async () => {
    const { packageCandidates } = await which('parent.Own', { ...exploded('split'), provided });
    const titles = [answers.ownFirst[0], answers.parentFirst[1]].map((answer) => answer.split('\t')[5]);
    expect(titles).toEqual(['own', 'null']);
    expect(packageCandidates.map(({ implementationTitle }) => String(implementationTitle))).toEqual(titles);
  });

  it('has the winners that platform-overlap names', async () => {
    const findings = await findingsOf('platform-overlap', { ...exploded('app'), provided });
    const overlaps = findings.flatMap(({ facts }) => facts.classes.map((name) => [name, facts.winner]));
    expect(overlaps).toHaveLength(11);
    for (const [name, winner] of overlaps.filter(([name]) => !name.startsWith('javax.servlet'))) {
      const [source] = answers.app[QUESTIONS.indexOf(`class ${name}`)].split('\t');
      expect(winner, name).toBe(source.includes('WEB-INF') ? 'application' : 'platform');
    }
  });

  it('does not deploy a jar with a leftover signature', async () => {
    expect(answers.stale[0]).toMatch(/^!.*Invalid signature file digest/);
    expect(await errorRules(exploded('stale'))).toEqual(['broken-signature']);
    expect(answers['stale.war'][0]).toMatch(/^!.*Invalid signature file digest/);
    expect(await errorRules(packed('stale.war'))).toEqual(['broken-signature']);
  });

  it('does not deploy a jar with an invalid manifest', async () => {
    expect(answers.bad[0]).toMatch(/^!.*invalid header field/);
    expect(await findingsOf('invalid-manifest', exploded('bad'))).toMatchObject([
      { facts: { effect: 'deployment-fails' } },
    ]);
  });
});
