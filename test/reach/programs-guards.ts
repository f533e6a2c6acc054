import { ALWAYS, crash, FIND, type Program, RUN, running, works } from './program.js';

const GONE = 'Lib.gone();';
const INDIRECT = 'static void a() { Lib.gone(); }';
const catching = (handler: string): string => `try { ${GONE} } catch (Throwable t) { ${handler} }`;
const keeper = (code: string, more: string): string =>
  `public class Keeper { static final Throwable CAUSE; static { Throwable cause = null; try { ${code} } catch (Throwable t) { cause = t; } CAUSE = cause; } ${INDIRECT} ${more} }`;
const ENSURE = 'static void ensure() { if (CAUSE != null) throw new IllegalStateException(CAUSE); }';
const NETTY = `${ENSURE} static boolean isAvailable() { return CAUSE == null; }`;
const FATAL = (type: string): string =>
  `static void check(Throwable t) { if (t instanceof ${type}) throw (${type}) t; }`;
const NON_FATAL = `static java.util.Optional<Throwable> unapply(Throwable t) { return t instanceof LinkageError ? java.util.Optional.empty() : java.util.Optional.of(t); }`;
const asking = (name: string, found: boolean): string =>
  `static boolean ${name}(String name) { try { Class.forName(name); return ${found}; } catch (ClassNotFoundException e) { return ${!found}; } }`;
const IS_A =
  'static boolean isA(Object o, String name) { try { return Class.forName(name).isInstance(o); } catch (ClassNotFoundException e) { return false; } }';
const CACHE = 'static final java.util.Map<String, Object> CACHE = new java.util.HashMap<>();';
/** As Spring's ClassUtils has it. */
const IS_PRESENT = `${CACHE} static boolean isPresent(String name) { try { load(name); return true; } catch (IllegalAccessError e) { throw new IllegalStateException(e); } catch (Throwable e) { return false; } }
  static Class<?> load(String name) throws ClassNotFoundException { Class<?> known = (Class<?>) CACHE.get(name); if (known != null) return known;
    try { return Class.forName(name); } catch (ClassNotFoundException e) { try { return Class.forName(name.replace('.', '$')); } catch (ClassNotFoundException again) {} throw e; } }`;
const CACHED = `${CACHE} static boolean has(String name) { Boolean known = (Boolean) CACHE.get(name); if (known == null) { try { Class.forName(name); known = true; } catch (ClassNotFoundException e) { known = Boolean.FALSE; } CACHE.put(name, known); } return known; }`;
const OR_NULL =
  'static Class<?> find(String name) { try { return Class.forName(name); } catch (ClassNotFoundException e) { return null; } }';
const HAS_METHOD =
  'static boolean lacks(Class<?> type, String name) { try { type.getMethod(name); return false; } catch (NoSuchMethodException e) { return true; } }';
const SWITCH = 'private static boolean on = false; static class Switch { static void set() { on = true; } }';
const TRY_RUN = `try { ${RUN} } catch (Exception e) {}`;
const need = (name: string): string => `static void need() throws Exception { Class.forName("${name}"); }`;
const check = (name: string): string =>
  `static final boolean ON = has("${name}"); ${FIND} static void check() { if (!ON) throw new IllegalStateException(); }`;

type Case = [name: string, crashes: boolean, code: string, more?: string];

// biome-ignore format: a table, one program a line
const inOneClass: Case[] = [
  ['a lambda that a helper runs under a catch', false, `safely(() -> { ${GONE} });`, 'static void safely(Runnable task) { try { task.run(); } catch (NoSuchMethodError e) {} }'],
  ['a lambda that a helper runs beside a catch', true, `safely(() -> { ${GONE} });`, 'static void safely(Runnable task) { try { System.gc(); } catch (NoSuchMethodError e) {} task.run(); }'],
  ['a lambda that a helper runs under a catch of another error', true, `safely(() -> { ${GONE} });`, 'static void safely(Runnable task) { try { task.run(); } catch (NoSuchFieldError e) {} }'],
  ['a catch that wraps', true, catching('throw new RuntimeException(t);')],
  ['a catch that wraps, inside a catch of the wrapper', false, `try { ${catching('throw new IllegalStateException(t);')} } catch (RuntimeException e) {}`],
  ['a catch that wraps, inside a catch of something else', true, `try { ${catching('throw new IllegalStateException(t);')} } catch (IllegalArgumentException e) {}`],
  ['a catch whose helper throws', true, catching('fail(t);'), 'static void fail(Throwable t) { log(t); raise(t); } static void log(Throwable t) {} static void raise(Throwable t) { throw new Error(t); }'],
  ['a catch whose helper logs', false, catching('log(t);'), 'static void log(Throwable t) { if (t == null) throw new Error(); t.toString(); }'],
  ['a catch whose helper is an instance method', true, catching('new Sink().fail(t);'), 'static class Sink { void fail(Throwable t) { throw new Error(t); } }'],
  ['a catch whose helper is overridden', false, `Sink sink = new Quiet(); ${catching('sink.fail(t);')}`, 'static class Sink { void fail(Throwable t) { throw new Error(t); } } static class Quiet extends Sink { void fail(Throwable t) {} }'],
  ['a catch that throws errors on', true, catching('if (t instanceof Error) throw t;')],
  ['a catch that throws other errors on', false, catching('if (t instanceof VirtualMachineError) throw t;')],
  ['a catch that throws just this error on', true, catching('if (t instanceof NoSuchMethodError) throw t;')],
  ['a catch that keeps just this error', false, catching('if (!(t instanceof NoSuchMethodError)) throw t;')],
  ['a helper that throws linkage errors on', true, catching('check(t);'), FATAL('LinkageError')],
  ['a helper that throws other errors on', false, catching('check(t);'), FATAL('ThreadDeath')],
  ["a catch like Scala's NonFatal", true, catching('if (unapply(t).isEmpty()) throw t;'), NON_FATAL],
  ['a catch that throws, before a catch-all', true, `try { ${GONE} } catch (LinkageError e) { throw e; } catch (Throwable t) {}`],
  ['a catch before a throw that is there anyway', false, 'try { b(); } catch (IllegalStateException e) {}', `static void b() { ${catching('')} stop(); } static void stop() { throw new IllegalStateException(); }`],
  ['an error that a local keeps for a throw', true, `Throwable kept = null; ${catching('kept = t;')} if (kept != null) throw new Error(kept);`],
  ['an error that a local keeps for a message', false, `Throwable kept = null; ${catching('kept = t;')} if (kept != null) kept.toString();`],
  ['the first error of a loop', true, `Throwable first = null; for (int i = 0; i < 2; i++) ${catching('if (first == null) first = t;')} if (first != null) throw new Error(first);`],
  ['an error that a field keeps for a throw', true, 'start(); finish();', `static Throwable kept; static void start() { ${catching('kept = t;')} } static void finish() { if (kept != null) throw new Error(kept); }`],
  ['an error that a field keeps for a message', false, 'start(); finish();', `static Throwable kept; static void start() { ${catching('kept = t;')} } static String finish() { return String.valueOf(kept); }`],
  ['an error that a nested class keeps for a throw', true, 'new Job().run(); finish(true);', `private static Throwable kept; static class Job { void run() { ${catching('kept = t;')} } } static void finish(boolean strict) { if (strict && kept != null) throw new Error(kept); }`],
  ['a wrapper that an object keeps for a throw', true, 'Job job = new Job(); job.run(); job.get();', `static class Job { RuntimeException kept; void run() { ${catching('kept = new IllegalStateException(t);')} } void get() { if (kept != null) throw kept; } }`],
  ['a catch of linkage errors that throws this one on', true, `try { ${GONE} } catch (LinkageError e) { if (e instanceof NoSuchMethodError) throw e; }`],
  ['a catch of linkage errors that throws another on', false, `try { ${GONE} } catch (LinkageError e) { if (e instanceof NoSuchFieldError) throw e; }`],
  ['a failure that a local notes for a throw', true, `boolean done = false; Throwable kept = null; try { ${GONE} done = true; } catch (Throwable t) { kept = t; } if (!done) throw new Error(kept);`],
  ['a catch in an endless loop', false, 'try { b(); } catch (IllegalStateException e) {}', `static void b() { for (int turn = 0; ; turn++) { if (turn > 1) throw new IllegalStateException(); ${catching('')} } }`],

  ['a helper for a class that is there, with Not in its name', true, `if (hasNotifier("lib.Lib")) ${GONE}`, asking('hasNotifier', true)],
  ['a helper for an absent class, with Not in its name', false, `if (hasNotifier("opt.Opt")) ${GONE}`, asking('hasNotifier', true)],
  ['a helper that says yes to an absent class', true, `if (lacks("opt.Opt")) ${GONE}`, asking('lacks', false)],
  ['a helper that says no to a class that is there', false, `if (lacks("lib.Lib")) ${GONE}`, asking('lacks', false)],
  ['a helper that tests an object', true, `if (!isA(new Object(), "lib.Lib")) ${GONE}`, IS_A],
  ['a helper that tests an object for an absent class', false, `if (isA(new Object(), "opt.Opt")) ${GONE}`, IS_A],
  ["a helper like Spring's, for an absent class", false, `if (isPresent("opt.Opt")) ${GONE}`, IS_PRESENT],
  ["a helper like Spring's, for a class that is there", false, `if (!isPresent("lib.Lib")) ${GONE}`, IS_PRESENT],
  ["the branch that a helper like Spring's takes", true, `if (isPresent("lib.Lib")) ${GONE}`, IS_PRESENT],
  ['a helper that keeps its answers', false, `if (has("opt.Opt") || !has("lib.Lib")) ${GONE}`, CACHED],
  ['a helper that a setting overrules', true, `if (wants("opt.Opt")) ${GONE}`, `${FIND} static boolean wants(String name) { return ${ALWAYS} || has(name); }`],
  ['a helper that gives null, inside a try', true, `try { if (find("opt.Opt") == null) ${GONE} } catch (RuntimeException e) {}`, OR_NULL],
  ['a helper that gives null', false, `if (find("opt.Opt") != null) ${GONE}`, OR_NULL],
  ['a helper that says yes to an absent method', false, `if (!lacks(Lib.class, "gone")) ${GONE}`, HAS_METHOD],
  ['a helper that says no to a method that is there', true, `if (!lacks(Lib.class, "kept")) ${GONE}`, HAS_METHOD],

  ['a flag that a nested class sets', true, `Switch.set(); if (on) ${GONE}`, SWITCH],
  ['a flag that nothing sets again', false, `if (on) ${GONE}`, 'private static boolean on = false; static class Reader { static boolean get() { return on; } }'],
  ['a flag that keeps its default', true, `if (!on) ${GONE}`, `private static boolean on; static { if (!(${ALWAYS})) on = true; }`],
];

const OWN_RUN = 'Own.run();';
const own = (code: string, more = ''): string => running(code, more).replace('class Mid', 'class Own');

// biome-ignore format: a table, one program a line
export const guardPrograms: Program[] = [
  ...inOneClass.flatMap(([name, crashes, code, more]) => [
    (crashes ? crash : works)(`${name}, in a library`, RUN, running(code, more)),
    (crashes ? crash : works)(`${name}, in own code`, OWN_RUN, running(''), { app: [own(code, more)] }),
  ]),
  crash('an error that an initializer keeps for a constructor', RUN, [running('new Keeper();'), keeper('a();', 'Keeper() { if (CAUSE != null) throw new IllegalStateException(CAUSE); }')]),
  works('an error that an initializer keeps for a method that is not called', RUN, [running('new Keeper();'), keeper('a();', ENSURE)]),
  crash('an error that another class throws', RUN, [running('if (Keeper.CAUSE != null) throw new Error(Keeper.CAUSE);'), keeper('a();', '')]),
  works("Netty's way, for a user who asks", RUN, [running('if (Keeper.isAvailable()) Keeper.ensure();'), keeper(GONE, NETTY)]),
  works("Netty's way, with the error in a callee", RUN, [running('if (Keeper.isAvailable()) Keeper.ensure();'), keeper('a();', NETTY)]),
  crash("Netty's way, for a user who does not ask", RUN, [running('Keeper.ensure();'), keeper(GONE, NETTY)]),
  crash('a flag that a nested class sets through an accessor', RUN, running(`Switch.set(); if (on) ${GONE}`, SWITCH), { release: 8 }),
  works('a flag that a nested class reads through an accessor', RUN, running('Reader.go();', `private static boolean on = false; static class Reader { static void go() { if (on) ${GONE} } }`), { release: 8 }),

  crash('a broken reference behind another, under a catch that throws', RUN, running(`try { ${GONE} new Gone(); } catch (Throwable t) { fail(t); }`, 'static void fail(Throwable t) { throw new Error(t); }'), { errors: 2 }),
  crash('a broken reference behind a helper that has another', RUN, running('a(); new Gone();', `static void a() { ${catching('throw new Error(t);')} }`), { errors: 2 }),
  crash('code after a factory whose default class is absent', RUN, running(`factory(); ${GONE}`, `static Object factory() { try { return make("opt.Opt"); } catch (Exception e) { throw new Error(e); } } static Object make(String name) throws Exception { return ${ALWAYS} ? "" : Class.forName(name).newInstance(); }`)),
  works('code after a helper that needs an absent class', TRY_RUN, running(`need(); ${GONE}`, need('opt.Opt'))),
  crash('code after a helper that needs a class that is there', TRY_RUN, running(`need(); ${GONE}`, need('lib.Lib'))),
  works('code after a check that fails', TRY_RUN, running('outer(); a();', `static void outer() { check(); } ${check('opt.Opt')} ${INDIRECT}`)),
  crash('code after a check that passes', TRY_RUN, running('outer(); a();', `static void outer() { check(); } ${check('lib.Lib')} ${INDIRECT}`)),
  works('code after a helper that only throws', TRY_RUN, running(`stop(); ${GONE}`, 'static void stop() { throw new IllegalStateException(); }')),
  works('a cast of null to a class that cannot load', RUN, [running('Object none = System.getProperties().get("unset"); Plugin plugin = (Plugin) none;'), 'public class Plugin extends Opt {}']),
];
