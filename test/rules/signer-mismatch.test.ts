import { lazy } from '../../src/support/collections.js';
import { buildJars, newSigner } from '../classpath/jvm/build.js';
import { ruleCases } from '../classpath/jvm/rule-cases.js';
import { classFiles, zip } from '../support/index.js';

const signed = lazy(() => {
  const [a, b] = buildJars([{ classes: ['a.A'] }, { classes: ['a.B'] }]);
  const [sign, signAnew] = [newSigner(), newSigner()];
  return {
    a: sign(a),
    b: sign(b),
    renewed: signAnew(b),
    sha1: sign(a, '-digestalg', 'SHA-1', '-sigalg', 'SHA1withRSA'),
  };
});
const a = () => zip(signed().a);
const unsigned = { classes: ['a.B'] };
const ask = ['class a.A', 'class a.B'];
const jvm = /SecurityException: class "a\.[AB]"'s signer information does not match/;
const subject = { subject: 'CN=Test' };
const mismatch = (...signers) => [
  {
    severity: 'error',
    facts: { packages: ['a'], signers: signers.map(([jar, certificates]) => ({ jar, certificates })) },
  },
];

ruleCases('signer-mismatch', [
  {
    name: 'signed, then unsigned',
    jars: { 'a.jar': a, 'b.jar': unsigned },
    ask,
    jvm,
    finds: mismatch(['a.jar', [subject]], ['b.jar', []]),
  },
  {
    name: 'unsigned, then signed',
    jars: { 'b.jar': unsigned, 'a.jar': a },
    ask: ask.toReversed(),
    jvm,
    finds: mismatch(['b.jar', []], ['a.jar', [subject]]),
  },
  {
    name: 'two keys with one name',
    jars: { 'a.jar': a, 'b.jar': () => zip(signed().renewed) },
    ask,
    jvm,
    finds: mismatch(['a.jar', [subject]], ['b.jar', [subject]]),
  },
  {
    name: 'a class added to a signed package',
    jars: { 'a.jar': () => zip({ ...signed().a, ...classFiles(['a.B']) }) },
    ask,
    jvm,
    finds: mismatch(['a.jar', [subject]], ['a.jar', []]),
  },
  { name: 'one key for both jars', jars: { 'a.jar': a, 'b.jar': () => zip(signed().b) }, ask },
  {
    name: 'a class added in another package',
    jars: { 'a.jar': () => zip({ ...signed().a, ...classFiles(['b.B']) }) },
    ask: ['class a.A', 'class b.B'],
  },
  {
    name: 'a fresh SHA-1 signature counts as none',
    jars: { 'a.jar': () => zip(signed().sha1), 'b.jar': unsigned },
    ask,
  },
  { name: 'the signed copy is hidden', jars: { 'b.jar': { classes: ['a.A', 'a.B'] }, 'a.jar': a }, ask },
  {
    name: 'a jar with two manifests counts as unsigned',
    jars: { 'a.jar': () => zip({ 'meta-inf/manifest.mf': '', ...signed().a }), 'b.jar': unsigned },
    ask,
  },
]);
