import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { compileAll, compileFiles, describeWith, fetchSetJars, java, outputOf, tempDir } from '../support/index.js';

const programAt = (name: string): URL => new URL(`spark-oracle/${name}.java`, import.meta.url);
const keyOf = ({ from, owner, name, descriptor }): string => `${from} ${owner}.${name} ${descriptor}`;

const ON_A_BUSY_MACHINE = 45 * 60_000;

/** Two uses of a JDK internal, whose members jarclash has no data on, and a compiler's stub that is at odds with itself. */
const LEFT_OUT = [
  'com.esotericsoftware.kryo.util.UnsafeUtil sun.nio.ch.DirectBuffer.cleaner ()Lsun/misc/Cleaner;',
  'org.apache.spark.storage.StorageUtils$ sun.nio.ch.DirectBuffer.cleaner ()Lsun/misc/Cleaner;',
  'scala.Array scala.Array.<init> ()V',
];

/** JDK 25 lists the references and JDK 17 resolves them. Neither shares any code with jarclash. */
function askJvm(jars: string[]) {
  const sources = { ListReferences: readFileSync(programAt('ListReferences'), 'utf8') };
  const { lister } = compileAll({ lister: { sources, release: 25 } }, 25);
  const listed = join(tempDir(), 'references.tsv');
  outputOf(java(['-cp', lister.directory, 'ListReferences', listed, '17', ...jars], { jdk: 25 }));
  // Verifying an owner would load the optional libraries that its methods use, and fail before any look-up.
  const flags = [
    '-XX:+UnlockDiagnosticVMOptions',
    '-XX:-BytecodeVerificationRemote',
    '--add-opens=java.base/java.lang.invoke=ALL-UNNAMED',
  ];
  const resolver = compileFiles(programAt('ResolveReferences'));
  const lines = outputOf(java([...flags, '-cp', resolver, 'ResolveReferences', listed, ...jars]))
    .trim()
    .split(/\r?\n/);
  const counts = JSON.parse(lines.pop() as string);
  const missing = lines.map((line) => {
    const [from, guard, , owner, name, descriptor] = line.split('\t');
    return {
      guard,
      key: keyOf({ from: from.replaceAll('/', '.'), owner: owner.replaceAll('/', '.'), name, descriptor }),
    };
  });
  return { counts, missing };
}

describeWith(
  ['jdk17', 'jdk25', 'maven'],
  'missing members in Spark, against a JVM that resolves every reference',
  () => {
    let jvm: ReturnType<typeof askJvm>;
    let reported: string[];
    const missingWith = (...guards: string[]): string[] =>
      jvm.missing.filter(({ guard }) => guards.includes(guard)).map(({ key }) => key);

    beforeAll(async () => {
      const jars = fetchSetJars('spark');
      const { findings } = await analyze({ inputs: jars, order: 'given', java: 17 });
      reported = findings.flatMap((each) => (each.rule === 'missing-member' ? each.facts.references.map(keyOf) : []));
      jvm = askJvm(jars);
    }, ON_A_BUSY_MACHINE);

    it('confirms every one that jarclash reports', () => {
      expect(reported.length).toBeGreaterThan(500);
      const confirmed = missingWith('none', 'general');
      expect(reported.filter((key) => !confirmed.includes(key))).toEqual([]);
    });

    it('finds no other, but for what jarclash leaves out by design', () => {
      // In this set, each catch of Throwable around a missing member throws the error on.
      expect(
        missingWith('none', 'general')
          .filter((key) => !reported.includes(key))
          .sort(),
      ).toEqual(LEFT_OUT);
    });

    it('compares all but the references whose owner is absent or lacks a supertype', () => {
      const total = Object.values<number>(jvm.counts).reduce((sum, count) => sum + count);
      expect(Object.keys(jvm.counts)).toEqual(['found', 'missing', 'owner-absent', 'owner-does-not-load']);
      expect(total).toBeGreaterThan(1_000_000);
      expect((jvm.counts.found + jvm.counts.missing) / total, JSON.stringify(jvm.counts)).toBeGreaterThan(0.98);
    });
  },
);
