import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseStackTrace } from '../../src/formats/stack-trace/stack-trace.js';

const RUN = { owner: 'a.B', member: 'run', parameters: ['int', 'java.lang.String[]'] };
const CALL = 'a.B.run(I[Ljava/lang/String;)V';
const BY_C = { owner: 'a.B', other: 'a.C' };

describe('the wordings of Java 8 and 11, and of containers', () => {
  it.each([
    [`NoSuchMethodError: ${CALL}`, RUN],
    ['NoSuchMethodError: a.B: method <init>()V not found', { owner: 'a.B', member: '<init>', parameters: [] }],
    [
      'NoSuchMethodError: scala.Predef$.$conforms()Lscala/X;',
      { owner: 'scala.Predef$', member: '$conforms', parameters: [] },
    ],
    ['NoSuchFieldError: Companion', { member: 'Companion' }],
    ['NoClassDefFoundError: a/BadException', { owner: 'a.BadException' }],
    ['NoClassDefFoundError: [La/B;', { owner: 'a.B' }],
    ['NoClassDefFoundError: a/B (wrong name: a/C)', BY_C],
    ['NoClassDefFoundError: Could not initialize class a.B', { owner: 'a.B', initializerFailed: true }],
    ['ClassNotFoundException: a.B from [Module "deployment.app.war" from Service Module Loader]', { owner: 'a.B' }],
    ['ClassNotFoundException: Class a.B not found', { owner: 'a.B' }],
    [`AbstractMethodError: ${CALL}`, RUN],
    ['AbstractMethodError: Method a/B.run(I[Ljava/lang/String;)V is abstract', RUN],
    [
      'AbstractMethodError: Receiver class a.C does not define or inherit an implementation of the resolved method abstract run(I[Ljava/lang/String;)V of interface a.B.',
      { ...RUN, ...BY_C },
    ],
    ['IncompatibleClassChangeError: Implementing class', {}],
    ['IncompatibleClassChangeError: Found class a.B, but interface was expected', { owner: 'a.B' }],
    [`IncompatibleClassChangeError: Expecting non-static method ${CALL}`, RUN],
    [`IllegalAccessError: tried to access method ${CALL} from class a.C`, { ...RUN, ...BY_C }],
    ['IllegalAccessError: tried to access field a.B.size from class a.C', { ...BY_C, member: 'size' }],
    ['IllegalAccessError: tried to access class a.B from class a.C', BY_C],
    ['IllegalAccessError: class a.C cannot access its superinterface a.B', BY_C],
    ['VerifyError: class a.C overrides final method run.()V', { other: 'a.C', member: 'run', parameters: [] }],
    ['VerifyError: (class: a/B, method: run signature: (I[Ljava/lang/String;)V) Incompatible argument', RUN],
    [
      'LinkageError: loader constraint violation: when resolving method "a.C.get()La/B;" the class loader (instance of a/L) of the current class, a/D, and the class loader (instance of a/M) for the method\'s defining class, a/C, have different Class objects for the type a/B used in the signature',
      { owner: 'a.B' },
    ],
    ['LinkageError: loader (instance of a/L): attempted  duplicate class definition for name: "a/B"', { owner: 'a.B' }],
    ['UnsupportedClassVersionError: a/B : Unsupported major.minor version 52.0', { owner: 'a.B' }],
    [
      'SecurityException: class "a.b.C"\'s signer information does not match signer information of other classes in the same package',
      { owner: 'a.b.C', packageName: 'a.b' },
    ],
    ["SecurityException: sealing violation: can't seal package a.b: already loaded", { packageName: 'a.b' }],
    ['SecurityException: SHA-256 digest error for a/B.class', { owner: 'a.B' }],
    ['SecurityException: Invalid signature file digest for Manifest main attributes', {}],
    ['ServiceConfigurationError: a.B: Provider a.C not a subtype', BY_C],
    ['FactoryConfigurationError: Provider for class a.B cannot be created', { owner: 'a.B' }],
    ['ClassCastException: a.C cannot be cast to a.B', BY_C],
  ])('%s', (line, subject) => {
    const [type, message] = line.split(/: (.*)/);
    expect(parseStackTrace(`java.lang.${line}`)).toEqual([{ type, message, ...subject, frames: [] }]);
  });
});

describe('a trace inside a log', () => {
  const lines = [
    'java.lang.IllegalStateException: Failed to start',
    '\tat app.Outer.start(Outer.java:3)',
    `Caused by: java.lang.NoSuchMethodError: ${CALL}`,
    '\tat java.base/java.util.Optional.map(Optional.java:260)',
    '\tat app//app.Caller.call(Caller.java:7) ~[app-1.0.jar:1.0]',
    '\tat app.Caller$$Lambda$1/0x0000000800c01000.run(Unknown Source)',
    '\tat sun.reflect.NativeMethodAccessorImpl.invoke0(Native Method)',
    '\tat app.mod@1.0/app.Main.<clinit>(Main.java:1)',
    '\t... 12 more',
    'java.io.IOException: unrelated',
    '\tat app.Later.read(Later.java:9)',
  ];
  const trace = lines.join('\n');

  it.each([
    ['as printed', trace],
    ['with Windows line ends', lines.join('\r\n')],
    ['with prefixes', lines.map((line) => `web-1  | 2024-05-01T10:00:00Z [ERROR] ${line}`).join('\n')],
    ['with colours', lines.map((line) => `\x1b[31m${line}\x1b[0m`).join('\n')],
    ['in a JSON field', JSON.stringify({ level: 'ERROR', stack_trace: trace, thread: 'main' })],
    ['as JSON lines', lines.map((line) => JSON.stringify({ log: `${line}\n`, stream: 'stderr' })).join('\n')],
    ['from syslog', trace.replaceAll('\n', '#012').replaceAll('\t', '#011')],
    ['flattened', lines.slice(0, -2).join(' ')],
    ['repeated', `${trace}\n${trace}`],
    [
      'announced first',
      `threw exception [Failed; nested exception is java.lang.NoSuchMethodError: ${CALL}] with root cause\n${trace}`,
    ],
  ])('is found %s', (_, text) => {
    expect(parseStackTrace(text)).toEqual([
      { type: 'NoSuchMethodError', message: CALL, ...RUN, frames: ['app.Caller', 'app.Main'] },
    ]);
  });

  it('keeps errors in order of appearance, with or without a message', () => {
    const text = `java.lang.NoClassDefFoundError: a/B; nested exception is java.lang.ClassNotFoundException: a.B
      java.lang.AbstractMethodError\n\tat a.C.run(C.java)`;
    expect(parseStackTrace(text).map(({ type, message, frames }) => [type, message, frames])).toEqual([
      ['NoClassDefFoundError', 'a/B', []],
      ['ClassNotFoundException', 'a.B', []],
      ['AbstractMethodError', '', ['a.C']],
    ]);
  });

  it('ignores other exceptions and mere mentions', () => {
    expect(parseStackTrace('Ignoring a ClassNotFoundException\njava.lang.NullPointerException: x')).toEqual([]);
  });

  it('gets through long repetitive lines and random text', () => {
    for (const unit of ['a.', ' at a', '\\"', "' a", 'NoSuchMethodError: ', '\x1b[1']) {
      expect(parseStackTrace(`{"m":"NoSuchMethodError: ${unit.repeat(200_000)}`).length).toBeLessThanOrEqual(1);
    }
    const property = fc.property(fc.string(), (text) => {
      expect(parseStackTrace(`IllegalAccessError: x ${text}`)[0].type).toBe('IllegalAccessError');
    });
    fc.assert(property, { seed: 1 });
  });
});
