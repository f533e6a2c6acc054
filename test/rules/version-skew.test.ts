import { describe, expect, it } from 'vitest';
import { auditLib, findingsOf, type Jars, manyClasses } from '../support/audit.js';

/** Jars named `artifact-version`, each with one class of its own under the package. */
function modules(packageName: string, ...names: string[]): Jars {
  return Object.fromEntries(names.map((name, n) => [`${name}.jar`, { classes: [`${packageName}.m${n}.C`] }]));
}

const skew = async (jars: Jars) => findingsOf(await auditLib(jars), 'version-skew');
const JACKSON = 'com.fasterxml.jackson';
const scalaLibrary = (version: string) => modules('scala', `scala-library-${version}`);

describe('version-skew', () => {
  it.each<[string, string, Jars]>([
    ['warning', 'minor versions', modules(JACKSON, 'jackson-core-2.12.0', 'jackson-databind-2.15.2')],
    ['info', 'patch versions', modules('org.springframework', 'spring-core-6.1.2', 'spring-web-6.1.5')],
    [
      'warning',
      "Netty's patch versions",
      modules('io.netty', 'netty-common-4.1.90.Final', 'netty-handler-4.1.100.Final'),
    ],
    ['warning', 'annotations that are older', modules(JACKSON, 'jackson-annotations-2.9.0', 'jackson-databind-2.15.2')],
    ['error', 'Scala suffixes', { ...modules('x', 'cats_2.13-2.0'), ...scalaLibrary('2.12.15') }],
  ])('gives %s for %s', async (severity, _, jars) => {
    expect(await skew(jars)).toMatchObject([{ severity, jars: Object.keys(jars).map((name) => `lib/${name}`) }]);
  });

  it('is the cause where an all-in-one jar of the family holds an older module', async () => {
    const report = await auditLib({
      'netty-all-4.0.23.jar': {
        classes: [...manyClasses('io.netty.buffer', 5, 'old'), ...manyClasses('io.netty.handler', 30)],
      },
      'netty-buffer-4.1.96.jar': { classes: manyClasses('io.netty.buffer', 6) },
    });
    expect(report.findings.filter(({ causedBy }) => !causedBy).map(({ rule }) => rule)).toEqual(['version-skew']);
    expect(findingsOf(report, 'fat-jar')).toHaveLength(1);
  });

  it('learns a family from a pom, and offers the highest version', async () => {
    const [finding] = await skew({
      'web-2.0.jar': {
        id: 'g:web:2.0',
        classes: ['g.web.W'],
        // biome-ignore lint/suspicious/noTemplateCurlyInString: it is Maven's placeholder
        dependencies: ['g:base:${project.version}', 'g:extra:1.0'],
      },
      'base-1.0.jar': { id: 'g:base:1.0', classes: ['g.base.B'] },
      'extra-1.0.jar': { id: 'g:extra:1.0', classes: ['g.extra.E'] },
    });
    expect(finding).toMatchObject({
      jars: ['lib/base-1.0.jar', 'lib/web-2.0.jar'],
      facts: { basis: 'pom' },
      fix: { action: 'align', version: '2.0', jars: ['lib/base-1.0.jar'], verified: false },
    });
  });

  it.each<[string, Jars]>([
    ['annotations without a patch number', modules(JACKSON, 'jackson-annotations-2.20', 'jackson-databind-2.20.1')],
    ['annotations that are newer', modules(JACKSON, 'jackson-annotations-2.20', 'jackson-databind-2.19.1')],
    ['a fourth number', modules(JACKSON, 'jackson-core-2.13.4', 'jackson-databind-2.13.4.2')],
    [
      'Jackson 2 beside 3',
      { ...modules(JACKSON, 'jackson-core-2.20.1'), ...modules('tools.jackson', 'jackson-databind-3.0.1') },
    ],
    ['netty-tcnative', modules('io.netty', 'netty-common-4.1.100.Final', 'netty-tcnative-classes-2.0.61.Final')],
    [
      'a namesake from another project',
      { ...modules('org.eclipse.jetty', 'jetty-io-9.4.50'), ...modules('org.mortbay', 'jetty-util-6.1.26') },
    ],
    [
      'a second version of one module',
      modules(JACKSON, 'jackson-core-2.9.0', 'jackson-core-2.15.2', 'jackson-databind-2.15.2'),
    ],
    ['Scala 3 on the 2.13 library', { ...modules('x', 'cats_3-2.0'), ...scalaLibrary('2.13.12') }],
  ])('is quiet about %s', async (_, jars) => {
    expect(await skew(jars)).toEqual([]);
  });
});
