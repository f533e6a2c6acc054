import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { compile, compileAll, describeWith, fetchSet, jar, java, outputOf, tempDir, under } from '../support/index.js';
import { findingsOf } from './servers.js';

const API = { 'api.Api': 'package api; public interface Api { default void go() {} }' };
const PARENT = {
  'host.Impl': 'package host; public class Impl implements api.Api {}',
  'host.Host': `package host; public class Host {
    public static api.Api make() { return new Impl(); }
    public static String name() { return make().toString(); }
    public void take(api.Api it) {} }`,
};
const LOOK_UP = 'for (api.Api it : java.util.ServiceLoader.load(api.Api.class)) it.go();';

// biome-ignore format: a table, one case a line
const CASES = [
  ['a result of the parent', 'host.Host.make().go();', '', 'LinkageError', 'signature'],
  ["an override of the parent's method", 'host.Host.name(); Object o = api.Api.class; new Sub();', 'class Sub extends host.Host { public void take(api.Api it) {} }', 'LinkageError', 'override'],
  ["a cast of the parent's object", 'Object o = new host.Impl(); ((api.Api) o).go();', '', 'ClassCastException', 'cast'],
  ["the parent's service provider", LOOK_UP, '', 'ServiceConfigurationError', 'service'],
  ['copies that each loader keeps to itself', 'host.Host.name(); new api.Api() {}.go();', '', 'runs', undefined],
  ['a crossing that is caught', 'try { host.Host.make().go(); } catch (LinkageError e) {}', '', 'runs', undefined],
  ['a look-up that is caught', `try { ${LOOK_UP} } catch (java.util.ServiceConfigurationError e) {}`, '', 'runs', undefined],
] as const;

describeWith(['jdk17', 'maven'], 'identical classes in a web app and its parent', () => {
  let folders: string[];
  let outcomes: string[];

  beforeAll(() => {
    const apps = CASES.map(([name, body, more]) => {
      const sources = { 'app.Main': `package app; public class Main { public static void run() { ${body} } } ${more}` };
      return [name, { sources, uses: ['api', 'parent'] }];
    });
    const built = compileAll<string>({
      api: { sources: API },
      parent: { sources: PARENT, uses: ['api'] },
      ...Object.fromEntries(apps),
    });
    folders = CASES.map(([name]) =>
      tempDir({
        'parent.jar': jar({
          files: { ...built.api.files, ...built.parent.files, 'META-INF/services/api.Api': 'host.Impl' },
        }),
        'app/WEB-INF/lib/api.jar': jar({ files: built.api.files }),
        ...under('app/WEB-INF/classes', built[name].files),
      }),
    );
    const jetty = fetchSet('jetty', ['org.eclipse.jetty:jetty-webapp:9.4.57.v20241219']);
    const classPath = readdirSync(jetty).map((name) => join(jetty, name));
    const RunInJetty = readFileSync(new URL('RunInJetty.java', import.meta.url), 'utf8');
    const { directory } = compile({ RunInJetty }, { classPath });
    outcomes = outputOf(java(['-cp', [directory, ...classPath].join(delimiter), 'RunInJetty', ...folders])).split(
      /\r?\n/,
    );
  });

  it.each(CASES.map(([name, , , outcome, kind], index) => ({ name, outcome, kind, index })))(
    '$name',
    async ({ outcome, kind, index }) => {
      expect(outcomes[index]).toBe(outcome);
      const options = { cwd: folders[index], inputs: ['app'], provided: ['parent.jar'], container: 'jetty' as const };
      expect(await findingsOf('platform-overlap', options)).toMatchObject([
        kind
          ? { severity: 'error', facts: { crossings: [{ kind, type: 'api.Api', reached: true }] } }
          : { severity: 'info' },
      ]);
    },
  );
});
