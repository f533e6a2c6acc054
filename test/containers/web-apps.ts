import { lazy } from '../../src/support/collections.js';
import { newSigner } from '../classpath/jvm/build.js';
import { providerFiles } from '../classpath/jvm/providers.js';
import { services } from '../classpath/jvm/rule-cases.js';
import { classFiles, type Files, type JarSpec, jar, manifestText, under, zip } from '../support/index.js';

const FACTORY = 'javax.xml.datatype.DatatypeFactory';
const NAMES = ['delta', 'Alpha', 'echo', 'bravo', 'Zulu', 'charlie'];
const PAIRS = NAMES.flatMap((first, index) => NAMES.slice(index + 1).map((second) => [first, second]));
const pairClass = (pair: string[]): string => `pair.${pair.join('_')}.Both`;

export const titled = (title: string, spec: JarSpec): Buffer =>
  jar({ ...spec, manifest: { 'Implementation-Title': title, ...(spec.manifest as object) } });
export const lib = (jars: Files): Files => under('WEB-INF/lib', jars);

/** Each two jars share one class, so the winners spell out the whole order. */
export const pairedJars: Files = Object.fromEntries(
  NAMES.map((name) => [
    `${name}.jar`,
    titled(name, { classes: PAIRS.filter((pair) => pair.includes(name)).map(pairClass) }),
  ]),
);
export const PAIR_QUESTIONS = PAIRS.map((pair) => `class ${pairClass(pair)}`);

const SHARED = [
  'shared.Both',
  'javax.servlet.x.Both',
  'jakarta.servlet.x.Both',
  'jakarta.servlet.jsp.jstl.Both',
  'javax.websocket.Both',
  'jakarta.inject.Both',
  'org.apache.juli.x.Both',
  'org.apache.tomcat.jdbc.Both',
  'org.xml.x.Both',
  'org.eclipse.jetty.x.Both',
];

export const parentJar = (): Buffer =>
  titled('parent', {
    classes: [...SHARED, 'parent.Only', 'org.eclipse.jetty.y.Hidden'],
    files: {
      'shared.txt': '',
      'jakarta/servlet/x/both.txt': '',
      ...providerFiles('two'),
      ...services(FACTORY, 'two.DatatypeFactory'),
    },
  });

/** A web app in which no answer depends on the order of its jars. */
export const webApp = (): Files => ({
  'META-INF/MANIFEST.MF': manifestText({ 'Implementation-Title': 'war' }),
  ...under('WEB-INF/classes', { ...classFiles(['own.Both']), 'own.txt': '' }),
  ...lib({
    'main.jar': titled('main', {
      classes: [
        ...SHARED,
        'own.Both',
        'release.Versioned',
        'org.w3c.dom.Node',
        'org.w3c.dom.Extra',
        'jakarta.el.x.Only',
      ],
      manifest: { 'Multi-Release': 'true', 'Class-Path': 'sub/linked.jar' },
      files: {
        'own.txt': '',
        'shared.txt': '',
        'jakarta/servlet/x/both.txt': '',
        ...under('META-INF/versions/11', classFiles(['release.Versioned', 'release.Only'])),
        ...providerFiles('one'),
        ...services(FACTORY, 'one.DatatypeFactory'),
      },
    }),
    'bare.jar': jar({ classes: ['bare.Only'], manifest: null }),
    'UPPER.JAR': jar({ classes: ['upper.Only'] }),
    'zipped.zip': jar({ classes: ['zipped.Only'] }),
    'sub/linked.jar': jar({ classes: ['linked.Only'] }),
    'sub/deep.jar': jar({ classes: ['deep.Only'] }),
  }),
});

export const WEB_APP_QUESTIONS = [
  ...[
    ...SHARED,
    'own.Both',
    'release.Versioned',
    'org.w3c.dom.Node',
    'jakarta.el.x.Only',
    'org.eclipse.jetty.y.Hidden',
  ].map((name) => `class ${name}`),
  ...['release', 'parent', 'bare', 'upper', 'zipped', 'linked', 'deep'].map((name) => `class ${name}.Only`),
  ...['own.txt', 'shared.txt', 'jakarta/servlet/x/both.txt'].map((name) => `resource ${name}`),
  `factory ${FACTORY}`,
];

/** Package `sealed` is sealed and split, `signed` is signed and split, and the other two have a broken signature. */
export const guardedJars = lazy((): Files => {
  const sign = newSigner();
  const [signed, grown, stale] = [['signed.A'], ['grown.A'], ['stale.A']].map((classes) =>
    sign(jar({ classes, files: { [`${classes[0].split('.')[0]}/`]: '' } })),
  );
  const manifest = 'META-INF/MANIFEST.MF';
  return {
    'sealed.jar': jar({ classes: ['sealed.A'], manifest: { Sealed: 'true' }, files: { 'sealed/': '' } }),
    'signed.jar': zip(signed),
    'unsigned.jar': jar({ classes: ['sealed.B', 'signed.B'], files: { 'sealed/': '', 'signed/': '' } }),
    'stale.jar': zip({ ...stale, [manifest]: manifestText({ Repacked: 'true' }) }),
    'grown.jar': zip({ ...grown, [manifest]: `${grown[manifest]}Name: grown/\r\nImplementation-Title: x\r\n\r\n` }),
  };
});
export const GUARD_QUESTIONS = ['sealed.A', 'sealed.B', 'signed.A', 'signed.B', 'grown.A', 'stale.A'].map(
  (name) => `class ${name}`,
);

/** The rules that must fire, to judge by a loader's answers to GUARD_QUESTIONS. */
export function rulesShownBy(answers: string[]): string[] {
  const signs = {
    'Untrusted manifest entry': 'broken-signature',
    'Invalid signature file': 'broken-signature',
    'sealing violation': 'sealed-package',
    'signer information': 'signer-mismatch',
  };
  return Object.entries(signs).flatMap(([text, rule]) => (answers.some((answer) => answer.includes(text)) ? rule : []));
}
