import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findingsOf } from '../containers/servers.js';
import { compile, describeWith, jar, java, tempDir } from '../support/index.js';

const DRIVER = `implements java.sql.Driver {
  static { try { java.sql.DriverManager.registerDriver(new Driver()); } catch (Exception e) {} }
  public java.sql.Connection connect(String url, java.util.Properties p) {
    if (url.startsWith("jdbc:" + getClass().getName().split("[.]")[1])) System.exit(0);
    return null;
  }
  public boolean acceptsURL(String url) { return true; }
  public java.sql.DriverPropertyInfo[] getPropertyInfo(String url, java.util.Properties p) { return null; }
  public int getMajorVersion() { return 1; }
  public int getMinorVersion() { return 0; }
  public boolean jdbcCompliant() { return false; }
  public java.util.logging.Logger getParentLogger() { return null; } }`;
const CODEC = `abstract class Codec { public static Codec forName(String name) {
  for (Codec each : java.util.ServiceLoader.load(Codec.class)) if (each.getClass().getSimpleName().startsWith(name)) return each;
  throw new IllegalArgumentException(name); } }`;
const PLUGIN = `interface Plugin { static void all() {
  if (java.util.ServiceLoader.load(Plugin.class).stream().noneMatch(it -> it.type().getName().contains("core"))) throw new IllegalStateException(); } }`;

/** In each, the application needs `needed`, and works without `other`. No pom says what was merged. */
const CASES = [
  {
    name: 'a provider that code asks for by name',
    service: 'org.search.Codec',
    needed: 'org.search.ZipCodec',
    other: 'org.search.OldCodec',
    bodies: [CODEC, 'class ZipCodec extends Codec {}', 'class OldCodec extends Codec {}'],
    main: 'org.search.Codec.forName("Zip");',
  },
  {
    name: 'a driver that code asks for by URL',
    service: 'java.sql.Driver',
    needed: 'org.onedb.Driver',
    other: 'org.twodb.Driver',
    bodies: [undefined, `class Driver ${DRIVER}`, `class Driver ${DRIVER}`],
    main: 'java.sql.DriverManager.getConnection("jdbc:onedb:x");',
  },
  {
    name: "a built-in provider that an add-on's file replaced",
    service: 'org.tool.core.Plugin',
    needed: 'org.tool.core.Basic',
    other: 'org.tool.extra.Extra',
    bodies: [PLUGIN, 'class Basic implements Plugin {}', 'class Extra implements org.tool.core.Plugin {}'],
    main: 'org.tool.core.Plugin.all();',
  },
];

describeWith(['jdk17'], 'a merge that keeps one services file', () => {
  it.each(CASES)('loses $name', async ({ service, needed, other, bodies, main }) => {
    const all = [...bodies, `class Main { public static void main(String[] a) throws Exception { ${main} } }`];
    const sources = [service, needed, other, 'app.Main'].flatMap((name, at) =>
      all[at] ? [[name, `package ${name.replace(/\.\w+$/, '')}; public ${all[at]}`]] : [],
    );
    const { files } = compile(Object.fromEntries(sources));
    for (const listed of [[other], [needed], [other, needed]]) {
      const services = { [`META-INF/services/${service}`]: listed.join('\n') };
      const cwd = tempDir({
        'all.jar': jar({ files: { ...files, ...services }, manifest: { 'Main-Class': 'app.Main' } }),
      });
      const isLost = !listed.includes(needed);
      expect(java(['-jar', join(cwd, 'all.jar')]).status !== 0).toBe(isLost);
      expect(await findingsOf('fat-jar', { cwd, inputs: ['all.jar'] })).toMatchObject(
        isLost ? [{ severity: 'error', facts: { lostProviders: [{ service, provider: needed }] } }] : [],
      );
    }
  });
});
