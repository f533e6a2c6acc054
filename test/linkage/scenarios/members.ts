import type { BreakKind } from '../../../src/index.js';
import type { Scenario } from './scenario.js';

const lib = (body = '', head = 'public class'): string => `${head} Lib { ${body} }`;
const RUN = 'public void run() {}';
const STATIC_RUN = 'public static void run() {}';
const API = 'public interface';
/** The call is linked before its receiver is checked. */
const ON_NULL = 'try { ((Lib) null).run(); } catch (NullPointerException e) {}';
const SUB = 'class Sub extends Lib { void go() { run(); } }';
const RUNS_ON_8 = { on8: { kind: undefined } };

type Row = [
  name: string,
  kind: BreakKind | undefined,
  v1: string | string[],
  v2: string | string[],
  main: string,
  more?: Partial<Scenario>,
];

export function scenariosOf(rows: Row[]): Scenario[] {
  return rows.map(([name, kind, v1, v2, main, more]) => ({
    name,
    kind,
    v1: [v1].flat(),
    v2: [v2].flat(),
    main,
    ...more,
  }));
}

// biome-ignore format: a table, one scenario a line
export const missing = scenariosOf([
  ['class gone', 'missing-class', lib(), [], 'new Lib();'],
  ['class gone, in a literal', 'missing-class', lib(), [], 'Object o = Lib.class;'],
  ['class gone, in an array', 'missing-class', lib(), [], 'Object o = new Lib[1][1];'],
  ['class gone, in a cast', 'missing-class', lib(), [], 'Object o = args; boolean b = o instanceof Lib;'],
  ['nested class gone', 'missing-class', lib('public static class In {}'), lib(), 'new Lib.In();'],
  ['superclass gone', 'missing-class', lib(), [], 'new Sub();', { app: ['class Sub extends Lib {}'] }],
  ['interface gone', 'missing-class', lib('', API), [], 'new Sub();', { app: ['class Sub implements Lib {}'] }],
  ['caught class gone', 'missing-class', 'public class Oops extends RuntimeException {}', [], 'try { args.clone(); } catch (Oops e) {}'],
  ["lambda's parameter type gone", 'missing-class', lib(), [], 'Consumer<Lib> c = it -> {};'],
  ['method gone', 'missing-method', lib('public static long[] run(int a, String[][] b) { return null; }'), lib(), 'Lib.run(0, null);'],
  ['result type changed', 'missing-method', lib('public Object get() { return null; }'), lib('public String get() { return null; }'), 'new Lib().get();'],
  ['constructor gone', 'missing-method', lib('public Lib(int a) {}'), lib(), 'new Lib(1);'],
  ['default constructor gone', 'missing-method', lib(), lib('public Lib(int a) {}'), 'new Lib();'],
  ['constructor only in the superclass', 'missing-method', lib('public Lib(int a) {}'), ['public class Base { public Base(int a) {} }', 'public class Lib extends Base { Lib() { super(1); } }'], 'new Lib(1);'],
  ['interface method gone', 'missing-method', lib('default void run() {}', API), lib('', API), 'Lib it = new Lib() {}; it.run();'],
  ['static method moved to a superinterface', 'missing-method', lib('static void run() {}', API), ['public interface Base { static void run() {} }', 'public interface Lib extends Base {}'], 'Lib.run();'],
  ['gone from a superclass in another jar', 'missing-method', lib(RUN), lib(), 'new mid.Mid().run();', { mid: ['public class Mid extends Lib {}'] }],
  ["gone from the caller's superclass", 'missing-method', lib(RUN), lib(), 'new Sub().go();', { app: [SUB] }],
  ['gone, in a method reference', 'missing-method', lib(STATIC_RUN), lib(), 'Runnable r = Lib::run;'],
  ['gone, in a constructor reference', 'missing-method', lib('public Lib(int a) {}'), lib(), 'IntFunction<Lib> f = Lib::new;'],
  ["gone, in a lambda's body", 'missing-method', lib(STATIC_RUN), lib(), 'Runnable r = () -> Lib.run(); r.run();'],
  ['gone, in a static initializer', 'missing-method', lib(STATIC_RUN), lib(), 'new Init();', { app: ['class Init { static { Lib.run(); } }'] }],
  ['field gone', 'missing-field', lib('public static String[] names;'), lib(), 'Object o = Lib.names;'],
  ['field type changed', 'missing-field', lib('public int size;'), lib('public long size;'), 'new Lib().size = 1;'],
  ['field gone from a superclass in another jar', 'missing-field', lib('public int size;'), lib(), 'new mid.Mid().size++;', { mid: ['public class Mid extends Lib {}'] }],
  ['enum constant gone', 'missing-field', lib('A, B', 'public enum'), lib('A', 'public enum'), 'Object o = Lib.B;'],
]);

// biome-ignore format: a table, one scenario a line
export const changed = scenariosOf([
  ['class became an interface', 'expected-class', lib(RUN), lib('void run();', API), ON_NULL],
  ['class became an interface, static call', 'expected-class', lib(STATIC_RUN), lib(STATIC_RUN, API), 'Lib.run();', RUNS_ON_8],
  ['class became an interface, static method reference', 'expected-class', lib(STATIC_RUN), lib(STATIC_RUN, API), 'Runnable r = Lib::run; r.run();', { ...RUNS_ON_8, isWordedOtherwise: true }],
  ['class became an interface without the static method', 'expected-class', lib(STATIC_RUN), lib('', API), 'Lib.run();', { on8: { kind: 'missing-method' } }],
  ['interface became a class', 'expected-interface', lib('void run();', API), lib(RUN), ON_NULL],
  ['interface became a class, static call', 'expected-interface', lib(STATIC_RUN, API), lib(STATIC_RUN), 'Lib.run();', RUNS_ON_8],
  ["lambda's interface became a class", 'expected-interface', lib('void run();', API), lib(RUN), 'Lib it = () -> {};'],
  ['class became an interface, in a method reference', 'expected-class', lib(RUN), lib('void run();', API), 'Consumer<Lib> c = Lib::run;', { isWordedOtherwise: true, on8: { throws: 'IllegalAccessError' } }],
  ['method no longer static', 'expected-static', lib(STATIC_RUN), lib(RUN), 'Lib.run();'],
  ['inherited method no longer static', 'expected-static', lib(STATIC_RUN), lib(RUN), 'mid.Mid.run();', { mid: ['public class Mid extends Lib {}'] }],
  ['field no longer static', 'expected-static', lib('public static int n;'), lib('public int n;'), 'Lib.n++;'],
  ['inherited field no longer static', 'expected-static', lib('public static int n;'), lib('public int n;'), 'mid.Mid.n++;', { mid: ['public class Mid extends Lib {}'] }],
  ['method now static', 'expected-instance', lib(RUN), lib(STATIC_RUN), 'new Lib().run();'],
  ['inherited method now static', 'expected-instance', lib(RUN), lib(STATIC_RUN), 'new mid.Mid().run();', { mid: ['public class Mid extends Lib {}'] }],
  ['interface method now static', 'expected-instance', lib('void run();', API), lib(STATIC_RUN, API), ON_NULL],
  ['super method now static', 'expected-instance', lib(RUN), lib(STATIC_RUN), 'new Sub().go();', { app: ['class Sub extends Lib { void go() { super.run(); } }'] }],
  ['field now static', 'expected-instance', lib('public int n;'), lib('public static int n;'), 'new Lib().n++;'],
  ['now static, in a method reference', 'expected-instance', lib(RUN), lib(STATIC_RUN), 'Consumer<Lib> c = Lib::run;', { on8: { throws: 'IllegalAccessError' } }],
  ['class now hidden', 'inaccessible-class', lib(), lib('', 'class'), 'new Lib();'],
  ['superclass now hidden', 'inaccessible-class', lib(), lib('', 'class'), 'new Sub();', { app: ['class Sub extends Lib {}'] }],
  ['abstract superclass now hidden', 'inaccessible-class', lib(), lib('', 'abstract class'), 'new Sub();', { app: ['class Sub extends Lib {}'] }],
  ['interface now hidden', 'inaccessible-class', lib('', API), lib('', 'interface'), 'new Sub();', { app: ['class Sub implements Lib {}'] }],
  ['method now private', 'inaccessible-member', lib(RUN), lib('private void run() {}'), 'new Lib().run();'],
  ['method now protected', 'inaccessible-member', lib(RUN), lib('protected void run() {}'), 'new Lib().run();'],
  ['abstract method now protected', 'inaccessible-member', lib(RUN), lib('protected abstract void run();', 'public abstract class'), ON_NULL],
  ['inherited method now hidden', 'inaccessible-member', lib(RUN), lib('void run() {}'), 'new mid.Mid().run();', { mid: ['public class Mid extends Lib {}'] }],
  ['constructor now hidden', 'inaccessible-member', lib(), lib('Lib() {}'), 'new Lib();'],
  ['field now private', 'inaccessible-member', lib('public static int n;'), lib('private static int n;'), 'Lib.n++;'],
  ['inherited field now protected', 'inaccessible-member', lib('public int n;'), lib('protected int n;'), 'new mid.Mid().n++;', { mid: ['public class Mid extends Lib {}'] }],
  ["protected, on a sibling's class", 'inaccessible-member', lib(RUN), lib('protected void run() {}'), 'new Sub().go();', { mid: ['public class Mid extends Lib {}'], app: ['class Sub extends Lib { void go() { new mid.Mid().run(); } }'] }],
  ['now private, in a method reference', 'inaccessible-member', lib(STATIC_RUN), lib('private static void run() {}'), 'Runnable r = Lib::run;'],
  ['static field now final', 'final-field', lib('public static int n;'), lib('public static final int n = 1;'), 'Lib.n = 2;'],
  ['field now final', 'final-field', lib('public int n;'), lib('public final int n = 1;'), 'new Lib().n = 2;'],
  ['class now abstract', 'abstract-instantiation', lib(), lib('', 'public abstract class'), 'new Lib();'],
  ['super method now abstract', 'abstract-call', lib(RUN), lib('public abstract void run();', 'public abstract class'), 'new Sub().run();', { app: ['class Sub extends Lib { public void run() { super.run(); } }'] }],
  ['super default now abstract', 'abstract-call', lib('default void run() {}', API), lib('void run();', API), 'new Sub().run();', { app: ['class Sub implements Lib { public void run() { Lib.super.run(); } }'] }],
  ["super's inherited default now abstract", 'abstract-call', ['public interface Api { default void run() {} }', 'public abstract class Lib implements Api {}'], ['public interface Api { void run(); }', 'public abstract class Lib implements Api {}'], 'new Sub().run();', { app: ['class Sub extends Lib { public void run() { super.run(); } }'] }],
  ['super default made abstract again', 'abstract-call', ['public interface Base { default void run() {} }', 'public interface Api extends Base {}', 'public abstract class Lib implements Api {}'], ['public interface Base { default void run() {} }', 'public interface Api extends Base { void run(); }', 'public abstract class Lib implements Api {}'], 'new Sub().run();', { isWordedOtherwise: true, app: ['class Sub extends Lib { public void run() { super.run(); } }'] }],
  ["lambda's method changed", 'lambda-mismatch', lib('void run(); static void call(Lib it) { it.run(); }', API), lib('void run(int a); static void call(Lib it) { it.run(1); }', API), 'Lib.call(() -> {});'],
]);
