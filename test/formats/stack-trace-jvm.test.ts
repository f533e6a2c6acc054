import { delimiter } from 'node:path';
import { expect } from 'vitest';
import { parseStackTrace } from '../../src/formats/stack-trace/stack-trace.js';
import { compile, itWith, jar, java, outputOf, tempDir } from '../support/index.js';

const RUN = { owner: 'lib.Lib', member: 'run', parameters: ['int', 'java.lang.String[]'] };
const DESCRIPTOR = '(I[Ljava/lang/String;)V';
const CALL = `invokestatic lib.Lib.run${DESCRIPTOR}`;
const BY_MAIN = { owner: 'lib.Lib', other: 'app.Main' };
const BY_SUB = { owner: 'lib.Lib', other: 'lib.Sub' };
const NEW_SUB = 'new lib.Sub';
const lib = (spec) => ({ name: 'lib.Lib', ...spec });
const sub = (spec) => ({ name: 'lib.Sub', ...spec });
const API = lib({ modifiers: 'interface', methods: [`abstract run${DESCRIPTOR}`] });
const [ICCE, ACCESS] = ['IncompatibleClassChangeError', 'IllegalAccessError'];

/** What app.Main does, the classes beside it, the error, and what the error's message names. */
const CASES = [
  [CALL, [lib()], 'NoSuchMethodError', { ...RUN, frames: ['app.Main', 'Probe'] }],
  ['new lib.Lib(J)V', [lib()], 'NoSuchMethodError', { owner: 'lib.Lib', member: '<init>', parameters: ['long'] }],
  [
    'new lib.Lib',
    [lib({ methods: ['<init>(J)V'] })],
    'NoSuchMethodError',
    { ...RUN, member: '<init>', parameters: [] },
  ],
  ['getstatic lib.Lib.COUNT:I', [lib()], 'NoSuchFieldError', { member: 'COUNT' }],
  ['new lib.Lib', [], 'NoClassDefFoundError', { owner: 'lib.Lib' }],
  ['new lib.Lib', [], 'ClassNotFoundException', { owner: 'lib.Lib' }],
  [
    `invokeinterface lib.Lib.run${DESCRIPTOR} on lib.Sub`,
    [API, sub({ implements: ['lib.Lib'] })],
    'AbstractMethodError',
    { ...RUN, ...BY_SUB },
  ],
  [`invokeinterface lib.Lib.run${DESCRIPTOR} on lib.Sub`, [API, sub()], ICCE, BY_SUB],
  [`invokevirtual lib.Lib.run${DESCRIPTOR}`, [API], ICCE, { owner: 'lib.Lib' }],
  [CALL, [lib({ methods: [`run${DESCRIPTOR}`] })], ICCE, RUN],
  [CALL, [lib({ modifiers: 'interface', methods: [`static run${DESCRIPTOR}`] })], ICCE, RUN],
  ['getstatic lib.Lib.n:I', [lib({ fields: ['n:I'] })], ICCE, { owner: 'lib.Lib', member: 'n' }],
  [NEW_SUB, [API, sub({ extends: 'lib.Lib' })], ICCE, BY_SUB],
  [NEW_SUB, [lib(), sub({ implements: ['lib.Lib'] })], ICCE, BY_SUB],
  [NEW_SUB, [lib({ modifiers: 'final' }), sub({ extends: 'lib.Lib' })], ICCE, BY_SUB],
  [NEW_SUB, [lib({ java: 17, permits: ['lib.Only'] }), sub({ extends: 'lib.Lib' })], ICCE, BY_SUB],
  [
    NEW_SUB,
    [lib({ methods: [`final run${DESCRIPTOR}`] }), sub({ extends: 'lib.Lib', methods: [`run${DESCRIPTOR}`] })],
    ICCE,
    { ...RUN, ...BY_SUB },
  ],
  [CALL, [lib({ methods: [`private static run${DESCRIPTOR}`] })], ACCESS, { ...RUN, ...BY_MAIN }],
  ['getstatic lib.Lib.n:I', [lib({ fields: ['package static n:I'] })], ACCESS, { ...BY_MAIN, member: 'n' }],
  ['putstatic lib.Lib.n:I', [lib({ fields: ['static final n:I'] })], ACCESS, { ...BY_MAIN, member: 'n' }],
  ['new lib.Lib', [lib({ modifiers: 'package' })], ACCESS, BY_MAIN],
  [
    'new x.Sub',
    [lib({ modifiers: 'package abstract' }), { name: 'x.Sub', extends: 'lib.Lib' }],
    ACCESS,
    { owner: 'lib.Lib', other: 'x.Sub' },
  ],
  ['ldc sun.nio.ch.Net', [], ACCESS, { owner: 'sun.nio.ch.Net', other: 'app.Main', packageName: 'sun.nio.ch' }],
  ['new lib.Lib', [lib({ modifiers: 'abstract' })], 'InstantiationError', { owner: 'lib.Lib' }],
  ['new lib.Lib', [lib({ java: 99 })], 'UnsupportedClassVersionError', { owner: 'lib.Lib' }],
  [
    'invokevirtual lib.Lib.run()V on lib.Sub',
    [lib({ methods: ['run()V'] }), sub()],
    'VerifyError',
    { owner: 'lib.Sub', other: 'lib.Lib', frames: ['app.Main', 'Probe'] },
  ],
  ['new java.foo.X', ['java.foo.X'], 'SecurityException', { packageName: 'java.foo' }],
];

const PROBE = `import java.net.*;
public class Probe {
  public static void main(String[] jars) throws Exception {
    for (String jar : jars) {
      try {
        var loader = new URLClassLoader(new URL[] {java.nio.file.Path.of(jar).toUri().toURL()}, null);
        loader.loadClass("app.Main").getMethod("main", String[].class).invoke(null, (Object) jars);
      } catch (Throwable e) {
        (e instanceof java.lang.reflect.InvocationTargetException ? e.getCause() : e).printStackTrace(System.out);
      }
      System.out.println("====");
    }
  }
}`;

const OTHERS = `import java.net.*;
public class Others {
  interface Action { void run() throws Exception; }
  public interface Plugin {}
  static class Broken { static int n = 1 / "".length(); }
  static class Twice extends ClassLoader { void define(byte[] b) { defineClass("a.One", b, 0, b.length); } }
  static void show(Action action) { try { action.run(); } catch (Throwable e) { e.printStackTrace(System.out); } }
  public static void main(String[] args) {
    for (int i = 0; i < 2; i++) show(() -> Broken.n++);
    show(() -> { Plugin plugin = (Plugin) (Object) new Others(); });
    show(() -> java.util.ServiceLoader.load(Plugin.class).findFirst());
    show(() -> javax.xml.parsers.SAXParserFactory.newInstance("x.Parser", null));
    show(() -> { Class.forName("a.One"); Class.forName("a.Two"); });
    show(() -> { byte[] b = Others.class.getResourceAsStream("/a/One.class").readAllBytes();
      Twice loader = new Twice(); loader.define(b); loader.define(b); });
  }
}`;

for (const jdk of [17, 25]) {
  const tools = ['jdk17', `jdk${jdk}`];

  itWith(tools, `reads the linkage errors of JDK ${jdk}`, () => {
    const jars = CASES.map(([call, classes], at) => [
      `${at}.jar`,
      jar({ classes: [{ name: 'app.Main', calls: [call] }, ...classes] }),
    ]);
    const args = ['-cp', compile({ Probe: PROBE }).directory, 'Probe', ...jars.map(([name]) => name)];
    const traces = outputOf(java(args, { cwd: tempDir(Object.fromEntries(jars)), jdk })).split('====');
    for (const [at, [, , type, expected]] of CASES.entries()) {
      const error = parseStackTrace(traces[at]).find((found) => found.type === type);
      expect.soft(error, traces[at]).toMatchObject(expected);
    }
    expect(parseStackTrace(traces[3])[0].owner).toBe(jdk < 21 ? undefined : 'lib.Lib');
  });

  itWith(tools, `reads the loader, provider and module errors of JDK ${jdk}`, () => {
    const cwd = tempDir({
      'one.jar': jar({ classes: ['a.One'], manifest: { Sealed: 'true' } }),
      'two.jar': jar({ classes: ['a.Two'] }),
      'META-INF/services/Others$Plugin': 'x.Absent',
    });
    const classPath = [compile({ Others: OTHERS }).directory, 'one.jar', 'two.jar', '.'].join(delimiter);
    expect(parseStackTrace(outputOf(java(['-cp', classPath, 'Others'], { cwd, jdk })))).toMatchObject([
      { type: 'NoClassDefFoundError', owner: 'Others$Broken', initializerFailed: true, frames: ['Others'] },
      { type: 'ClassCastException', owner: 'Others$Plugin', other: 'Others' },
      { type: 'ServiceConfigurationError', owner: 'Others$Plugin', other: 'x.Absent' },
      { type: 'FactoryConfigurationError', owner: 'x.Parser', frames: ['Others'] },
      { type: 'ClassNotFoundException', owner: 'x.Parser' },
      { type: 'SecurityException', packageName: 'a' },
      { type: 'LinkageError', owner: 'a.One' },
    ]);

    const startWith = (...args) => parseStackTrace(java(['-p', cwd, ...args, '-version'], { jdk }).stdout);
    expect(startWith('--add-modules=one')).toMatchObject([{ type: 'ResolutionException', packageName: 'a' }]);
    expect(startWith('--add-modules=x')).toMatchObject([{ type: 'FindException', message: 'Module x not found' }]);
  });
}
