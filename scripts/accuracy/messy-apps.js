// Web apps as people inherit them: working ones, into which a seed drops old releases, bundles and renamed copies.
import { contentHash } from '../lib/content-hash.js';
import { fileNameOf, libraryOf, versionOf } from './coordinates.js';
import { words } from './notation.js';
import { readOutcomes } from './outcomes.js';
import { programs } from './programs.js';

/** Each hosts some of programs.js, and a page runs them. */
export const messyApps = [
  ['accounts', 'seen', 'tomcat9', 'spring-xml poi guice thymeleaf jackson-formats jjwt'],
  ['archive', 'seen', 'tomcat9', 'jena lucene batik poi'],
  ['gateway', 'seen', 'tomcat10', 'grpc aws-sdk opentelemetry micrometer'],
  ['records', 'seen', 'tomcat10', 'hibernate liquibase validator swagger poi'],
  ['warehouse', 'seen', 'tomcat9', 'mybatis camel-app avro guice batik poi thymeleaf jjwt'],
  ['claims', 'unseen', 'tomcat9', 'mybatis swagger retrofit poi thymeleaf lucene'],
  ['messaging', 'unseen', 'tomcat10', 'vertx-app micrometer guice jackson-formats akka'],
  ['publishing', 'unseen', 'tomcat10', 'checkstyle thymeleaf hibernate avro opentelemetry'],
].map(([name, part, runner, hosted]) => ({
  name,
  part,
  runner,
  hosted: words(hosted).map((wanted) => programs.find((program) => program.name === wanted)),
}));

/** Jars that hold another's classes under a name of their own, each after the library that they overlap. */
const BUNDLES = {
  'org.springframework:spring-core': ['org.springframework:spring:2.5.6'],
  'com.google.guava:guava': ['com.google.collections:google-collections:1.0', 'com.google.guava:guava-jdk5:17.0'],
  'io.netty:netty-common': ['io.netty:netty-all:4.1.48.Final'],
  'org.ow2.asm:asm': ['org.ow2.asm:asm-all:5.2'],
  'commons-logging:commons-logging': ['commons-logging:commons-logging-api:1.1'],
  'org.slf4j:jcl-over-slf4j': ['commons-logging:commons-logging:1.1.1'],
  'org.apache.xmlgraphics:batik-dom': ['batik:batik-dom:1.6-1', 'xerces:xmlParserAPIs:2.6.2'],
  'org.apache.xmlbeans:xmlbeans': ['xmlbeans:xbean:2.2.0'],
  'org.apache.poi:poi-ooxml-lite': ['org.apache.poi:poi-ooxml-schemas:3.17'],
  'org.bouncycastle:bcprov-jdk18on': ['org.bouncycastle:bcprov-jdk15on:1.60'],
  'com.fasterxml.woodstox:woodstox-core': ['org.codehaus.woodstox:woodstox-core-asl:4.4.1'],
  'org.javassist:javassist': ['javassist:javassist:3.12.1.GA'],
  'commons-io:commons-io': ['org.apache.commons:commons-io:1.3.2'],
  'org.slf4j:slf4j-api': ['javax.servlet:servlet-api:2.5'],
};
const [OLD_RELEASES, MOST_BUNDLES, RENAMED] = [12, 4, 4];
const NEW_NAMES = [
  (name) => name.replace(/\.jar$/, ' (1).jar'),
  (name) => name.replace(/-\d.*/, '.jar'),
  (name) => `old-${name}`,
  (name) => name.replace(/\.jar$/, '_backup.jar'),
];

const compareVersions = (a, b) => versionOf(a).localeCompare(versionOf(b), 'en', { numeric: true });
const variantOf = (jar) => [libraryOf(jar), ...jar.split(':').slice(3)].join(':');

/** The jars of all that the app hosts, each library in the highest release that any has. */
export function workingJars({ hosted }) {
  const all = hosted.flatMap((program) => readOutcomes(program).jars).sort(compareVersions);
  return [...new Map(all.map((jar) => [variantOf(jar), jar])).values()].sort();
}

/** The coordinate of each file to drop in, by its name. */
export function straysFor(app, seed) {
  const jars = workingJars(app);
  const picked = (items, count) =>
    [...new Set(items)]
      .map((item) => [contentHash([seed, app.name, count, item]), item])
      .sort()
      .slice(0, count)
      .map(([, item]) => item);
  const recorded = programs.map(readOutcomes).flatMap(({ jars, moves }) => [jars, moves.map(({ add = [] }) => add)]);
  const isOld = (release) =>
    jars.some((jar) => variantOf(jar) === variantOf(release) && compareVersions(release, jar) < 0);
  const old = picked(recorded.flat(2).filter(isOld), OLD_RELEASES + RENAMED / 2);
  const bundles = picked(
    jars.flatMap((jar) => BUNDLES[libraryOf(jar)] ?? []),
    MOST_BUNDLES,
  );
  const renamed = [...old.splice(OLD_RELEASES), ...picked(jars, RENAMED / 2)];
  return new Map([
    ...[...old, ...bundles].map((jar) => [fileNameOf(jar), jar]),
    ...renamed.map((jar, index) => [NEW_NAMES[(index + seed) % NEW_NAMES.length](fileNameOf(jar)), jar]),
  ]);
}
