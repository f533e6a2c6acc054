import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { fetchJars } from '../../scripts/lib/maven.js';
import { REFUSED_OPTIONS } from '../../src/conventions/jdk-changes.js';
import { analyze, render, upgrade, why } from '../../src/index.js';
import { compile, describeWith, jar, java, outputOf, readFiles, runJdkTool, tempDir, under } from '../support/index.js';

const OPEN_LANG = '--add-opens=java.base/java.lang=ALL-UNNAMED';
const DEFINE = 'ClassLoader.class.getDeclaredMethod("findLoadedClass", String.class)';
const ACTION = `java.security.AccessController.doPrivileged(new java.security.PrivilegedExceptionAction<Object>() {
  public Object run() throws Exception { ${DEFINE}.setAccessible(true); return null; } })`;

interface Case {
  /** The body of a library's `run`, which the application calls, and the library's other members. */
  code: string;
  members?: string;
  to?: number;
  /** Absent where it keeps working. */
  throws?: RegExp;
  flags?: string[];
}

const CASES: Record<string, Case> = {
  AClosedPackage: {
    code: 'new sun.security.x509.X500Name("CN=a");',
    throws: /IllegalAccessError/,
    flags: ['--add-exports=java.base/sun.security.x509=ALL-UNNAMED'],
  },
  AClosedPackageBehindAChoice: {
    code: 'if (Boolean.getBoolean("native")) new sun.security.x509.X500Name("CN=a");',
    flags: ['--add-exports=java.base/sun.security.x509=ALL-UNNAMED'],
  },
  AClosedPackageInASingleton: {
    code: 'if (!Boolean.getBoolean("off")) One.INSTANCE.toString();',
    members:
      'static class One { static final One INSTANCE = new One(); One() { sun.nio.ch.DirectBuffer.class.getName(); } }',
    throws: /IllegalAccessError/,
    flags: ['--add-exports=java.base/sun.nio.ch=ALL-UNNAMED'],
  },
  AClosedSupertypeOfAnExportedClass: {
    code: '((sun.nio.ch.DirectBuffer) java.nio.ByteBuffer.allocateDirect(1)).address();',
    to: 21,
    throws: /IllegalAccessError/,
    flags: ['--add-exports=java.base/sun.nio.ch=ALL-UNNAMED'],
  },
  AClosedPackageOn11: { code: 'new sun.security.x509.X500Name("CN=a");', to: 11 },
  AClosedPackageWithAFallback: { code: 'try { new sun.security.x509.X500Name("CN=a"); } catch (LinkageError e) {}' },
  AnInternalThatIsGone: { code: 'new sun.misc.BASE64Encoder();', to: 11, throws: /NoClassDefFoundError/ },
  AnInternalThatIsProbedFor: {
    code: 'try { Class.forName("sun.misc.BASE64Encoder"); } catch (ClassNotFoundException e) { return; } new sun.misc.BASE64Encoder();',
  },
  UnderASecurityManagerOnly: {
    code: 'if (SECURE) new sun.security.x509.X500Name("CN=a");',
    members: 'static final boolean SECURE = System.getSecurityManager() != null;',
  },
  BehindAVersionAsAFloat: {
    code: 'if (isOld()) new sun.security.x509.X500Name("CN=a");',
    members:
      'static final float VERSION = Float.parseFloat(System.getProperty("java.class.version")); static boolean isOld() { return VERSION <= 52; }',
  },
  Unsafe: { code: 'sun.misc.Unsafe.class.getDeclaredField("theUnsafe").setAccessible(true);' },
  APrivateField: {
    code: 'try { Class.forName("java.lang.String").getDeclaredField("value").setAccessible(true); } catch (NoSuchFieldException e) {}',
    throws: /InaccessibleObjectException/,
    flags: [OPEN_LANG],
  },
  APublicMethod: { code: 'String.class.getDeclaredMethod("length").setAccessible(true);' },
  EachFieldByAHelper: {
    code: 'open(java.util.TreeMap.class);',
    members:
      'static void open(Class<?> type) { for (java.lang.reflect.Field each : type.getDeclaredFields()) each.setAccessible(true); }',
    throws: /InaccessibleObjectException/,
    flags: ['--add-opens=java.base/java.util=ALL-UNNAMED'],
  },
  AClassThatASubclassGives: {
    code: 'new Maps();',
    members: `static class Maps extends Copier { Maps() { super(java.util.TreeMap.class); } }
      static class Copier { final Class<?> type; Copier(Class<?> type) { this.type = type; prepare(); } private void prepare() { Fields.open(type); } }
      static class Fields { static void open(Class<?> type) { for (java.lang.reflect.Field each : type.getDeclaredFields()) each.setAccessible(true); } }`,
    throws: /InaccessibleObjectException/,
    flags: ['--add-opens=java.base/java.util=ALL-UNNAMED'],
  },
  AMemberInAStaticField: {
    code: 'method.setAccessible(true);',
    members: `private static java.lang.reflect.Method method; static { java.security.AccessController.doPrivileged(new java.security.PrivilegedAction<Object>() {
      public Object run() { try { method = ${DEFINE}; return null; } catch (NoSuchMethodException e) { throw new IllegalStateException(e); } } }); }`,
    throws: /InaccessibleObjectException/,
    flags: [OPEN_LANG],
  },
  AMemberOfAnotherVendor: {
    code: 'try { java.io.ObjectInputStream.class.getDeclaredMethod("newInstance").setAccessible(true); } catch (NoSuchMethodException e) {}',
  },
  AHelperWithAFallback: {
    code: `open(${DEFINE});`,
    members:
      'static boolean open(java.lang.reflect.Method method) { try { method.setAccessible(true); return true; } catch (RuntimeException e) { return false; } }',
  },
  ReflectionWithAFallback: {
    code: `try { ${DEFINE}.setAccessible(true); } catch (Exception e) { System.out.println(); }`,
  },
  ReflectionThatIsWrapped: {
    code: `try { ${DEFINE}.setAccessible(true); } catch (Exception e) { throw new IllegalStateException(e); }`,
    throws: /InaccessibleObjectException/,
    flags: [OPEN_LANG],
  },
  AnActionWithAFallback: { code: `try { ${ACTION}; } catch (RuntimeException e) { System.out.println(); }` },
  AnErrorThatIsThrownLater: {
    code: 'if (FAILURE != null) throw new IllegalStateException(FAILURE);',
    members: `static final Throwable FAILURE; static { Throwable failure = null; try { ${ACTION}; } catch (Throwable t) { failure = t; } FAILURE = failure; }`,
    throws: /InaccessibleObjectException/,
    flags: [OPEN_LANG],
  },
  TheModifiersOfAField: {
    code: 'java.lang.reflect.Field.class.getDeclaredField("modifiers").setAccessible(true);',
    throws: /NoSuchFieldException: modifiers/,
  },
  TheModifiersOfAFieldWithAFallback: {
    code: 'try { java.lang.reflect.Field.class.getDeclaredField("modifiers").setAccessible(true); } catch (ReflectiveOperationException e) {}',
  },
  ACastOfTheSystemLoader: {
    code: '((java.net.URLClassLoader) ClassLoader.getSystemClassLoader()).getURLs();',
    to: 11,
    throws: /ClassCastException/,
  },
  ACastAfterATest: {
    code: 'ClassLoader loader = ClassLoader.getSystemClassLoader(); if (loader instanceof java.net.URLClassLoader) ((java.net.URLClassLoader) loader).getURLs();',
  },
  StoppingAThread: { code: 'new Thread().stop();', to: 21, throws: /UnsupportedOperationException/ },
  StoppingAThreadOn17: { code: 'new Thread().stop();' },
  ASecurityManager: {
    code: 'System.setSecurityManager(new SecurityManager() { public void checkPermission(java.security.Permission p) {} });',
    to: 21,
    throws: /UnsupportedOperationException/,
    flags: ['-Djava.security.manager=allow'],
  },
  ASecurityManagerOn25: {
    code: 'System.setSecurityManager(new SecurityManager() { public void checkPermission(java.security.Permission p) {} });',
    to: 25,
    throws: /UnsupportedOperationException/,
  },
  JavaScript: {
    code: 'new javax.script.ScriptEngineManager().getEngineByName("nashorn").eval("1");',
    throws: /NullPointerException/,
  },
  JavaScriptOn11: { code: 'new javax.script.ScriptEngineManager().getEngineByName("nashorn").eval("1");', to: 11 },
};

describeWith(['jdk8', 'jdk11', 'jdk17', 'jdk21', 'jdk25'], 'a move from Java 8', () => {
  let classes: Record<string, Buffer>;

  beforeAll(() => {
    const sources = Object.entries(CASES).flatMap(([name, { code, members = '' }]) => [
      [
        `${name}.java`,
        `package lib; public class ${name} { ${members} public static void run() throws Exception { ${code} } }`,
      ],
      [
        `Run${name}.java`,
        `package app; public class Run${name} { public static void main(String[] a) throws Exception { lib.${name}.run(); } }`,
      ],
    ]);
    const cwd = tempDir({ ...Object.fromEntries(sources), 'out/.keep': '' });
    // Only Java 8's own compiler sees its internals.
    outputOf(runJdkTool('javac', ['-nowarn', '-d', 'out', ...sources.map(([file]) => file)], { cwd, jdk: 8 }));
    classes = readFiles(join(cwd, 'out'));
  });

  function staged(name: string) {
    const having = (test: RegExp) => Object.fromEntries(Object.entries(classes).filter(([path]) => test.test(path)));
    const cwd = tempDir({
      ...under('classes', having(new RegExp(`^app/Run${name}\\.`))),
      'lib.jar': jar({ files: having(/^lib\//) }),
    });
    const start = (jdk: number, flags: string[] = []) =>
      java([...flags, '-cp', `classes${delimiter}lib.jar`, `app.Run${name}`], { cwd, jdk });
    return { options: { cwd, inputs: ['classes', 'lib.jar'] }, start };
  }

  it.each(Object.entries(CASES))('with %s goes as on the JVM', async (name, { to = 17, throws, flags = [] }) => {
    const { options, start } = staged(name);
    outputOf(start(8));
    const result = await upgrade({ ...options, from: 8, to });
    expect(result.flags.map(({ flag }) => flag)).toEqual(flags);
    expect([result.passed, (await analyze({ ...options, java: to })).passed]).toEqual([!throws, !throws]);
    if (throws) expect(start(to).stderr).toMatch(throws);
    else outputOf(start(to));
    if (flags.length > 0) outputOf(start(to, flags));
  });

  it('needs no flag that an argfile has, and an export opens nothing', async () => {
    const { options } = staged('APrivateField');
    const passesWith = async (flag: string) => {
      writeFileSync(join(options.cwd, 'args'), `${flag} -cp classes${delimiter}lib.jar app.Main`);
      return (await upgrade({ ...options, inputs: ['@args'], from: 8, to: 17 })).passed;
    };
    expect([await passesWith(OPEN_LANG), await passesWith(OPEN_LANG.replace('opens=', 'exports '))]).toEqual([
      true,
      false,
    ]);
  });

  it('reports a lifecycle annotation that the JVM drops without a word', async () => {
    const cwd = tempDir({
      'Bean.java': `public class Bean { @javax.annotation.PostConstruct public void start() {}
        public static void main(String[] a) throws Exception { System.out.print(Bean.class.getMethod("start").getAnnotations().length); } }`,
      'classes/': '',
    });
    outputOf(runJdkTool('javac', ['-d', 'classes', 'Bean.java'], { cwd, jdk: 8 }));
    expect([8, 11].map((jdk) => outputOf(java(['-cp', 'classes', 'Bean'], { cwd, jdk })))).toEqual(['1', '0']);
    expect(await upgrade({ cwd, inputs: ['classes'], from: 8, to: 11 })).toMatchObject({
      passed: false,
      apis: [{ name: 'Common annotations' }],
    });
  });

  it('leaves out what was broken before', async () => {
    expect(await upgrade({ ...staged('APrivateField').options, from: 17, to: 21 })).toMatchObject({
      passed: true,
      flags: [],
    });
  });

  it.each([
    ['APrivateField', OPEN_LANG],
    ['AClosedPackage', '--add-exports=java.base/sun.security.x509=ALL-UNNAMED'],
  ])('has `why` give the flag for the trace of %s', async (name, flag) => {
    const { options, start } = staged(name);
    const trace = start(17).stderr;
    for (const inputs of [options.inputs, ['classes']]) {
      const result = await why(trace, { ...options, inputs });
      expect(await render(result, 'text', { width: 400 })).toContain(flag);
      expect(result.explained).toBe(true);
    }
  });

  it('names each option with which the JVM does not start, from the release that refuses it', async () => {
    const samples =
      `-XX:+PrintGCDateStamps -XX:+UseParNewGC -Xbootclasspath/p:a -Djava.ext.dirs=a --add-modules=java.xml.bind
      -XX:MaxPermSize=64m -XX:+CMSClassUnloadingEnabled -XX:+AggressiveOpts -XX:+UseBiasedLocking -XX:MaxRAMFraction=2
      -Djava.security.manager=allow`.split(/\s+/);
    expect(samples.map((flag) => REFUSED_OPTIONS.findIndex(({ option }) => option.test(flag)))).toEqual([
      ...REFUSED_OPTIONS.keys(),
    ]);
    const { options } = staged('Unsafe');
    writeFileSync(join(options.cwd, 'args'), `${samples.join(' ')} -cp classes${delimiter}lib.jar app.Main`);
    for (const to of [17, 21, 25]) {
      const { refusedFlags } = await upgrade({ ...options, inputs: ['@args'], from: 8, to });
      const refused = samples.filter((flag) => java([flag, '-version'], { jdk: to }).status !== 0);
      expect(refusedFlags.map(({ flag }) => flag)).toEqual(refused);
    }
  });
});

describeWith(['jdk8', 'jdk17', 'maven'], 'a serializer that opens the fields of what it is given', () => {
  const [GSON, OPEN_TIME] = ['com.google.code.gson:gson:2.8.5', '--add-opens=java.base/java.time=ALL-UNNAMED'];
  const PLAIN = 'new com.google.gson.Gson()';
  const ADAPTED = `new com.google.gson.GsonBuilder().registerTypeAdapter(java.time.LocalDate.class,
    (com.google.gson.JsonSerializer<Object>) (day, type, context) -> new com.google.gson.JsonPrimitive("")).create()`;
  const DAY = 'java.time.LocalDate day = java.time.LocalDate.of(2020, 1, 1);';
  it.each([
    ['a date of java.time', DAY, PLAIN, [OPEN_TIME]],
    ['one in the class of a field', `static class Line { ${DAY} } Line line = new Line();`, PLAIN, [OPEN_TIME]],
    ['one that is transient', `transient ${DAY}`, PLAIN, []],
    ['one with an adapter', DAY, ADAPTED, []],
    ['types that it knows', 'java.util.Date day = new java.util.Date(); java.util.ArrayList<String> names;', PLAIN, []],
  ])('needs the flags that the JVM does for %s', async (_, fields, gson, flags) => {
    const classPath = fetchJars([GSON]);
    const source = `package app; public class Main { static class Order { ${fields} }
      public static void main(String[] a) { ${gson}.toJson(new Order()); } }`;
    const inputs = [compile({ 'app.Main': source }, { release: 8, classPath }).directory, ...classPath];
    const start = (jdk: number, more: string[] = []) =>
      java([...more, '-cp', inputs.join(delimiter), 'app.Main'], { jdk });
    expect([start(8), start(17), start(17, flags)].map(({ status }) => status)).toEqual([0, flags.length, 0]);
    expect((await upgrade({ inputs, from: 8, to: 17 })).flags).toMatchObject(flags.map((flag) => ({ flag })));
  });
});

describeWith(['jdk17', 'maven'], 'a reader of class files', () => {
  it.each([
    [8, 'warning'],
    [17, 'error'],
  ])('that is too old is named with its limit, where own code is built for Java %i', async (release, severity) => {
    const [asm] = fetchJars(['org.ow2.asm:asm:7.0']);
    const source =
      'package app; public class Main { public static void main(String[] a) throws Exception { new org.objectweb.asm.ClassReader("java.lang.String"); } }';
    const { directory } = compile({ 'app.Main': source }, { release, classPath: [asm] });
    const options = { inputs: [directory, asm] };
    const { stderr } = java(['-cp', options.inputs.join(delimiter), 'app.Main']);
    expect(stderr).toContain('Unsupported class file major version 61');
    const { libraries } = await upgrade({ ...options, from: 8, to: 17 });
    expect(libraries).toMatchObject([
      { severity, jar: expect.stringContaining('asm-7.0.jar'), reason: expect.stringContaining('up to Java 12') },
    ]);
    expect(await render(await why(stderr, options), 'text', { width: 400 })).toMatch(
      /too old for the classes.*Raise /s,
    );
  });
});

describeWith(['jdk17'], "a library's reflection on a closed package, behind a choice", () => {
  it('is a warning only for a Java that was asked for', async () => {
    const lib = compile({
      'lib.Lib': `package lib; public class Lib { public static void run() throws Exception {
        if (System.getProperty("java.vm.name").startsWith("Dalvik")) ${DEFINE}.setAccessible(true); } }`,
    }).directory;
    const main =
      'package app; public class Main { public static void main(String[] a) throws Exception { lib.Lib.run(); } }';
    const { directory } = compile({ 'app.Main': main }, { classPath: [lib] });
    const cwd = tempDir({ 'lib.jar': jar({ files: readFiles(lib) }) });
    const inputs = [directory, join(cwd, 'lib.jar')];
    outputOf(java(['-cp', inputs.join(delimiter), 'app.Main']));
    const severities = async (options) =>
      (await analyze({ inputs, ...options })).findings.map(({ severity }) => severity);
    expect([await severities({}), await severities({ java: 17 })]).toEqual([[], ['warning']]);
  });
});
