import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { analyze, jars, which } from '../../src/index.js';
import { askClasses, askWith } from '../classpath/jvm/ask.js';
import {
  compile,
  describeWith,
  type Files,
  fetchJars,
  jar,
  manifestText,
  tempDir,
  under,
  zip,
} from '../support/index.js';
import { errorRules } from './servers.js';
import { titled } from './web-apps.js';

const holding = (name, manifest = {}) => titled(name, { classes: [`${name}.Only`], manifest });
const EJB_XML = `<ejb-jar xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0"><enterprise-beans><session>
  <ejb-name>Bean</ejb-name><local-bean/><ejb-class>ejb.Only</ejb-class><session-type>Stateless</session-type>
  </session></enterprise-beans></ejb-jar>`;
const RA_XML = `<connector xmlns="https://jakarta.ee/xml/ns/jakartaee" version="2.1"><vendor-name>a</vendor-name>
  <eis-type>a</eis-type><resourceadapter-version>1</resourceadapter-version>
  <resourceadapter><resourceadapter-class>inrar.Only</resourceadapter-class></resourceadapter></connector>`;
const ADAPTER = {
  name: 'inrar.Only',
  implements: ['jakarta.resource.spi.ResourceAdapter'],
  methods: ['start(Ljakarta/resource/spi/BootstrapContext;)V', 'stop()V'],
};
const web = (name) => `<web><web-uri>${name}.war</web-uri><context-root>${name}</context-root></web>`;
const MODULES = [
  '<ejb>ejb.jar</ejb>',
  '<java>client.jar</java>',
  '<connector>adapter.rar</connector>',
  web('skinny'),
  web('other'),
];

const earFiles = (hook: Files = {}): Files => ({
  'META-INF/application.xml': `<application xmlns="https://jakarta.ee/xml/ns/jakartaee" version="10">${MODULES.map((module) => `<module>${module}</module>`).join('')}</application>`,
  'ejb.jar': titled('ejb', {
    classes: ['ejb.Only'],
    manifest: { 'Class-Path': 'util/forejb.jar' },
    files: { 'META-INF/ejb-jar.xml': EJB_XML },
  }),
  'client.jar': titled('client', {
    classes: [{ name: 'client.Only', calls: [] }],
    manifest: { 'Main-Class': 'client.Only', 'Class-Path': 'util/forclient.jar util/forejb.jar' },
  }),
  'adapter.rar': zip({ 'META-INF/ra.xml': RA_XML, 'inrar.jar': titled('inrar', { classes: [ADAPTER] }) }),
  'skinny.war': zip({
    ...hook,
    'META-INF/MANIFEST.MF': manifestText({ 'Class-Path': 'APP-INF/lib/appinf.jar util/forwar.jar' }),
  }),
  'other.war': zip({ ...hook, 'index.html': '' }),
  'lib/library.jar': holding('library', { 'Class-Path': '../util/forlib.jar' }),
  'APP-INF/lib/appinf.jar': holding('appinf'),
  'util/forejb.jar': holding('forejb', { 'Class-Path': 'further.jar' }),
  ...Object.fromEntries(
    ['further', 'forwar', 'forlib', 'forclient', 'unnamed'].map((name) => [`util/${name}.jar`, holding(name)]),
  ),
  'undeclared.jar': holding('undeclared'),
});
const SHARED = ['ejb', 'inrar', 'library', 'appinf', 'forejb', 'further', 'forlib'];
const UNSHARED = ['forwar', 'client', 'forclient', 'unnamed', 'undeclared'];
const optionsOf = (files: Files, input = 'app.ear') => ({ cwd: tempDir(files), inputs: [input] });
const conflicting = (version) =>
  jar({ id: `acme:money:${version}`, classes: [{ name: 'money.Money', methods: [`v${version}()V`] }] });

describe.each([
  { form: 'packed', pack: (name, files) => ({ [name]: zip(files) }) },
  { form: 'exploded', pack: under },
])('the modules of a $form EAR', ({ pack }) => {
  const byLoader = async (files: Files) => {
    const { classpath } = await jars(optionsOf(pack('app.ear', files)));
    const namesIn = (end) => classpath.filter(({ loader }) => loader.endsWith(end)).map(({ artifact }) => artifact);
    return { shared: namesIn('app.ear').sort(), client: namesIn('client.jar'), war: namesIn('skinny.war') };
  };

  it("share what a Class-Path names, unless it is a WAR's or a client's", async () => {
    expect(await byLoader(earFiles())).toEqual({
      shared: SHARED.toSorted(),
      client: ['client', 'forclient'],
      war: ['forwar'],
    });
  });

  it('are told apart by their contents without application.xml', async () => {
    const { 'META-INF/application.xml': _, ...files } = earFiles();
    expect(await byLoader(files)).toEqual({
      shared: [...SHARED, 'undeclared'].sort(),
      client: ['client', 'forclient'],
      war: ['forwar'],
    });
  });

  it('are named in a note if nothing loads them', async () => {
    const { notes } = await analyze(optionsOf(pack('app.ear', earFiles())));
    expect(notes.join()).toMatch(/undeclared\.jar/);
    expect(notes.join()).not.toMatch(/adapter\.rar|forwar|forclient/);
  });

  it('fail if an EJB jar names two conflicting jars', async () => {
    const files = {
      'ejb.jar': jar({ manifest: { 'Class-Path': 'util/money-1.jar util/money-2.jar' } }),
      ...under('util', { 'money-1.jar': conflicting(1), 'money-2.jar': conflicting(2) }),
    };
    expect(await errorRules(optionsOf(pack('app.ear', files)))).toContain('version-conflict');
  });

  it('let each skinny WAR name its own version, and the same other jar', async () => {
    const war = (items) => zip({ 'META-INF/MANIFEST.MF': manifestText({ 'Class-Path': `util/both.jar ${items}` }) });
    const files = {
      'a.war': war('util/money-1.jar'),
      'b.war': war('util/money-2.jar util/linked.jar'),
      'lib/a.jar': holding('a', { 'Class-Path': '../util/linked.jar' }),
      ...under('util', {
        'money-1.jar': conflicting(1),
        'money-2.jar': conflicting(2),
        'both.jar': holding('both'),
        'linked.jar': holding('linked'),
      }),
    };
    expect((await analyze(optionsOf(pack('app.ear', files)))).findings).toEqual([]);
  });

  it('have APP-INF, as WebLogic does', async () => {
    const files = under('APP-INF', { 'lib/a.jar': holding('a'), 'classes/b.txt': '' });
    for (const name of ['a.Only', 'b.txt'])
      expect((await which(name, optionsOf(pack('app.ear', files)))).winner).toContain('APP-INF');
  });

  it('follow no Class-Path out of the EAR, and say what is lacking', async () => {
    const war = zip({ 'META-INF/MANIFEST.MF': manifestText({ 'Class-Path': '../outside.jar gone.jar' }) });
    const files = {
      ...pack('app.ear', { 'a.war': war, 'lib/a.jar': holding('a') }),
      'outside.jar': holding('outside'),
    };
    const { classpath, notes } = await analyze(optionsOf(files));
    expect(classpath).toHaveLength(1);
    expect(notes.join()).toContain('names ../outside.jar and gone.jar, which the EAR lacks');
  });

  it('fail if a RAR cannot be read', async () => {
    expect(await errorRules(optionsOf(pack('app.ear', { 'a.rar': 'no zip' })))).toEqual(['unreadable-archive']);
  });

  it('include a RAR that is read alone too', async () => {
    const files = pack('a.rar', { 'money-1.jar': conflicting(1), 'lib/money-2.jar': conflicting(2) });
    expect(await errorRules(optionsOf(files, 'a.rar'))).toContain('version-conflict');
  });
});

const HOOK = `@jakarta.servlet.annotation.WebListener
public class Hook implements jakarta.servlet.ServletContextListener {
  public void contextInitialized(jakarta.servlet.ServletContextEvent event) {
    System.getProperties().put("loader" + event.getServletContext().getContextPath(), Hook.class.getClassLoader());
  }
}`;
const OPENS = ['java.lang', 'java.io', 'java.util', 'java.net', 'sun.net.www.protocol.jar'].map(
  (name) => `--add-opens=java.base/${name}=ALL-UNNAMED`,
);
const APIS = [
  'xml.bind.JAXB',
  'xml.ws.Service',
  'ejb.Stateless',
  'ws.rs.Path',
  'persistence.Entity',
  'enterprise.inject.Model',
];

describeWith(['jdk17', 'maven'], 'a real Payara', () => {
  let answers: string[][];

  beforeAll(() => {
    const classPath = [askClasses(), ...fetchJars(['fish.payara.extras:payara-embedded-all:6.2024.8'])];
    const program = compile({ Payaras: readFileSync(new URL('Payaras.java', import.meta.url), 'utf8') }, { classPath });
    const hook = under('WEB-INF/classes', compile({ Hook: HOOK }, { classPath }).files);
    const cwd = tempDir({ 'app.ear': zip(earFiles(hook)) });
    const inquiry = (war, names) => ({
      open: [join(cwd, 'app.ear'), war].join(delimiter),
      ask: names.map((name) => `class ${name}`),
    });
    const classes = [...SHARED, ...UNSHARED].map((name) => `${name}.Only`);
    answers = askWith(
      [...OPENS, '-cp', [program.directory, ...classPath].join(delimiter), 'Payaras', tempDir()],
      [
        inquiry('skinny', classes),
        inquiry('other', classes),
        inquiry(
          'other',
          APIS.map((name) => `jakarta.${name}`),
        ),
      ],
    );
  });

  const seenBy = (index) => [...SHARED, ...UNSHARED].filter((_, at) => !answers[index][at].startsWith('!'));

  it('shows a skinny WAR what is shared, and what its Class-Path names', () => {
    expect(seenBy(0)).toEqual([...SHARED, 'forwar']);
  });

  it("shows another WAR only what is shared, and not WebLogic's APP-INF", () => {
    expect(seenBy(1)).toEqual(SHARED.filter((name) => name !== 'appinf'));
  });

  it('brings the APIs that Tomcat lacks', () => {
    expect(answers[2].filter((answer) => answer.startsWith('!'))).toEqual([]);
  });
});
