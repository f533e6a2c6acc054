import { expect, it } from 'vitest';
import { automaticModuleName, illegalNamePart } from '../../src/formats/module-name.js';
import { compile, itWith, jar, java, outputOf, tempDir } from '../support/index.js';

const FILES =
  `foo-bar-1.2.3-SNAPSHOT log4j-1.2-api-2.17 foo-native-1.0 foo_2.12-1.0 foo-1 foo-1a foo-bar1-2b.3 _foo..bar_
  Foo+Bar a.b.c-1.x record.var-2.0 3d-tools foo-null foo.jar ___`.split(/\s+/);
const DECLARED = [
  'a.b',
  'a-b',
  'a..b',
  'a.',
  'a._',
  'a.__',
  'a.$b',
  'é.ü',
  'a.1b',
  'a.enum',
  'a.module',
  'a b',
  '€.中',
];

const PROBE = `import java.lang.module.*;
public class Probe {
  public static void main(String[] args) {
    for (String file : args) {
      try {
        System.out.println(ModuleFinder.of(java.nio.file.Path.of(file)).findAll().iterator().next().descriptor().name());
      } catch (FindException e) {
        System.out.println("illegal");
      }
    }
  }
}`;

for (const jdk of [17, 25]) {
  itWith(['jdk17', `jdk${jdk}`], `derives and rejects the names that JDK ${jdk} does`, () => {
    const derived = FILES.map((name) => [`${name}.jar`, jar()]);
    const declared = DECLARED.map((name, at) => [`d${at}.jar`, jar({ manifest: { 'Automatic-Module-Name': name } })]);
    const files = Object.fromEntries([...derived, ...declared]);
    const args = ['-cp', compile({ Probe: PROBE }).directory, 'Probe', ...Object.keys(files)];
    const names = [...derived.map(([file]) => automaticModuleName(file)), ...DECLARED];
    const output = outputOf(java(args, { cwd: tempDir(files), jdk }));
    const predicted = names.map((name) => (illegalNamePart(name) === undefined ? name : 'illegal'));
    expect(predicted).toEqual(output.trim().split(/\r?\n/));
  });
}

it('names the first illegal part', () => {
  expect(['foo.native.2', 'foo.2.12', 'a..b', 'a.b'].map(illegalNamePart)).toEqual(['native', '2', '', undefined]);
});
