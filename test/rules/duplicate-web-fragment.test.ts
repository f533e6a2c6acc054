import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { askServer, findingsOf } from '../containers/servers.js';
import { describeWith, jar, tempDir, under } from '../support/index.js';

const fragment = (body) =>
  jar({ classes: ['a.A'], files: { 'META-INF/web-fragment.xml': `<web-fragment>${body}</web-fragment>` } });
const named = (name) => fragment(`<name>${name}</name>`);
const app = (a, b, webXml = '') =>
  under('WEB-INF', { 'lib/a.jar': a, 'lib/b.jar': b, 'web.xml': `<web-app>${webXml}</web-app>` });

const CASES = [
  { name: 'one name twice', files: app(named('x'), named('x')), severity: 'error' },
  { name: 'one name, padded', files: app(named('x'), named('\n x ')) },
  {
    name: 'an absolute ordering',
    files: app(named('x'), named('x'), '<absolute-ordering><others/></absolute-ordering>'),
    severity: 'info',
  },
  { name: 'two names', files: app(named('x'), named('y')) },
  { name: 'no names', files: app(fragment(''), fragment('')) },
  {
    name: 'a name in an ordering',
    files: app(named('x'), fragment('<ordering><after><name>x</name></after></ordering>')),
  },
];

describeWith(['jdk17', 'maven'], 'duplicate-web-fragment and a real Tomcat', () => {
  let cwd: string;
  let answers: Record<string, string[]>;
  beforeAll(() => {
    cwd = tempDir(Object.assign({}, ...CASES.map(({ files }, index) => under(`app${index}`, files))));
    const inquiries = CASES.map(({ name }, index) => [
      name,
      { open: join(cwd, `app${index}`), ask: ['resource META-INF/web-fragment.xml'] },
    ]);
    answers = askServer('tomcat', Object.fromEntries(inquiries));
  });

  for (const [index, { name, severity }] of CASES.entries()) {
    it(name, async () => {
      expect(answers[name][0]).toMatch(
        severity === 'error' ? /^!.*More than one fragment with the name \[x]/ : /^jar:/,
      );
      const findings = await findingsOf('duplicate-web-fragment', { cwd, inputs: [`app${index}`] });
      expect(findings).toMatchObject(severity ? [{ severity, facts: { name: 'x' } }] : []);
    });
  }
});

it('only warns about a bare directory of jars', async () => {
  const cwd = tempDir({ 'a.jar': named('x'), 'b.jar': named('x') });
  expect(await findingsOf('duplicate-web-fragment', { cwd, inputs: ['.'] })).toMatchObject([{ severity: 'warning' }]);
});
