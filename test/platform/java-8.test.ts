import { copyFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { Symbols } from '../../src/formats/class-file/symbols.js';
import { packageOf } from '../../src/formats/java-names.js';
import { analyze, jaxp, type Report, which } from '../../src/index.js';
import { Platform } from '../../src/platform/platform.js';
import { errorIn, referencesIn } from '../linkage/run-mains.js';
import {
  compile,
  compileAll,
  describeWith,
  fetchJars,
  findJdk,
  jar,
  java,
  outputOf,
  runJdkTool,
  tempDir,
} from '../support/index.js';

const JAVA_8_CLASS_VERSION = 52;
const inJdk8 = (path: string): string => join(findJdk(8), path);
const run = (classPath: string[], ...options: string[]) =>
  java([...options, '-cp', classPath.join(delimiter), 'app.Main'], { jdk: 8 });
const errorsIn = ({ findings }: Report) => findings.filter(({ severity }) => severity === 'error');

function mainOf(body: string, classPath: string[] = []): string {
  const source = `package app; public class Main { public static void main(String[] a) throws Exception { ${body} } }`;
  return compile({ 'app.Main': source }, { release: 8, classPath }).directory;
}

function folderOf(jars: string[]): string {
  const folder = tempDir({});
  for (const path of jars) copyFileSync(path, join(folder, basename(path)));
  return folder;
}

/** For Java 8, javac too would find the JDK's copy of an API first. So these were compiled for a later release. */
function jarFor8(files: Record<string, Buffer>): Buffer {
  for (const bytes of Object.values(files)) bytes.writeUInt16BE(JAVA_8_CLASS_VERSION, 6);
  return jar({ files });
}

function classesIn(...jars: string[]): string[] {
  const entries = jars.flatMap((path) => outputOf(runJdkTool('jar', ['tf', inJdk8(path)])).split(/\r?\n/));
  return entries.filter((entry) => /(?<!-info)\.class$/.test(entry)).map((entry) => entry.slice(0, -'.class'.length));
}

describeWith(['jdk8', 'jdk17'], 'the data against a real JDK 8', () => {
  it('calls no class of the runtime missing, and every class that only the tools have', () => {
    const platform = new Platform(8, new Symbols());
    const mayExist = (name: string): boolean => platform.hasClass(name) || platform.isUnknowable(name);
    const runtime = classesIn('jre/lib/rt.jar', 'jre/lib/jce.jar', 'jre/lib/jsse.jar');
    // What a vendor adds is not in every JDK 8.
    expect(runtime.filter((name) => !mayExist(name) && !name.startsWith('com/azul/'))).toEqual([]);
    const shared = new Set(runtime.map(packageOf));
    const tools = classesIn('lib/tools.jar', 'lib/jconsole.jar').filter((name) => !shared.has(packageOf(name)));
    expect(tools.length).toBeGreaterThan(4000);
    expect(tools.filter(mayExist)).toEqual([]);
  });

  it('needs tools.jar among the inputs for its classes', async () => {
    const tools = inJdk8('lib/tools.jar');
    const own = mainOf('com.sun.tools.attach.VirtualMachine.list();', [tools]);
    const [{ error }] = referencesIn(errorsIn(await analyze({ inputs: [own], java: 8 })));
    expect(run([own]).stderr).toContain(error);
    expect(run([own, tools]).status).toBe(0);
    expect(errorsIn(await analyze({ inputs: [own, tools], java: 8 }))).toEqual([]);
  });
});

describeWith(['jdk8', 'jdk17', 'maven'], "Java 8's own copy of an API", () => {
  // One run of Maven, in place of one for each test.
  beforeAll(() => {
    fetchJars([
      ...['javax.activation:activation:1.1', 'javax.xml.stream:stax-api:1.0-2', 'stax:stax-api:1.0.1'],
      ...['2.1', '2.2.2'].map((version) => `javax.xml.bind:jaxb-api:${version}`),
      ...['1.2', '1.3.2'].map((version) => `javax.annotation:javax.annotation-api:${version}`),
      ...['2.11.0', '2.12.2'].map((version) => `xerces:xercesImpl:${version}`),
      ...['1.0.b2', '1.3.04', '1.4.01'].map((version) => `xml-apis:xml-apis:${version}`),
    ]);
  });

  it('has the registries of the activation framework', async () => {
    const [library] = fetchJars(['javax.activation:activation:1.1']);
    const name = 'com.sun.activation.registries.LogSupport';
    const own = mainOf(`${name}.log(""); System.out.print(${name}.class.getClassLoader());`, [library]);
    for (const inputs of [[own], [own, library]]) {
      expect(outputOf(run(inputs))).toBe('null');
      expect((await which(name, { inputs, java: 8 })).winner).toBe('jdk');
      expect(errorsIn(await analyze({ inputs, java: 8 }))).toEqual([]);
    }
    expect(errorsIn(await analyze({ inputs: [own], java: 11 }))).toMatchObject([{ rule: 'missing-class' }]);
  });

  it.each([
    [['javax.xml.stream:stax-api:1.0-2', 'stax:stax-api:1.0.1'], 'javax.xml.stream.XMLInputFactory.newInstance()'],
    [
      ['javax.xml.bind:jaxb-api:2.1', 'javax.xml.bind:jaxb-api:2.2.2'],
      'javax.xml.bind.JAXBContext.newInstance(String.class)',
    ],
  ])('makes %s no conflict', async (coordinates, call) => {
    const jars = fetchJars(coordinates);
    const loaded = outputOf(run([mainOf(`${call};`), ...jars], '-verbose:class'));
    for (const path of jars) expect(loaded).not.toContain(basename(path));
    for (const quick of [false, true]) {
      const report = await analyze({ inputs: [folderOf(jars)], java: 8, quick });
      expect(errorsIn(report)).toEqual([]);
      expect(report.findings.find(({ rule }) => rule === 'version-conflict')?.facts).toMatchObject({ winner: 'jdk' });
    }
  });

  it('leaves a conflict where the jars add to the API', async () => {
    const jars = fetchJars([
      'javax.annotation:javax.annotation-api:1.2',
      'javax.annotation:javax.annotation-api:1.3.2',
    ]);
    const own = mainOf('System.out.print(javax.annotation.Priority.class.getClassLoader());', [jars[0]]);
    expect(outputOf(run([own, ...jars]))).not.toBe('null');
    expect(errorsIn(await analyze({ inputs: [folderOf(jars)], java: 8 }))).toMatchObject([
      { rule: 'version-conflict' },
    ]);
  });

  it.each([
    ['xml-apis:xml-apis:1.0.b2', false],
    ['xml-apis:xml-apis:1.4.01', true],
  ])('with %s gives Xerces all that it needs: %s', async (api, works) => {
    const jars = fetchJars(['xerces:xercesImpl:2.11.0', api]);
    const own = mainOf(
      'javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument().createElement("a");',
    );
    const { status, stderr } = run([own, ...jars]);
    expect(status === 0).toBe(works);
    const thrown = errorIn(stderr.replace('Exception in thread "main" ', ''));
    for (const inputs of [[own, ...jars], [folderOf(jars)]]) {
      const errors = referencesIn(errorsIn(await analyze({ inputs, java: 8 }))).map(({ error }) => error);
      expect.soft(errors).toEqual(works ? [] : expect.arrayContaining([thrown]));
    }
  });

  it('hides a method that a library needs of a newer API jar', async () => {
    const type = 'javax.xml.bind.DatatypeConverter';
    const { api, impl } = compileAll({
      api: {
        sources: { [type]: 'package javax.xml.bind; public class DatatypeConverter { public static void reset() {} }' },
        release: 11,
      },
      impl: {
        sources: {
          'impl.Context': `package impl; public class Context { public static void start() { ${type}.reset(); } }`,
        },
        uses: ['api'],
        release: 11,
      },
    });
    const cwd = tempDir({ 'api-9.0.jar': jarFor8(api.files), 'impl-9.0.jar': jarFor8(impl.files) });
    const jars = ['impl-9.0.jar', 'api-9.0.jar'].map((name) => join(cwd, name));
    const inputs = [mainOf('impl.Context.start();', [impl.directory]), ...jars];
    const references = referencesIn(errorsIn(await analyze({ inputs, java: 8 })));
    expect(references).toMatchObject([{ kind: 'missing-method', linksWith: [expect.stringContaining('api-9.0')] }]);
    expect(run(inputs).stderr).toContain(references[0].error);
  });

  it('leaves unjudged the helpers of a hidden copy', async () => {
    const [library] = fetchJars(['javax.activation:activation:1.1']);
    const own = mainOf('new javax.activation.DataHandler("a", "text/plain").getContentType();');
    expect(outputOf(run([own, library], '-verbose:class'))).not.toContain(basename(library));
    expect(referencesIn((await analyze({ inputs: [own, library], java: 8 })).findings)).toEqual([]);
  });
});

const FACTORIES = [
  'javax.xml.parsers.DocumentBuilderFactory.newInstance()',
  'javax.xml.parsers.SAXParserFactory.newInstance()',
  'javax.xml.transform.TransformerFactory.newInstance()',
  'javax.xml.xpath.XPathFactory.newInstance()',
  'javax.xml.validation.SchemaFactory.newInstance("http://www.w3.org/2001/XMLSchema")',
  'javax.xml.datatype.DatatypeFactory.newInstance()',
  'javax.xml.stream.XMLInputFactory.newInstance()',
  'javax.xml.stream.XMLOutputFactory.newInstance()',
  'javax.xml.stream.XMLEventFactory.newInstance()',
  'org.xml.sax.helpers.XMLReaderFactory.createXMLReader()',
];

describeWith(['jdk8', 'jdk17', 'maven'], 'JAXP on Java 8', () => {
  const print = (call: string): string =>
    `try { System.out.println(${call}.getClass().getName()); } catch (Throwable t) { System.out.println("null"); }`;
  const XERCES = 'xerces:xercesImpl:2.12.2';

  it.each([
    [[], []],
    [[], [XERCES, 'xml-apis:xml-apis:1.4.01']],
    [['xml-apis:xml-apis:1.0.b2'], []],
    [['xml-apis:xml-apis:1.3.04'], []],
    [['xml-apis:xml-apis:1.4.01'], []],
    [['xml-apis:xml-apis:1.4.01'], [XERCES]],
    [['stax:stax-api:1.0.1'], []],
  ])('with %j endorsed and %j on the class path', async (apis, libraries) => {
    const inputs = [mainOf(FACTORIES.map(print).join(' ')), ...fetchJars(libraries)];
    const folder = folderOf(fetchJars(apis));
    const answers = outputOf(run(inputs, `-Djava.endorsed.dirs=${folder}`))
      .trim()
      .split(/\r?\n/);
    const { factories } = await jaxp({ inputs, java: 8, endorsed: apis.length > 0 ? [folder] : undefined });
    expect(factories.map(({ implementation }) => String(implementation))).toEqual(answers);
  });

  it('falls back on the class that an endorsed API names, though no services file does', async () => {
    const name = 'org.apache.xalan.processor.TransformerFactoryImpl';
    const library = compile(
      {
        [name]: `package org.apache.xalan.processor; public class TransformerFactoryImpl extends com.sun.org.apache.xalan.internal.xsltc.trax.TransformerFactoryImpl {}`,
      },
      { release: 8, classPath: [inJdk8('jre/lib/rt.jar')] },
    );
    const inputs = [mainOf(print(FACTORIES[2])), library.directory];
    const folder = folderOf(fetchJars(['xml-apis:xml-apis:1.4.01']));
    expect(outputOf(run(inputs, `-Djava.endorsed.dirs=${folder}`)).trim()).toBe(name);
    const { factories } = await jaxp({ inputs, java: 8, endorsed: [folder] });
    expect(factories[2]).toMatchObject({ implementation: name, via: 'default' });
  });
});
