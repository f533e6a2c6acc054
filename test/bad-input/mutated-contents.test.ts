import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FORMATS } from '../../src/contract/rendering.js';
import { mainAttribute, parseManifest } from '../../src/formats/manifest.js';
import { analyze, JarclashError, jars, jaxp, render, why } from '../../src/index.js';
import {
  classFile,
  type Files,
  itWith,
  jar,
  jarFiles,
  outputOf,
  projectRoot,
  readFiles,
  runJdkTool,
  tempDir,
  under,
  writeFiles,
  zip,
} from '../support/index.js';
import { classCountOf, unreadableIn } from './confined.js';
import { fuzzing, mutationsOf } from './mutations.js';

const CLASS = 'a/A.class';
const LIBRARY = jarFiles({
  id: 'g:a:1.0',
  dependencies: [`g:b:\${project.version}`, { id: 'g:c:2.0', optional: true }],
  manifest: { 'Implementation-Version': '1.0', 'Class-Path': 'other.jar my%20lib.jar', 'Multi-Release': 'true' },
  sections: { 'a/': { Sealed: 'true', 'Specification-Version': '1.0' } },
  classes: [
    {
      name: 'a.A',
      implements: ['java.lang.Runnable'],
      fields: ['static COUNT:I'],
      methods: ['run()V'],
      calls: ['new a.B', 'getstatic a.A.COUNT:I', 'invokestatic a.B.gone([Ljava/lang/String;J)V', 'ldc c.Absent'],
      catches: 'java.io.IOException',
    },
  ],
  files: {
    'META-INF/services/java.lang.Runnable': '# Providers\na.A\na.Absent # old\n',
    'META-INF/services/javax.xml.parsers.SAXParserFactory': 'a.A\n',
    'META-INF/web-fragment.xml': '<?xml version="1.0"?><web-fragment><name>a</name></web-fragment>',
    'META-INF/INDEX.LIST': 'JarIndex-Version: 1.0\n\na-1.0.jar\na\n\nother.jar\na\n',
  },
});
/** It clashes with the library and calls into it, so that what was read gets used. */
const OTHER = jar({
  id: 'g:a:2.0',
  classes: ['a.A', 'a.B', { name: 'a.Sub', extends: 'a.A', calls: ['invokevirtual a.A.run()V'] }],
});
const TRACE = `12:00:01 ERROR [main] java.lang.NoSuchMethodError: 'void a.B.gone(java.lang.String[], long)'
\tat a.A.main(A.java:3) ~[a-1.0.jar:1.0]
Caused by: java.lang.NoClassDefFoundError: c/Absent
\tat app//a.A.main(Unknown Source)
{"error":"java.lang.AbstractMethodError: a.Sub.run(I[La/B;)V\\n\\tat a.A.main(A.java:4)"}
java.lang.SecurityException: sealing violation: package a is sealed
java.util.ServiceConfigurationError: java.lang.Runnable: Provider a.Absent not found
`;

const cwd = tempDir({ 'other.jar': OTHER, 'sound.jar': zip(LIBRARY) });
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must not reach a terminal
const CONTROL = /[\x00-\x08\x0b-\x1f]/;

/** Any exception fails the property, and so does a hang. */
async function audit(files: Files, options = {}) {
  writeFiles(cwd, files);
  const given = { cwd, inputs: [...Object.keys(files), 'other.jar'], ...options };
  const report = await analyze(given);
  for (const format of FORMATS) expect(await render(report, format, { verbose: true })).not.toMatch(CONTROL);
  for (const result of [await jars(given), await jaxp(given)]) expect(await render(result)).not.toMatch(CONTROL);
  return report;
}

const forMutationsOf = (original, check: (bytes: Buffer) => Promise<unknown>) =>
  fc.assert(
    fc.asyncProperty(mutationsOf(original), async (bytes) => void (await check(bytes))),
    fuzzing,
  );

/** One odd file never costs the jar: its class is still read. */
const withEntryMutated = (files: Files, name: string, options = {}) =>
  forMutationsOf(files[name], async (bytes) => {
    // An edit must not point Class-Path out of the test's folder.
    fc.pre(!/\/|\.\.|%2[ef]/i.test(mainAttribute(parseManifest(bytes), 'Class-Path') ?? ''));
    const report = await audit({ 'a-1.0.jar': zip({ ...files, [name]: bytes }) }, options);
    expect(
      unreadableIn(report).flatMap(({ facts }) => (facts.entries.length > 0 ? facts.entries : facts)),
    ).toMatchObject(name.endsWith('.class') && unreadableIn(report).length > 0 ? [{ name }] : []);
    expect(classCountOf(report, 'other.jar')).toBe(3);
  });

describe('mutated', () => {
  it.each(Object.keys(LIBRARY))('%s', (name) => withEntryMutated(LIBRARY, name));

  it('class files from javac', () => {
    const shop = readFiles(join(projectRoot, 'samples/healthy/WEB-INF/classes'));
    return withEntryMutated(shop, 'com/example/shop/Shop.class');
  });

  it('class files never pass when they are cut short', async () => {
    const whole = classFile({ name: 'a.A', calls: ['new a.A'] });
    const cuts = Array.from(whole, (_, length) => ({ name: `a/Cut${length}.class`, data: whole.subarray(0, length) }));
    const [{ facts }] = unreadableIn(await audit({ 'a-1.0.jar': zip([...cuts, { name: CLASS, data: whole }]) }));
    expect(facts.entries.map(({ name }) => name)).toEqual(cuts.map(({ name }) => name).sort());
  });

  itWith('jdk17', 'module descriptors', () => {
    const sources = tempDir({
      'module-info.java': 'module a { requires java.sql; exports a; provides Runnable with a.A; }',
      'a/A.java': 'package a; public class A implements Runnable { public void run() { new Thread(() -> run()); } }',
    });
    outputOf(runJdkTool('javac', ['-d', 'out', 'module-info.java', 'a/A.java'], { cwd: sources }));
    const options = { inputs: ['other.jar'], modulePath: 'a-1.0.jar' };
    const files = readFiles(join(sources, 'out'));
    return withEntryMutated(files, 'module-info.class', options).then(() => withEntryMutated(files, CLASS));
  });

  itWith('jdk17', 'signatures', async () => {
    const work = tempDir({ 'a.jar': zip(LIBRARY), 'out/': '' });
    const store = ['-keystore', 'keys.p12', '-storepass', 'changeit'];
    outputOf(
      runJdkTool('keytool', ['-genkeypair', ...store, '-alias', 's', '-dname', 'CN=S', '-keyalg', 'RSA'], {
        cwd: work,
      }),
    );
    outputOf(runJdkTool('jarsigner', [...store, 'a.jar', 's'], { cwd: work }));
    outputOf(runJdkTool('jar', ['xf', '../a.jar'], { cwd: join(work, 'out') }));
    const signed = readFiles(join(work, 'out'));
    for (const name of ['S.SF', 'S.RSA', 'MANIFEST.MF']) await withEntryMutated(signed, `META-INF/${name}`);
  });

  it.each([
    [
      'app.war',
      zip({ ...under('WEB-INF/lib', { 'a.jar': jar({ classes: ['w.W'] }) }), 'WEB-INF/web.xml': '<web-app/>' }),
    ],
    ['boot.jar', jar({ files: under('BOOT-INF/lib', { 'a.jar': jar({ classes: ['w.W'] }) }) }, { stored: true })],
    [
      'app.ear',
      zip({ 'app.war': zip(under('WEB-INF/lib', { 'a.jar': jar({ classes: ['w.W'] }) })) }, { stored: true }),
    ],
  ])('%s', (name, original) =>
    forMutationsOf(original, async (bytes) => {
      const report = await audit({ [name]: bytes });
      expect(classCountOf(report, 'other.jar')).toBe(3);
    }),
  );

  it('argfiles', () =>
    forMutationsOf('# start\n-Xmx1g -Da=b -cp "sound.jar:\\\n  other.jar" a.A\n', async (bytes) => {
      writeFiles(cwd, { args: bytes });
      // A path that an edit made absolute must not lead out of the test's folder.
      fc.pre(!/[/.\\]/.test(bytes.toString().replace(/\.jar|a\.A|\\\n/g, '')));
      const outcome = await analyze({ cwd, inputs: ['@args'] }).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(JarclashError);
      else expect(outcome.classpath.length).toBeGreaterThan(0);
    }));

  it('stack traces', () =>
    forMutationsOf(TRACE, async (bytes) => {
      const result = await why(bytes, { cwd, inputs: ['sound.jar', 'other.jar'] });
      expect(await render(result)).not.toMatch(CONTROL);
    }));
});
