import { codeAttribute } from './bytecode.js';
import { PoolBuilder, table, u16, u32 } from './constant-pool.js';
import type { Files } from './zip.js';

export interface MethodSpec {
  /** Modifiers, name and descriptor: `static of(I)Ljava/lang/String;`, `<init>(I)V`, `static <clinit>()V`. */
  method: string;
  /**
   * Instructions, with zeros for arguments and null for a receiver unless `on` names a class to construct:
   * `new a.B`, `new a.B(I)V`, `ldc a.B`, `checkcast a.B`, `getstatic a.B.COUNT:I`, `putfield a.B.size:J on a.B`,
   * `invokestatic a.B.run()V`, `invokestatic interface a.Api.of()V`, `invokeinterface a.Api.run()V on a.Impl`.
   */
  calls?: string[];
  /** A class whose handler covers all the calls. */
  catches?: string;
}

/** Names have dots. Everything is public unless its modifiers say `private`, `protected` or `package`. */
export interface ClassSpec {
  name: string;
  /** Such as `final`, `package abstract` or `interface`. */
  modifiers?: string;
  extends?: string;
  implements?: string[];
  /** Makes the class sealed; needs `java: 17`. */
  permits?: string[];
  /** The Java release of the bytecode. Default: 8. */
  java?: number;
  /** Modifiers, name and type: `static COUNT:I`. */
  fields?: string[];
  /** A class gets `<init>()V` unless it declares a constructor. An interface's methods need `abstract` spelled out. */
  methods?: (string | MethodSpec)[];
  /** The body of a `main` method. */
  calls?: string[];
  catches?: string;
  /** The source file's name: a way to change the bytes and keep the API. */
  source?: string;
}

const FLAGS: Record<string, number> = {
  package: 0,
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  varargs: 0x80,
  native: 0x100,
  interface: 0x600,
  abstract: 0x400,
  synthetic: 0x1000,
};
const MAJOR_VERSION_OFFSET = 44;

function flagsOf(modifiers: string[]): number {
  const unknown = modifiers.find((word) => !(word in FLAGS));
  if (unknown) throw new Error(`The class builder knows no modifier "${unknown}"`);
  const isPublic = !modifiers.some((word) => /^(package|private|protected)$/.test(word));
  return modifiers.reduce((flags, word) => flags | FLAGS[word], isPublic ? FLAGS.public : 0);
}

function parseMember(declaration: string): { flags: number; name: string; descriptor: string } {
  const words = declaration.split(' ');
  const [name, descriptor] = (words.pop() as string).split(/:|(?=\()/);
  return { flags: flagsOf(words), name, descriptor };
}

function methodsOf(spec: ClassSpec, isInterface: boolean): MethodSpec[] {
  const methods = (spec.methods ?? []).map((method) => (typeof method === 'string' ? { method } : method));
  if (!isInterface && !methods.some(({ method }) => method.includes('<init>'))) methods.push({ method: '<init>()V' });
  if (spec.calls)
    methods.push({ method: 'static main([Ljava/lang/String;)V', calls: spec.calls, catches: spec.catches });
  return methods;
}

/** Builds a class file that a JVM loads and runs, with no JDK. */
export function classFile(nameOrSpec: string | ClassSpec): Buffer {
  const spec: ClassSpec = typeof nameOrSpec === 'string' ? { name: nameOrSpec } : nameOrSpec;
  const pool = new PoolBuilder();
  const superName = spec.extends ?? 'java.lang.Object';
  const modifiers = spec.modifiers?.split(' ') ?? [];
  const classList = (names: string[] = []): number[] => table(names.map((name) => pool.class(name)));
  const member = ({ flags, name, descriptor }: ReturnType<typeof parseMember>, attributes: number[][]): number[] => {
    // Before Java 5, an attribute says so.
    const isMarked = (spec.java ?? 8) < 5 && flags & FLAGS.synthetic;
    return [
      ...u16(isMarked ? flags & ~FLAGS.synthetic : flags),
      ...pool.text(name),
      ...pool.text(descriptor),
      ...table(isMarked ? [...attributes, pool.attribute('Synthetic', [])] : attributes),
    ];
  };
  const methods = methodsOf(spec, modifiers.includes('interface')).map(({ method, calls = [], catches }) => {
    const declared = parseMember(method);
    if (declared.flags & (FLAGS.abstract | FLAGS.native)) return member(declared, []);
    const superCall = declared.name === '<init>' ? [`invokespecial ${superName}.<init>()V`] : [];
    return member(declared, [codeAttribute(pool, declared.descriptor, [...superCall, ...calls], catches)]);
  });
  const body = [
    ...u16(flagsOf(modifiers)),
    ...pool.class(spec.name),
    ...pool.class(superName),
    ...classList(spec.implements),
    ...table((spec.fields ?? []).map((field) => member(parseMember(field), []))),
    ...table(methods),
    ...table([
      ...(spec.source ? [pool.attribute('SourceFile', pool.text(spec.source))] : []),
      ...(spec.permits ? [pool.attribute('PermittedSubclasses', classList(spec.permits))] : []),
    ]),
  ];
  return Buffer.from([...u32(0xcafebabe), ...u32((spec.java ?? 8) + MAJOR_VERSION_OFFSET), ...pool.bytes(), ...body]);
}

export const classPathOf = (name: string): string => `${name.replaceAll('.', '/')}.class`;

/** Class files by their paths in a jar. */
export function classFiles(classes: (string | ClassSpec)[]): Files {
  return Object.fromEntries(
    classes.map((spec) => [classPathOf(typeof spec === 'string' ? spec : spec.name), classFile(spec)]),
  );
}
