import { join } from 'node:path';
import type { BreakKind } from '../../../src/index.js';
import { compileAll, jar, tempDir } from '../../support/index.js';

/** A program that is compiled against version 1 of a library, and run with version 2. */
export interface Scenario {
  name: string;
  /** How it breaks. Absent if it runs. */
  kind?: BreakKind;
  /** Top-level declarations of the package `lib`. Version 2 is a whole library too. */
  v1: string[];
  v2: string[];
  /** Declarations of the package `mid`: a second library that is compiled against version 1. */
  mid?: string[];
  /** Declarations of the package `app`, beside Main. One may name another package. */
  app?: string[];
  /** The body of app.Main's main method. */
  main: string;
  /** The release that all is compiled for. Default: 17. */
  release?: number;
  /** The first release that can run it. Default: 8. */
  since?: number;
  /** What differs on Java 8. */
  on8?: Pick<Scenario, 'kind' | 'throws'>;
  /** The type of error, where java.lang.invoke words the fault itself and only the kind is predicted. */
  throws?: string;
  /** HotSpot's message tells of its own tables, so only the error's type is predicted. */
  isWordedOtherwise?: boolean;
}

export interface Staged {
  cwd: string;
  /** Absolute paths. */
  healthy: string[];
  broken: string[];
}

export function sourcesOf(packageName: string, declarations: string[], imports = ''): Record<string, string> {
  const sources = declarations.map((text) => {
    const [, own = packageName, body] = /^(?:package (\w+);)?(.*)$/s.exec(text) as RegExpExecArray;
    const [, name] = /(?:class|interface|enum|record) (\w+)/.exec(body) as RegExpExecArray;
    return [`${own}.${name}`, `package ${own}; ${imports} ${body}`];
  });
  return Object.fromEntries(sources);
}

function unitsOf({ name, v1, v2, mid = [], app = [], main, release }: Scenario) {
  const imports = 'import lib.*; import java.lang.invoke.*; import java.util.function.*;';
  const Main = `public class Main { public static void main(String[] args) throws Throwable { ${main} } }`;
  const uses = [`${name} v1`];
  // Every jar needs a class, also where the scenario leaves it none.
  return [
    [`${name} v1`, { sources: sourcesOf('lib', [...v1, 'public class Other {}']), release }],
    [`${name} v2`, { sources: sourcesOf('lib', [...v2, 'public class Other {}']), release }],
    ...(mid.length > 0 ? [[`${name} mid`, { sources: sourcesOf('mid', mid, imports), uses, release }]] : []),
    [
      `${name} app`,
      {
        sources: sourcesOf('app', [...app, Main], imports),
        uses: mid.length > 0 ? [...uses, `${name} mid`] : uses,
        release,
      },
    ],
  ];
}

export function stageAll(scenarios: Scenario[]): Staged[] {
  const compiled = compileAll<string>(Object.fromEntries(scenarios.flatMap(unitsOf)));
  return scenarios.map(({ name, mid }) => {
    const filesOf = (part: string) => compiled[`${name} ${part}`].files;
    const cwd = tempDir({
      'app.jar': jar({
        files: filesOf('app'),
        manifest: { 'Main-Class': 'app.Main' },
        id: 'org.example:app:1.0',
        dependencies: mid && ['org.example:mid:1.0'],
      }),
      'lib-1.0.jar': jar({ files: filesOf('v1'), id: 'org.example:lib:1.0' }),
      'lib-2.0.jar': jar({ files: filesOf('v2'), id: 'org.example:lib:2.0' }),
      ...(mid && { 'mid.jar': jar({ files: filesOf('mid'), id: 'org.example:mid:1.0' }) }),
    });
    const pathWith = (library: string) => ['app.jar', ...(mid ? ['mid.jar'] : []), library].map((it) => join(cwd, it));
    return { cwd, healthy: pathWith('lib-1.0.jar'), broken: pathWith('lib-2.0.jar') };
  });
}
