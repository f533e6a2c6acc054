import { delimiter } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { referencesIn } from '../linkage/run-mains.js';
import { classFiles, compile, describeWith, jar, java, tempDir, under } from '../support/index.js';

const X500_NAME = 'ldc sun.security.x509.X500Name';
const GRANT = 'java.base/sun.security.x509';

function application(call: string, manifest = {}, catches?: string): string {
  const classes = [{ name: 'app.Main', calls: [call], catches }];
  return tempDir({ 'app.jar': jar({ classes, manifest: { 'Main-Class': 'app.Main', ...manifest } }) });
}

async function errorsIn(cwd: string, options = {}): Promise<string[]> {
  const { findings } = await analyze({ cwd, inputs: ['app.jar'], ...options });
  return referencesIn(findings).flatMap(({ severity, error }) => (severity === 'error' ? error : []));
}

const CLOSED =
  'IllegalAccessError: class app.Main cannot access class sun.security.x509.X500Name because module java.base does not export sun.security.x509 to unnamed module';
const USES = [
  { call: 'ldc sun.misc.BASE64Encoder', throws: 'NoClassDefFoundError: sun/misc/BASE64Encoder' },
  { call: 'ldc com.sun.xml.internal.bind.Util', throws: 'NoClassDefFoundError: com/sun/xml/internal/bind/Util' },
  { call: X500_NAME, throws: CLOSED },
  { call: 'ldc sun.misc.Unsafe' },
  { call: X500_NAME, manifest: { 'Add-Exports': `java.base/sun.nio.ch ${GRANT}` } },
  { call: X500_NAME, manifest: { 'Add-Opens': GRANT } },
  { call: X500_NAME, addExports: [`${GRANT}=ALL-UNNAMED`] },
  { call: X500_NAME, addExports: ['java.base/sun.nio.ch=ALL-UNNAMED'], throws: CLOSED },
  { call: X500_NAME, catches: 'java.lang.IllegalAccessError' },
];

describe('a JDK internal in own code', () => {
  it.each(USES)('%j', async ({ call, manifest, catches, addExports, throws }) => {
    expect(await errorsIn(application(call, manifest, catches), { addExports })).toEqual(throws ? [throws] : []);
  });

  it('is open on Java 8, and on 11 if it is still there', async () => {
    expect(await errorsIn(application('ldc sun.misc.BASE64Encoder'), { java: 8 })).toEqual([]);
    expect(await errorsIn(application(X500_NAME), { java: 11 })).toEqual([]);
  });

  it('is reported in a library too, for a Java that was asked for', async () => {
    const cwd = tempDir({ 'app.jar': jar({ classes: [{ name: 'lib.Fast', calls: [X500_NAME] }] }) });
    const findingsOn = async (java?: number) => (await analyze({ cwd, inputs: ['app.jar'], java })).findings;
    expect(await findingsOn(17)).toMatchObject([{ rule: 'incompatible-class', severity: 'warning' }]);
    expect(await findingsOn()).toEqual([]);
  });
});

describeWith('jdk17', 'a removed JDK internal in a library', () => {
  it.each([
    ['Old.encode();', 1, 'error', 'error'],
    ['if (Boolean.getBoolean("old")) Old.encode();', 0, 'warning', 'error'],
  ])('under %s', async (call, status, assumed, given) => {
    const { files } = compile({
      'app.Main': 'package app; class Main { public static void main(String[] args) { lib.Lib.run(); } }',
      'lib.Lib': `package lib; public class Lib { public static void run() { ${call} } }`,
      'lib.Old': 'package lib; class Old { static void encode() {} }',
    });
    const old = { name: 'lib.Old', methods: [{ method: 'static encode()V', calls: ['ldc sun.misc.BASE64Encoder'] }] };
    const cwd = tempDir({
      'classes/app/Main.class': files['app/Main.class'],
      'lib.jar': jar({ classes: [old], files: { 'lib/Lib.class': files['lib/Lib.class'] } }),
    });
    const inputs = ['classes', 'lib.jar'];
    const severityOn = async (java?: number) => (await analyze({ cwd, inputs, java })).findings[0].severity;
    expect(java(['-cp', inputs.join(delimiter), 'app.Main'], { cwd }).status).toBe(status);
    expect([await severityOn(), await severityOn(17)]).toEqual([assumed, given]);
  });
});

for (const jdk of [17, 25] as const) {
  describeWith(`jdk${jdk}`, `Java ${jdk} and its internals`, () => {
    it.each(USES)('%j', ({ call, manifest, catches, addExports = [], throws }) => {
      const options = addExports.map((grant) => `--add-exports=${grant}`);
      const { stderr } = java([...options, '-jar', 'app.jar'], { cwd: application(call, manifest, catches), jdk });
      const thrown = /java\.lang\.(\w+Error: .*)/.exec(stderr)?.[1].replace(/ \(in [^)]*\)| @0x\w+/g, '');
      expect(thrown).toBe(throws);
    });
  });
}

describe('a jar that is run by its Main-Class', () => {
  const main = { name: 'com.shop.Main', calls: ['new org.absent.Library'] };
  const library = jar({ classes: ['org.other.Library'] });
  const naming = (name: string) => ({ name: main.name, calls: [`ldc ${name}`] });
  const passes = async (files, inputs) => (await analyze({ cwd: tempDir(files), inputs })).passed;

  it('fails without a library, packed by Spring Boot or extracted', async () => {
    const packed = { ...under('BOOT-INF/classes', classFiles([main])) };
    const manifest = { 'Main-Class': main.name, 'Class-Path': 'lib/other.jar' };
    const extracted = { 'app.jar': jar({ classes: [main], manifest }), 'lib/other.jar': library };
    expect(await passes({ 'app.jar': jar({ files: packed }) }, ['app.jar'])).toBe(false);
    expect(await passes(extracted, ['app.jar'])).toBe(false);
  });

  it('does not own the libraries that were merged into it', async () => {
    const classes = [naming('org.merged.Adapter'), { name: 'org.merged.Adapter', calls: main.calls }];
    expect(await passes({ 'app.jar': jar({ classes, manifest: { 'Main-Class': main.name } }) }, ['app.jar'])).toBe(
      true,
    );
  });

  it.each([
    ['com.shop.org.merged.json.Adapter', 'info'],
    ['com.shop.net.merged.Adapter', 'info'],
    ['com.shop.billing.Adapter', 'warning'],
    ['com.shop.billing.net.Adapter', 'warning'],
  ])('tells a library that was relocated under its package from its own code: %s', async (name, severity) => {
    const classes = [naming(name), 'com.shop.com.merged.base.Strings', { name, calls: main.calls }];
    const app = jar({ classes, manifest: { 'Main-Class': main.name } });
    const { findings } = await analyze({ cwd: tempDir({ 'app.jar': app }), inputs: ['app.jar'] });
    expect(findings.map(({ severity }) => severity)).toEqual([severity]);
  });
});

describeWith('jdk17', 'a class that own code loads by name from some release on', () => {
  it.each([
    [17, false],
    [21, true],
  ])('from %i passes on 17: %s', async (release, passes) => {
    const { files } = compile({
      'app.Main': `package app; public class Main { public static void main(String[] args) throws Exception {
        if (Runtime.version().feature() >= ${release}) start("app.Later"); }
        static void start(String name) throws Exception { Class.forName(name).getConstructor().newInstance(); } }`,
    });
    const later = {
      name: 'app.Later',
      methods: [{ method: 'static <clinit>()V', calls: ['ldc java.util.SequencedCollection'] }],
    };
    const cwd = tempDir(under('classes', { ...files, ...classFiles([later]) }));
    expect(java(['-cp', 'classes', 'app.Main'], { cwd }).status === 0).toBe(passes);
    expect((await analyze({ cwd, inputs: ['classes'], java: 17 })).passed).toBe(passes);
  });
});

it('starts an executable jar at its Main-Class, and not at the classes that it has for another host', async () => {
  const classes = [{ name: 'app.Main' }, { name: 'app.ant.Task', extends: 'org.host.Task' }];
  const cwd = tempDir({ 'app.jar': jar({ classes, manifest: { 'Main-Class': 'app.Main' } }) });
  expect(await errorsIn(cwd)).toEqual([]);
  expect(await errorsIn(cwd, { entry: ['app'] })).toEqual(['NoClassDefFoundError: org/host/Task']);
});

describeWith('jdk17', 'a fat jar whose own code uses a library that the build left out', () => {
  function packed(body: string, option = 'new extra.Exporter();') {
    const { files } = compile({
      'app.Main': `package app; public class Main { public static void main(String[] args) {
        if (args.length < 9) new Tool().run(args); } }`,
      'app.Tool': `package app; class Tool { void run(String[] args) { ${body} } void export() { ${option} } }`,
      'extra.Exporter': 'package extra; public class Exporter {}',
    });
    const own = Object.fromEntries(Object.entries(files).filter(([name]) => name.startsWith('app/')));
    return tempDir({ 'app.jar': jar({ files: own, manifest: { 'Main-Class': 'app.Main' } }) });
  }
  const severityIn = async (cwd: string, options = {}) =>
    (await analyze({ cwd, inputs: ['app.jar'], ...options })).findings[0].severity;

  it.each([
    ['export();', 1, 'error'],
    ['if (args.length > 0) export();', 0, 'warning'],
    ['', 0, 'info'],
  ])('with "%s" exits with %i, and gets the severity %s', async (body, status, severity) => {
    const cwd = packed(body);
    expect(java(['-jar', 'app.jar'], { cwd }).status).toBe(status);
    expect(await severityIn(cwd)).toBe(severity);
    expect(await severityIn(cwd, { entry: ['app'] })).toBe('error');
  });

  it('fails for what an option needs of an earlier Java only if the Java is given', async () => {
    const cwd = packed(
      'if (args.length > 0) export();',
      '((java.net.URLClassLoader) ClassLoader.getSystemClassLoader()).getURLs();',
    );
    expect([[], ['--export']].map((args) => java(['-jar', 'app.jar', ...args], { cwd }).status)).toEqual([0, 1]);
    expect([await severityIn(cwd), await severityIn(cwd, { java: 17 })]).toEqual(['warning', 'error']);
  });
});

describeWith('jdk17', 'an executable jar with an annotation processor', () => {
  it('passes without what the processor needs, since only a compiler starts that', async () => {
    const { files } = compile({
      'app.Main': 'package app; public class Main { public static void main(String[] args) {} }',
      'app.Binder': `package app; @javax.annotation.processing.SupportedAnnotationTypes("app.Bound")
        public class Binder extends javax.annotation.processing.AbstractProcessor {
          public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> types,
            javax.annotation.processing.RoundEnvironment round) { return new poet.Writer() != null; } }`,
      'poet.Writer': 'package poet; public class Writer {}',
    });
    const own = Object.fromEntries(Object.entries(files).filter(([name]) => name.startsWith('app/')));
    const cwd = tempDir({ 'app.jar': jar({ files: own, manifest: { 'Main-Class': 'app.Main' } }) });
    expect(java(['-jar', 'app.jar'], { cwd }).status).toBe(0);
    expect(await errorsIn(cwd)).toEqual([]);
    expect(await errorsIn(cwd, { entry: ['app.Binder'] })).toEqual(['NoClassDefFoundError: poet/Writer']);
  });
});

it.each([
  ['warning', { optional: true }],
  ['warning', { scope: 'provided' }],
  ['error', { scope: 'compile' }],
])('gives a %s where an executable jar lacks a library that it declares as %j', async (severity, declared) => {
  const app = jar({
    id: 'org.tool:tool:1',
    dependencies: [{ id: 'net.icu:icu:1', ...declared }],
    classes: [{ name: 'app.Main', calls: ['new net.icu.Collator'] }],
    manifest: { 'Main-Class': 'app.Main' },
  });
  const { findings } = await analyze({ cwd: tempDir({ 'app.jar': app }), inputs: ['app.jar'] });
  expect(findings).toMatchObject([{ rule: 'missing-class', severity }]);
});
