import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { referencesIn, runMains } from '../linkage/run-mains.js';
import { sourcesOf } from '../linkage/scenarios/scenario.js';
import { compileAll, describeWith, jar, tempDir, under } from '../support/index.js';
import type { Program } from './program.js';
import { programs } from './programs.js';

const KEPT = 'public static void kept() {} public void own() {}';
const LIBRARIES = {
  built: {
    sources: {
      ...sourcesOf('lib', [
        `public class Lib { ${KEPT} public static void gone() {} }`,
        'public class Moved extends Lib {}',
        'public class Gone extends Lib implements Runnable { public void run() {} }',
      ]),
      ...sourcesOf('opt', ['public class Opt { public static void use() {} }']),
    },
  },
  present: { sources: sourcesOf('lib', [`public class Lib { ${KEPT} }`, 'public class Moved {}']) },
};

function unitsOf({ name, mid, app = [], main, release }: Program) {
  const Main = `public class Main { public static void main(String[] args) throws Throwable { ${main} } }`;
  const imports = 'import lib.*; import opt.*;';
  return [
    [`${name} mid`, { sources: sourcesOf('mid', mid, imports), uses: ['built'], release }],
    [
      `${name} app`,
      { sources: sourcesOf('app', [...app, Main], `${imports} import mid.*;`), uses: ['built', `${name} mid`] },
    ],
  ];
}

function classPaths(): string[][] {
  const compiled = compileAll<string>({ ...LIBRARIES, ...Object.fromEntries(programs.flatMap(unitsOf)) });
  return programs.map(({ name, midFiles, appFiles, needs }) => {
    const cwd = tempDir({
      ...under('classes', { ...compiled[`${name} app`].files, ...appFiles }),
      'mid.jar': jar({
        files: { ...compiled[`${name} mid`].files, ...midFiles },
        id: 'mid:mid:7',
        dependencies: needs,
      }),
      'lib.jar': jar({ files: compiled.present.files, id: 'lib:lib:1' }),
    });
    return ['classes', 'mid.jar', 'lib.jar'].map((each) => join(cwd, each));
  });
}

for (const java of [17, 25] as const) {
  describeWith(['jdk17', `jdk${java}`], `the audit fails just the programs that crash on Java ${java}`, () => {
    let paths: string[][];
    let traces: string[];
    beforeAll(() => {
      paths = classPaths();
      traces = runMains(paths, java);
    });

    it.each(programs.map((program, index) => ({ ...program, index })))(
      '$name',
      async ({ crashes, isOnlyWarnedOf, errors, index }) => {
        expect(traces[index]).toMatch(crashes ? /NoSuchMethodError|NoClassDefFoundError|VerifyError/ : /^$/);
        const { passed, findings } = await analyze({ inputs: paths[index], java });
        const references = referencesIn(findings);
        expect(passed, JSON.stringify(references)).toBe(!crashes || !!isOnlyWarnedOf);
        if (errors) expect(references.filter(({ severity }) => severity === 'error')).toHaveLength(errors);
        if (crashes) expect(references[0].path?.length).toBeGreaterThan(1);
      },
    );
  });
}
