import { statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Symbols } from '../../src/formats/class-file/symbols.js';
import { Access } from '../../src/kernel/layout.js';
import { Platform } from '../../src/platform/platform.js';
import { packageFile } from '../../src/support/package-file.js';

const symbols = new Symbols();
const on = (release) => new Platform(release, symbols);
const flagsOf = (release, name, member) => on(release).classNamed(name).declared(symbols.of(member));

describe('classes', () => {
  it('lays a class out as the parser does, once', () => {
    const platform = on(17);
    const list = platform.classNamed('java/util/ArrayList');
    expect(symbols.text(list.superName)).toBe('java/util/AbstractList');
    expect(list.interfaces).toContain(symbols.of('java/util/List'));
    expect(list).toMatchObject({ majorVersion: 61, nestHost: list.name, sitesEnd: list.membersEnd });
    expect(list.declared(symbols.of('<init>.()V'))).toBe(Access.Public | Access.Method | Access.Initializer);
    expect(platform.classNamed('java/util/ArrayList')).toBe(list);
    expect(platform.classNamed('java/lang/Object').superName).toBe(-1);
  });

  it.each([8, 11, 17, 25])('keeps the flags that mark a signature-polymorphic method on %i', (release) => {
    const flags = Access.Varargs | Access.Native;
    const invoke = 'invoke.([Ljava/lang/Object;)Ljava/lang/Object;';
    expect(flagsOf(release, 'java/lang/invoke/MethodHandle', invoke) & flags).toBe(flags);
  });

  it.each([
    ['java/nio/ByteBuffer', 'flip.()Ljava/nio/ByteBuffer;', 8, 9],
    ['java/lang/String', 'isBlank.()Z', 10, 11],
    ['java/util/List', 'getFirst.()Ljava/lang/Object;', 20, 21],
    ['java/lang/Thread', 'destroy.()V', 11, 10],
  ])('knows that %s %s is absent on %i and present on %i', (name, member, absent, present) => {
    expect(flagsOf(absent, name, member)).toBe(-1);
    expect(flagsOf(present, name, member)).toBeGreaterThan(0);
  });

  it('has what Java 8 ships and ct.sym leaves out', () => {
    expect(on(8).classNamed('org/w3c/dom/html/HTMLDocument')).toBeDefined();
    expect(on(8).classNamed('javax/smartcardio/Card')).toBeDefined();
  });

  it('uses the newest data for a later release', () => {
    expect(on(40).release).toBe(40);
    expect(on(40).classNamed('java/lang/IO')).toBeDefined();
  });

  it.each([
    [17, 'javax/xml/bind/JAXBContext', 10, undefined],
    [17, 'jdk/nashorn/api/scripting/JSObject', 14, undefined],
    [21, 'java/lang/Compiler', 20, undefined],
    [8, 'java/net/http/HttpClient', undefined, 11],
    [17, 'java/util/SequencedCollection', undefined, 21],
    [17, 'java/lang/String', undefined, undefined],
    [17, 'org/example/Other', undefined, undefined],
  ])('on %i, %s was last in %s and is first in %s', (release, name, last, first) => {
    expect([on(release).lastReleaseWith(name), on(release).firstReleaseWith(name)]).toEqual([last, first]);
  });
});

describe('packages and modules', () => {
  it.each([
    [8, 'javax/xml/bind', { module: undefined, exported: true, resolved: true }],
    [8, 'sun/misc', { module: undefined, exported: false, resolved: true }],
    [9, 'javax/xml/bind', { module: 'java.xml.bind', exported: true, resolved: false }],
    [11, 'javax/xml/bind', undefined],
    [11, 'sun/nio/ch', { module: 'java.base', exported: false, resolved: true }],
    [21, 'jdk/incubator/vector', { module: 'jdk.incubator.vector', exported: true, resolved: false }],
    [8, 'com/sun/tools/javac/main', undefined],
    [17, 'org/w3c/dom/svg', undefined],
    [17, '', undefined],
  ])('on %i, package "%s" is %o', (release, name, expected) => {
    expect(on(release).packageNamed(name)).toEqual(expected);
  });

  it('knows the modules of each release', () => {
    expect([8, 9, 11].map((release) => on(release).hasModule('java.xml.bind'))).toEqual([false, true, false]);
    expect(on(17).hasModule('java.se')).toBe(true);
  });
});

describe('isUnknowable', () => {
  it.each([
    [8, 'sun/misc/Unsafe'],
    [8, 'jdk/jfr/Event'],
    [8, 'javafx/application/Application'],
    [11, 'com/sun/tools/javac/util/List'],
    [11, 'java/util/RegularEnumSet'],
    [11, 'java/util/Collections$1'],
    [11, 'java/util/stream/Sink$OfInt'],
    [17, 'sun/misc/Cleaner'],
    [17, 'sun/nio/ch/WindowsSelectorImpl'],
    [17, 'com/sun/xml/internal/bind/v2/ContextFactory'],
    [17, 'com/ibm/lang/management/OperatingSystemMXBean'],
  ])('holds on %i for %s', (release, name) => {
    expect(on(release).isUnknowable(name)).toBe(true);
  });

  it.each([
    [17, 'java/lang/String'],
    [17, 'java/lang/NoSuchThing'],
    [8, 'java/lang/Runtime$Version'],
    [8, 'java/lang/invoke/VarHandle'],
    [17, 'javax/xml/bind/JAXBContext'],
    [17, 'javafx/application/Application'],
    [17, 'jdk/nashorn/api/scripting/JSObject'],
    [17, 'com/sun/javadoc/Doclet'],
    [17, 'com/sun/jersey/api/client/Client'],
    [17, 'com/sun/xml/bind/v2/ContextFactory'],
    [17, 'com/sun/jna/Native'],
    [17, 'com/sun/jna/internal/Cleaner'],
    [17, 'com/sun/tools/xjc/Driver'],
    [17, 'com/ibm/icu/text/Collator'],
    [17, 'Unpackaged$1'],
  ])('does not hold on %i for %s', (release, name) => {
    expect(on(release).isUnknowable(name)).toBe(false);
  });
});

it('ships under 2 MB of data', () => {
  expect(statSync(packageFile('data/platform.bin')).size).toBeLessThan(2_000_000);
});
