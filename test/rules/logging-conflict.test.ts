import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { lazy } from '../../src/support/collections.js';
import { ruleCases } from '../classpath/jvm/rule-cases.js';
import { fetchJars, jar, tempDir } from '../support/index.js';

/** The file names say nothing, since bindings are found by content. */
const JARS = {
  api15: 'org.slf4j:slf4j-api:1.5.6',
  simple15: 'org.slf4j:slf4j-simple:1.5.6',
  fromJcl15: 'org.slf4j:jcl-over-slf4j:1.5.6',
  api1: 'org.slf4j:slf4j-api:1.7.36',
  simple1: 'org.slf4j:slf4j-simple:1.7.36',
  nop1: 'org.slf4j:slf4j-nop:1.7.36',
  toLog4j: 'org.slf4j:slf4j-reload4j:1.7.36',
  fromLog4j: 'org.slf4j:log4j-over-slf4j:1.7.36',
  toJcl: 'org.slf4j:slf4j-jcl:1.7.36',
  fromJcl: 'org.slf4j:jcl-over-slf4j:1.7.36',
  api2: 'org.slf4j:slf4j-api:2.0.17',
  simple2: 'org.slf4j:slf4j-simple:2.0.17',
  nop2: 'org.slf4j:slf4j-nop:2.0.17',
};
const paths = lazy(() => fetchJars(Object.values(JARS)));
const logging = (...names) => ({
  jars: Object.fromEntries(
    names.map((name) => [`${name}.jar`, () => readFileSync(paths()[Object.keys(JARS).indexOf(name)])]),
  ),
  ask: ['log hello'],
});
const finding = (severity, conflict, winner) => [{ severity, facts: { conflict, winner } }];
const ONLY_HELLO = /^\[main] ERROR app - hello $/;

ruleCases(
  'logging-conflict',
  [
    { name: 'one binding for 1.7', ...logging('api1', 'simple1'), jvm: ONLY_HELLO },
    { name: 'one binding for 2', ...logging('api2', 'simple2'), jvm: ONLY_HELLO },
    { name: 'bridges that do not loop', ...logging('api1', 'simple1', 'fromLog4j', 'fromJcl'), jvm: ONLY_HELLO },
    { name: 'no binding for 1.7', ...logging('api1', 'fromJcl'), jvm: /no-operation/ },
    { name: 'one binding for 1.5', ...logging('api15', 'simple15', 'fromJcl15'), jvm: /hello/ },
    {
      name: 'no binding for 1.5',
      ...logging('api15', 'fromJcl15'),
      jvm: /^!.*StaticLoggerBinder/,
      finds: finding('error', 'no-binding', null),
    },
    {
      name: 'two bindings for 1.7',
      ...logging('api1', 'simple1', 'nop1'),
      jvm: /multiple SLF4J bindings.*hello/,
      finds: finding('warning', 'several-bindings', 'simple1.jar'),
    },
    {
      name: 'two bindings for 2, in no order',
      ...logging('api2', 'nop2', 'simple2'),
      options: { order: 'unknown' },
      jvm: /^(?!.*hello).*multiple SLF4J providers/,
      finds: finding('error', 'several-bindings', null),
    },
    {
      name: 'a binding that is too old',
      ...logging('api2', 'simple1'),
      jvm: /^(?!.*hello).*No SLF4J providers/,
      finds: finding('error', 'wrong-generation', null),
    },
    {
      name: 'a binding that is too new',
      ...logging('api1', 'simple2'),
      jvm: /^(?!.*hello).*Failed to load class/,
      finds: finding('error', 'wrong-generation', null),
    },
    {
      name: 'an old binding beside one that works',
      ...logging('api2', 'simple2', 'nop1'),
      jvm: ONLY_HELLO,
      finds: finding('info', 'wrong-generation', 'simple2.jar'),
    },
    {
      name: 'a loop through Log4j 1',
      ...logging('api1', 'toLog4j', 'fromLog4j'),
      jvm: /^!.*Detected both log4j-over-slf4j/,
      finds: finding('error', 'bridge-loop', 'toLog4j.jar'),
    },
    {
      name: 'a loop through Commons Logging',
      ...logging('api1', 'toJcl', 'fromJcl'),
      jvm: /^!.*Detected both jcl-over-slf4j/,
      finds: finding('error', 'bridge-loop', 'toJcl.jar'),
    },
  ],
  ['maven'],
);

it("counts no binding that the container's SLF4J cannot see", async () => {
  const binding = jar({ classes: ['org.slf4j.impl.StaticLoggerBinder'] });
  const api = jar({ classes: ['org.slf4j.LoggerFactory'] });
  const cwd = tempDir({ 'lib/api.jar': api, 'lib/own.jar': binding, 'app/WEB-INF/lib/other.jar': binding });
  const { findings } = await analyze({ cwd, inputs: ['app'], provided: ['lib'] });
  expect(findings.filter(({ rule }) => rule === 'logging-conflict')).toEqual([]);
});
