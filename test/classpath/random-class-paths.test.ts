import { delimiter, join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyze, which } from '../../src/index.js';
import { lazy } from '../../src/support/collections.js';
import { classFile, classPathOf, describeWith, jarFiles, tempDir, under, zip } from '../support/index.js';
import { askClassPaths, brief, expectAgreement, FACTORIES, predict, RELEASES } from './jvm/ask.js';
import { providerFiles, providerName } from './jvm/providers.js';

const CLASS_PATHS = 200;
/** Elements that the class path may name. Class-Path links also reach a jar that does not exist. */
const ELEMENTS = ['a.jar', 'b.jar', 'sub/c.jar', 'd é+.jar', 'e.jar', 'classes/'];
const CLASSES = ['p.A', 'p.B', 'p.q.C', 'Top', 'org.w3c.dom.Node', 'org.w3c.dom.Extra'];
const RESOURCES = ['app.properties', 'p/a=ü;[1]#.txt', 'META-INF/x.txt'];
const SERVICES = [...FACTORIES, 'org.xml.sax.driver'];

const some = (items) => fc.shuffledSubarray(items);
const rarely = (arbitrary, otherwise) =>
  fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(otherwise), weight: 3 });

const attributes = fc.dictionary(
  fc.constantFrom(
    ...['Specification', 'Implementation'].flatMap((kind) =>
      ['Title', 'Version', 'Vendor'].map((what) => `${kind}-${what}`),
    ),
    'Sealed',
  ),
  fc.constantFrom('1.0', '2.1 ', '"quoted"', 'TRUE', 'false', '', 'Ünï'),
  { maxKeys: 5 },
);
/** `one` and `two` stand for the service's two providers. */
const serviceLine = fc.constantFrom(
  'one',
  'one',
  'one',
  'two',
  'two',
  'two',
  ' two # why',
  '# none',
  '',
  'Top',
  'no.Such',
  'bad name',
  'java.lang.String',
);

const element = fc.record({
  classes: some(CLASSES),
  resources: some(RESOURCES),
  versioned: fc.array(
    fc.tuple(
      fc.constantFrom('7', '8', '09', '11', '17', '21', '26'),
      fc.constantFrom(...CLASSES.map(classPathOf), ...RESOURCES),
    ),
    { maxLength: 4 },
  ),
  multiRelease: fc.constantFrom('true', 'TRUE', 'false', undefined),
  hasManifest: rarely(fc.boolean(), true),
  main: attributes,
  sections: fc.dictionary(fc.constantFrom('p/', 'p/q/', 'p', 'P/'), attributes, { maxKeys: 2 }),
  links: fc.shuffledSubarray([...ELEMENTS, 'gone.jar'], { maxLength: 2 }),
  providers: fc.subarray(['one', 'two']),
  services: fc.dictionary(fc.constantFrom(...SERVICES), fc.array(serviceLine, { maxLength: 2 }), { maxKeys: 6 }),
});

const classPath = fc.record({
  elements: fc.tuple(...ELEMENTS.map(() => element)),
  named: fc.shuffledSubarray(ELEMENTS, { minLength: 1, maxLength: 4 }),
  loadOrder: fc.shuffledSubarray(CLASSES, { minLength: CLASSES.length }),
});

function filesOf(name, spec) {
  const up = name.startsWith('sub/') ? '../' : '';
  const manifest = {
    ...spec.main,
    ...(spec.multiRelease && { 'Multi-Release': spec.multiRelease }),
    ...(spec.links.length > 0 && { 'Class-Path': spec.links.map((link) => up + encodeURI(link)).join(' ') }),
  };
  const content = (path) => (path.endsWith('.class') ? classFile(path.slice(0, -6).replaceAll('/', '.')) : name);
  const text = (service, lines) =>
    lines.join('\n').replace(/\b(one|two)\b/g, (variant) => providerName(service, variant));
  const files = jarFiles({
    classes: spec.classes,
    manifest: spec.hasManifest ? manifest : null,
    sections: spec.sections,
    files: {
      ...Object.assign({}, ...spec.providers.map((variant) => providerFiles(variant))),
      ...Object.fromEntries([
        ...spec.resources.map((path) => [path, name]),
        ...spec.versioned.map(([release, path]) => [`META-INF/versions/${release}/${path}`, content(path)]),
        ...Object.entries(spec.services).map(([service, lines]) => [
          `META-INF/services/${service}`,
          text(service, lines),
        ]),
      ]),
    },
  });
  return name.endsWith('/') ? under(name.slice(0, -1), files) : { [name]: zip(files) };
}

const QUESTIONS = [
  ...CLASSES.map((name) => `class ${name}`),
  ...RESOURCES.map((name) => `resource ${name}`),
  ...FACTORIES.map((name) => `factory ${name}`),
];

function permutations(items) {
  if (items.length < 2) return [items];
  return items.flatMap((item) => permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));
}

const samples = lazy(() =>
  fc.sample(classPath, { seed: 20_240_917, numRuns: CLASS_PATHS }).map((sample) => {
    const files = ELEMENTS.map((name, index) => filesOf(name, sample.elements[index]));
    return { ...sample, cwd: tempDir(Object.assign({ 'classes/': '' }, ...files)) };
  }),
);

/** Each class of a package gets a loader of its own, since the first to load fixes the package's metadata. */
function askEach(paths, release) {
  const inquiries = paths.flatMap((open) => [QUESTIONS.slice(0, 1), QUESTIONS.slice(1)].map((ask) => ({ open, ask })));
  const answers = askClassPaths(inquiries, release).flat();
  return paths.map(() => answers.splice(0, QUESTIONS.length));
}

const pathOf = (cwd, names) => names.map((name) => join(cwd, name)).join(delimiter);

for (const release of RELEASES) {
  describeWith(['jdk17', `jdk${release}`], `${CLASS_PATHS} random class paths on Java ${release}`, () => {
    const optionsOf = ({ cwd, named }) => ({ cwd, classPath: named.join(delimiter), java: release });

    it('give the winner, URLs, Package metadata and factories that the JVM gives', async () => {
      const answers = askEach(
        samples().map(({ cwd, named }) => pathOf(cwd, named)),
        release,
      );
      for (const [index, sample] of samples().entries())
        await expectAgreement(QUESTIONS, answers[index], optionsOf(sample));

      // The samples must reach each kind of answer, or the agreement says little.
      const kinds = [
        /META-INF\/versions/,
        /\/classes\/\t/,
        /\ttrue$/,
        /quoted/,
        /^one\./,
        /^two\./,
        /^!\w+ConfigurationError/,
        /^!SAXException/,
      ];
      for (const kind of kinds)
        expect(answers.flat().filter((answer) => kind.test(answer)).length, `${kind}`).toBeGreaterThan(10);
    });

    it('foresee the metadata and the sealing violations of any order of loading', async () => {
      const inquiries = samples().map(({ cwd, named, loadOrder }) => ({
        open: pathOf(cwd, named),
        ask: loadOrder.map((name) => `class ${name}`),
      }));
      const answers = askClassPaths(inquiries, release);
      for (const [index, sample] of samples().entries()) {
        const { findings } = await analyze(optionsOf(sample)).catch((error) => {
          // An audit refuses a class path with no class, on which the JVM finds none either.
          expect(error.message).toMatch(/^Nothing to scan/);
          return { findings: [] };
        });
        const violates = answers[index].some((answer) => answer.includes('sealing violation'));
        expect(
          findings.some(({ rule }) => rule === 'sealed-package'),
          inquiries[index].open,
        ).toBe(violates);
        const answer = answers[index][sample.loadOrder.indexOf('p.A')];
        if (answer.startsWith('!')) continue;
        const { packageCandidates } = await which('p.A', optionsOf(sample));
        const possible = packageCandidates.map(({ path, ...metadata }) => Object.values(metadata).map(String));
        expect(possible).toContainEqual(answer.split('\t').slice(2));
      }
    });

    it('list the answer of every real order where the order is unknown', async () => {
      const unordered = samples()
        .filter(({ named }) => named.length === 2 || named.length === 3)
        .slice(0, 60);
      const paths = unordered.map(({ cwd, named }) => permutations(named).map((order) => pathOf(cwd, order)));
      const answers = askEach(paths.flat(), release);
      for (const [index, sample] of unordered.entries()) {
        const predicted = await predict(QUESTIONS, { ...optionsOf(sample), order: 'unknown' });
        for (const [at, lines] of answers.splice(0, paths[index].length).entries()) {
          for (const [question, line] of lines.entries()) {
            expect.soft(predicted[question], `${QUESTIONS[question]} on ${paths[index][at]}`).toContain(brief(line));
          }
        }
      }
    });
  });
}
