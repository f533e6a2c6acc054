import { scenariosOf } from './members.js';

const RUN = 'public void run() {}';
const EXTENDS = { app: ['public class Sub extends Lib {}'] };
const IMPLEMENTS = { app: ['public class Sub implements Lib {}'] };
const CALL = 'static void call(Lib it) { it.run(); }';
const NO_CALL = 'static void call(Lib it) {}';
const DOOR = 'public class Door { public static void open() {} }';
const nest = (access: string): string[] => [
  `public class Lib { ${access} static int n; static class In { static void run() { n++; } } }`,
  'public class Door { public static void open() { Lib.In.run(); } }',
];
/** The application's jar comes first, with a copy of the host that has no members. */
const hostWith = (access: string) => ({ app: [`package lib; public class Lib { ${access} static int n; }`] });

// biome-ignore format: a table, one scenario a line
export const supertypes = scenariosOf([
  ['superclass became an interface', 'extends-interface', 'public class Lib {}', 'public interface Lib {}', 'new Sub();', EXTENDS],
  ['implemented interface became a class', 'implements-class', 'public interface Lib {}', 'public class Lib {}', 'new Sub();', IMPLEMENTS],
  ['superclass now final', 'extends-final', 'public class Lib {}', 'public final class Lib {}', 'new Sub();', EXTENDS],
  ['superclass now sealed', 'extends-sealed', 'public class Lib {}', 'public sealed class Lib { final class In extends Lib {} }', 'new Sub();', { ...EXTENDS, since: 17 }],
  ['interface now sealed', 'extends-sealed', 'public interface Lib {}', 'public sealed interface Lib { final class In implements Lib {} }', 'new Sub();', { ...IMPLEMENTS, since: 17 }],
  ['superinterface now sealed', 'extends-sealed', 'public interface Lib {}', 'public sealed interface Lib { final class In implements Lib {} }', 'Object o = Sub.class;', { app: ['public interface Sub extends Lib {}'], since: 17 }],
  ['sealed, with a subclass that is not public', 'extends-sealed', 'public class Lib {}', 'public sealed class Lib { final class In extends Lib {} }', 'new Sub();', { app: ['class Sub extends Lib {}'], since: 17 }],
  ['method now final', 'overrides-final', `public class Lib { ${RUN} }`, 'public class Lib { public final void run() {} }', 'new Sub();', { app: [`class Sub extends Lib { ${RUN} }`] }],
  ['method now final, two levels up', 'overrides-final', 'public class Lib {}', 'public class Lib { protected final void run() {} }', 'new Sub();', { mid: ['public class Mid extends Lib {}'], app: [`class Sub extends mid.Mid { ${RUN} }`] }],
  ['new interface method', 'unimplemented-method', `public interface Lib { ${NO_CALL} }`, `public interface Lib { void run(); ${CALL} }`, 'Lib.call(new Sub());', IMPLEMENTS],
  ['new abstract method', 'unimplemented-method', `public class Lib { public ${NO_CALL} }`, `public abstract class Lib { protected abstract void run(); public ${CALL} }`, 'Lib.call(new Sub());', EXTENDS],
  ['new method of a superinterface', 'unimplemented-method', `public interface Lib { ${NO_CALL} }`, ['public interface Base { void run(); }', `public interface Lib extends Base { ${CALL} }`], 'Lib.call(new Sub());', IMPLEMENTS],
  ['new interface method, below an abstract class', 'unimplemented-method', `public interface Lib { ${NO_CALL} }`, `public interface Lib { void run(); ${CALL} }`, 'Lib.call(new Sub());', { mid: ['public abstract class Mid implements Lib {}'], app: ['class Sub extends mid.Mid {}'] }],
  ['new interface method beside a default', 'unimplemented-method', `public interface Lib { ${NO_CALL} }`, `public interface Lib { void run(); default void stop() {} ${CALL} }`, 'Lib.call(new Sub());', IMPLEMENTS],
  ['new interface method beside a default, below an abstract class', 'unimplemented-method', `public interface Lib { ${NO_CALL} }`, `public interface Lib { void run(); default void stop() {} ${CALL} }`, 'Lib.call(new Sub());', { mid: ['public abstract class Mid implements Lib {}'], app: ['class Sub extends mid.Mid {}'] }],
  ['default made abstract again', 'unimplemented-method', ['public interface Base { default void run() {} }', 'public interface Lib extends Base {}'], ['public interface Base { default void run() {} }', 'public interface Lib extends Base { void run(); }'], 'new Sub().run();', { ...IMPLEMENTS, isWordedOtherwise: true }],
  ['new interface method that is protected in the class', 'inaccessible-implementation', `public interface Lib { ${NO_CALL} }`, `public interface Lib { void run(); ${CALL} }`, 'Lib.call(new Sub());', { app: ['class Sub implements Lib { protected void run() {} }'] }],
  ['new default method that a superclass has for its package', 'inaccessible-implementation', `public interface Lib { ${NO_CALL} }`, `public interface Lib { default void run() {} ${CALL} }`, 'Lib.call(new Sub());', { app: ['class Base { void run() {} }', 'class Sub extends Base implements Lib {}'] }],
  ["new interface method that is Object's protected one", 'inaccessible-implementation', `public interface Lib { ${NO_CALL} }`, 'public interface Lib { Object clone(); static void call(Lib it) { it.clone(); } }', 'Lib.call(new Sub());', IMPLEMENTS],
  ['nest host that does not list its member', 'inaccessible-member', DOOR, nest('private'), 'Door.open();', { ...hostWith('private'), since: 11 }],
  ['two defaults', 'conflicting-defaults', ['public interface Lib { default void run() {} }', 'public interface Two {}'], ['public interface Lib { default void run() {} }', 'public interface Two { default void run() {} }'], 'new Sub().run();', { app: ['class Sub implements Lib, Two {}'] }],
]);

// biome-ignore format: a table, one scenario a line
export const nearMisses = scenariosOf([
  ['method moved to the superclass', undefined, `public class Lib { ${RUN} }`, [`public class Base { ${RUN} }`, 'public class Lib extends Base {}'], 'new Lib().run();'],
  ['method moved to a hidden superclass', undefined, 'public class Lib { public static void run() {} }', ['class Base { public static void run() {} }', 'public class Lib extends Base {}'], 'Lib.run();'],
  ['method moved to a default', undefined, `public class Lib { ${RUN} }`, ['public interface Base { default void run() {} }', 'public class Lib implements Base {}'], 'new Lib().run();'],
  ['super method moved to a default', undefined, `public class Lib { ${RUN} }`, ['public interface Base { default void run() {} }', 'public class Lib implements Base {}'], 'new Sub().run();', { app: ['class Sub extends Lib { public void run() { super.run(); } }'] }],
  ['super method moved to a default that a later interface has', undefined, `public class Lib { ${RUN} }`, ['public interface Base { void run(); }', 'public interface Late extends Base { default void run() {} }', 'public class Lib implements Base, Late {}'], 'new Sub().run();', { app: ['class Sub extends Lib { public void run() { super.run(); } }'] }],
  ['field moved to an interface', undefined, 'public class Lib { public static Object it; }', ['public interface Base { Object it = null; }', 'public class Lib implements Base {}'], 'Object o = Lib.it;'],
  ["an interface's field comes before the superclass's", undefined, 'public class Lib { public static Object it; }', ['public interface Api { Object it = null; }', 'public class Base { private Object it; }', 'public class Lib extends Base implements Api {}'], 'Object o = Lib.it;'],
  ["interface method that is Object's", undefined, 'public interface Lib { String toString(); }', 'public interface Lib {}', 'Lib it = new Lib() {}; it.toString();'],
  ['constant gone', undefined, 'public class Lib { public static final int N = 1; }', 'public class Lib {}', 'int n = Lib.N;'],
  ['annotation gone', undefined, '@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface Lib {}', [], 'new Sub().getClass().getAnnotations();', { app: ['@Lib class Sub { @Lib int n; @Lib void run(@Lib int a) {} }'] }],
  ['class of signatures gone', undefined, 'public class Lib {}', [], 'new Sub().run(null);', { app: ['class Sub { Lib it; java.util.List<Lib> all; Lib run(Lib a) { return a; } }'] }],
  ['class of a throws clause gone', undefined, 'public class Lib extends Exception {}', [], 'new Sub().run();', { app: ['class Sub { void run() throws Lib {} }'] }],
  ['signature-polymorphic methods', undefined, [], [], 'int n = (int) MethodHandles.constant(int.class, 1).invokeExact(); VarHandle h = MethodHandles.arrayElementVarHandle(int[].class); int[] a = {0}; h.set(a, 0, 1); h.compareAndSet(a, 0, 1, 2); n = (int) h.getAndAdd(a, 0, 1);', { since: 11 }],
  ['array clone', undefined, 'public class Lib {}', 'public class Lib {}', 'new Lib[0].clone(); new int[0][0].clone(); Function<int[], int[]> f = int[]::clone;'],
  ['nestmates', undefined, [], [], 'new Sub().go();', { app: ['class Sub { private int n; private static class In { private In() {} private void run(Sub it) { it.n++; } } void go() { new In().run(this); } }'], since: 11 }],
  ['a member that its host does not list, and no private access', undefined, DOOR, nest(''), 'Door.open();', hostWith('')],
  ['new default method that is private in the class', undefined, `public interface Lib { ${NO_CALL} }`, `public interface Lib { default void run() {} ${CALL} }`, 'Lib.call(new Sub());', { app: ['class Sub implements Lib { private void run() {} }'], on8: { kind: 'inaccessible-implementation' } }],
  ['new default method that is private in the superclass', undefined, `public interface Lib { ${NO_CALL} }`, `public interface Lib { default void run() {} ${CALL} }`, 'Lib.call(new Sub());', { app: ['class Base { private void run() {} }', 'class Sub extends Base implements Lib {}'], on8: { kind: 'inaccessible-implementation' } }],
  ['accessors of Java 8', undefined, [], [], 'new Sub().go();', { release: 8, app: ['class Sub { private int n; private static class In { private In() {} private void run(Sub it) { it.n++; } } void go() { new In().run(this); } }'] }],
  ['protected, from a subclass', undefined, `public class Lib { public int n; ${RUN} public static void of() {} }`, 'public class Lib { protected Lib() {} protected int n; protected void run() {} protected static void of() {} }', 'new Sub().go();', { mid: ['public class Mid extends Lib {}'], app: ['class Sub extends Lib { void go() { run(); super.run(); n++; mid.Mid.of(); new Low().run(); } }', 'class Low extends Sub {}'] }],
  ['package access from another jar', undefined, `public class Lib { ${RUN} }`, 'class Lib { void run() {} }', 'Friend.go();', { app: ['package lib; public class Friend { public static void go() { new Lib().run(); } }'] }],
  ['final method that is not inherited', undefined, 'public class Lib {}', 'public class Lib { final void run() {} private final void stop() {} }', 'new Sub();', { app: [`class Sub extends Lib { ${RUN} public void stop() {} }`] }],
  ['new default method', undefined, `public interface Lib { ${NO_CALL} }`, `public interface Lib { default void run() {} ${CALL} }`, 'Lib.call(new Sub());', IMPLEMENTS],
  ['new interface method that a superclass has', undefined, `public interface Lib { ${NO_CALL} }`, `public interface Lib { void run(); ${CALL} }`, 'Lib.call(new Sub());', { app: ['class Sub extends Thread implements Lib {}'] }],
  ['a default that overrides another', undefined, ['public interface Lib { default void run() {} }', 'public interface Two {}'], ['public interface Lib { default void run() {} }', 'public interface Two extends Lib { default void run() {} }'], 'new Sub().run();', { app: ['class Sub implements Lib, Two {}'] }],
  ['a default beside an abstract method', undefined, ['public interface Lib { default void run() {} }', 'public interface Two {}'], ['public interface Lib { default void run() {} }', 'public interface Two { void run(); }'], 'new Sub().run();', { app: ['class Sub implements Lib, Two {}'] }],
  ["lambda's method moved up", undefined, `public interface Lib { void run(); ${CALL} }`, `public interface Lib extends Runnable { ${CALL} }`, 'Lib.call(() -> {});'],
  ["lambda's interface has no method left", undefined, 'public interface Lib { void run(); }', 'public interface Lib { boolean equals(Object o); }', 'Lib it = () -> {}; it.equals(it);'],
  ['records, switches and string joins', undefined, 'public enum Lib { A, B }', 'public enum Lib { A }', 'switch (Lib.A) { case A: case B: } String s = new Sub(1) + "" + args.length;', { app: ['record Sub(int n) {}'], since: 17 }],
]);
