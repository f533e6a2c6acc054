import { expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { ruleCases } from '../classpath/jvm/rule-cases.js';
import { auditLib } from '../support/audit.js';
import { jar, tempDir } from '../support/index.js';

const copies = (name, second = 'two') => ({
  jars: { 'a.jar': { classes: ['a.A'], files: { [name]: 'one' } }, 'b.jar': { files: { [name]: second } } },
  ask: [`resource ${name}`],
  jvm: /\/a\.jar!\//,
});

ruleCases('duplicate-resource', [
  {
    name: 'two settings files',
    ...copies('logback.xml'),
    finds: [{ severity: 'warning', orderDependent: false, facts: { winner: 'a.jar', resources: ['logback.xml'] } }],
  },
  {
    name: 'in no order',
    ...copies('logback.xml'),
    options: { order: 'unknown' },
    finds: [{ severity: 'warning', orderDependent: true, facts: { winner: null } }],
  },
  {
    name: 'settings that only end like a change log',
    ...copies('exchanges.properties'),
    finds: [{ severity: 'warning' }],
  },
  { name: 'two images', ...copies('img/logo.png'), finds: [{ severity: 'info' }] },
  { name: 'identical copies', ...copies('logback.xml', 'one') },
  ...[
    'LICENSE.txt',
    'reference.conf',
    'META-INF/spring.factories',
    'arrow-git.properties',
    'common-version-info.properties',
  ].map((name) => ({ name, ...copies(name) })),
]);

it("takes the application's own copy as meant", async () => {
  const cwd = tempDir({
    'WEB-INF/classes/logback.xml': 'own',
    'WEB-INF/lib/a.jar': jar({ classes: ['a.A'], files: { 'logback.xml': 'other' } }),
  });
  const { findings } = await analyze({ cwd, inputs: ['.'] });
  expect(findings).toMatchObject([
    { rule: 'duplicate-resource', severity: 'info', facts: { winner: 'WEB-INF/classes' } },
  ]);
});

it.each([
  ['info', 'its artifact and version', (name) => `artifactId=${name}\nversion=1.2\n`],
  ['warning', 'only its name', (name) => `application.name=${name}\n`],
  ['warning', "another jar's", (name) => `artifactId=one\nversion=1.2\nuser=${name}s\n`],
])('gives %s where each copy states %s', async (severity, _, text) => {
  const jars = ['one', 'two'].map((name) => [
    `${name}-1.2.jar`,
    { classes: [`${name}.A`], files: { 'component.properties': text(name) } },
  ]);
  expect((await auditLib(Object.fromEntries(jars))).findings).toMatchObject([{ rule: 'duplicate-resource', severity }]);
});
