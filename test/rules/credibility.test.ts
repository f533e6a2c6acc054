import { describe, expect, it } from 'vitest';
import { auditLib, type Jars, manyClasses } from '../support/audit.js';
import type { ClassSpec, JarSpec } from '../support/index.js';

const GONE = 'invokestatic org.lib.Api.gone()V';
const LIBRARY: Jars = { 'lib-1.0.jar': { id: 'org.lib:lib:1.0', classes: ['org.lib.Api'] } };
/** A jar that uses only `org.user.Front`, so the rest of user.jar is not reached. */
const TOP: Jars = { 'top.jar': { classes: [{ name: 'org.top.Main', calls: ['new org.user.Front'] }] } };
const OTHER_PACKAGES = [1, 2, 3, 4, 5].flatMap((n) => manyClasses(`org.user.part${n}`, 1));

function user(caller: Partial<ClassSpec>, { classes = [], ...spec }: JarSpec = {}): Jars {
  const own = ['org.user.Front', { name: 'org.user.Caller', ...caller }, ...classes];
  return { 'user-7.jar': { id: 'org.user:user:7', classes: own, ...spec } };
}

async function judged(jars: Jars, options = {}) {
  const { findings } = await auditLib({ ...LIBRARY, ...jars }, options);
  const references = findings.flatMap(({ facts }) => ('references' in facts ? facts.references : []));
  return references.map(({ severity, evidence }) => [severity, ...evidence].join(' '));
}

describe('the severity of a broken reference', () => {
  it.each<[string, string, Jars]>([
    ['in a jar that nothing else uses', 'error reached', user({ calls: [GONE] })],
    ['in a class that nothing loads', 'info dead-code', user({ modifiers: 'package', calls: [GONE] })],
    ['unreached, in a jar built on the library', 'error not-reached', { ...TOP, ...user({ calls: [GONE] }) }],
    [
      'unreached, in an adapter',
      'warning peripheral not-reached',
      { ...TOP, ...user({ calls: [GONE] }, { classes: OTHER_PACKAGES }) },
    ],
    [
      'unreached, where the pom declares a newer version',
      'error declared-newer peripheral not-reached',
      { ...TOP, ...user({ calls: [GONE] }, { classes: OTHER_PACKAGES, dependencies: ['org.lib:lib:2.0'] }) },
    ],
    [
      'in an adapter to an optional library',
      'warning declared-optional peripheral reached',
      user({ calls: [GONE] }, { classes: OTHER_PACKAGES, dependencies: [{ id: 'org.lib:lib', optional: true }] }),
    ],
    ['to a class that a present library lacks', 'error reached', user({ calls: ['new org.lib.Gone'] })],
    [
      'to a class that the declared version lacks',
      'info family-in-step',
      user({ calls: ['new org.lib.Gone'] }, { dependencies: ['org.lib:lib:1.0'] }),
    ],
    [
      'in an adapter to an optional library that has changed its name',
      'warning declared-optional peripheral reached',
      user({ calls: [GONE] }, { classes: OTHER_PACKAGES, dependencies: [{ id: 'org.lib:old-lib', optional: true }] }),
    ],
    [
      'in an adapter for another major version',
      'info other-version-adapter',
      {
        'db-4.0.jar': { classes: ['org.db.Api'] },
        ...user(
          { name: 'org.user.db3.Caller', calls: ['invokestatic org.db.Api.gone()V'] },
          { classes: OTHER_PACKAGES },
        ),
      },
    ],
    [
      'in an adapter for this major version',
      'error peripheral reached',
      {
        'db-4.0.jar': { classes: ['org.db.Api'] },
        ...user(
          { name: 'org.user.db4.Caller', calls: ['invokestatic org.db.Api.gone()V'] },
          { classes: OTHER_PACKAGES },
        ),
      },
    ],
    [
      'to a class that an adapted library lacks',
      'warning peripheral reached',
      user({ calls: ['new org.lib.Gone'] }, { classes: OTHER_PACKAGES }),
    ],
    ['within one package', 'info same-jar', user({ calls: ['invokestatic org.user.Front.gone()V'] })],
    [
      'within one jar',
      'warning same-jar reached',
      user({ calls: ['invokestatic org.user.part1.C0.gone()V'] }, { classes: OTHER_PACKAGES }),
    ],
    ['to an absent library', 'info', user({ calls: ['new net.absent.Thing'] })],
    [
      'to an absent library that the pom requires',
      'warning declared-required reached',
      user({ calls: ['new net.absent.Thing'] }, { dependencies: ['net.absent:absent:1'] }),
    ],
    [
      'to a class that Java SE dropped',
      'warning removed-from-jdk reached',
      user({ calls: ['ldc javax.xml.bind.JAXB'] }),
    ],
    ['to a tool that the JDK dropped', 'info removed-from-jdk', user({ calls: ['ldc com.sun.javadoc.Doclet'] })],
    [
      'to javax where jakarta is there',
      'warning jakarta-twin reached',
      { ...user({ calls: ['ldc javax.mail.Message'] }), 'mail.jar': { classes: ['jakarta.mail.Message'] } },
    ],
    [
      'to javax from a jar that knows jakarta too',
      'info jakarta-twin',
      {
        ...user({ calls: ['ldc javax.mail.Message', 'ldc jakarta.mail.Message'] }),
        'mail.jar': { classes: ['jakarta.mail.Message'] },
      },
    ],
  ])('%s is %s', async (_, expected, jars) => {
    expect(await judged(jars)).toEqual([expected]);
  });

  it('is info for a class that is absent from one of many optional libraries', async () => {
    const absent = Array.from({ length: 10 }, (_, n) => `new net.absent${n}.Thing`);
    const severities = await judged(user({ calls: ['new org.lib.Gone', ...absent] }, { classes: OTHER_PACKAGES }));
    expect(new Set(severities)).toEqual(new Set(['info', 'info peripheral reached']));
  });

  it('is info in a binding that SLF4J 2 ignores', async () => {
    const binding = {
      classes: [{ name: 'org.slf4j.impl.StaticLoggerBinder', calls: ['invokestatic org.slf4j.LoggerFactory.gone()V'] }],
    };
    const withApi = (...classes: string[]) =>
      judged({ 'binding.jar': binding, 'api.jar': { classes: ['org.slf4j.LoggerFactory', ...classes] } });
    expect(await withApi('org.slf4j.spi.SLF4JServiceProvider')).toEqual(['info dead-code']);
    expect(await withApi()).toEqual(['error reached']);
  });

  it('follows --entry', async () => {
    const jars = { ...TOP, ...user({ calls: [GONE, 'new net.absent.Thing'] }) };
    expect(await judged(jars, { entry: ['org.top'] })).toEqual(['warning not-reached', 'info']);
    expect(await judged(jars, { entry: ['org.user.Caller'] })).toEqual(['error own-code', 'error own-code']);
  });

  it('counts a service provider as an entry point', async () => {
    const provider = { implements: ['java.lang.Runnable'], methods: ['run()V'], calls: [GONE] };
    const files = { 'META-INF/services/java.lang.Runnable': 'org.user.Caller\n' };
    expect(await judged({ ...TOP, ...user(provider, { files }) }, { entry: ['org.top'] })).toEqual(['error reached']);
  });

  it("is no finding where a class misses its own member, as a compiler's stub does", async () => {
    expect(await judged(user({ calls: ['invokestatic org.user.Caller.gone()V'] }))).toEqual([]);
  });
});
