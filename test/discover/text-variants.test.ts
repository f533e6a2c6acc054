import { describe, expect, it } from 'vitest';
import { analyze, why } from '../../src/index.js';
import { GRADLE_TREE, MAVEN_TREE, packed, SBOM } from '../builds/shop.js';
import { billing, newMoney, oldMoney, project } from '../policy/jars.js';
import { jar, tempDir } from '../support/index.js';

const prefixed = (prefix) => (text) => text.replace(/^(?=.)/gm, prefix);
const SAVED = {
  'a byte order mark': (text) => `\ufeff${text}`,
  'UTF-16 from PowerShell': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  "Windows' line ends": (text) => text.replaceAll('\n', '\r\n'),
  'carriage returns alone': (text) => text.replaceAll('\n', '\r'),
};
const LOGGED = {
  colours: (text) => text.replace(/^.+$/gm, '\x1b[32m$&\x1b[0m'),
  "GitHub's times": prefixed('2025-03-01T10:00:01.1234567Z '),
  "Jenkins' times": prefixed('[2025-03-01T10:00:01.123Z] '),
  "Gradle's --debug": prefixed('2025-03-01T10:00:01.123+0100 [QUIET] [system.out] '),
  "Docker's steps": prefixed('#7 12.34 '),
  'an indent': prefixed('    '),
};

const PAIR = { 'lib/a.jar': jar({ classes: [{ name: 'x.A', source: 'A' }] }), 'lib/b.jar': jar({ classes: ['x.A'] }) };
const reading = (files, options) => (text) => analyze({ cwd: tempDir({ ...files, saved: text }), ...options });
const asGraph = reading(packed('lib'), { inputs: ['lib'], graph: 'saved' });
const asInput = reading(PAIR, { inputs: ['saved'] });
const asTrace = (text) => why(Buffer.from(text), { cwd: project(oldMoney, newMoney, billing), inputs: ['lib'] });
const TRACE = "java.lang.NoSuchMethodError: 'void org.money.Money.tax()'\n\tat org.billing.Bill.main(Bill.java:1)\n";

describe.each([
  ["Maven's tree", MAVEN_TREE, asGraph],
  ["Gradle's tree", GRADLE_TREE, asGraph],
  ['a CycloneDX file', JSON.stringify(JSON.parse(SBOM), null, 1), asGraph],
  ['a class path', 'lib/b.jar:lib/a.jar\n', asInput],
  ['a java command', 'java -Xmx1g \\\n  -cp lib/b.jar:lib/a.jar app.Main\n', asInput],
  [
    'a class log',
    '[0.1s][info][class,load] x.A source: file:/app/lib/b.jar\n',
    reading(PAIR, { inputs: ['lib'], classLog: 'saved' }),
  ],
  ['a stack trace', TRACE, asTrace],
])('%s', (_, text, read) => {
  it.each(Object.entries({ ...SAVED, ...LOGGED }))('is the same with %s', async (_, vary) => {
    expect(await read(vary(text))).toEqual(await read(text));
  });
});

describe('an argfile', () => {
  const read = reading(PAIR, { inputs: ['@saved'] });
  const text = '# The order counts\n-cp\nlib/b.jar:lib/a.jar\n';
  it.each(Object.entries(SAVED))('is the same with %s', async (_, vary) => {
    expect(await read(vary(text))).toEqual(await read(text));
  });
});

it('names a CycloneDX file that is cut short', () =>
  expect(asGraph(SBOM.slice(0, -40))).rejects.toThrow('saved: its JSON is cut short'));

it("takes Android's release class path, and says so", async () => {
  const debug = 'debugRuntimeClasspath - Runtime classpath of debug.\n\\--- org.web:client:4.5\n\n';
  const { notes, plan } = await asGraph(GRADLE_TREE.replace(/^runtimeClasspath/m, `${debug}releaseRuntimeClasspath`));
  expect(notes).toContain('Of the configurations in saved, releaseRuntimeClasspath was used.');
  expect(plan).toEqual((await asGraph(GRADLE_TREE)).plan);
});

it('finds an error that a stream has after megabytes of other lines', async () => {
  async function* log() {
    for (let chunk = 0; chunk < 50; chunk++) yield Buffer.from('10:00:01 INFO Served a page\n'.repeat(4000));
    for (const piece of [TRACE.slice(0, 20), TRACE.slice(20)]) yield Buffer.from(piece);
  }
  const { errors } = await why(log(), { cwd: project(oldMoney, newMoney, billing), inputs: ['lib'] });
  expect(errors).toMatchObject([{ explained: true, callerIsGuessed: false }]);
});
