import { expect } from 'vitest';
import { lazy } from '../../src/support/collections.js';
import { buildJars, newSigner } from '../classpath/jvm/build.js';
import { ruleCases } from '../classpath/jvm/rule-cases.js';
import { classFile, entriesOf, manifestText, zip } from '../support/index.js';

const [MANIFEST, SF, RSA] = ['META-INF/MANIFEST.MF', 'META-INF/S.SF', 'META-INF/S.RSA'];
const signed = lazy(() => {
  const [jar] = buildJars([{ classes: ['a.A', 'b.B'], sections: { 'b/': { 'Implementation-Version': '1' } } }]);
  return newSigner()(jar);
});
const ask = ['class b.B', 'class a.A'];

/** The signed jar with some entries replaced, or left out if undefined. */
const changed = (change) => ({
  'a.jar': () => zip(entriesOf({ ...signed(), ...change(signed()) }).filter(({ data }) => data !== undefined)),
});
const edited = (name, edit) => changed((files) => ({ [name]: edit(files[name].toString()) }));
const throwing = (fault, error, where = /^!SecurityException: /) => ({
  ask,
  jvm: new RegExp(where.source + error),
  finds: [{ severity: 'error', facts: { fault, error: expect.stringContaining(error) } }],
});
const ONLY_A = /^file:.*\n!SecurityException: /;
const MAIN_DIGEST = 'Invalid signature file digest for Manifest main attributes';

ruleCases('broken-signature', [
  { name: 'a sound signature, with a signed package section', jars: changed(() => ({})), ask },
  {
    name: 'a new manifest',
    jars: edited(MANIFEST, () => manifestText()),
    ...throwing('main-attributes-digest', MAIN_DIGEST),
  },
  {
    name: 'the sections are lost',
    jars: edited(MANIFEST, (text) => text.slice(0, text.indexOf('Name: '))),
    ...throwing('missing-section', 'no manifest section for signature file entry'),
  },
  {
    name: 'a section is changed',
    jars: edited(MANIFEST, (text) => text.replace('Implementation-Version: 1', 'Implementation-Version: 2')),
    ...throwing('section-digest', 'invalid SHA-256 signature file digest for b/'),
  },
  {
    name: 'the signature file is changed',
    jars: edited(SF, (text) => text.replace('Created-By', 'Made-By')),
    ...throwing('bad-signature', 'cannot verify signature block file'),
  },
  {
    name: 'a class is changed',
    jars: changed(() => ({ 'a/A.class': classFile('a.A') })),
    ...throwing('modified-class', 'SHA-256 digest error for a/A.class', ONLY_A),
  },
  {
    name: 'a package section is added',
    jars: edited(MANIFEST, (text) => `${text}Name: a/\r\nImplementation-Version: 2\r\n\r\n`),
    ...throwing('unsigned-section', 'Untrusted manifest entry: a/', ONLY_A),
  },
  {
    name: 'a section is added for no package',
    jars: edited(MANIFEST, (text) => `${text}Name: c/\r\nSealed: true\r\n\r\n`),
    ask,
  },
  {
    name: 'the pair lies in a subfolder',
    jars: changed((files) => ({
      [MANIFEST]: manifestText(),
      [SF]: undefined,
      [RSA]: undefined,
      'META-INF/x/S.SF': files[SF],
      'META-INF/x/S.RSA': files[RSA],
    })),
    ...throwing('main-attributes-digest', MAIN_DIGEST),
    on25: {},
  },
  { name: 'a lone .SF', jars: changed(() => ({ [MANIFEST]: manifestText(), [RSA]: undefined })), ask },
  { name: 'a lone .RSA', jars: changed(() => ({ [MANIFEST]: manifestText(), [SF]: undefined })), ask },
  { name: 'a garbage .RSA', jars: changed(() => ({ [MANIFEST]: manifestText(), [RSA]: 'garbage' })), ask },
  { name: 'no manifest', jars: changed(() => ({ [MANIFEST]: undefined })), ask },
  { name: 'a second manifest in lower case', jars: changed(() => ({ 'meta-inf/manifest.mf': manifestText() })), ask },
  {
    name: 'a second manifest of the same name',
    jars: { 'a.jar': () => zip([...entriesOf(signed()), { name: MANIFEST, data: manifestText() }]) },
    ask,
  },
  {
    name: 'the changed class is hidden',
    jars: { 'first.jar': { classes: ['a.A'] }, ...changed(() => ({ 'a/A.class': classFile('a.A') })) },
    ask,
  },
]);
