import { delimiter } from 'node:path';
import { expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { builderFactory, ruleCases, services } from '../classpath/jvm/rule-cases.js';
import { findingsOf } from '../support/audit.js';
import { compile, describeWith, fetchJars, itWith, jar, java, tempDir, under } from '../support/index.js';

const FACTORY = 'javax.xml.parsers.DocumentBuilderFactory';
const reader = 'x.Reader { Object all = java.util.ServiceLoader.load(Api.class); }';
const library = (text, ...classes) => ({
  'a.jar': { classes: ['interface x.Api', reader, ...classes], files: services('x.Api', text) },
});
const parser = (text) => ({ classes: [builderFactory('a.A')], files: services(FACTORY, text) });
const broken = (fault, provider, severity = 'error') => [{ severity, facts: { problems: [{ fault, provider }] } }];
const good = 'a.A implements x.Api';
const ask = ['all x.Api'];
const askFactory = [`factory ${FACTORY}`];

ruleCases('broken-provider', [
  {
    name: 'comments, padding and blank lines',
    jars: library('# one\n\n \ta.A  # two\r\n', good),
    ask,
    jvm: /^\[a\.A]$/,
  },
  { name: 'an empty file', jars: library(''), ask, jvm: /^\[]$/ },
  {
    name: 'an absent class',
    jars: library('a.A'),
    ask,
    jvm: /Provider a\.A not found/,
    finds: broken('absent', 'a.A'),
  },
  {
    name: 'bad syntax',
    jars: library('a.A\nkey: value', good),
    ask,
    jvm: /Illegal configuration-file syntax/,
    finds: broken('syntax', 'key: value'),
  },
  {
    name: 'a byte order mark',
    jars: library('\uFEFFa.A', good),
    ask,
    jvm: /Illegal provider-class name/,
    finds: broken('syntax', '\uFEFFa.A'),
  },
  {
    name: 'the wrong type',
    jars: library('a.A', 'a.A'),
    ask,
    jvm: /a\.A not a subtype/,
    finds: broken('wrong-type', 'a.A'),
  },
  {
    name: 'a class for a reader with a convention of its own',
    jars: {
      'a.jar': {
        classes: ['interface x.Api', 'a.A { public static x.Api create() { return null; } }'],
        files: services('x.Api', 'a.A'),
      },
    },
    ask: ['class a.A'],
    finds: broken('wrong-type', 'a.A', 'info'),
  },
  {
    name: 'a class that no reader could use',
    jars: { 'a.jar': { classes: ['interface x.Api', 'a.A'], files: services('x.Api', 'a.A') } },
    ask,
    jvm: /not a subtype/,
    finds: broken('wrong-type', 'a.A'),
  },
  { name: 'a JDK class, which is passed over', jars: library('java.lang.Object'), ask, jvm: /^\[]$/ },
  {
    name: 'no public constructor',
    jars: library('a.A', `${good} { A() {} }`),
    ask,
    jvm: /Unable to get public no-arg constructor/,
    finds: broken('not-instantiable', 'a.A'),
  },
  {
    name: 'an abstract class',
    jars: library('a.A', `abstract class ${good}`),
    ask,
    jvm: /could not be instantiated/,
    finds: broken('not-instantiable', 'a.A'),
  },
  {
    name: 'the interface is absent',
    jars: { 'a.jar': { classes: ['z.Other'], files: services('x.Api', 'a.A') } },
    ask,
    jvm: /^!ClassNotFoundException: x\.Api$/,
  },
  {
    name: 'the first parser is absent',
    jars: { 'a.jar': parser('a.Gone\na.A') },
    ask: askFactory,
    jvm: /^!FactoryConfigurationError/,
    finds: broken('absent', 'a.Gone'),
  },
  {
    name: 'the second parser is absent',
    jars: { 'a.jar': parser('a.A\na.Gone') },
    ask: askFactory,
    jvm: /^a\.A/,
    finds: broken('absent', 'a.Gone', 'warning'),
  },
  {
    name: 'a later file is never read',
    jars: { 'a.jar': parser('a.A'), 'b.jar': { files: services(FACTORY, 'not a name') } },
    ask: askFactory,
    jvm: /^a\.A/,
    finds: broken('syntax', 'not a name', 'warning'),
  },
  {
    name: 'two files name the same absent parser',
    jars: {
      'b.jar': { classes: ['z.Other'], files: services(FACTORY, 'a.Gone') },
      'c.jar': { files: services(FACTORY, 'a.Gone') },
    },
    options: { order: 'unknown' },
    ask: askFactory,
    jvm: /^!FactoryConfigurationError/,
    finds: ['b.jar', 'c.jar'].map((jar) => ({ severity: 'error', jars: [jar], orderDependent: false })),
  },
  {
    name: 'a property names an absent parser',
    jars: { 'a.jar': parser('a.A') },
    options: { systemProperties: { [FACTORY]: 'a.Gone' } },
    ask: [`set ${FACTORY} a.Gone`, ...askFactory],
    jvm: /!FactoryConfigurationError/,
    finds: [{ severity: 'error', facts: { setting: 'system-property' } }],
  },
  {
    name: "a comment in the SAX driver's file",
    jars: { 'a.jar': { classes: ['z.Other'], files: services('org.xml.sax.driver', '# licence\na.A') } },
    ask: ['factory org.xml.sax.XMLReader'],
    jvm: /^!SAXException/,
    finds: [{ severity: 'error', facts: { service: 'org.xml.sax.driver' } }],
  },
  {
    name: 'a module has a provider method, and its services file is passed over',
    jars: {
      'm.jar': {
        classes: [
          'interface x.Api',
          reader,
          'a.A implements x.Api { private A() {} public static A provider() { return new A(); } }',
        ],
        module: 'module m { exports x; uses x.Api; provides x.Api with a.A; }',
        files: services('x.Api', 'a.A'),
      },
    },
    modulePath: ['m.jar'],
    ask,
    jvm: /^\[a\.A]/,
  },
  {
    name: "a module's services file names an absent class",
    jars: { 'm.jar': { ...library('a.Gone')['a.jar'], module: 'module m { exports x; }' } },
    modulePath: ['m.jar'],
    ask,
    jvm: /Provider a\.Gone not found/,
    finds: broken('absent', 'a.Gone'),
  },
]);

itWith(['jdk17', 'maven'], "accepts JAXB's factory, which is no subtype and which JAXB's look-up takes", async () => {
  const [api, activation, implementation] = fetchJars([
    'javax.xml.bind:jaxb-api:2.3.1',
    'javax.activation:javax.activation-api:1.2.0',
    'com.sun.xml.bind:jaxb-impl:2.1.14',
  ]);
  const cwd = tempDir({
    'Bind.java': `class Bind { public static void main(String[] args) throws Exception {
      System.out.print(javax.xml.bind.JAXBContext.newInstance(String.class).getClass().getName());
    } }`,
  });
  const { stdout, stderr } = java(['-cp', [api, activation, implementation].join(delimiter), 'Bind.java'], { cwd });
  expect(stdout, stderr).toBe('com.sun.xml.bind.v2.runtime.JAXBContextImpl');
  expect(findingsOf(await analyze({ inputs: [implementation], java: 8 }), 'broken-provider')).toEqual([]);
});

for (const jdk of [17, 25] as const) {
  describeWith(['jdk17', `jdk${jdk}`], `an absent provider of a service of Java ${jdk}`, () => {
    it.each([
      ['java.security.Provider', 'java.security.Security.getProviders()', true],
      ['javax.script.ScriptEngineFactory', 'new javax.script.ScriptEngineManager()', true],
      ['javax.sound.sampled.spi.AudioFileWriter', 'javax.sound.sampled.AudioSystem.getAudioFileTypes()', true],
      ['javax.sound.midi.spi.MidiFileWriter', 'javax.sound.midi.MidiSystem.getMidiFileTypes()', true],
      ['java.security.Provider', 'java.util.ServiceLoader.load(java.security.Provider.class).forEach(p -> {})', false],
      ['java.nio.file.spi.FileSystemProvider', 'java.nio.file.spi.FileSystemProvider.installedProviders()', false],
    ])('%s, under %s, is passed over: %s', async (service, call, works) => {
      const { files } = compile({ Main: `public class Main { public static void main(String[] args) { ${call}; } }` });
      const cwd = tempDir({ 'a.jar': jar({ files: { ...files, ...services(service, 'a.Gone') } }) });
      expect(java(['-cp', 'a.jar', 'Main'], { cwd, jdk }).status === 0).toBe(works);
      const [finding] = findingsOf(await analyze({ cwd, inputs: ['a.jar'], java: jdk }), 'broken-provider');
      expect(finding.severity).toBe(works ? 'warning' : 'error');
    });
  });
}

describeWith(['jdk17'], 'a broken provider beside own code', () => {
  async function outcome(code: string, service: string, listed: string, ...classes: string[]) {
    const cwd = tempDir({
      ...under(
        'classes',
        compile([
          `package app; class Main { public static void main(String[] a) throws Exception { ${code} } }`,
          ...classes,
        ]).files,
      ),
      'lib/a.jar': jar({ classes: ['a.Other'], files: services(service, listed) }),
    });
    const run = java(['-cp', ['classes', 'lib/a.jar'].join(delimiter), 'app.Main'], { cwd });
    const report = await analyze({ cwd, inputs: ['classes', 'lib'] });
    return [run.status, findingsOf(report, 'broken-provider').map(({ severity }) => severity)];
  }

  it('is an error if running code makes the look-up', async () => {
    expect(await outcome(`${FACTORY}.newInstance();`, FACTORY, 'a.Absent')).toEqual([1, ['error']]);
    const loading = 'java.util.ServiceLoader.load(Api.class).iterator().next();';
    expect(await outcome(loading, 'app.Api', 'a.Absent', 'package app; interface Api {}')).toEqual([1, ['error']]);
  });

  it('is a note if the look-up is dropped before it makes a provider, as a hint to a shrinker is', async () => {
    const classes = ['package app; interface Api {}', 'package app; class Own implements Api { Own(int n) {} }'];
    const load = 'java.util.ServiceLoader.load(Api.class)';
    expect(await outcome(`${load};`, 'app.Api', 'app.Own', ...classes)).toEqual([0, ['info']]);
    expect(await outcome(`${load}.findFirst();`, 'app.Api', 'app.Own', ...classes)).toEqual([1, ['error']]);
  });

  it('is a warning if none does', async () => {
    expect(await outcome('', FACTORY, 'a.Absent')).toEqual([0, ['warning']]);
  });
});

itWith(['jdk17', 'maven'], "bad syntax is a note where the service's own class reads the file", async () => {
  const jars = fetchJars(['xpp3:xpp3_min:1.1.4c', 'xpp3:xpp3:1.1.4c']);
  const main =
    'package app; class Main { public static void main(String[] a) throws Exception { Class.forName("org.xmlpull.v1.XmlPullParserFactory").getMethod("newInstance").invoke(null); } }';
  const cwd = tempDir(under('classes', compile([main]).files));
  expect(java(['-cp', ['classes', ...jars].join(delimiter), 'app.Main'], { cwd }).status).toBe(0);
  expect(findingsOf(await analyze({ inputs: jars }), 'broken-provider')).toMatchObject([{ severity: 'info' }]);
});
