import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { differential, type Scenario } from '../support/differential.js';
import {
  type Files,
  itWith,
  jar,
  jarFiles,
  type Loads,
  marked,
  probeLauncher,
  tempDir,
  under,
  zip,
} from '../support/index.js';

const ON = 'Multi-Release: true\n';
const BASE = marked('base', 'a.A');
const versions = (...folders: (number | string)[]): Files =>
  Object.assign({}, ...folders.map((folder) => under(`META-INF/versions/${folder}`, marked(`v${folder}`, 'a.A'))));

function scenario(name: string, manifest: string, files: Files, loads: Loads, loadsOn25?: Loads): Scenario {
  return {
    name,
    files: { 'mr.jar': jar({ manifest, files }) },
    classPath: ['mr.jar'],
    loads,
    on25: loadsOn25 && { loads: loadsOn25 },
  };
}
const switched = (name: string, manifest: string, mark: string) =>
  scenario(name, manifest, { ...BASE, ...versions(11) }, { 'a.A': mark });

differential([
  switched('the switch turns versions on', ON, 'v11'),
  switched('the switch works in any case', 'MULTI-release: TRUE\n', 'v11'),
  switched('without the switch the base loads', 'Manifest-Version: 1.0\n', 'base'),
  switched('false is off', 'Multi-Release: false\n', 'base'),
  switched('a trailing space is off', 'Multi-Release: true \n', 'base'),
  switched('a wrapped value is off', 'Multi-Release: tr\n ue\n', 'base'),
  switched('a switch without a final newline is off', 'Multi-Release: true', 'base'),
  switched('a switch in a named section is off', `Manifest-Version: 1.0\n\nName: a/\n${ON}`, 'base'),

  scenario(
    'the highest version within the runtime wins',
    ON,
    { ...versions(9, 21, 17, 11, 26), ...BASE },
    { 'a.A': 'v17' },
    { 'a.A': 'v21' },
  ),
  scenario('version 8 counts', ON, { ...BASE, ...versions(8) }, { 'a.A': 'v8' }),
  scenario('version 7 does not count', ON, { ...BASE, ...versions(7) }, { 'a.A': 'base' }),
  scenario('version 09 does not count', ON, { ...BASE, ...versions('09') }, { 'a.A': 'base' }),
  scenario('a base copy is optional', ON, versions(11), { 'a.A': 'v11' }),
  scenario('a class above the runtime is absent', ON, versions(21), { 'a.A': null }, { 'a.A': 'v21' }),
  scenario(
    'resources are versioned, except under META-INF',
    ON,
    under('META-INF/versions/11', { 'a/notes.txt': 'v11', 'META-INF/notes.txt': 'v11' }),
    { 'a/notes.txt': 'v11', 'META-INF/notes.txt': null },
  ),
  {
    name: 'a directory is never versioned',
    files: under('classes', jarFiles({ manifest: ON, files: { ...BASE, ...versions(11) } })),
    classPath: ['classes'],
    loads: { 'a.A': 'base' },
  },
]);

describe('the copy that a target links against', () => {
  const MARKS = ['base', 'v8', 'v9', 'v11', 'v17'];
  const caller = jar({ classes: [{ name: 'app.Main', calls: MARKS.map((mark) => `invokestatic a.A.${mark}()V`) }] });
  const library = (manifest = ON) => jar({ manifest, files: { ...BASE, ...versions(8, 9, 11, 17) } });
  const TARGETS: [number, string][] = [
    [8, 'base'],
    [9, 'v9'],
    [10, 'v9'],
    [11, 'v11'],
    [17, 'v17'],
  ];

  async function linkedMarks(files: Files, release: number): Promise<string[]> {
    const { findings } = await analyze({ cwd: tempDir(files), inputs: Object.keys(files), java: release });
    const missing = findings.flatMap(({ facts }) =>
      'references' in facts ? facts.references.map(({ name }) => name) : [],
    );
    return MARKS.filter((mark) => !missing.includes(mark));
  }

  itWith('jdk17', 'is what a JVM loads when jdk.util.jar.version lowers its target', () => {
    const cwd = tempDir({ 'mr.jar': library() });
    const loaded = (property: string) =>
      probeLauncher([`-Djdk.util.jar.${property}`, '-cp', 'mr.jar', 'Probe'], ['a.A'], { cwd })['a.A'];
    expect(TARGETS.map(([release]) => [release, loaded(`version=${release}`)])).toEqual(TARGETS);
    expect(loaded('enableMultiRelease=false')).toBe('base');
  });

  it.each(TARGETS)('for Java %i is %s', async (release, mark) => {
    expect(await linkedMarks({ 'app.jar': caller, 'mr.jar': library() }, release)).toEqual([mark]);
  });

  it('is versioned in WEB-INF/lib of a packed web app', async () => {
    const war = zip(under('WEB-INF/lib', { 'app.jar': caller, 'mr.jar': library() }));
    expect(await linkedMarks({ 'app.war': war }, 11)).toEqual(['v11']);
  });

  it('is versioned in a Spring Boot archive even if the switch says false', async () => {
    const files = under('BOOT-INF/lib', { 'app.jar': caller, 'mr.jar': library('Multi-Release: false\n') });
    const manifest = { 'Start-Class': 'app.Main', 'Spring-Boot-Lib': 'BOOT-INF/lib/' };
    expect(await linkedMarks({ 'boot.jar': jar({ manifest, files }, { stored: true }) }, 11)).toEqual(['v11']);
  });
});
