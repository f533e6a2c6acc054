import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect, it } from 'vitest';
import { analyze, type Finding } from '../../src/index.js';
import { referencesIn, runMains } from '../linkage/run-mains.js';
import {
  compile,
  compileAll,
  describeWith,
  fetchJars,
  jar,
  java,
  readFiles,
  runJdkTool,
  tempDir,
} from '../support/index.js';

const runtimesOf = (...versions: string[]): string[] =>
  fetchJars(versions.map((version) => `com.google.protobuf:protobuf-java:${version}`));
const mainOf = (body: string): string =>
  `package app; public class Main { public static void main(String[] a) { ${body} } }`;

async function refusalsIn(inputs: string[]): Promise<Finding[]> {
  return (await analyze({ inputs })).findings.filter(({ rule }) => rule === 'incompatible-class');
}

/** The static initializer that protoc writes. */
function gencodeOf(version: string): Record<string, string> {
  const [, major, minor, patch, suffix] = /^(\d+)\.(\d+)\.(\d+)(.*)$/.exec(version) as RegExpExecArray;
  const location = Number(minor) >= 33 ? '"Order"' : 'Order.class.getName()';
  return {
    'app.Main': mainOf('new Order();'),
    'app.Order': `package app; import com.google.protobuf.RuntimeVersion; class Order { static {
      RuntimeVersion.validateProtobufGencodeVersion(RuntimeVersion.RuntimeDomain.PUBLIC, ${major}, ${minor}, ${patch}, "${suffix}", ${location}); } }`,
  };
}

describeWith(['jdk17', 'maven'], "Protobuf's check of generated code", () => {
  it('is predicted, in its words, for each set of rules', async () => {
    const generators = ['3.25.0', '4.26.0', '4.26.1', '4.28.2', '4.28.0-rc1', '4.33.0', '5.26.0'];
    const runtimes = runtimesOf('4.26.0', '4.28.2', '4.32.0-RC1', '4.33.0-RC1', '4.33.6');
    const units = generators.map((version) => [version, { sources: gencodeOf(version), classPath: [runtimes[0]] }]);
    const classPaths = Object.values(compileAll(Object.fromEntries(units))).flatMap(({ directory }) =>
      runtimes.map((runtime) => [directory, runtime]),
    );
    const thrown = runMains(classPaths).map((trace) => /ProtobufRuntimeVersionException: (.*)/.exec(trace)?.[1]);
    expect(new Set(thrown.map((message) => message?.replace(/.*\d\. /, ''))).size).toBe(6);
    for (const [index, inputs] of classPaths.entries()) {
      const predicted = referencesIn(await refusalsIn(inputs)).map(({ error, severity }) => [severity, error]);
      expect
        .soft(predicted, inputs[1])
        .toEqual(thrown[index] ? [['error', `ExceptionInInitializerError: ${thrown[index]}`]] : []);
    }
  });

  it('fails a real library on an older runtime, in the orders that load it', async () => {
    const [messages] = fetchJars(['io.opentelemetry.proto:opentelemetry-proto:1.8.0-alpha']);
    const [older, fitting] = runtimesOf('4.31.0', '4.32.0');
    const body = 'io.opentelemetry.proto.common.v1.KeyValue.newBuilder().setKey("k").build();';
    const { directory } = compile({ 'app.Main': mainOf(body) }, { classPath: [messages, fitting] });
    const [broken, healthy] = runMains([older, fitting].map((runtime) => [directory, messages, runtime]));
    expect(healthy).toBe('');
    expect(await refusalsIn([directory, messages, fitting])).toEqual([]);
    const findings = await refusalsIn([directory, messages, older]);
    expect(findings).toMatchObject([
      { severity: 'error', facts: { declaredVersion: '4.32.0' }, fix: { version: '4.32.0' } },
    ]);
    const messagesOf = referencesIn(findings).map(({ error }) => error.replace('ExceptionInInitializerError: ', ''));
    expect(messagesOf.some((message) => broken.includes(message))).toBe(true);

    const both = tempDir({
      'protobuf-java-4.31.0.jar': readFileSync(older),
      'protobuf-java-4.32.0.jar': readFileSync(fitting),
    });
    const refused = referencesIn(await refusalsIn([directory, messages, both])).filter(
      ({ kind }) => kind === 'other-generator',
    );
    expect(refused[0].ifFirst).toEqual([expect.stringContaining('4.31.0')]);
  });

  it('is found under any name', async () => {
    const [runtime] = runtimesOf('4.28.2');
    const unpacked = tempDir({});
    runJdkTool('jar', ['xf', runtime, 'com/google/protobuf/RuntimeVersion'], { cwd: unpacked });
    // A name of the same length leaves the class files valid.
    const moved = (text: string): string => text.replace(/com([./])google[./]protobuf/g, 'org$1shaded$1messages');
    const relocated = (files: Record<string, Buffer>): Buffer =>
      jar({
        files: Object.fromEntries(
          Object.entries(files).map(([path, bytes]) => [
            moved(path),
            Buffer.from(moved(bytes.toString('latin1')), 'latin1'),
          ]),
        ),
      });
    const { files } = compile(gencodeOf('4.28.3'), { classPath: [runtime] });
    const cwd = tempDir({ 'app.jar': relocated(files), 'shaded.jar': relocated(readFiles(unpacked)) });
    const { stderr } = java(['-cp', ['app.jar', 'shaded.jar'].join(delimiter), 'app.Main'], { cwd });
    const [{ error }] = referencesIn(await refusalsIn([`${cwd}/app.jar`, `${cwd}/shaded.jar`]));
    for (const part of error.split(': ')) expect(stderr).toContain(part);
  });
});
