import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { fetchArtifacts } from '../../scripts/lib/maven.js';
import { which } from '../../src/index.js';
import { askClasses, expectAgreement, linesOf } from '../classpath/jvm/ask.js';
import {
  classFiles,
  compile,
  describeWith,
  jar,
  java,
  outputOf,
  readFiles,
  run,
  tempDir,
  under,
  writeFiles,
} from '../support/index.js';
import { errorRules } from './servers.js';
import { lib } from './web-apps.js';

const DEFAULT_SERVLET = 'org.eclipse.jetty.ee10.servlet.DefaultServlet';
const HIDDEN = [
  'org.slf4j.Logger',
  'org.eclipse.jetty.util.StringUtil',
  'org.eclipse.jetty.ee10.servlet.ServletHolder',
];
const own = (spec) => under('WEB-INF/classes', classFiles([{ name: 'own.Main', ...spec }]));

describe('what Jetty hides', () => {
  const optionsOf = (version, spec = {}) => ({
    cwd: tempDir({
      ...under('app', own(spec)),
      ...under('lib', {
        'server.jar': jar({
          manifest: { 'Implementation-Version': version },
          classes: ['org.eclipse.jetty.server.Server'],
        }),
        'rest.jar': jar({ classes: [...HIDDEN, { name: DEFAULT_SERVLET, extends: HIDDEN[1] }] }),
      }),
    }),
    inputs: ['app'],
    provided: ['lib'],
    container: 'jetty' as const,
  });

  it.each([
    ['12.0.16', [DEFAULT_SERVLET]],
    ['9.4.57.v20241219', [DEFAULT_SERVLET, 'org.slf4j.Logger']],
  ])('depends on its version, %s', async (version, visible) => {
    const options = optionsOf(version);
    for (const name of [DEFAULT_SERVLET, ...HIDDEN])
      expect((await which(name, options)).winner !== null, name).toBe(visible.includes(name));
  });

  it.each([{ provided: ['lib'] }, { provided: [] }])(
    'is missing to own code, and what it exposes is not (provided: $provided)',
    async ({ provided }) => {
      const errorsOf = (name) => errorRules({ ...optionsOf('12.0.16', { extends: name }), provided });
      expect(await errorsOf(DEFAULT_SERVLET)).toEqual([]);
      for (const name of HIDDEN.slice(0, 2)) expect(await errorsOf(name)).toEqual(['missing-class']);
    },
  );
});

const QUESTIONS = [DEFAULT_SERVLET, 'jakarta.servlet.Servlet', 'jakarta.xml.bind.JAXB', ...HIDDEN]
  .map((name) => `class ${name}`)
  .concat('resource META-INF/services/org.slf4j.spi.SLF4JServiceProvider');
const WEB_XMLS = {
  ordered: '<web-app version="6.0"><absolute-ordering/></web-app>',
  complete: '<web-app version="6.0" metadata-complete="true"/>',
  unversioned: '<web-app/>',
};
const HOOK = `public class Hook implements jakarta.servlet.ServletContextListener {
  public void contextInitialized(jakarta.servlet.ServletContextEvent event) {
    Ask.answerAll(Hook.class.getClassLoader(), java.util.List.of(System.getenv("QUESTIONS").split(",")));
    Thread deployer = Thread.currentThread();
    new Thread(() -> {
      try { deployer.join(); } catch (InterruptedException ignored) {}
      Runtime.getRuntime().halt(0);
    }).start();
  }
}`;

describeWith(['jdk17', 'maven'], 'a real Jetty 12', () => {
  let cwd: string;
  let result: ReturnType<typeof java>;

  beforeAll(() => {
    cwd = tempDir({ 'home/': '' });
    const [archive] = fetchArtifacts(['org.eclipse.jetty:jetty-home:12.0.16:tar.gz']);
    outputOf(run('tar', ['xzf', archive, '--strip-components=1'], { cwd: join(cwd, 'home') }));
    const classPath = [askClasses(), join(cwd, 'home/lib/jakarta.servlet-api-6.0.0.jar')];
    const fragment = (name) =>
      jar({
        classes: ['a.A'],
        files: { 'META-INF/web-fragment.xml': `<web-fragment><name>${name}</name></web-fragment>` },
      });
    // Hook stops the server once all are deployed.
    writeFiles(join(cwd, 'base/webapps'), {
      ...Object.assign(
        {},
        ...Object.entries(WEB_XMLS).map(([name, xml]) =>
          under(name, { 'WEB-INF/web.xml': xml, ...lib({ 'a.jar': fragment(name), 'b.jar': fragment(` ${name} `) }) }),
        ),
      ),
      ...under('asking/WEB-INF', {
        'web.xml': '<web-app><listener><listener-class>Hook</listener-class></listener></web-app>',
        ...under('classes', { ...readFiles(askClasses()), ...compile({ Hook: HOOK }, { classPath }).files }),
      }),
    });
    // Without the http module it opens no port.
    result = java([`-Djava.io.tmpdir=${tempDir()}`, '-jar', '../home/start.jar', '--module=ee10-deploy'], {
      cwd: join(cwd, 'base'),
      env: { QUESTIONS: QUESTIONS.join() },
    });
  });

  it('hides and exposes as predicted', () =>
    expectAgreement(QUESTIONS, linesOf(outputOf(result)), {
      cwd,
      inputs: ['base/webapps/asking'],
      container: 'jetty',
      provided: [
        'home/lib/jakarta.servlet-api-6.0.0.jar',
        'home/lib/jetty-{server,util,ee10-servlet}-12*.jar',
        'home/lib/logging',
      ],
    }));

  it.each(Object.keys(WEB_XMLS))('refuses one fragment name twice, unless it reads none: %s', async (name) => {
    const refuses = name === 'ordered';
    expect(result.stderr.includes(`Duplicate fragment name: ${name}`)).toBe(refuses);
    const options = { cwd, inputs: [`base/webapps/${name}`], container: 'jetty' as const };
    expect(await errorRules(options)).toEqual(refuses ? ['duplicate-web-fragment'] : []);
  });
});
