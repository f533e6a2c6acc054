import { describe, expect, it } from 'vitest';
import { render, upgrade } from '../../src/index.js';
import { classFile, jar, jarclash, tempDir } from '../support/index.js';

const MAIN = {
  name: 'app.Main',
  calls: ['new javax.xml.bind.JAXBException', 'new sun.misc.BASE64Encoder', 'new sun.nio.ch.Net', 'new web.Filter'],
};

const cwd = () =>
  tempDir({
    'classes/app/Main.class': classFile(MAIN),
    'lib/w&b.jar': jar({ classes: [{ name: 'web.Filter', implements: ['javax.servlet.Filter'] }] }),
    'lib/orm.jar': jar({ classes: [{ name: 'orm.Session', calls: ['new javax.persistence.Query'] }] }),
  });
const move = { inputs: ['classes', 'lib'], from: 8, to: 17, container: 'tomcat' } as const;

describe('upgrade', () => {
  it('sorts what breaks by what to do', async () => {
    expect(await upgrade({ cwd: cwd(), ...move })).toMatchObject({
      passed: false,
      apis: [
        {
          name: 'JAXB',
          severity: 'error',
          add: [expect.stringContaining('-api:'), expect.stringContaining('runtime:')],
        },
      ],
      flags: [{ flag: '--add-exports=java.base/sun.nio.ch=ALL-UNNAMED' }],
      libraries: [],
      ownCode: [
        {
          from: 'app.Main',
          methods: [expect.any(String)],
          target: 'sun.misc.BASE64Encoder',
          replacement: 'java.util.Base64',
        },
        { target: 'sun.nio.ch.Net' },
      ],
      javax: undefined,
    });
  });

  it('with jakarta, says what needs javax and whether it runs', async () => {
    const { javax, passed } = await upgrade({ cwd: cwd(), ...move, from: 17, jakarta: true });
    expect(javax).toEqual([
      { jar: 'classes', ownClass: 'app.Main', apis: ['javax.xml.bind'], runs: true, severity: 'info' },
      { jar: 'lib/orm.jar', apis: ['javax.persistence'], runs: false, severity: 'info' },
      { jar: 'lib/w&b.jar', apis: ['javax.servlet'], runs: true, severity: 'error' },
    ]);
    expect(passed).toBe(false);
  });

  it('takes ignores and --fail-on', async () => {
    const ignore = [{ jar: 'classes', reason: 'It is being rewritten.' }];
    expect(await upgrade({ cwd: cwd(), ...move, ignore })).toMatchObject({ passed: true, apis: [] });
    expect(await upgrade({ cwd: cwd(), ...move, failOn: ['never'] })).toMatchObject({ passed: true, apis: [{}] });
  });

  it.each([
    ['text', 'w&b.jar'],
    ['markdown', '`w&b.jar`'],
    ['html', 'w&amp;b.jar'],
  ] as const)('has every part in %s, and a name stays text', async (format, name) => {
    const text = await render(await upgrade({ cwd: cwd(), ...move, jakarta: true }), format);
    for (const words of ['APIs to add', 'jaxb-runtime', '--add-exports=', 'Own code to change', 'charset', name])
      expect(text).toContain(words);
  });

  it('does not pass a jar that it could not read', async () => {
    const result = await upgrade({
      cwd: tempDir({ 'a.jar': 'no zip', 'b.jar': jar({ classes: ['b.B'] }) }),
      inputs: ['.'],
      from: 8,
      to: 11,
    });
    expect([result.passed, result.libraries]).toMatchObject([false, [{ jar: 'a.jar', severity: 'error' }]]);
  });

  it.each([
    ['--from 1.8 --to 17', 1, 'Failed: classes and lib from Java 8 to 17'],
    ['--from 17 --to 21', 0, 'nothing is seen to break'],
    ['--from 17 --to 11', 2, '--to 11 is below --from 17'],
    ['--from 8 --to 99', 2, '--to takes a release of Java from 8 to 25, and not 99'],
    ['--to 17', 2, '--from'],
  ])('%s exits %i', (args, status, words) => {
    const run = jarclash(['upgrade', 'classes', 'lib', ...args.split(' ')], { cwd: cwd() });
    expect([run.status, run.stdout + run.stderr]).toEqual([status, expect.stringContaining(words)]);
  });
});
