import { ALWAYS, crash, FIND, mid, type Program, RUN, running, works } from './program.js';
import { guardPrograms } from './programs-guards.js';

const TASK = 'public interface Task { void work(); }';
const BAD_TASK = 'public class Bad implements Task { public void work() { Lib.gone(); } }';
const GOOD_TASK = 'public class Good implements Task { public void work() {} }';
const TASKS = [TASK, BAD_TASK, GOOD_TASK];
const flag = (name: string): string => `static final boolean ON = has("${name}"); ${FIND}`;
const OLD_STYLE_VERSION = `static final int JAVA = major(System.getProperty("java.specification.version"));
  static int major(String text) { String[] parts = text.split("\\\\."); return Integer.parseInt(parts[parts[0].equals("1") ? 1 : 0]); }`;
const NEVER = 'System.getProperty("unset") != null';
const BY_NAME = '((Task) Class.forName(name).getConstructor().newInstance()).work();';
const MARK = '@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface Mark {}';
const FRAMEWORK = mid(`public static void run(Class<?> type) throws Exception {
  Object bean = type.getConstructor().newInstance();
  for (var method : type.getDeclaredMethods()) if (method.isAnnotationPresent(Mark.class)) method.invoke(bean);
}`);

// biome-ignore format: a table, one program a line
export const programs: Program[] = [
  crash('a call through a library', RUN, running('Lib.gone();')),
  works('another method of the same class', RUN, running('', 'public static void other() { Lib.gone(); }')),
  crash('a static initializer', RUN, running('', 'static { Lib.gone(); }')),
  crash('a virtual call to a class that is created', RUN, [running('Task task = new Bad(); task.work();'), ...TASKS]),
  works('a virtual call to a class that is not', RUN, [running('Task task = new Good(); task.work();'), ...TASKS]),
  works('an object whose method nothing calls', RUN, [running('new Bad();'), ...TASKS]),
  crash('a default method, on a lambda', RUN, [running('Hook hook = () -> {}; hook.all();'), 'public interface Hook { void one(); default void all() { Lib.gone(); } }']),
  crash('a lambda', RUN, running('Runnable task = () -> Lib.gone(); task.run();')),
  crash('a method reference', RUN, running('Runnable task = Mid::other; task.run();', 'static void other() { Lib.gone(); }')),
  crash('a callback from the JDK', RUN, running('String.valueOf(new Object() { public String toString() { Lib.gone(); return ""; } });')),

  works('a catch in own code', `try { ${RUN} } catch (NoSuchMethodError e) {}`, running('Lib.gone();')),
  works('a catch around an own helper', 'try { Helper.use(); } catch (LinkageError e) {}', running(''), { app: ['public class Helper { static void use() { Lib.gone(); } }'] }),
  works('a catch two callers up', RUN, running('try { a(); } catch (Throwable e) {}', 'static void a() { b(); } static void b() { Lib.gone(); }')),
  crash('a catch of another error', `try { ${RUN} } catch (NoClassDefFoundError e) {}`, running('Lib.gone();')),
  crash('a catch on one path of two', RUN, running('try { a(); } catch (Throwable e) {} a();', 'static void a() { Lib.gone(); }')),
  crash('a catch that wraps the error', RUN, running('try { a(); } catch (LinkageError e) { throw new IllegalStateException(e); }', 'static void a() { Lib.gone(); }')),
  crash('a catch-all that reports a task', RUN, [running('Task task = new Bad(); try { task.work(); } catch (Throwable e) { fail(e); }', 'static void fail(Throwable e) { throw new Error(e); }'), ...TASKS]),
  crash('a catch-all around tasks that start one another', RUN, [running('Task task = new Again(); try { go(task); } catch (Throwable e) { fail(e); }', 'static void go(Task task) { task.work(); } static void fail(Throwable e) { throw new Error(e); }'), TASK, 'public class Again implements Task { public void work() { Lib.gone(); Mid.go(this); } }']),
  works('an object that is made under a catch', RUN, [running('Task task; try { task = new Fast(); } catch (LinkageError e) { task = new Good(); } task.work();'), 'public class Fast implements Task { Fast() { Lib.gone(); } public void work() { Lib.gone(); } }', ...TASKS]),
  crash('a sound object that is made under a catch', RUN, [running('Task task; try { task = new Sound(); } catch (LinkageError e) { task = new Good(); } task.work();'), 'public class Sound implements Task { public void work() { new Bad().work(); } }', ...TASKS]),
  works('a fallback that is not needed', RUN, running('try { Lib.kept(); } catch (NoSuchMethodError e) { Lib.gone(); }')),
  crash('a fallback that is needed', RUN, running('try { Opt.use(); } catch (NoClassDefFoundError e) { Lib.gone(); }')),

  works('a flag for an absent class', RUN, running('if (ON) Lib.gone();', flag('lib.Gone'))),
  crash('a flag for a class that is there', RUN, running('if (ON) Lib.gone();', flag('lib.Lib'))),
  works('the other branch of a flag that is set', RUN, running('if (ON) Lib.kept(); else Lib.gone();', flag('lib.Lib'))),
  crash('the other branch of a flag that is not', RUN, running('if (ON) Opt.use(); else Lib.gone();', flag('opt.Opt'))),
  works('a flag that is set in a try', RUN, running('if (on) Lib.gone();', 'private static boolean on; static { try { Class.forName("lib.Gone"); on = true; } catch (ClassNotFoundException e) {} }')),
  works('a flag behind a method of another class', RUN, [running('if (!Probe.isThere()) return; Lib.gone();'), 'public class Probe { static final Throwable CAUSE; static { Throwable cause = null; try { Class.forName("opt.Opt"); } catch (Throwable e) { cause = e; } CAUSE = cause; } static boolean isThere() { return CAUSE == null; } }']),
  works('a test for a method', RUN, running('try { Lib.class.getMethod("gone"); } catch (NoSuchMethodException e) { return; } Lib.gone();')),
  works('a branch for an older Java', RUN, running('if (Runtime.version().feature() < 11) Lib.gone();')),
  crash('a branch for this Java', RUN, running('if (Runtime.version().feature() >= 11) Lib.gone();')),
  works('a branch by a version that is parsed', RUN, running('if (JAVA <= 8) Lib.gone();', OLD_STYLE_VERSION)),

  crash('an absent library with no choice on the way', RUN, running('Opt.use();')),
  works('an absent library behind a setting', RUN, running(`if (${NEVER}) Opt.use();`)),
  crash('a required library behind a choice', RUN, running(`if (${ALWAYS}) Opt.use();`), { needs: ['opt:opt:1'], isOnlyWarnedOf: true }),
  crash('a lost class behind a choice', RUN, running(`if (${ALWAYS}) new Gone();`)),
  crash('a class that only the verifier loads', RUN, running('try { use(new Gone()); } catch (NoClassDefFoundError e) {}', 'static void use(Lib lib) {}')),
  works('a class that the verifier takes on trust', RUN, running('try { use(new Gone()); } catch (NoClassDefFoundError e) {}', 'static void use(Runnable task) {}')),
  crash('the verifier, in a method that never runs', RUN, running('', 'static Lib other(boolean b) { return b ? new Gone() : null; }')),
  crash('the verifier, in own code', 'try { Lib lib = new Gone(); lib.toString(); lib.own(); } catch (NoClassDefFoundError e) {}', running('')),

  crash('a class that no longer extends another', RUN, running('', 'static Lib other() { return new Moved(); }'), { needs: ['lib:lib:2'] }),

  crash('a class in a string', RUN, [running(`String name = "mid.Bad"; ${BY_NAME}`), ...TASKS]),
  crash('a class in a settings file', RUN, [running(`var all = new java.util.Properties(); all.load(Mid.class.getResourceAsStream("/mid.properties")); String name = all.getProperty("task"); ${BY_NAME}`), ...TASKS], { midFiles: { 'mid.properties': 'task=mid.Bad\n' } }),
  crash('a class in the second of a list of settings files', RUN, [running(`var all = new java.util.Properties(); for (String file : "/a.properties,/mid.properties,/z.properties".split(",")) { var in = Mid.class.getResourceAsStream(file); if (in != null) all.load(in); } String name = all.getProperty("task"); ${BY_NAME}`), ...TASKS], { midFiles: { 'mid.properties': 'task=mid.Bad\n' } }),
  works('a class in a comment of one', RUN, [running(`var all = new java.util.Properties(); all.load(Mid.class.getResourceAsStream("/mid.properties")); String name = all.getProperty("task"); ${BY_NAME}`), ...TASKS], { midFiles: { 'mid.properties': '#task=mid.Bad\ntask=mid.Good\n' } }),
  crash('a service that is loaded', RUN, [running('for (Task task : java.util.ServiceLoader.load(Task.class, Task.class.getClassLoader())) task.work();'), ...TASKS], { midFiles: { 'META-INF/services/mid.Task': 'mid.Bad\n' } }),
  works('a service that is not', RUN, [running('Task task = new Good(); task.work();'), ...TASKS], { midFiles: { 'META-INF/services/mid.Task': 'mid.Bad\n' } }),
  crash('a class in a factory file whose name is put together', RUN, [running(`var all = new java.util.Properties(); all.load(Mid.class.getResourceAsStream("/META-INF/services/mid/tasks/" + System.getProperty("kind", "bad"))); String name = all.getProperty("class"); ${BY_NAME}`), ...TASKS], { midFiles: { 'META-INF/services/mid/tasks/bad': 'class=mid.Bad\n' } }),
  crash("a compiler's service that the program loads itself", RUN, [running('for (var each : java.util.ServiceLoader.load(javax.annotation.processing.Processor.class, Mid.class.getClassLoader())) each.toString();'), 'public class Binder extends javax.annotation.processing.AbstractProcessor { public Binder() { Lib.gone(); } public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> types, javax.annotation.processing.RoundEnvironment round) { return false; } }'], { midFiles: { 'META-INF/services/javax.annotation.processing.Processor': 'mid.Binder\n' } }),
  crash('an annotated method', 'Mid.run(Bean.class);', [FRAMEWORK, MARK, 'public class Bean { @Mark public void start() { Lib.gone(); } }']),
  works('a method beside an annotated one', 'Mid.run(Bean.class);', [FRAMEWORK, MARK, 'public class Bean { @Mark public void start() {} public void other() { Lib.gone(); } }']),
  crash('a signature that a framework lists', 'Mid.run(Bean.class);', [FRAMEWORK, MARK, 'public class Bean { @Mark public void start() {} public void other(Gone gone) {} }']),

  ...guardPrograms,
];
