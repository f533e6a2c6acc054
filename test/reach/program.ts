/**
 * A program whose libraries were compiled against `lib` and `opt`. It runs with a `lib` that has lost `Lib.gone()`
 * and the class `Gone`, whose `Moved` no longer extends `Lib`, and without `opt`.
 */
export interface Program {
  name: string;
  crashes: boolean;
  main: string;
  /** Declarations of the package `mid`, a jar. */
  mid: string[];
  /** More own declarations, of the package `app`. */
  app?: string[];
  /** Resources of the jar, and of the application. */
  midFiles?: Record<string, string>;
  appFiles?: Record<string, string>;
  /** What the jar's pom declares. */
  needs?: string[];
  /** The Java release that the jar is compiled for. */
  release?: number;
  /** How many references are errors, where that is the point. */
  errors?: number;
  /** The same jars work where the choice goes the other way, so the audit only warns. */
  isOnlyWarnedOf?: boolean;
}

type More = Omit<Program, 'name' | 'crashes' | 'main' | 'mid'>;

export const RUN = 'Mid.run();';
export const mid = (body: string): string => `public class Mid { ${body} }`;
export const running = (code: string, more = ''): string =>
  mid(`public static void run() throws Exception { ${code} } ${more}`);
export const crash = (name: string, main: string, declarations: string | string[], more?: More): Program => ({
  name,
  crashes: true,
  main,
  mid: [declarations].flat(),
  ...more,
});
export const works = (...args: Parameters<typeof crash>): Program => ({ ...crash(...args), crashes: false });

export const FIND =
  'static boolean has(String name) { try { Class.forName(name); return true; } catch (Throwable e) { return false; } }';
export const ALWAYS = 'System.getProperty("unset") == null';
