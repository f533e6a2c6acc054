import { describe, expect, it } from 'vitest';
import { render, type ScanOptions, why } from '../../src/index.js';
import { runMains } from '../linkage/run-mains.js';
import { type ClassSpec, compileAll, itWith, jar, jarclash, jarclashJson, tempDir } from '../support/index.js';

const RUN = 'run(ILjava/lang/String;)V';
const main = (...calls: string[]): ClassSpec => ({ name: 'app.Main', calls });
const sub = (spec: Partial<ClassSpec>): ClassSpec => ({ name: 'app.Sub', ...spec });
const lib = (spec: Partial<ClassSpec> = {}): ClassSpec => ({ name: 'lib.Lib', ...spec });
const traceOf = (error: string, ...frames: string[]): string =>
  [`java.lang.${error}`, ...frames.map((name) => `\tat ${name}.go(Source.java:7)`)].join('\n');

function stage(app: ClassSpec[], library: ClassSpec[]): string {
  return tempDir({
    'lib/app.jar': jar({ classes: app }),
    'lib/lib-2.0.jar': jar({ classes: ['lib.Other', ...library] }),
  });
}

async function ask(trace: string, cwd: string, options: ScanOptions = {}) {
  const result = await why(trace, { inputs: ['lib'], cwd, ...options });
  return { ...result, text: (await render(result, 'text', { width: 400 })) as string };
}

const BOTH = ['lib/app.jar', 'lib/lib-2.0.jar'];
const CALLER = [main(`invokestatic lib.Lib.${RUN}`)];
const FITTING = [lib({ methods: [`static ${RUN}`] })];
const MISSING = "NoSuchMethodError: 'void lib.Lib.run(int, java.lang.String)'";

describe('the wordings of Java 8', () => {
  const api = lib({ modifiers: 'interface', methods: [`abstract ${RUN}`] });
  // biome-ignore format: a table of the error, the application, the library that breaks it and one that does not
  const rows: [string, ClassSpec[], ClassSpec, ClassSpec][] = [
    [`NoSuchMethodError: lib.Lib.${RUN}`, CALLER, lib(), FITTING[0]],
    ['NoSuchMethodError: lib.Lib: method <init>()V not found', [main('new lib.Lib')], lib({ methods: ['<init>(I)V'] }), lib()],
    ['NoSuchFieldError: n', [main('getstatic lib.Lib.n:I')], lib(), lib({ fields: ['static n:I'] })],
    [`IllegalAccessError: tried to access method lib.Lib.${RUN} from class app.Main`, CALLER, lib({ methods: [`private static ${RUN}`] }), FITTING[0]],
    ['IllegalAccessError: tried to access field lib.Lib.n from class app.Main', [main('getstatic lib.Lib.n:I')], lib({ fields: ['package static n:I'] }), lib({ fields: ['static n:I'] })],
    ['IllegalAccessError: tried to access class lib.Lib from class app.Main', [main('ldc lib.Lib')], lib({ modifiers: 'package' }), lib()],
    [`IncompatibleClassChangeError: Expected static method lib.Lib.${RUN}`, CALLER, lib({ methods: [RUN] }), FITTING[0]],
    ['IncompatibleClassChangeError: Implementing class', [sub({ implements: ['lib.Lib'] })], lib(), lib({ modifiers: 'interface' })],
    ['VerifyError: Cannot inherit from final class', [sub({ extends: 'lib.Lib' })], lib({ modifiers: 'final' }), lib()],
    [`VerifyError: class app.Sub overrides final method run.${RUN.slice(3)}`, [sub({ extends: 'lib.Lib', methods: [RUN] })], lib({ methods: [`final ${RUN}`] }), lib()],
    [`AbstractMethodError: app.Sub.${RUN}`, [sub({ implements: ['lib.Lib'] })], api, lib({ modifiers: 'interface' })],
    [`AbstractMethodError: app.Low.${RUN}`, [sub({ implements: ['lib.Lib'] }), { name: 'app.Low', extends: 'app.Sub' }], api, lib({ modifiers: 'interface' })],
    [`BootstrapMethodError: java.lang.NoSuchMethodError: lib.Lib.${RUN}`, CALLER, lib(), FITTING[0]],
  ];

  it.each(rows)('%s', async (error, app, broken, healthy) => {
    for (const java of [8, undefined]) {
      const { errors } = await ask(traceOf(error, 'app.Main'), stage(app, [broken]), { java });
      expect(errors).toMatchObject([{ explained: true, jars: BOTH, references: [{ owner: 'lib.Lib' }] }]);
    }
    expect((await ask(traceOf(error, 'app.Main'), stage(app, [healthy]))).explained).toBe(false);
  });
});

describe('a whole log', () => {
  const chain = [
    'org.springframework.beans.factory.BeanCreationException: Error creating bean with name "shop"',
    '\tat org.springframework.Factory.create(Factory.java:1)',
    'Caused by: java.lang.reflect.InvocationTargetException: null',
    '\t... 12 common frames omitted',
    `Caused by: ${traceOf(MISSING, 'app.Main')}`,
  ].join('\n');
  const prefixed = (prefix: string): string => chain.replace(/^/gm, prefix);

  it.each([
    ['a chain of causes', chain],
    ['a prefix on each line', prefixed('2026-03-01T10:00:00.123Z shop-1 | ERROR [main] ')],
    ['colours and Windows line ends', prefixed('\x1b[31m').replaceAll('\n', '\x1b[0m\r\n')],
    ['JSON lines', JSON.stringify({ level: 'ERROR', stack_trace: chain })],
    ['the same error many times', `${chain}\nINFO retrying\n`.repeat(50)],
    ["SLF4J's warning before it", `SLF4J(W): No SLF4J providers were found.\n${chain}`],
  ])('with %s', async (_, log) => {
    expect((await ask(log, stage(CALLER, [lib()]))).errors).toMatchObject([{ explained: true, jars: BOTH }]);
  });

  it('is read from a file or stdin, in UTF-8 or UTF-16', () => {
    const cwd = stage(CALLER, [lib()]);
    const utf16 = Buffer.from(`\uFEFF${chain}`, 'utf16le');
    const expected = jarclashJson(['why', '-', 'lib'], { cwd, input: chain }).json;
    expect(expected.errors).toMatchObject([{ explained: true, jars: BOTH }]);
    expect(jarclashJson(['why', '-', 'lib'], { cwd, input: Buffer.from(utf16).swap16() }).json).toEqual(expected);
    expect(jarclashJson(['why', `${tempDir({ log: utf16 })}/log`, 'lib'], { cwd }).json).toEqual(expected);
    expect(jarclash(['why', 'absent.log', 'lib'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('absent.log'),
    });
  });

  it('puts what is explained first, and counts it', async () => {
    const { text } = await ask(`${traceOf('NoSuchFieldError: other', 'x.Y')}\n${chain}`, stage(CALLER, [lib()]));
    expect(text).toMatch(/explains 1 of the 2 errors.*found +NoSuchMethodError.*unknown +NoSuchFieldError/s);
  });

  it('says so if it has no error', async () => {
    const { errors, text } = await ask('INFO started', stage(CALLER, [lib()]));
    expect(errors).toEqual([]);
    expect(text).toContain('recognizes no Java error');
  });
});

describe('NoSuchFieldError: Companion', () => {
  const reader = (name: string, owner: string): ClassSpec => ({
    name,
    methods: [{ method: 'static <clinit>()V', calls: [`getstatic ${owner}.Companion:Ljava/lang/Object;`] }],
  });
  const cwd = () => stage([reader('app.One', 'lib.Lib'), reader('app.Two', 'lib.Other')], [lib()]);
  const thrown = traceOf('NoSuchFieldError: Companion', 'app.Two', 'app.One');
  const later = traceOf('NoClassDefFoundError: Could not initialize class app.Two', 'app.One');

  it.each([
    ['the top frame', thrown],
    ['the class that later cannot be initialized', later],
    ['the first error, of which the later one is an echo', `${thrown}\n${later}`],
  ])('gets its owner from %s', async (_, trace) => {
    expect((await ask(trace, cwd())).errors).toMatchObject([{ references: [{ from: 'app.Two', owner: 'lib.Other' }] }]);
  });

  it('is not pinned on code that the frames do not show', async () => {
    expect((await ask(traceOf('NoSuchFieldError: Companion', 'other.Program'), cwd())).explained).toBe(false);
  });
});

describe('a caller that is not on the class path', () => {
  it('is explained by what the library lacks', async () => {
    const { errors, text } = await ask(traceOf(MISSING, 'plugin.Task'), stage([], [lib()]));
    expect(errors).toMatchObject([{ explained: true, jars: ['lib/lib-2.0.jar'] }]);
    expect(text).toContain('lib.Lib loads from lib-2.0.jar, where it has no such method run');
  });

  it('is explained by a result type that changed', async () => {
    const changed = lib({ methods: ['static run(ILjava/lang/String;)I'] });
    for (const error of [MISSING, `NoSuchMethodError: lib.Lib.${RUN}`])
      expect((await ask(traceOf(error, 'plugin.Task'), stage([], [changed]))).explained, error).toBe(true);
  });

  it('is not explained where the library has the member', async () => {
    const { explained, text } = await ask(traceOf(MISSING, 'plugin.Task'), stage([], FITTING));
    expect(explained).toBe(false);
    expect(text).toMatch(/is not known to explain.*loads from lib-2\.0\.jar, and has that member.*--provided/s);
  });

  it("is not explained by the absence of another program's class", async () => {
    const trace = traceOf('NoClassDefFoundError: far/Away', 'other.Program');
    expect((await ask(trace, stage(CALLER, FITTING))).explained).toBe(false);
  });
});

itWith('jdk17', 'explains a lost supertype, which only the verifier or a call notices', async () => {
  const types = {
    'lib.Base': 'package lib; public class Base {}',
    'lib.Api': 'package lib; public interface Api { default void run() {} }',
  };
  const program = (body: string) => ({
    uses: ['v1'],
    sources: {
      'app.Main': `package app; import lib.*; public class Main { static Base base; public static void main(String[] args) { ${body} } }`,
    },
  });
  const { v1, v2, ...apps } = compileAll({
    v1: { sources: { ...types, 'lib.Lib': 'package lib; public class Lib extends Base implements Api {}' } },
    v2: { sources: { ...types, 'lib.Lib': 'package lib; public class Lib {}' } },
    assigns: program('base = new Lib();'),
    calls: program('Api it = new Lib(); it.run();'),
  });
  const pathsOf = (library) => Object.values(apps).map((app) => [app.directory, library.directory]);
  for (const [index, trace] of runMains(pathsOf(v2)).entries()) {
    const { errors } = await why(trace, { inputs: pathsOf(v2)[index] });
    expect(errors, trace).toMatchObject([
      { explained: true, reason: expect.stringMatching(/for lib\.Base, .* supertypes|is no lib\.Api\./) },
    ]);
    expect((await why(trace, { inputs: pathsOf(v1)[index] })).explained).toBe(false);
  }
});

describe('the Java that wrote the trace', () => {
  const flip = 'java.nio.ByteBuffer.flip()Ljava/nio/ByteBuffer;';
  const tooNew =
    'UnsupportedClassVersionError: lib/Lib has been compiled by a more recent version of the Java Runtime (class file version 61.0), this version of the Java Runtime only recognizes class file versions up to 55.0';

  it('is taken from an UnsupportedClassVersionError, unless --java says otherwise', async () => {
    const cwd = stage([], [lib({ java: 17 })]);
    expect(await ask(traceOf(tooNew), cwd)).toMatchObject({
      java: 11,
      errors: [{ findings: [{ rule: 'class-version' }] }],
    });
    expect(await ask(traceOf(tooNew), cwd, { java: 17 })).toMatchObject({ java: 17, explained: false });
  });

  it("is taken from Java 8's wording of a method that its JDK lacks", async () => {
    const result = await ask(
      traceOf(`NoSuchMethodError: ${flip}`, 'app.Main'),
      stage([main(`invokevirtual ${flip}`)], []),
    );
    expect(result).toMatchObject({ java: 8, errors: [{ explained: true, jars: ['lib/app.jar'] }] });
    expect(result.text).toMatch(/from Java 8.*Fix: Use a release of app\.jar for this Java/s);
  });

  it.each([
    ['java.lang.Thread.run(Thread.java:748) ~[na:1.8.0_292]', 8],
    ['java.base/java.lang.Thread.run(Thread.java:829) [?:11.0.2]', 11],
    ['java.base@21.0.1/java.lang.Thread.run(Thread.java:1583)', 21],
    ['app.Main.go(Main.java:1) ~[app.jar:11.0]', 17],
    ['org.apache.catalina.core.StandardHost.start(StandardHost.java:1) ~[na:9.0.65]', 17],
  ])('is taken from the frame %s', async (frame, java) => {
    expect((await ask(`${traceOf(MISSING)}\n\tat ${frame}`, stage(CALLER, FITTING))).java).toBe(java);
  });
});

it('offers no removal that leaves the error in place', async () => {
  const version = (number: string, classes: ClassSpec[]) => jar({ id: `org.acme:lib:${number}`, classes });
  const cwd = tempDir({
    'app.jar': jar({
      classes: [
        {
          ...CALLER[0],
          modifiers: 'package',
          name: 'app.Outer$1',
          calls: undefined,
          methods: [{ method: 'go()V', calls: CALLER[0].calls }],
        },
      ],
    }),
    'lib-2.0.jar': version('2.0', [lib()]),
    'lib-1.0.jar': version('1.0', FITTING),
  });
  const { text } = await ask(traceOf(MISSING, 'app.Outer$1'), cwd, {
    inputs: ['app.jar', 'lib-2.0.jar', 'lib-1.0.jar'],
  });
  expect(text).toMatch(/Fix: (Have lib-1\.0\.jar load before|Remove) lib-2\.0\.jar/);
});

it('blames an XML parser that does not know a JAXP 1.5 property', async () => {
  const factory = 'javax.xml.parsers.DocumentBuilderFactory';
  const parser = jar({
    classes: [{ name: 'old.Factory', extends: factory }],
    files: { [`META-INF/services/${factory}`]: 'old.Factory\n' },
  });
  const trace = traceOf(
    "IllegalArgumentException: Property 'http://javax.xml.XMLConstants/property/accessExternalDTD' is not recognized.",
  );
  expect((await ask(trace, tempDir({ 'lib/parser.jar': parser }))).errors).toMatchObject([
    { jars: ['lib/parser.jar'] },
  ]);
  expect((await ask(trace, stage(CALLER, FITTING))).explained).toBe(false);
});
