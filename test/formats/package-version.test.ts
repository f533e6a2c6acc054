import { expect, it } from 'vitest';
import { isCompatibleWith } from '../../src/formats/package-version.js';
import { JarclashError } from '../../src/support/errors.js';
import { compile, itWith, java, outputOf } from '../support/index.js';

const VERSIONS = [
  ...['1', '1.2', '1.2.0', '01.2', '1.9', '1.10', '2', '+1', '-0', '١.٢', '１.９', '2147483647'],
  ...['', '1.', '.1', '1.0-SNAPSHOT', '9.x', ' 1', '-1', '+', '2147483648', '1e3', '0x1', '𝟏'],
];

const PROBE = `public class Probe extends ClassLoader {
  public static void main(String[] args) throws Exception {
    for (String line : new String(System.in.readAllBytes(), "UTF-8").split("\\n")) {
      String[] pair = line.split("/", -1);
      try {
        System.out.println(new Probe().definePackage("a", null, pair[0], null, null, null, null, null).isCompatibleWith(pair[1]));
      } catch (NumberFormatException e) {
        System.out.println("throws");
      }
    }
  }
}`;

function answer(actual, desired) {
  try {
    return String(isCompatibleWith(actual, desired));
  } catch (error) {
    return error instanceof JarclashError && /NumberFormatException$/.test(error.message) ? 'throws' : String(error);
  }
}

for (const jdk of [17, 25]) {
  itWith(['jdk17', `jdk${jdk}`], `agrees with Package.isCompatibleWith on JDK ${jdk}`, () => {
    const pairs = VERSIONS.flatMap((actual) => VERSIONS.map((desired) => [actual, desired]));
    const input = pairs.map((pair) => pair.join('/')).join('\n');
    const lines = outputOf(java(['-cp', compile({ Probe: PROBE }).directory, 'Probe'], { input, jdk })).split(/\r?\n/);
    expect(pairs.map((pair) => [...pair, answer(...pair)])).toEqual(pairs.map((pair, at) => [...pair, lines[at]]));
  });
}

it('says which version is at fault and what Java would throw', () => {
  expect(() => isCompatibleWith(null, '1')).toThrow(/no specification version.*NumberFormatException/);
  expect(() => isCompatibleWith('1.0-SNAPSHOT', '1')).toThrow(/specification version "1.0-SNAPSHOT", "0-SNAPSHOT"/);
  expect(() => isCompatibleWith('1', '1.x')).toThrow(/desired version "1.x"/);
  expect(() => isCompatibleWith('1', null)).toThrow(/NullPointerException/);
});
