import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { jaxp, render, which } from '../../src/index.js';
import { classFiles, describeWith, fetchJars, jar, java, outputOf, tempDir } from '../support/index.js';
import { askClasses, askClassPaths, expectAgreement, FACTORIES, linesOf, RELEASES } from './jvm/ask.js';
import { providerFiles, providerName } from './jvm/providers.js';
import { services } from './jvm/rule-cases.js';

const QUESTIONS = FACTORIES.map((factory) => `factory ${factory}`);
const PROPERTIES = {
  'javax.xml.xpath.XPathFactory': 'javax.xml.xpath.XPathFactory:http://java.sun.com/jaxp/xpath/dom',
  'javax.xml.validation.SchemaFactory': 'javax.xml.validation.SchemaFactory:http://www.w3.org/2001/XMLSchema',
  'org.xml.sax.XMLReader': 'org.xml.sax.driver',
};
const naming = (name) =>
  Object.fromEntries(FACTORIES.map((factory) => [PROPERTIES[factory] ?? factory, name(factory)]));
const providersIn = (packageName) => naming((factory) => providerName(factory, packageName));
const declaring = (packageName) =>
  Object.assign({}, ...FACTORIES.map((factory) => services(factory, providerName(factory, packageName))));

const propertiesText = (properties) =>
  Object.entries(properties)
    .map(([key, value]) => `${key.replaceAll(':', '\\:')}=${value}\n`)
    .join('');

/** JAXP finds jaxp.properties under java.home, which can be moved once the runtime's image is open. */
function askJvm(classPath, jdk, { systemProperties = {}, home = undefined as string | undefined }) {
  const flags = Object.entries(systemProperties).map(([key, value]) => `-D${key}=${value}`);
  const args = [
    ...flags,
    '-cp',
    askClasses() + delimiter + classPath,
    'Ask',
    ...(home ? ['resource java/lang/Object.class', `set java.home ${home}`] : []),
    ...QUESTIONS,
  ];
  return linesOf(outputOf(java(args, { jdk }))).slice(-QUESTIONS.length);
}

for (const release of RELEASES) {
  describeWith(['jdk17', `jdk${release}`, 'maven'], `Xerces and Xalan on Java ${release}`, () => {
    const classPath = () =>
      fetchJars(['xerces:xercesImpl:2.12.2', 'xalan:xalan:2.7.3', 'xalan:serializer:2.7.3']).join(delimiter);

    it('give the mix that the JVM prints', async () => {
      await expectAgreement(QUESTIONS, askJvm(classPath(), release, {}), { classPath: classPath(), java: release });
      const { factories } = await jaxp({ classPath: classPath(), java: release });
      const [xerces, xalan, jdk] = ['2.12.2', '2.7.3', `${release}`];
      expect(factories.map(({ version }) => version)).toEqual([
        xerces,
        xerces,
        xalan,
        xalan,
        xerces,
        xerces,
        jdk,
        jdk,
        xerces,
        xerces,
      ]);
    });

    it('give way to each option that jaxp offers', async () => {
      const { factories } = await jaxp({ classPath: classPath(), java: release });
      const systemProperties = Object.fromEntries(factories.map(({ restore }) => restore.slice(2).split('=')));
      const answers = askJvm(classPath(), release, { systemProperties });
      expect(answers.map((answer) => answer.split('\t')[1])).toEqual(FACTORIES.map(() => 'jdk'));
      await expectAgreement(QUESTIONS, answers, { classPath: classPath(), java: release, systemProperties });
    });
  });

  describeWith(['jdk17', `jdk${release}`], `the steps of the look-up on Java ${release}`, () => {
    const library = () =>
      jar({
        files: { ...providerFiles('one'), ...providerFiles('two'), ...classFiles(['a.Plain']), ...declaring('one') },
      });

    it.each([
      { name: 'a property beats the services file', systemProperties: providersIn('two') },
      { name: 'a property names an absent class', systemProperties: naming(() => 'no.Such') },
      { name: 'a property names a class of another type', systemProperties: naming(() => 'a.Plain') },
      { name: 'a property is empty', systemProperties: naming(() => '') },
      {
        name: 'a property lacks its URI',
        systemProperties: Object.fromEntries(FACTORIES.map((factory) => [factory, providerName(factory, 'two')])),
      },
      { name: 'jaxp.properties beats the services file', file: providersIn('two') },
      { name: 'a property beats jaxp.properties', file: providersIn('two'), systemProperties: providersIn('one') },
      { name: 'jaxp.properties names an absent class', file: naming(() => 'no.Such') },
      {
        name: 'java.xml.config.file overlays jaxp.properties',
        file: providersIn('one'),
        config: 'my.properties',
      },
      { name: 'java.xml.config.file is absent', file: providersIn('two'), config: 'absent.properties' },
    ])('$name', async ({ systemProperties: given, file = {}, config }) => {
      const home = tempDir({
        'a.jar': library(),
        'conf/jaxp.properties': propertiesText(file),
        'my.properties': propertiesText(Object.fromEntries(Object.entries(providersIn('two')).slice(1))),
      });
      const systemProperties = config ? { 'java.xml.config.file': join(home, config) } : given;
      const classPath = join(home, 'a.jar');
      const options = {
        classPath,
        java: release,
        systemProperties,
        jaxpProperties: join(home, 'conf/jaxp.properties'),
      };
      await expectAgreement(QUESTIONS, askJvm(classPath, release, { systemProperties, home }), options);
    });

    it('reads only the first file of the SAX driver, even if it is empty', async () => {
      const driver = (text) => jar({ files: { ...providerFiles('one'), ...services('org.xml.sax.driver', text) } });
      const cwd = tempDir({ 'a.jar': driver(''), 'b.jar': driver('one.XMLReader') });
      const classPath = ['a.jar', 'b.jar'].map((name) => join(cwd, name)).join(delimiter);
      await expectAgreement(QUESTIONS, askClassPaths([{ open: classPath, ask: QUESTIONS }], release)[0], {
        classPath,
        java: release,
      });
    });
  });
}

it.each([
  [21, 'my.properties', 'jaxp.properties', []],
  [17, 'my.properties', 'default', [expect.stringContaining('from Java 21 on')]],
  [25, 'gone', 'default', [expect.stringContaining('there is no file gone')]],
])('on Java %i, an argfile sets java.xml.config.file to %s', async (java, file, via, notes) => {
  const cwd = tempDir({
    args: `-Djava.xml.config.file=${file} -cp a.jar Main`,
    'my.properties': `${FACTORIES[0]}=a.Parser`,
    'a.jar': jar({ classes: [{ name: 'a.Parser', extends: FACTORIES[0] }] }),
  });
  const result = await jaxp({ cwd, inputs: ['@args'], java });
  expect([result.factories[0].via, result.notes]).toEqual([via, notes]);
});

// The tests have no Java 8, so these hold the model to its documentation.
describe('an endorsed directory', () => {
  const FACTORY = FACTORIES[0];
  const parser = (name) =>
    jar({ classes: [{ name, extends: FACTORY }, 'org.w3c.dom.Node'], files: services(FACTORY, name) });
  const options = () => ({
    cwd: tempDir({ 'endorsed/e.jar': parser('e.Parser'), 'lib/a.jar': parser('a.Parser') }),
    inputs: ['lib'],
    endorsed: ['endorsed'],
    java: 8,
  });

  it('comes before the class path', async () => {
    const result = await jaxp(options());
    expect(result.factories[0]).toMatchObject({
      source: 'endorsed/e.jar',
      losers: [{ source: 'lib/a.jar' }, { source: 'jdk' }],
    });
    expect(await render(result, 'text')).toContain('endorsed/e.jar is endorsed');
  });

  it("comes before the JDK's classes", async () => {
    expect((await which('org.w3c.dom.Node', options())).winner).toBe('endorsed/e.jar');
    expect((await which('org.w3c.dom.Node', { ...options(), endorsed: [] })).winner).toBe('jdk');
  });

  it('is refused after Java 8', () =>
    expect(jaxp({ ...options(), java: 17 })).rejects.toThrow('--endorsed needs --java 8'));
});
