// Inputs within the limits, shaped to make a careless pattern backtrack, a loop turn quadratic or a stack overflow.
import { classFile, type Files, type JarSpec, jar, jarFiles, mavenFiles, under, zip } from '../support/index.js';

/** The longest name that a zip or a class file can hold, less room for what goes around it. */
const NAME = 60_000;
const VALUE = 1_000_000;
/** More than a call can take as arguments. */
const MANY = 150_000;
const POM = 'META-INF/maven/g/a/pom';

const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, at) => make(at));
const lines = (count: number, make: (index: number) => string): string => times(count, make).join('');
const filled = (unit: string, length: number): string => unit.repeat(Math.floor(length / Buffer.byteLength(unit)));
const filesOf = (count: number, make: (index: number) => Files): Files =>
  Object.fromEntries(times(count, make).flatMap(Object.entries));

/** Stored, so that the limit on inflation does not turn them away first. */
const stored = (spec: JarSpec): Buffer => jar(spec, { stored: true });
const one = (spec: JarSpec): Files => ({ 'a-1.0.jar': stored({ classes: ['a.A'], ...spec }) });
/** Two jars that clash, so that the text reaches the rules and the reports. */
const two = (spec: JarSpec): Files => ({
  ...one(spec),
  'a-2.0.jar': stored({ id: 'g:a:2.0', classes: [{ name: 'a.A', methods: ['b()V'] }, 'a.B'] }),
});
const pom = (xml: string): Files => two({ id: 'g:a:1.0', files: { [`${POM}.xml`]: xml } });
const properties = (text: string): Files => two({ files: { [`${POM}.properties`]: text } });
const services = (text: string): Files => one({ files: { 'META-INF/services/java.lang.Runnable': text } });
const war = (files: Files): Files => ({ 'app.war': zip({ 'WEB-INF/lib/a.jar': jar(), ...files }, { stored: true }) });

const RUNS = ['a', '-1.1', ')'];
const withEachRun = (what: string, make: (unit: string) => Files) =>
  Object.fromEntries(RUNS.map((unit) => [`${what} of ${JSON.stringify(unit)}`, () => make(unit)]));

function longClassNames(unit: string): Files {
  const names = times(10, (index) => `p.${filled(unit, NAME)}x${index}`);
  const copy = (method: string) => stored({ classes: names.map((name) => ({ name, methods: [`${method}()V`] })) });
  const calls = names.map((name) => `invokestatic ${name}.gone()V`);
  return { 'a.jar': copy('a'), 'b.jar': copy('b'), 'c.jar': stored({ classes: [{ name: 'app.Main', calls }] }) };
}

export const hostileInputs: Record<string, () => Files> = {
  ...withEachRun('manifest values', (unit) => {
    const names = ['Implementation-Version', 'Implementation-Title', 'Bundle-SymbolicName', 'Automatic-Module-Name'];
    const value = `1.1${filled(unit, VALUE)}!`;
    return two({ manifest: Object.fromEntries([...names, 'Main-Class'].map((name) => [name, value])) });
  }),
  ...withEachRun('coordinates', (unit) => {
    const value = `1.1${filled(unit, VALUE)}!`;
    return properties(`groupId=${value}\nartifactId=${value}\nversion=${value}\n`);
  }),
  ...withEachRun('nested jar names', (unit) =>
    war(filesOf(10, (index) => ({ [`WEB-INF/lib/a${filled(unit, NAME)}\n${index}.jar`]: jar({ classes: ['a.A'] }) }))),
  ),
  ...Object.fromEntries(['1', 'a.', '`'].map((unit) => [`class names of ${unit}`, () => longClassNames(unit)])),
  'a descriptor of brackets': () =>
    one({ classes: times(20, (at) => ({ name: `a.A${at}`, calls: [`getstatic a.A0.f${at}:${filled('[', NAME)}I`] })) }),
  'resource names of slashes': () =>
    one({ files: filesOf(50, (index) => ({ [`META-INF/maven/${filled('/pom.', NAME)}${index}`]: '' })) }),

  'a manifest of many sections': () =>
    one({ manifest: `A: b\n\n${lines(MANY, (at) => `Name: p${at}/\nSealed: true\n\n`)}` }),
  'a manifest of repeated attributes': () => one({ manifest: lines(MANY, (index) => `A: ${index}\n`) }),
  'a manifest of continuations': () => one({ manifest: `${filled('a', 500)}: b\n${filled(' x\n', VALUE)}` }),
  'a Class-Path of one jar many times': () => one({ manifest: { 'Class-Path': filled('a-1.0.jar ', NAME * 3) } }),
  'a Class-Path of one long item': () => one({ manifest: { 'Class-Path': `${filled('a/../', VALUE)}gone.jar` } }),
  'a services file of many providers': () => services(lines(MANY, (index) => `p.P${index}\n`)),
  'a services file of one long name': () => services(filled('a', 8 * VALUE)),
  'a services file of spaces': () => services(`a${filled(' ', VALUE)}b${filled(' ', VALUE)}`),
  'many services files': () => one({ files: filesOf(20_000, (at) => ({ [`META-INF/services/s.S${at}`]: 'a.A' })) }),
  'many signature files': () =>
    one({ files: filesOf(20_000, (at) => ({ [`META-INF/S${at}.SF`]: 'A: b\n', [`META-INF/S${at}.RSA`]: '0' })) }),
  'many embedded libraries': () => one({ files: filesOf(10_000, (index) => mavenFiles(`g${index}:a${index}:1`)) }),

  'a pom of carriage returns': () => pom(`<project>${filled('\r', 400_000)}</project>`),
  'a pom of deep elements': () => pom(`${filled('<a>', 3 * MANY)}${filled('</a>', 4 * MANY)}`),
  'a pom of a long element name': () => pom(`<project><${filled('a', VALUE)}/></project>`),
  'a pom of many attributes': () => pom(`<project ${lines(MANY, (index) => `a${index}="" `)}/>`),
  'a pom of many dependencies': () => two({ id: 'g:a:1.0', dependencies: times(20_000, (at) => `g:d${at}:1`) }),
  'a pom of nested entities': () => {
    const entities = lines(30, (index) => `<!ENTITY e${index + 1} "&e${index};&e${index};">`);
    return pom(`<!DOCTYPE project [<!ENTITY e0 "x">${entities}]><project><version>&e30;</version></project>`);
  },
  'a pom of an unfinished doctype': () => pom(`<!DOCTYPE project [${filled('] ', VALUE)}`),
  'properties of continuations': () => properties(`version=${filled('1\\\n', VALUE)}`),
  'properties of one repeated key': () => properties(filled('version=1\n', 2 * VALUE)),

  'one class in many packages': () => {
    const files = filesOf(30_000, (index) => ({ [`p${index}/A.class`]: classFile({ name: `p${index}.A` }) }));
    return { 'a.jar': zip(files, { stored: true }), 'b.jar': zip(files, { stored: true }) };
  },
  'many damaged classes': () => one({ files: filesOf(MANY, (index) => ({ [`a/C${index}.class`]: `${index}` })) }),
  'a deep hierarchy': () =>
    one({
      classes: [
        ...times(20_000, (index) => ({ name: `a.C${index}`, extends: `a.C${index + 1}` })),
        { name: 'a.C20000' },
        { name: 'app.Main', calls: ['invokestatic a.C0.gone()V'] },
      ],
    }),
  'a lattice of interfaces': () =>
    one({
      classes: [
        ...times(200, (index) => ({
          name: `a.I${index}`,
          modifiers: 'interface',
          implements: index < 198 ? [`a.I${index + 1}`, `a.I${index + 2}`] : [],
        })),
        { name: 'app.Main', implements: ['a.I0'], calls: ['invokeinterface a.I0.gone()V', 'getstatic a.I0.GONE:I'] },
      ],
    }),
  'a long chain of calls': () =>
    one({ classes: times(20_000, (index) => ({ name: `a.C${index}`, calls: [`new a.C${index + 1}`] })) }),
  'one class in 300 jars': () =>
    filesOf(300, (at) => ({ [`a-${at}.0.jar`]: jar({ classes: [{ name: 'a.A', methods: [`m${at}()V`] }] }) })),
  'one package in 1,000 jars': () =>
    filesOf(1000, (at) => ({
      [`a${at}.jar`]: jar({ classes: [`a.A${at}`], manifest: { 'Implementation-Version': `${at}` } }),
    })),
  'a Class-Path chain of 1,000 jars': () =>
    filesOf(1000, (at) => ({
      [`a${at}.jar`]: jar({ manifest: { 'Class-Path': `a${at + 1}.jar` }, classes: [`p${at}.A`] }),
    })),
  'a WAR of 10,000 jars': () =>
    war(
      under(
        'WEB-INF/lib',
        filesOf(10_000, (at) => ({ [`a${at}.jar`]: at === 0 ? jar({ classes: ['a.A'] }) : zip([]) })),
      ),
    ),
  'an EAR of 300 exploded WARs': () => ({
    'app.ear': zip(filesOf(300, (index) => under(`w${index}.war/WEB-INF/classes`, jarFiles({ classes: ['a.A'] })))),
  }),
};
