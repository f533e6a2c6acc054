import { describe, expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { auditLib, findingsOf, type Jars, manyClasses } from '../support/audit.js';
import { mavenFiles } from '../support/index.js';

const conflicts = async (jars: Jars) => findingsOf(await auditLib(jars), 'version-conflict');
const oldApi = [{ name: 'com.acme.Api' }];
const newApi = [{ name: 'com.acme.Api', methods: ['run()V'] }];

describe('version-conflict', () => {
  it.each<[string, Jars]>([
    ['file names', { 'acme-1.0.jar': { classes: oldApi }, 'acme-2.0.jar': { classes: newApi } }],
    [
      'poms, whatever the files are called',
      { 'x.jar': { id: 'g:acme:1.0', classes: oldApi }, 'y.jar': { id: 'g:acme:2.0', classes: newApi } },
    ],
    [
      'a manifest, for a jar without a version in its name',
      { 'acme.jar': { manifest: { 'Bundle-Version': '1.0' }, classes: oldApi }, 'acme-2.0.jar': { classes: newApi } },
    ],
    [
      'one name in two groups',
      {
        'acme-1.0.jar': { id: 'old:acme:1.0', classes: oldApi },
        'acme-2.0.jar': { id: 'new:acme:2.0', classes: newApi },
      },
    ],
    [
      'the classes, after a change of name',
      {
        'legacy-1.0.jar': { classes: [...oldApi, ...manyClasses('com.acme', 12)] },
        'modern-2.0.jar': { classes: [...newApi, ...manyClasses('com.acme', 20)] },
      },
    ],
    [
      'related names, after much has changed',
      {
        'acme-all-1.0.jar': {
          classes: [...oldApi, ...manyClasses('com.acme', 12), ...manyClasses('com.acme.old', 10)],
        },
        'acme-2.0.jar': { classes: [...newApi, ...manyClasses('com.acme', 22)] },
      },
    ],
  ])('finds two versions by %s', async (_, jars) => {
    const [finding, ...rest] = await conflicts(jars);
    expect(rest).toEqual([]);
    expect(finding).toMatchObject({ severity: 'error', orderDependent: true });
    expect(finding.facts.copies.map(({ version }) => version).sort()).toEqual(['1.0', '2.0']);
  });

  it('finds a version inside a fat jar, and puts it under that jar', async () => {
    const report = await auditLib({
      'acme-2.0.jar': { id: 'com.acme:acme:2.0', classes: newApi },
      'tool-9.jar': {
        id: 'org.tool:tool:9',
        classes: [...oldApi, 'org.tool.Main'],
        files: mavenFiles('com.acme:acme:1.0'),
      },
    });
    const [finding] = findingsOf(report, 'version-conflict');
    expect(finding.facts.copies).toMatchObject([
      { version: '2.0', embedded: false },
      { version: '1.0', embedded: true, jar: 'lib/tool-9.jar' },
    ]);
    expect(finding.fix?.message).toContain('keeps the older acme 1.0 inside tool-9.jar');
    expect(finding.causedBy).toBe(findingsOf(report, 'fat-jar')[0].id);
  });

  it('makes one finding of three versions', async () => {
    const jars = Object.fromEntries(
      ['1.0', '1.1', '2.0'].map((v) => [`acme-${v}.jar`, { classes: manyClasses('com.acme', 1, v) }]),
    );
    expect((await conflicts(jars)).map(({ jars }) => jars.length)).toEqual([3]);
  });

  it('only warns of two versions that have nothing in common', async () => {
    const jars = {
      'api-4.jar': { id: 'g:api:4', classes: ['javax.x.A'] },
      'api-5.jar': { id: 'g:api:5', classes: ['jakarta.x.A'] },
    };
    expect(await conflicts(jars)).toMatchObject([{ severity: 'warning', facts: { sharesClasses: false } }]);
  });

  it('says why two versions fail that share a package and no class', async () => {
    const report = await auditLib({
      'api-4.jar': { id: 'g:api:4', classes: ['com.acme.Old'] },
      'api-5.jar': { id: 'g:api:5', classes: ['com.acme.New'] },
    });
    expect(findingsOf(report, 'version-conflict')).toMatchObject([{ severity: 'error' }]);
    expect(await render(report, 'text', { width: 400 })).toContain('holds a mix of both releases');
  });

  it.each<[string, Jars]>([
    [
      'classifiers',
      { 'acme-1.0.jar': { classes: oldApi }, 'acme-1.0-linux-x86_64.jar': { classes: ['com.acme.Native'] } },
    ],
    ['two spellings', { 'acme-1.2.jar': { classes: oldApi }, 'acme-1.2.0.jar': { classes: oldApi } }],
    [
      'namesakes',
      {
        'core-2.0.jar': { id: 'a:core:2.0', classes: ['a.A'] },
        'core-3.0.jar': { id: 'b:core:3.0', classes: ['b.B'] },
      },
    ],
    [
      'namesakes that do not say their group',
      { 'core-2.0.jar': { classes: ['a.A'] }, 'core-3.0.jar': { classes: ['b.B'] } },
    ],
    [
      'a stray class in common',
      {
        'one-1.0.jar': { classes: [...oldApi, ...manyClasses('one', 20)] },
        'two-2.0.jar': { classes: [...newApi, ...manyClasses('two', 20)] },
      },
    ],
    [
      'a relocated copy',
      {
        'acme-2.0.jar': { id: 'com.acme:acme:2.0', classes: newApi },
        'tool-9.jar': {
          id: 'org.tool:tool:9',
          classes: ['org.tool.shaded.com.acme.Api'],
          files: mavenFiles('com.acme:acme:1.0'),
        },
      },
    ],
  ])('is quiet about %s', async (_, jars) => {
    expect(await conflicts(jars)).toEqual([]);
  });
});
