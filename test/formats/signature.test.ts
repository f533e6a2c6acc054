import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { MANIFEST_PATH, parseManifest } from '../../src/formats/manifest.js';
import { entryDigestFault, isSignatureFile, readSignatures } from '../../src/formats/signature/signature.js';
import {
  classFile,
  compileFiles,
  describeWith,
  fetchJars,
  itWith,
  jar,
  java,
  manifestText,
  outputOf,
  readFiles,
  runJdkTool,
  tempDir,
  zip,
} from '../support/index.js';

const [SF, BLOCK, CLASS] = ['META-INF/S.SF', 'META-INF/S.RSA', 'a/A.class'];

function entriesOf(path) {
  const cwd = tempDir();
  outputOf(runJdkTool('jar', ['xf', path], { cwd }));
  return readFiles(cwd);
}

function signaturesOf(files, release = 17) {
  const bytes = Buffer.from(files[MANIFEST_PATH]);
  const found = Object.entries(files).filter(([name]) => isSignatureFile(name));
  const signatureFiles = new Map(found.map(([name, content]) => [name, Buffer.from(content)]));
  return readSignatures(bytes, parseManifest(bytes), signatureFiles, release);
}

/** What SignerProbe will print. */
function predict({ files, entry = CLASS }, release) {
  const { signers, fault } = signaturesOf(files, release);
  if (fault) return fault.error;
  const fingerprints = signers.filter((signer) => signer.covers(entry)).map((signer) => signer.fingerprint);
  if (fingerprints.length === 0) return 'unsigned';
  const manifest = parseManifest(Buffer.from(files[MANIFEST_PATH]));
  return entryDigestFault(manifest, entry, files[entry]) ?? `signed ${fingerprints.sort().join(' ')}`;
}

function expectJvmAgrees(cases, jdk) {
  const directory = tempDir(Object.fromEntries(cases.map(({ files }, index) => [`${index}.jar`, zip(files)])));
  const args = cases.flatMap(({ entry = CLASS }, index) => [
    join(directory, `${index}.jar`),
    entry.replace('.class', '').replaceAll('/', '.'),
  ]);
  const probe = compileFiles(new URL('SignerProbe.java', import.meta.url));
  const lines = outputOf(java(['-cp', probe, 'SignerProbe', ...args], { jdk })).split(/\r?\n/);
  const byName = (answer) => Object.fromEntries(cases.map((item, index) => [item.name, answer(item, index)]));
  expect(byName((item) => predict(item, jdk))).toEqual(byName((_, index) => lines[index]));
  expect(byName((_, index) => lines[index])).toEqual(byName(({ is }) => expect.stringMatching(is(jdk))));
}

const scenario = (name, is, files, entry) => ({ name, is: is instanceof RegExp ? () => is : is, files, entry });
const without = (files, name) => Object.fromEntries(Object.entries(files).filter(([other]) => other !== name));
const edited = (files, name, from, to) => ({ ...files, [name]: files[name].toString().replace(from, to) });
const withNewManifest = (files) => ({ ...files, [MANIFEST_PATH]: manifestText({ 'Built-By': 'shade' }) });
const renamed = (files, rename) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [rename(name), content]));

describe('isSignatureFile', () => {
  it('takes the four extensions under META-INF in any case, and subfolders before Java 21', () => {
    const names = ['META-INF/A.SF', 'meta-inf/a.rsa', 'META-INF/A.DSA', 'META-INF/A.EC', 'META-INF/old/A.SF'];
    const others = ['A.SF', 'META-INF/A.SF.txt', 'x/META-INF/A.RSA', MANIFEST_PATH];
    expect([...names, ...others].filter((name) => isSignatureFile(name))).toEqual(names);
    expect(names.filter((name) => !isSignatureFile(name, 21))).toEqual(['META-INF/old/A.SF']);
  });
});

describeWith('jdk17', 'jars that jarsigner signed', () => {
  let cases: ReturnType<typeof scenario>[];
  let signed: Record<string, Buffer>;

  beforeAll(() => {
    const cwd = tempDir({ 'plain.jar': jar({ classes: ['a.A', 'a.B'] }) });
    const store = ['-keystore', 'keys.p12', '-storepass', 'changeit'];
    const keys = {
      rsa: ['RSA'],
      twin: ['RSA', '-signer', 'rsa'],
      short: ['RSA', '-keysize', '512'],
      encrypting: ['RSA', '-ext', 'KeyUsage=keyEncipherment'],
      dsa: ['DSA'],
      ec: ['EC'],
      ed25519: ['Ed25519'],
      ed448: ['Ed448'],
    };
    for (const [alias, options] of Object.entries(keys)) {
      const subject = ['-dname', `CN=${alias}, O=Example`];
      const args = ['-genkeypair', ...store, '-alias', alias, ...subject, '-keyalg', ...options];
      outputOf(runJdkTool('keytool', args, { cwd }));
    }
    const sign = (alias, options = [], input = 'plain.jar') => {
      const args = [...store, '-sigfile', 'S', ...options, '-signedjar', 'out.jar', input, alias];
      outputOf(runJdkTool('jarsigner', args, { cwd }));
      return entriesOf(join(cwd, 'out.jar'));
    };
    signed = sign('rsa');
    copyFileSync(join(cwd, 'out.jar'), join(cwd, 'once.jar'));
    const sha1 = sign('rsa', ['-digestalg', 'SHA-1', '-sigalg', 'SHA1withRSA']);
    const sha1Entries = sign('rsa', ['-digestalg', 'SHA-1']);
    const md5 = sign('rsa', ['-sigalg', 'MD5withRSA']);
    const leftover = withNewManifest(signed);
    const flipped = Buffer.from(signed[BLOCK]);
    flipped[flipped.length - 1] ^= 1;
    const [SIGNED, UNSIGNED, MAIN] = [/^signed \w+$/, /^unsigned$/, /for Manifest main attributes$/];
    const otherClass = classFile({ name: 'a.A', source: 'Other.java' });
    const inSubfolder = renamed(leftover, (name) => name.replace('INF/S.', 'INF/old/S.'));

    cases = [
      scenario('RSA', SIGNED, signed),
      ...['twin', 'dsa', 'ec', 'ed25519', 'ed448'].map((alias) => scenario(alias, SIGNED, sign(alias))),
      scenario('RSASSA-PSS', SIGNED, sign('rsa', ['-sigalg', 'RSASSA-PSS'])),
      scenario('two signers', /^signed \w+ \w+$/, sign('ec', ['-sigfile', 'T'], 'once.jar')),
      scenario('sections only', SIGNED, sign('rsa', ['-sectionsonly'])),
      scenario('.SF inside the block', SIGNED, without(sign('rsa', ['-internalsf']), SF)),
      scenario(
        'lower-case names',
        SIGNED,
        renamed(signed, (name) => name.replace(SF, SF.toLowerCase())),
      ),
      scenario('section added', SIGNED, edited(signed, MANIFEST_PATH, /$/, '\r\nName: x/\r\nKey: value\r\n\r\n')),
      scenario('class added', UNSIGNED, { ...signed, 'b/C.class': classFile('b.C') }, 'b/C.class'),
      scenario('class changed', /^SHA-256 digest error for a\/A.class$/, { ...signed, [CLASS]: otherClass }),
      scenario('beside a changed class', SIGNED, { ...signed, [CLASS]: otherClass }, 'a/B.class'),
      scenario('new manifest', MAIN, leftover),
      scenario('pair in a subfolder', (jdk) => (jdk < 21 ? MAIN : UNSIGNED), inSubfolder),
      scenario('sections lost', /^no manifest section/, edited(signed, MANIFEST_PATH, /Name: .*/s, '')),
      scenario('section changed', /^invalid SHA-256/, edited(signed, MANIFEST_PATH, /B.class/, '$&\r\nKey: value')),
      scenario('.SF changed', /^cannot verify/, edited(signed, SF, 'Created-By', 'Made-By')),
      scenario('signature changed', /^cannot verify/, { ...signed, [BLOCK]: flipped }),
      scenario('.SF of another version', UNSIGNED, edited(leftover, SF, 'Version: 1.0', 'Version: 2.0')),
      scenario('lone .SF', UNSIGNED, without(leftover, BLOCK)),
      scenario('lone block', UNSIGNED, without(leftover, SF)),
      scenario('garbage block', UNSIGNED, { ...leftover, [BLOCK]: 'garbage' }),
      scenario('empty manifest', UNSIGNED, { ...signed, [MANIFEST_PATH]: '' }),
      scenario('key not for signing', UNSIGNED, withNewManifest(sign('encrypting'))),
      scenario('short key, new manifest', UNSIGNED, withNewManifest(sign('short'))),
      scenario('SHA-1', UNSIGNED, sha1),
      scenario('SHA-1, new manifest', UNSIGNED, withNewManifest(sha1)),
      scenario('SHA-1, .SF changed', /^cannot verify/, edited(sha1, SF, 'Created-By', 'Made-By')),
      scenario('SHA-1 digests only', UNSIGNED, sha1Entries),
      scenario('SHA-1 digests only, new manifest', UNSIGNED, withNewManifest(sha1Entries)),
      scenario('MD5, new manifest', UNSIGNED, withNewManifest(md5)),
    ];
  });

  it('come out as on JDK 17', () => expectJvmAgrees(cases, 17));
  itWith('jdk25', 'come out as on JDK 25', () => expectJvmAgrees(cases, 25));

  it('name the signer, the file and the entry', () => {
    expect(signaturesOf(signed).signers).toMatchObject([{ file: SF, subject: 'CN=rsa, O=Example' }]);
    expect(signaturesOf(edited(signed, MANIFEST_PATH, /Name: a\/B.*/s, '')).fault).toMatchObject({
      kind: 'missing-section',
      file: SF,
      entry: 'a/B.class',
    });
  });

  it('give an answer whatever byte of the block is damaged', () => {
    const damage = fc.tuple(fc.nat(signed[BLOCK].length - 1), fc.nat(255), fc.boolean());
    const property = fc.property(damage, ([at, byte, isCut]) => {
      const block = Buffer.from(signed[BLOCK]).fill(byte, at, at + 1);
      const { signers } = signaturesOf({ ...signed, [BLOCK]: isCut ? block.subarray(0, at) : block });
      expect(signers.length).toBeLessThanOrEqual(isCut ? 0 : 1);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
    expect(signaturesOf({ ...signed, [BLOCK]: Buffer.alloc(200_000, '3080', 'hex') })).toEqual({ signers: [] });
  });
});

describeWith(['jdk17', 'maven'], 'published jars with timestamps and certificate chains', () => {
  const PUBLISHED = {
    'org.eclipse.platform:org.eclipse.core.runtime:3.12.0': 'org/eclipse/core/runtime/IProduct.class',
    'org.eclipse.platform:org.eclipse.equinox.common:3.10.0': 'org/eclipse/core/runtime/IStatus.class',
    // Signed with SHA-1, and timestamped before 2019.
    'org.eclipse.jetty.orbit:javax.servlet:3.0.0.v201112011016': 'javax/servlet/Filter.class',
    'org.bouncycastle:bcprov-jdk18on:1.78.1': 'org/bouncycastle/util/Encodable.class',
  };
  let jars: Record<string, Buffer>[];
  let cases: ReturnType<typeof scenario>[];

  beforeAll(() => {
    jars = fetchJars(Object.keys(PUBLISHED)).map(entriesOf);
    cases = Object.entries(PUBLISHED).flatMap(([name, entry], index) => [
      scenario(name, /^signed /, jars[index], entry),
      scenario(`${name}, repackaged`, /main attributes$/, withNewManifest(jars[index]), entry),
    ]);
  });

  it('come out as on JDK 17', () => expectJvmAgrees(cases, 17));
  itWith('jdk25', 'come out as on JDK 25', () => expectJvmAgrees(cases, 25));

  it('differ in their fingerprints when the publisher renewed its certificate', () => {
    const [runtime, common] = jars.slice(0, 2).map((files) => signaturesOf(files).signers[0]);
    expect([runtime.subject, common.subject]).toEqual(Array(2).fill(expect.stringContaining('Eclipse')));
    expect(runtime.fingerprint).not.toBe(common.fingerprint);
  });
});
