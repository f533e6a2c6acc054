import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ClassInfo, NOT_DECLARED } from '../../src/formats/class-file/class-info.js';
import { Symbols } from '../../src/formats/class-file/symbols.js';
import {
  Access,
  ALL_GUARDS,
  FLAG_BITS,
  Guard,
  IN_STATIC_INITIALIZER,
  NO_SYMBOL,
  Note,
  Use,
} from '../../src/kernel/layout.js';
import { parsePack } from '../../src/kernel/parser.js';
import { ClassFormatError } from '../../src/kernel/rejections.js';
import { classFile, compile, describeWith } from '../support/index.js';

const useName = (use: number) => Use[use].replace(/^./, (letter) => letter.toLowerCase());
const parse = (bytes, withCode = true) => parsePack({ bytes, sizes: [bytes.length, bytes.length, 0] }, withCode);

/** Parses a class, and spells its sites as `use owner name.descriptor`, with their flags. */
function read(bytes: Buffer, withCode = true) {
  const batch = parse(bytes, withCode);
  const [start] = batch.starts;
  if (typeof start === 'string') throw new ClassFormatError(start);
  const symbols = new Symbols();
  const info = new ClassInfo(symbols.store, symbols.store.adopt(batch) + start);
  const sites: Record<string, number> = {};
  info.someSite((owner, member, use, site) => {
    const names = [owner, member].filter((symbol) => symbol !== NO_SYMBOL).map((symbol) => symbols.text(symbol));
    sites[[useName(use), ...names].join(' ')] = site & ((1 << FLAG_BITS) - 1);
  });
  return { info, symbols, sites };
}

const RUN = 'invokestatic b.B.run()V';
const RUN_SITE = 'invokeStatic b/B run.()V';

describe('declarations', () => {
  it('reads the header and the members', () => {
    const spec = {
      name: 'a.A',
      modifiers: 'abstract',
      extends: 'a.Base',
      implements: ['a.I', 'a.J'],
      permits: ['a.Sub'],
      java: 17,
    };
    const { info, symbols } = read(
      classFile({ ...spec, fields: ['private static N:I'], methods: ['protected final go(J)V'] }),
    );
    const names = [info.name, info.superName, ...info.interfaces, ...info.permittedSubclasses, info.nestHost];
    expect(names.map((name) => symbols.text(name))).toEqual(['a/A', 'a/Base', 'a/I', 'a/J', 'a/Sub', 'a/A']);
    expect(info).toMatchObject({ majorVersion: 61, access: Access.Public | Access.Abstract });
    expect(['N.I', 'go.(J)V', '<init>.()V', 'go.()V'].map((member) => info.declared(symbols.of(member)))).toEqual([
      Access.Private | Access.Static,
      Access.Protected | Access.Final | Access.Method,
      Access.Public | Access.Method | Access.Initializer,
      NOT_DECLARED,
    ]);
  });

  it('finds a member among hundreds', () => {
    const { info, symbols } = read(classFile({ name: 'A', fields: Array.from({ length: 300 }, (_, n) => `f${n}:I`) }));
    expect(['f299.I', 'f300.I'].map((member) => info.declared(symbols.of(member)))).toEqual([
      Access.Public,
      NOT_DECLARED,
    ]);
  });

  it.each(['a/Café', 'a/日本', 'a/𝒜'])('reads the name %s, and finds it by its text', (name) => {
    const { info, symbols } = read(classFile(name));
    expect(symbols.text(info.name)).toBe(name);
    expect(symbols.of(name)).toBe(info.name);
  });

  it('skips the code when asked to', () => {
    expect(read(classFile({ name: 'A', calls: [RUN] }), false).sites).toEqual({});
  });
});

describe('references', () => {
  it.each([
    ['new b.B', 'new b/B'],
    ['new b.B(I)V', 'invokeSpecial b/B <init>.(I)V'],
    ['ldc b.B', 'class b/B'],
    ['checkcast [[Lb.B;', 'class b/B'],
    ['getstatic b.B.N:I', 'getStatic b/B N.I'],
    ['putstatic b.B.N:I', 'putStatic b/B N.I'],
    ['getfield b.B.n:J', 'getField b/B n.J'],
    ['putfield b.B.n:J', 'putField b/B n.J'],
    ['invokevirtual b.B.run()V', 'invokeVirtual b/B run.()V'],
    ['invokeinterface b.B.run()V', 'invokeInterface b/B run.()V'],
    ['invokestatic interface b.B.run()V', 'invokeInterfaceStatic b/B run.()V'],
    ['invokespecial interface b.B.run()V', 'invokeInterfaceSpecial b/B run.()V'],
  ])('reads %s', (call, site) => expect(read(classFile({ name: 'A', calls: [call] })).sites[site]).toBe(0));

  it.each([
    ['NoSuchMethodError', Guard.NoSuchMethodError],
    ['IncompatibleClassChangeError', ALL_GUARDS & ~Guard.NoClassDefFoundError],
    ['LinkageError', ALL_GUARDS],
    ['Throwable', ALL_GUARDS],
    ['Exception', 0],
  ])('knows what catching %s guards', (type, guards) => {
    expect(read(classFile({ name: 'A', calls: [RUN], catches: `java.lang.${type}` })).sites[RUN_SITE]).toBe(guards);
  });

  it('counts a reference as guarded only if every use is', () => {
    const methods = [{ method: 'static <clinit>()V', calls: [RUN] }];
    const { sites } = read(classFile({ name: 'A', methods, calls: [RUN], catches: 'java.lang.Error' }));
    expect(sites[RUN_SITE]).toBe(IN_STATIC_INITIALIZER);
  });
});

describe('damaged classes', () => {
  const sound = classFile({ name: 'a.A', fields: ['n:I'], calls: [RUN, 'new b.B'], catches: 'java.lang.Error' });

  it('rejects every truncation, and extra bytes', () => {
    for (let length = 0; length < sound.length; length++)
      expect(() => read(sound.subarray(0, length))).toThrow(ClassFormatError);
    expect(() => read(Buffer.concat([sound, Buffer.of(0)]))).toThrow(ClassFormatError);
  });

  it('never traps, whichever bytes change', () => {
    const changes = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const outcomes = fc.sample(changes, { seed: 1, numRuns: 20_000 }).map((edits) => {
      const bytes = Buffer.from(sound);
      for (const [at, value] of edits) bytes[at] = value;
      const [start] = parse(bytes).starts;
      return typeof start === 'number' ? 'parsed' : start === 'it cannot be parsed' ? 'trapped' : 'rejected';
    });
    expect(new Set(outcomes)).toEqual(new Set(['parsed', 'rejected']));
  });
});

describeWith('jdk17', 'what javac writes', () => {
  const A = `
    @Marker class A {
      static final long WIDE = 1L << 40;
      class Inner {}
      Unused unused;
      java.util.function.Supplier<Object> made = Lib::new;
      Task task = Lib::referenced;
      void switches(int n) {
        switch (n) { case 1: case 2: case 3: n += 1000; }
        switch (n) { case 1: case 1000: n++; }
        Lib.afterSwitches();
      }
      void closes() throws Exception { try (AutoCloseable c = null) { Lib.inResources(); } }
      void guards() { try { Lib.guarded(); } catch (NoSuchMethodError e) {} Lib.afterCatch(); }
    }
    @interface Marker {}
    interface Task { void perform(); }
    class Unused {}
    class Lib {
      static void referenced() {} static void afterSwitches() {} static void inResources() {}
      static void guarded() {} static void afterCatch() {}
    }`;
  const compiled = (name: string) => read(compile({ A }).files[`${name}.class`]);

  it('follows lambdas, switches and handlers', () => {
    expect(compiled('A').sites).toMatchObject({
      'new Lib': 0,
      'lambda Task perform.()V': 0,
      'invokeStatic Lib referenced.()V': 0,
      'invokeStatic Lib afterSwitches.()V': 0,
      'invokeStatic Lib inResources.()V': 0,
      'invokeStatic Lib guarded.()V': Guard.NoSuchMethodError,
      'invokeStatic Lib afterCatch.()V': 0,
    });
  });

  it('leaves out annotations and field types, which the JVM does not resolve', () => {
    expect(Object.keys(compiled('A').sites).join()).not.toMatch(/Marker|Unused/);
  });

  it('lists what each method names, in order', () => {
    const { info, symbols } = compiled('A');
    const named: string[] = [];
    info.someReference(info.positionOf(symbols.of('guards.()V')), (owner, member) => {
      named.push(`${symbols.text(owner)} ${symbols.text(member)}`);
      return false;
    });
    expect(named).toEqual(['Lib guarded.()V', 'Lib afterCatch.()V']);
  });

  it('notes which methods may test the class path', () => {
    const { info, symbols } = compiled('A');
    const notes = ['guards.()V', 'switches.(I)V'].map((method) => info.noteOn(info.positionOf(symbols.of(method))));
    const plain = Note.HasCode | Note.Returns;
    expect(notes).toEqual([plain | Note.MayProbe | Note.CatchesLinkage, plain]);
  });

  it('reads the nest host', () => {
    const { info, symbols } = compiled('A$Inner');
    expect(symbols.text(info.nestHost)).toBe('A');
  });
});
