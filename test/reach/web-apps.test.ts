import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { jarsIn } from '../../scripts/lib/maven.js';
import { analyze } from '../../src/index.js';
import { lazy } from '../../src/support/collections.js';
import { referencesIn } from '../linkage/run-mains.js';
import { sourcesOf } from '../linkage/scenarios/scenario.js';
import { compileAll, describeWith, fetchSet, jar, java, outputOf, tempDir, under } from '../support/index.js';

/** Its code was compiled against a `lib` that had `Lib.gone()`, and against `opt`, which is absent. */
interface WebApp {
  name: string;
  crashes: boolean;
  /** Declarations of the package `mid`, a jar, and of the package `app`, in WEB-INF/classes. */
  mid?: string[];
  app?: string[];
  midFiles?: Record<string, string>;
  files?: Record<string, string>;
}

const IMPORTS = 'import lib.*; import opt.*; import jakarta.servlet.*; import jakarta.servlet.annotation.*;';
const listener = (code: string, annotation = ''): string =>
  `${annotation} public class Starter implements ServletContextListener { public void contextInitialized(ServletContextEvent e) { ${code} } }`;
const declared = (name: string): string => `<listener><listener-class>${name}</listener-class></listener>`;
const webXml = (body: string, attributes = '') => ({
  'WEB-INF/web.xml': `<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0" ${attributes}>${body}</web-app>`,
});
const fragment = (body: string, attributes = '') => ({
  'META-INF/web-fragment.xml': `<web-fragment xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0" ${attributes}><name>mid</name>${body}</web-fragment>`,
});
const tag = (name: string, code: string): string =>
  `public class ${name} extends jakarta.servlet.jsp.tagext.SimpleTagSupport { public void doTag() { ${code} } }`;
const tld = (more = ''): string =>
  `<taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" version="3.0"><tlib-version>1</tlib-version><short-name>m</short-name><uri>urn:mid</uri>${more}
  ${['Good', 'Bad'].map((name) => `<tag><name>${name.toLowerCase()}</name><tag-class>mid.${name}</tag-class><body-content>empty</body-content></tag>`).join('')}</taglib>`;

const GONE = 'Lib.gone();';
const COMPLETE = 'metadata-complete="true"';
const OWN = ['public class Own {}'];
const ANNOTATED = [listener(GONE, '@WebListener')];
const TAGS = { app: OWN, mid: [tag('Good', ''), tag('Bad', GONE)], midFiles: { 'META-INF/mid.tld': tld() } };
const USES_TAGS = '<%@ taglib prefix="m" uri="urn:mid" %>';
const INITIALIZER = {
  app: OWN,
  mid: [
    `public class Init implements ServletContainerInitializer { public void onStartup(java.util.Set<Class<?>> all, ServletContext c) { ${GONE} } }`,
  ],
  midFiles: { ...fragment(''), 'META-INF/services/jakarta.servlet.ServletContainerInitializer': 'mid.Init\n' },
};
const ordering = (body: string) => webXml(`<absolute-ordering>${body}</absolute-ordering>`);

// biome-ignore format: a table, one web app a line
const webApps: WebApp[] = [
  { name: 'a listener of web.xml that needs an absent library, with no WEB-INF/classes', crashes: true, mid: [listener('Opt.use();')], files: webXml(declared('mid.Starter')) },
  { name: 'a class beside it that nothing starts', crashes: false, mid: [listener(''), `public class Other { public static void run() { ${GONE} } }`], files: webXml(declared('mid.Starter')) },
  { name: 'an own listener of web.xml', crashes: true, app: [listener('Opt.use();')], files: webXml(declared('app.Starter')) },
  { name: 'an own class that nothing starts', crashes: false, app: [listener(`Opt.use(); ${GONE}`)], files: webXml('') },
  { name: 'an own class that a page uses', crashes: true, app: ['public class Helper { public static void run() { Opt.use(); } }'], files: { 'index.jsp': '<%@ page import="app.*" %><% Helper.run(); %>' } },

  { name: 'an annotated listener', crashes: true, app: OWN, mid: ANNOTATED },
  { name: 'an annotated listener, with complete metadata', crashes: false, app: OWN, mid: ANNOTATED, files: webXml('', COMPLETE) },
  { name: 'an own annotated listener', crashes: true, app: ANNOTATED },
  { name: 'an own annotated listener, with complete metadata', crashes: false, app: ANNOTATED, files: webXml('', COMPLETE) },
  { name: 'an annotated listener whose fragment has complete metadata', crashes: false, app: OWN, mid: ANNOTATED, midFiles: fragment('', COMPLETE) },
  { name: 'a fragment', crashes: true, app: OWN, mid: [listener(GONE)], midFiles: fragment(declared('mid.Starter')) },
  { name: 'a fragment, with complete metadata', crashes: false, app: OWN, mid: [listener(GONE)], midFiles: fragment(declared('mid.Starter')), files: webXml('', COMPLETE) },
  { name: 'a fragment that the ordering leaves out', crashes: false, app: OWN, mid: [listener(GONE)], midFiles: fragment(declared('mid.Starter')), files: ordering('') },
  { name: 'an initializer, with complete metadata', crashes: true, ...INITIALIZER, files: webXml('', COMPLETE) },
  { name: 'an initializer that the ordering leaves out', crashes: false, ...INITIALIZER, files: ordering('') },
  { name: 'an initializer that the ordering names', crashes: true, ...INITIALIZER, files: ordering('<name>mid</name>') },
  { name: 'an initializer among the others of the ordering', crashes: true, ...INITIALIZER, files: ordering('<others/>') },

  { name: 'a tag that a page has', crashes: true, ...TAGS, files: { 'index.jsp': `${USES_TAGS}<m:bad/>` } },
  { name: 'a tag that a page has only in a comment', crashes: false, ...TAGS, files: { 'index.jsp': `${USES_TAGS}<m:good/><%-- <m:bad/> --%>` } },
  { name: 'a tag whose prefix an included page declares', crashes: true, ...TAGS, files: { 'tags.jspf': USES_TAGS, 'index.jsp': '<%@ include file="tags.jspf" %><m:bad/>' } },
  { name: 'a tag of a TLD in WEB-INF', crashes: true, ...TAGS, midFiles: {}, files: { 'WEB-INF/m.tld': tld(), 'index.jsp': '<%@ taglib prefix="m" uri="/WEB-INF/m.tld" %><m:bad/>' } },
  { name: "a TLD's listener", crashes: true, app: OWN, mid: [listener(GONE)], midFiles: { 'META-INF/mid.tld': tld(declared('mid.Starter')) } },
];

const tomcat = lazy(() => fetchSet('tomcat-jasper', ['org.apache.tomcat.embed:tomcat-embed-jasper:10.1.34']));

function build(): { folders: string[]; server: string } {
  const classPath = jarsIn(tomcat());
  const unit = (name: string, declarations: string[] = []) => ({
    sources: sourcesOf(name, [`class None {}`, ...declarations], IMPORTS),
    uses: ['built'],
    classPath,
  });
  const compiled = compileAll<string>({
    server: { sources: { ServeApps: readFileSync(new URL('ServeApps.java', import.meta.url), 'utf8') }, classPath },
    built: {
      sources: {
        ...sourcesOf('lib', ['public class Lib { public static void gone() {} }']),
        ...sourcesOf('opt', ['public class Opt { public static void use() {} }']),
      },
    },
    ...Object.fromEntries(
      webApps.flatMap(({ name, mid, app }) => [
        [`${name} mid`, unit('mid', mid)],
        [`${name} app`, unit('app', app)],
      ]),
    ),
  });
  const folders = webApps.map(({ name, app, midFiles, files }) =>
    tempDir({
      ...(files?.['index.jsp'] ? {} : { 'index.html': '' }),
      ...(app && under('WEB-INF/classes', compiled[`${name} app`].files)),
      'WEB-INF/lib/lib.jar': jar({ classes: ['lib.Lib'], id: 'lib:lib:1' }),
      'WEB-INF/lib/mid.jar': jar({ files: { ...compiled[`${name} mid`].files, ...midFiles }, id: 'mid:mid:7' }),
      ...files,
    }),
  );
  return { folders, server: [compiled.server.directory, ...classPath].join(delimiter) };
}

describeWith(['jdk17', 'maven'], 'the audit fails just the web apps that crash on Tomcat', () => {
  let folders: string[];
  let errors: string[];
  beforeAll(() => {
    const built = build();
    folders = built.folders;
    errors = outputOf(java(['-cp', built.server, 'ServeApps', tempDir()], { input: folders.join('\n') })).split(
      /\r?\n/,
    );
  });

  it.each(webApps.map((webApp, index) => ({ ...webApp, index })))('$name', async ({ crashes, index }) => {
    expect(errors[index]).toMatch(crashes ? /Lib\.gone|opt.Opt/ : /^$/);
    for (const provided of [[], [tomcat()]]) {
      const { findings } = await analyze({ inputs: [folders[index]], provided, java: 17 });
      const references = referencesIn(findings);
      expect(
        references.some(({ severity }) => severity === 'error'),
        JSON.stringify({ provided, references }),
      ).toBe(crashes);
    }
  });
});
