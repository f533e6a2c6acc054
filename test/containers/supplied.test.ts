import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { classFiles, type Files, itWith, jar, tempDir, under, zip } from '../support/index.js';
import { askServer, errorRules } from './servers.js';
import { lib } from './web-apps.js';

const calling = (...names) =>
  under(
    'WEB-INF/classes',
    classFiles([{ name: 'own.Main', calls: names.map((name) => `invokestatic ${name}.run()V`) }]),
  );
const warOf = (files: Files, more = {}) => ({ cwd: tempDir({ 'app.war': zip(files) }), inputs: ['app.war'], ...more });

const SUPPLIED = ['jakarta.servlet.Servlet', 'jakarta.annotation.Resource', 'jakarta.security.auth.message.AuthStatus'];
const LACKING = [
  'javax.xml.bind.JAXB',
  'javax.xml.ws.Service',
  'jakarta.xml.bind.JAXB',
  'jakarta.mail.Session',
  'jakarta.validation.Validation',
  'javax.annotation.meta.When',
];

describe.each(['tomcat', 'jetty'] as const)('%s', (container) => {
  it('brings its own APIs', async () => {
    expect(await errorRules(warOf(calling(...SUPPLIED), { container }))).toEqual([]);
  });

  it.each(LACKING)('lacks %s', async (name) => {
    expect(await errorRules(warOf(calling(name), { container }))).toEqual(['missing-class']);
  });
});

it("takes Tomcat's logging for granted beside its lib, and nothing else", async () => {
  const provided = [tempDir({ 'catalina.jar': jar({ classes: ['org.apache.catalina.Server'] }) })];
  expect(await errorRules(warOf(calling('org.apache.juli.logging.LogFactory'), { provided }))).toEqual([]);
  expect(await errorRules(warOf(calling('javax.servlet.Servlet'), { provided }))).toEqual(['missing-class']);
});

itWith(['jdk17', 'maven'], 'a real Tomcat brings the first and lacks the others', () => {
  const open = join(tempDir(under('app', calling())), 'app');
  // The embedded core leaves the annotations to a jar of their own.
  const names = [...SUPPLIED.filter((name) => !name.includes('annotation')), ...LACKING];
  const { app } = askServer('tomcat', { app: { open, ask: names.map((name) => `class ${name}`) } });
  expect(names.filter((_, index) => app[index].startsWith('!'))).toEqual(LACKING);
});

describe('a full server', () => {
  const jaxb = calling('javax.xml.bind.JAXB');
  // The name is in the class file and in no instruction, as an annotation's is.
  const mentioning = (name) => under('WEB-INF/classes', classFiles([{ name: 'own.Bean', fields: [`f:L${name};`] }]));
  const outcome = async (files: Files, more = {}) => {
    const { findings, notes } = await analyze(warOf({ ...jaxb, ...files }, more));
    return {
      fails: findings.some(({ severity }) => severity === 'error'),
      why: /since (.*?)\. If/.exec(notes.join())?.[1],
    };
  };

  it('is not assumed', async () => expect(await outcome({})).toEqual({ fails: true }));

  it.each(['ee', 'wildfly', 'weblogic', 'payara', 'websphere', 'liberty'])('is named by %s', async (container) => {
    expect(await outcome({}, { container })).toEqual({ fails: false });
  });

  it('leaves other libraries to the application', async () => {
    expect(await errorRules(warOf(calling('com.acme.Gone'), { container: 'ee' }))).toEqual(['missing-class']);
  });

  it('is inferred from a vendor descriptor and own code that needs the server, unless the container is named', async () => {
    expect(await outcome({ 'WEB-INF/sun-web.xml': '' }), 'Many a WAR for Tomcat has one.').toEqual({ fails: true });
    const files = { 'WEB-INF/weblogic.xml': '', ...mentioning('javax/jms/Queue') };
    expect(await outcome(files)).toEqual({
      fails: false,
      why: expect.stringMatching(/^it has WEB-INF.weblogic.xml, and its own code uses /),
    });
    expect(await outcome(files, { container: 'tomcat' })).toEqual({ fails: true });
    const provided = [tempDir({ 'catalina.jar': jar({ classes: ['org.apache.catalina.Server'] }) })];
    expect(await outcome(files, { provided })).toEqual({ fails: true });
  });

  it.each([
    ['EJB', 'javax/ejb/Stateless'],
    ['CDI', 'jakarta/enterprise/context/RequestScoped'],
    ['JAX-RS', 'javax/ws/rs/Path'],
    ['JPA', 'jakarta/persistence/Entity'],
  ])('is inferred from own code that uses %s', async (api, name) => {
    expect(await outcome(mentioning(name))).toEqual({
      fails: false,
      why: `its own code uses ${api}, and it packs no implementation`,
    });
  });

  it('is not inferred if an implementation is packed', async () => {
    const hook = 'javax.ws.rs.ext.RuntimeDelegate';
    const jersey = jar({ classes: [hook, { name: 'impl.Delegate', extends: hook }] });
    expect(await outcome({ ...mentioning('javax/ws/rs/Path'), ...lib({ 'impl.jar': jersey }) })).toEqual({
      fails: true,
    });
  });
});
