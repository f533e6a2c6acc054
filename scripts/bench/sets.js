// The directories of jars that the benchmark runs on.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fetchHealthyJars } from '../accuracy/healthy.js';
import { contentHash } from '../lib/content-hash.js';
import { bootStarters } from '../lib/jar-sets.js';
import { fetchJars, fetchSet, jarsIn } from '../lib/maven.js';
import { jdkTool } from '../lib/tools.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const cache = join(root, '.cache', 'bench');

/** With the two Boot sets, enough releases to hold ten times the classes of one. */
const MORE_BOOT_RELEASES = [
  '3.0.13',
  '3.1.5',
  '3.1.12',
  '3.2.5',
  '3.2.12',
  '3.3.5',
  '3.3.13',
  '3.4.5',
  '3.4.12',
  '3.5.0',
  '4.0.0',
];
/** Of the healthy sets in scripts/accuracy. They share many libraries, at many releases. */
const MIXED_STACKS =
  'dropwizard micronaut google-storage aws boot2 camel vertx kafka-broker jersey cxf tika selenium'.split(' ');
const COPIED_JAR = 'com.google.guava:guava:27.0-jre';

/** Real copies, since jarclash would see that links lead to one file. */
function assemble(name, sourcesByFileName) {
  const directory = join(cache, `${name}-${contentHash([...sourcesByFileName.keys()])}`);
  if (existsSync(directory)) return directory;
  const partial = `${directory}.partial`;
  mkdirSync(partial, { recursive: true });
  for (const [fileName, source] of sourcesByFileName) copyFileSync(source, join(partial, fileName));
  renameSync(partial, directory);
  return directory;
}

function manyBootReleases() {
  const others = MORE_BOOT_RELEASES.map((release) => fetchSet(`boot-${release}`, bootStarters(release)));
  const jars = [fetchSet('boot3'), fetchSet('boot4'), ...others].flatMap(jarsIn);
  return assemble('boot10', new Map(jars.map((jar) => [basename(jar), jar])));
}

function mixedStacks() {
  return assemble('mixed', new Map(fetchHealthyJars(MIXED_STACKS).map((jar) => [basename(jar), jar])));
}

function copies(count) {
  const [jar] = fetchJars([COPIED_JAR]);
  const names = Array.from({ length: count }, (_, index) => `copy${index}-${basename(jar)}`);
  return assemble(`same${count}`, new Map(names.map((name) => [name, jar])));
}

/** The classes of the application in shop/, which runs on the jars of the set `shop`. */
export function shopClasses() {
  const [sources, classes] = [join(root, 'scripts/bench/shop'), join(cache, 'shop/classes')];
  const options = ['-parameters', '-proc:none', '-cp', jarsIn(fetchSet('shop')).join(delimiter), '-d', classes];
  execFileSync(jdkTool('javac'), [...options, join(sources, 'ShopApplication.java')]);
  copyFileSync(join(sources, 'application.properties'), join(classes, 'application.properties'));
  return classes;
}

const ON_REAL_SETS = ['audit', 'quick', 'duplicate-finder', 'java-loop', 'inflate-floor'];

export const sets = {
  boot3: { directory: () => fetchSet('boot3'), contenders: ON_REAL_SETS },
  shop: { directory: () => fetchSet('shop'), ownClasses: shopClasses, contenders: [...ON_REAL_SETS, 'upgrade'] },
  spark: { directory: () => fetchSet('spark'), contenders: [...ON_REAL_SETS, 'upgrade'] },
  boot10: { directory: manyBootReleases, contenders: ON_REAL_SETS },
  mixed: { directory: mixedStacks, contenders: ON_REAL_SETS },
  same5: { directory: () => copies(5), contenders: ['audit'] },
  same50: { directory: () => copies(50), contenders: ['audit'] },
  sample: { directory: () => join(root, 'samples/conflicted/WEB-INF/lib'), contenders: ['audit', 'node'] },
};
