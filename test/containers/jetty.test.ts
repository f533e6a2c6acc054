import { delimiter, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { expectAgreement, predict } from '../classpath/jvm/ask.js';
import { describeWith, jar, tempDir, under, writeFiles, zip } from '../support/index.js';
import { askServer, errorRules } from './servers.js';
import {
  GUARD_QUESTIONS,
  guardedJars,
  lib,
  PAIR_QUESTIONS,
  pairedJars,
  parentJar,
  rulesShownBy,
  WEB_APP_QUESTIONS,
  webApp,
} from './web-apps.js';

/** The model prefers the server's copy of jakarta.*, as Jetty 12 does. Jetty 9 predates that name. */
const QUESTIONS = [...WEB_APP_QUESTIONS, 'class org.w3c.dom.Extra'].filter((question) => !question.includes('jakarta'));

describeWith(['jdk17', 'maven'], 'a real Jetty', () => {
  let cwd: string;
  let answers: Record<string, string[]>;
  const optionsOf = (name) => ({ cwd, inputs: [name], container: 'jetty' as const });

  beforeAll(() => {
    cwd = tempDir({
      'parent.jar': parentJar(),
      ...under('app', webApp()),
      ...under('pairs', lib(pairedJars)),
      'packed.war': zip(lib(pairedJars)),
      ...under('guards', lib(guardedJars())),
    });
    const fragment = jar({
      classes: ['a.A'],
      files: { 'META-INF/web-fragment.xml': '<web-fragment><name>x</name></web-fragment>' },
    });
    writeFiles(cwd, {
      ...under('fragments', {
        'WEB-INF/web.xml': '<web-app version="3.1"><absolute-ordering/></web-app>',
        ...lib({ 'a.jar': fragment, 'b.jar': fragment }),
      }),
      'slf4j.jar': jar({ classes: ['org.slf4j.Extra'] }),
    });
    const inquiry = (ask, ...paths) => ({ open: paths.map((path) => join(cwd, path)).join(delimiter), ask });
    answers = askServer('jetty', {
      app: inquiry(QUESTIONS, 'app', 'parent.jar'),
      fragments: inquiry(['class java.lang.Object'], 'fragments'),
      slf4j: inquiry(['class org.slf4j.Extra'], 'pairs', 'slf4j.jar'),
      pairs: inquiry(PAIR_QUESTIONS, 'pairs'),
      packed: inquiry(PAIR_QUESTIONS, 'packed.war'),
      guards: inquiry(GUARD_QUESTIONS, 'guards'),
    });
  });

  it('loads an app as predicted', () =>
    expectAgreement(QUESTIONS, answers.app, { ...optionsOf('app'), provided: ['parent.jar'] }));

  it("sorts an exploded app's jars", () => expectAgreement(PAIR_QUESTIONS, answers.pairs, optionsOf('pairs')));

  it("sorts a WAR's jars, which it unpacks to a folder of its own", async () => {
    const title = (answer) => answer.split('\t')[5];
    const predicted = await predict(PAIR_QUESTIONS, optionsOf('packed.war'));
    expect(predicted.flat().map(title)).toEqual(answers.packed.map(title));
  });

  it("shows its parent's SLF4J", () =>
    expectAgreement(['class org.slf4j.Extra'], answers.slf4j, { ...optionsOf('pairs'), provided: ['slf4j.jar'] }));

  it('refuses one fragment name twice, whatever the ordering', async () => {
    expect(answers.fragments[0]).toContain('Duplicate fragment name: x');
    expect(await errorRules(optionsOf('fragments'))).toEqual(['duplicate-web-fragment']);
  });

  it('enforces sealing and signatures', async () => {
    expect(rulesShownBy(answers.guards)).toHaveLength(4);
    expect(await errorRules(optionsOf('guards'))).toEqual(rulesShownBy(answers.guards));
  });
});
