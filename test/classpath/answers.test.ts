import { describe, expect, it } from 'vitest';
import { jars, jaxp, render, which } from '../../src/index.js';
import { jar, tempDir } from '../support/index.js';
import { services } from './jvm/rule-cases.js';

const versioned = (version, ...classes) =>
  jar({
    id: `acme:lib:${version}`,
    classes,
    manifest: { 'Specification-Version': version, 'Built-By': `ci-${version}` },
  });
const cwd = () =>
  tempDir({
    'lib-1.jar': versioned('1', 'a.A', 'a.A$In'),
    'lib-2.jar': versioned('2', 'a.A', 'a.B'),
    'more.jar': jar({ classes: ['a.C'] }),
  });
const inOrder = (...inputs) => ({ cwd: cwd(), inputs });

describe('which', () => {
  it('gives the winner, the hidden copy and their Maven versions', async () => {
    expect(await which('a.A', inOrder('lib-2.jar', 'lib-1.jar'))).toMatchObject({
      kind: 'class',
      winner: 'lib-2.jar',
      candidates: [
        { status: 'wins', version: '2' },
        { status: 'hidden', version: '1' },
      ],
    });
  });

  it('gives each answer where order decides', async () => {
    const result = await which('a.A', inOrder('lib-*.jar'));
    expect(result).toMatchObject({ winner: null, orderDependent: true, package: null });
    expect(await render(result)).toMatch(/whichever comes first.*getSpecificationVersion\(\) +│ 1 +│ 2 /s);
  });

  it('tells a split package from one whose order matters', async () => {
    const split = await which('a', inOrder('lib-2.jar', 'more.jar'));
    expect(split).toMatchObject({ kind: 'package', winner: null, orderDependent: false });
    expect(await render(split)).toContain('in part more.jar');
    expect((await which('a', inOrder('lib-*.jar'))).orderDependent).toBe(true);
  });

  it.each(['a/A$In.class', 'a.A.In', '/a/A$In'])('takes %s for a nested class', async (name) => {
    expect((await which(name, inOrder('.'))).candidates).toMatchObject([{ entry: 'a/A$In.class' }]);
  });

  it('suggests the full name', async () => {
    expect(await which('B', inOrder('.'))).toMatchObject({ kind: null, passed: false, notes: ['Did you mean a.B?'] });
  });

  it('refuses an empty name', () => expect(which(' ', inOrder('.'))).rejects.toThrow('takes the name'));

  it('says that the winner is too new to load', async () => {
    const options = {
      cwd: tempDir({ 'a.jar': jar({ classes: [{ name: 'a.A', java: 21 }] }) }),
      inputs: ['a.jar'],
      java: 17,
    };
    expect(await which('a.A', options)).toMatchObject({
      winner: 'a.jar',
      passed: false,
      notes: [expect.stringContaining('UnsupportedClassVersionError')],
    });
  });

  it('gates on a bare version', async () => {
    const passes = async (version) => (await which('a.B', { ...inOrder('lib-2.jar'), require: [version] })).passed;
    expect([await passes('2.0'), await passes('2.1')]).toEqual([true, false]);
    await expect(passes('2.x')).rejects.toThrow('NumberFormatException');
  });

  it('says that the newest data stands in for a later Java', async () => {
    const result = await which('java.lang.IO', { ...inOrder('.'), java: 30 });
    expect(result).toMatchObject({ java: 30, winner: 'jdk' });
    expect(await render(result)).toContain("Java 25's classes stand in");
  });
});

it('jaxp leads with the mix, and ends with the options that undo it', async () => {
  const factory = 'javax.xml.parsers.SAXParserFactory';
  const xml = jar({
    classes: [{ name: 'x.Parser', extends: factory }],
    files: { ...services(factory, 'x.Parser'), ...services('org.xml.sax.driver', 'x.Gone') },
  });
  const text = await render(await jaxp({ cwd: tempDir({ 'xml.jar': xml }), inputs: ['xml.jar'] }));
  expect(text).toContain('8 from the Java runtime, 1 from xml.jar and 1 broken.');
  expect(text).toMatch(
    /Throws SAXException.*start Java with:\n {2}-Djavax\.xml\.parsers\.SAXParserFactory=com\.sun\./s,
  );
});

describe('jars', () => {
  it('prints any manifest attribute, whatever its case', async () => {
    const text = await render(await jars(inOrder('.')), 'text', { attributes: ['built-by'] });
    expect(text).toMatch(/lib-1\.jar +│ 1 +│ ci-1 .*lib-2\.jar +│ 2 +│ ci-2 /s);
  });

  it('keeps a claim that disagrees when the table has no room for all', async () => {
    const result = await jars({ cwd: tempDir({ 'lib-3.jar': versioned('2', 'a.A') }), inputs: ['.'] });
    expect(await render(result, 'text', { width: 100 })).toContain('pom, spec; name: 3');
    expect(await render(result, 'text', { width: 50 })).toContain('lib-3.jar also says 3 in the file name');
  });
});
