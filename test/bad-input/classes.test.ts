import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { type ClassSpec, classFile, classFiles, jar, tempDir, zip } from '../support/index.js';
import { confinedReport, describeConfined, unreadableIn } from './confined.js';

const SOUND = classFile({ name: 'a.Bad', methods: ['run()V'] });
const CALLER = { name: 'app.Main', calls: ['invokestatic a.Good.gone()V'] };
const withByte = (at: number, value: number): Buffer => Buffer.from(SOUND).fill(value, at, at + 1);
const brokenCallsIn = ({ findings }) => findings.flatMap(({ facts }) => facts.references ?? []).map(({ name }) => name);

describe('a corrupt class is named, and the rest of its jar is analysed', () => {
  it.each([
    ['empty', { data: '' }],
    ['text', { data: 'Binary files differ\n' }],
    ['with a wrong magic number', { data: withByte(0, 0) }],
    ['with an unknown kind of constant', { data: withByte(10, 99) }],
    ['with more constants than bytes', { data: withByte(8, 0xff) }],
    ['cut short', { data: SOUND.subarray(0, -5) }],
    ['with bytes after its end', { data: Buffer.concat([SOUND, Buffer.alloc(3)]) }],
    ['that does not inflate', { data: Buffer.alloc(50, 0xff), stored: true, method: 8 }],
    ['that runs past the end of the jar', { data: SOUND, compressedSize: 100_000 }],
  ])('%s', async (_, entry) => {
    const after = { name: 'a/Good.class', data: classFile('a.Good') };
    const cwd = tempDir({
      'a.jar': zip([{ name: 'a/Bad.class', ...entry }, after]),
      'app.jar': jar({ classes: [CALLER] }),
    });
    const report = await analyze({ cwd, inputs: ['app.jar', 'a.jar'] });
    expect(unreadableIn(report)).toMatchObject([
      { severity: 'error', jars: ['a.jar'], facts: { fault: 'damaged-entries', entries: [{ name: 'a/Bad.class' }] } },
    ]);
    expect(brokenCallsIn(report)).toEqual(['gone']);
  });

  it('though it claims the size and checksum of a sound copy', async () => {
    const sound = zip({ 'a/Bad.class': SOUND }, { stored: true });
    const damaged = Buffer.from(sound).fill(0, sound.indexOf(SOUND), sound.indexOf(SOUND) + 1);
    const cwd = tempDir({ 'a.jar': sound, 'b.jar': damaged, 'c.jar': damaged });
    expect(unreadableIn(await analyze({ cwd, inputs: ['.'] })).map(({ jars }) => jars)).toEqual([['b.jar'], ['c.jar']]);
  });
});

describe('a class from a Java newer than any that is known', () => {
  const cwd = tempDir({
    'a.jar': jar({
      classes: [
        { ...CALLER, java: 99 },
        { name: 'a.Good', java: 99 },
      ],
    }),
  });

  it('is still read', async () => {
    const report = await analyze({ cwd, inputs: ['a.jar'] });
    expect(report.findings.map(({ rule }) => rule)).toEqual(['missing-member']);
    expect(report.notes.join()).toContain('newer than the data');
  });

  it('is too new for a stated target', async () => {
    const { findings } = await analyze({ cwd, inputs: ['a.jar'], java: 17 });
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'class-version', severity: 'error' }));
  });
});

describeConfined('a cyclic hierarchy is reported, and the rest is analysed', () => {
  const face = (name: string, parent: string): ClassSpec => ({ name, modifiers: 'interface', implements: [parent] });
  it.each<[string, ClassSpec[]]>([
    ['a class that extends itself', [{ name: 'a.A', extends: 'a.A' }]],
    [
      'two classes',
      [
        { name: 'a.A', extends: 'a.B' },
        { name: 'a.B', extends: 'a.A' },
      ],
    ],
    ['two interfaces', [{ name: 'a.A', implements: ['a.I'] }, face('a.I', 'a.J'), face('a.J', 'a.I')]],
  ])('%s', (_, classes) => {
    const user = { name: 'app.User', extends: 'a.A', calls: ['invokevirtual a.A.run()V', 'getstatic a.A.COUNT:I'] };
    // A differing copy makes the comparison of APIs walk the cycle too.
    const copy = classFiles(classes.map((spec) => ({ ...spec, fields: ['static final OTHER:I'] })));
    const cwd = tempDir({ 'a.jar': jar({ classes: [...classes, user, CALLER, 'a.Good'] }), 'b.jar': zip(copy) });
    const report = confinedReport(['a.jar', 'b.jar'], { cwd });
    expect(JSON.stringify(report.findings)).toContain('ClassCircularityError');
    expect(brokenCallsIn(report)).toContain('gone');
  });
});
