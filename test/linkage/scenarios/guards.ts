import { scenariosOf } from './members.js';

const V1 = 'public class Lib { public static int n; public static void run() {} }';
const V2 = 'public class Lib {}';
const caught = (type: string, code = 'Lib.run();'): string => `try { ${code} } catch (${type} e) {}`;

// biome-ignore format: a table, one scenario a line
export const guards = scenariosOf([
  ...['NoSuchMethodError', 'IncompatibleClassChangeError', 'LinkageError', 'Error', 'Throwable', 'RuntimeException | NoSuchMethodError'].map(
    (type): Parameters<typeof scenariosOf>[0][number] => [`catch of ${type}`, undefined, V1, V2, caught(type)],
  ),
  ['catch of NoSuchFieldError', undefined, V1, V2, caught('NoSuchFieldError', 'Lib.n++;')],
  ['catch of NoClassDefFoundError', undefined, V1, [], caught('NoClassDefFoundError')],
  ['catch of IllegalAccessError', undefined, V1, 'public class Lib { static void run() {} }', caught('IllegalAccessError')],
  ['catch around a finally', undefined, V1, V2, caught('Throwable', 'try { Lib.run(); } finally { args.clone(); }')],
  ['catch around a try-with-resources', undefined, V1, V2, caught('Throwable', 'try (AutoCloseable c = () -> {}) { Lib.run(); }')],
  ['catch of Exception', 'missing-method', V1, V2, caught('Exception')],
  ['catch of the error for a field', 'missing-method', V1, V2, caught('NoSuchFieldError')],
  ['catch of the error for a class', 'missing-method', V1, V2, caught('NoClassDefFoundError')],
  ['catch of the error for a method, class gone', 'missing-class', V1, [], caught('NoSuchMethodError')],
  ['catch of a subclass of the error', 'expected-static', V1, 'public class Lib { public void run() {} }', caught('NoSuchMethodError')],
  ['catch that ends before the call', 'missing-method', V1, V2, `${caught('Throwable', 'args.clone();')} Lib.run();`],
  ['catch that starts after the call', 'missing-method', V1, V2, `Lib.run(); ${caught('Throwable', 'args.clone();')}`],
  ['one call of two caught', 'missing-method', V1, V2, `${caught('Throwable')} Lib.run();`],
  ['call in the handler', 'missing-method', V1, V2, 'try { throw new Error(); } catch (Throwable e) { Lib.run(); }'],
  ['finally', 'missing-method', V1, V2, 'try { Lib.run(); } finally { args.clone(); }'],
  ['try-with-resources', 'missing-method', V1, V2, 'try (AutoCloseable c = () -> {}) { Lib.run(); }'],
  ['try-with-resources for Java 8', 'missing-method', V1, V2, 'try (AutoCloseable c = args == null ? null : () -> {}) { Lib.run(); }', { release: 8 }],
  ['catch that throws the error on', 'missing-method', V1, V2, 'try { Lib.run(); } catch (Throwable e) { args.clone(); throw e; }'],
  ['synchronized block', 'missing-method', V1, V2, 'synchronized (args) { Lib.run(); }'],
  ["catch around a lambda's creation", 'missing-method', V1, V2, `Runnable r = null; ${caught('Throwable', 'r = () -> Lib.run();')} r.run();`],
]);
