// Finds the JDKs and other programs that tests and scripts use. jarclash itself needs none of them.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const JDK_CACHE = fileURLToPath(new URL('../../.cache/jdk', import.meta.url));

const SUFFIXES = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
const JDK_FOLDERS = [
  '/usr/lib/jvm',
  '/usr/java',
  '/opt/java',
  '/Library/Java/JavaVirtualMachines',
  'C:\\Program Files\\Java',
  'C:\\Program Files\\Eclipse Adoptium',
  join(homedir(), '.sdkman/candidates/java'),
  join(homedir(), '.jdks'),
  JDK_CACHE,
];
const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome'];
const BROWSER_PATHS = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const listed = (variable) => (process.env[variable] ?? '').split(delimiter).filter(Boolean);

function programIn(directories, name) {
  return directories.flatMap((directory) => SUFFIXES.map((suffix) => join(directory, name + suffix))).find(existsSync);
}

function jdkHomes() {
  const onPath = programIn(listed('PATH'), 'javac');
  const installed = JDK_FOLDERS.filter(existsSync).flatMap((folder) =>
    readdirSync(folder).flatMap((name) => [join(folder, name), join(folder, name, 'Contents/Home')]),
  );
  const fromPath = onPath ? [dirname(dirname(realpathSync(onPath)))] : [];
  return [...listed('JARCLASH_JDKS'), ...listed('JAVA_HOME'), ...fromPath, ...installed];
}

function releaseOf(home) {
  const file = join(home, 'release');
  return existsSync(file) ? Number(/^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(readFileSync(file, 'utf8'))?.[1]) : undefined;
}

/** The home of a JDK of exactly this release, or undefined. JARCLASH_JDKS lists homes, as PATH lists folders. */
export function findJdk(release) {
  return jdkHomes().find((home) => releaseOf(home) === release && programIn([join(home, 'bin')], 'javac'));
}

/** The path of `java`, `javac`, `jarsigner` or another tool of a JDK. */
export function jdkTool(name, release = 17) {
  const home = findJdk(release);
  if (!home) throw new Error(`No JDK ${release} was found. Install one, or name its home in JARCLASH_JDKS.`);
  return programIn([join(home, 'bin')], name);
}

export function findMaven() {
  return programIn(listed('PATH'), 'mvn');
}

export function findGradle() {
  return programIn(listed('PATH'), 'gradle');
}

export function findChromium() {
  const onPath = BROWSER_NAMES.map((name) => programIn(listed('PATH'), name));
  return [process.env.JARCLASH_CHROMIUM, ...onPath, ...BROWSER_PATHS].find((path) => path && existsSync(path));
}
