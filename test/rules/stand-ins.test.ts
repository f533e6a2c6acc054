import { delimiter } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { auditLib, findingsOf, type Jars, libDir, manyClasses } from '../support/audit.js';
import { fetchJars, itWith, jar, java, mavenFiles, tempDir, writeFiles } from '../support/index.js';

const LOGGING = 'org.apache.commons.logging';

/** Two takes on one API. Only the first has `extra`. */
function pair(packageName: string, first = 'org.one:one-api:1.0', second = 'org.two:two-bridge:2.0'): Jars {
  const take = (id: string, methods: string[]) => [
    `${id.split(':').slice(1).join('-')}.jar`,
    { id, classes: [{ name: `${packageName}.Log`, methods }, ...manyClasses(packageName, 12)] },
  ];
  return Object.fromEntries([take(first, ['static log()V', 'static extra()V']), take(second, ['static log()V'])]);
}

async function severities(jars: Jars, options = {}) {
  const report = await auditLib(jars, options);
  return (['duplicate-class', 'version-conflict'] as const).map((rule) => findingsOf(report, rule)[0].severity);
}

describe('stand-ins for one API', () => {
  it.each([LOGGING, 'jakarta.activation'])('are a warning in %s', async (packageName) => {
    expect(await severities(pair(packageName))).toEqual(['warning', 'warning']);
  });

  it.each<[string, Jars, object?]>([
    ['an API that is not made for that', pair('com.acme')],
    ['two releases by one publisher', pair(LOGGING, 'org.one:old:1.0', 'org.one:new:2.0')],
    ['a quick run', pair(LOGGING), { quick: true }],
  ])('are an error for %s', async (_, jars, options) => {
    expect(await severities(jars, options)).toEqual(['error', 'error']);
  });

  it('are not a library and its copy in a fat jar', async () => {
    const jars = pair(LOGGING);
    jars['two-bridge-2.0.jar'].files = mavenFiles('org.one:one-api:0.9');
    expect(await severities(jars)).toEqual(['error', 'error']);
  });

  it.each([
    ['log', 'warning'],
    ['extra', 'error'],
  ])('where the application calls %s are a %s', async (method, severity) => {
    const app = jar({ classes: [{ name: 'app.Main', calls: [`invokestatic ${LOGGING}.Log.${method}()V`] }] });
    const cwd = writeFiles(libDir(pair(LOGGING)), { 'lib/app.jar': app });
    const report = await analyze({ cwd, inputs: ['lib'], entry: ['app.Main'] });
    expect(findingsOf(report, 'duplicate-class')).toMatchObject([{ severity }]);
  });

  itWith(['jdk17', 'maven'], 'work in either order on a JVM', async () => {
    const bridges = fetchJars(['org.springframework:spring-jcl:6.1.13', 'org.slf4j:jcl-over-slf4j:2.0.16']);
    const slf4j = fetchJars(['org.slf4j:slf4j-api:2.0.16', 'org.slf4j:slf4j-simple:2.0.16']);
    const cwd = tempDir({
      'Hello.java': `class Hello { public static void main(String[] args) { ${LOGGING}.LogFactory.getLog("app").error("hello"); } }`,
    });
    for (const order of [bridges, bridges.toReversed()]) {
      const { stderr } = java(['-cp', [...order, ...slf4j].join(delimiter), 'Hello.java'], { cwd });
      expect(stderr).toContain('ERROR app - hello');
    }
    expect((await analyze({ inputs: [...bridges, ...slf4j], order: 'unknown' })).passed).toBe(true);
  });
});
