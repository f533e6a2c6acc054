import { expect, it } from 'vitest';
import { auditLib, findingsOf, type Jars, manyClasses } from '../support/audit.js';
import { mavenFiles } from '../support/index.js';

const binders = (source: string) =>
  ['Logger', 'MDC', 'Marker'].map((kind) => ({ name: `org.slf4j.impl.Static${kind}Binder`, source }));

async function merged(jars: Jars): Promise<string[]> {
  const report = await auditLib(jars);
  expect(findingsOf(report, 'version-conflict')).toEqual([]);
  return report.classpath.flatMap(({ artifact, embedded }) =>
    embedded.map((each) => `${each.artifact} in ${artifact}`),
  );
}

it('takes neither of two SLF4J bindings for merged into the other', async () => {
  const jars = {
    'big-1.1.jar': { classes: [...binders('Big.java'), ...manyClasses('ch.big', 30)] },
    'small-1.7.jar': { classes: [...binders('Small.java'), 'org.slf4j.impl.Adapter'] },
  };
  expect(await merged(jars)).toEqual([]);
});

it('takes a framework for the host of the API that makes up most of it', async () => {
  const jars = {
    'framework-7.0.5.jar': { classes: [...manyClasses('org.spec', 20, 'Old.java'), ...manyClasses('org.impl', 8)] },
    'spec-8.0.0.jar': { classes: manyClasses('org.spec', 22) },
  };
  expect(await merged(jars)).toEqual(['spec in framework']);
});

it.each([3, 60])('does not take two hosts of a third library for each other, with %i own classes', async (own) => {
  const jars = {
    'job-1.0.jar': { classes: [...manyClasses('org.json5', 20, 'Old.java'), ...manyClasses('com.job', 2)] },
    'tool-2.0.jar': { classes: [...manyClasses('org.json5', 20), ...manyClasses('com.tool', own)] },
  };
  expect(await merged(jars)).toEqual([]);
});

it('sees a module in the all-in-one jar of its project', async () => {
  const buffers = manyClasses('io.net.buffer', 4);
  const jars = {
    'net-all-4.1.jar': { classes: [...buffers, ...manyClasses('io.net.codec', 9)] },
    'net-buffer-4.1.jar': { classes: buffers },
  };
  expect(await merged(jars)).toEqual(['net-buffer in net-all']);
});

it('does not count a pom that came with no classes, or with a stub', async () => {
  const host = (...more: string[]) => ({
    id: 'org.spark:core:3.0',
    classes: ['org.spark.Main', ...more],
    files: mavenFiles('org.spark-project:unused:1.0.0'),
  });
  expect(await merged({ 'core-3.0.jar': host() })).toEqual([]);
  const stub = { id: 'org.spark-project:unused:1.0.0', classes: ['org.spark.unused.Stub'] };
  expect(await merged({ 'core-3.0.jar': host(...stub.classes), 'unused-1.0.0.jar': stub })).toEqual([]);
});

it('takes a library that grew out of another for its later version, and removes both earlier ones', async () => {
  const lists = (methods: string[]) => manyClasses('com.acme.collect', 4).map((each) => ({ ...each, methods }));
  const grown = (methods: string[]) => [...lists(methods), ...manyClasses('com.acme.io', 9)];
  const report = await auditLib({
    'collections-1.0.jar': { id: 'com.acme.collections:collections:1.0', classes: lists(['a()V']) },
    'mango-19.0.jar': { id: 'com.acme.mango:mango:19.0', classes: grown(['a()V', 'b()V']) },
    'mango-27.0.jar': { id: 'com.acme.mango:mango:27.0', classes: grown(['a()V', 'b()V', 'c()V']) },
  });
  expect(findingsOf(report, 'fat-jar')).toEqual([]);
  expect(report.plan).toMatchObject([{ remove: ['lib/collections-1.0.jar', 'lib/mango-19.0.jar'] }]);
});
