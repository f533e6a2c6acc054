import { spawnSync } from 'node:child_process';
import { findChromium, findGradle, findJdk, findMaven } from '../../scripts/lib/tools.js';

export { findChromium, findGradle, findJdk, findMaven };

const says = (program: string, words: string): boolean => `${spawnSync(program, ['--version']).stdout}`.includes(words);

const TOOLS = {
  jdk8: { find: () => findJdk(8), label: 'JDK 8 (name its home in JARCLASH_JDKS)' },
  jdk11: { find: () => findJdk(11), label: 'JDK 11 (name its home in JARCLASH_JDKS)' },
  jdk17: { find: () => findJdk(17), label: 'JDK 17 (name its home in JARCLASH_JDKS)' },
  jdk21: { find: () => findJdk(21), label: 'JDK 21 (name its home in JARCLASH_JDKS)' },
  jdk25: { find: () => findJdk(25), label: 'JDK 25 (name its home in JARCLASH_JDKS)' },
  maven: { find: findMaven, label: 'Maven (put mvn on the PATH)' },
  gradle: { find: findGradle, label: 'Gradle (put gradle on the PATH)' },
  zip: { find: () => (spawnSync('zip', ['-v']).status === 0 ? 'zip' : undefined), label: 'zip (put it on the PATH)' },
  gnutar: { find: () => says('tar', 'GNU tar'), label: 'GNU tar (put it on the PATH as tar)' },
  bsdtar: { find: () => says('bsdtar', 'libarchive'), label: 'bsdtar (put it on the PATH)' },
  chromium: { find: findChromium, label: 'Chromium (name it in JARCLASH_CHROMIUM)' },
};

export type Tool = keyof typeof TOOLS;
export const allTools = Object.keys(TOOLS) as Tool[];
/** `npm test` leaves out the tests that need more than Node, or that take long. `npm run test:all` has them. */
export const runsSlowSuites = process.env.JARCLASH_SLOW === '1';
export const skipsAllowed = process.env.JARCLASH_NO_SKIPS !== '1';

/** Describes each of these tools that the machine lacks. JARCLASH_WITHOUT=maven,jdk25 leaves tools unused. */
export function missingTools(tools: Tool[]): string[] {
  const unused = process.env.JARCLASH_WITHOUT?.split(',') ?? [];
  return tools.filter((tool) => unused.includes(tool) || !TOOLS[tool].find()).map((tool) => TOOLS[tool].label);
}
