// Software that works: dependency sets as their BOM or their own poms align them, and products as they are shipped.
// That they are healthy is model-labelled, from how they are published. An error on one is false until a JVM agrees.
import { basename, join } from 'node:path';
import { extract } from 'tar';
import { bootMain, plainMain } from '../lib/main-classes.js';
import { fetchArtifacts, fetchSets, jarsIn } from '../lib/maven.js';
import { compileMain, placeFiles, stagedFolder } from '../lib/staging.js';

const from = (group, names, version) => names.split(' ').map((name) => [group, name, version ?? []].flat().join(':'));
export const boot = (version, starters) => [
  `bom=org.springframework.boot:spring-boot-dependencies:${version}`,
  ...starters.split(' ').map((name) => `org.springframework.boot:spring-boot-starter-${name}`),
];
const cloud = (version, starters) => [
  `bom=org.springframework.cloud:spring-cloud-dependencies:${version}`,
  ...starters.split(' ').map((name) => `org.springframework.cloud:spring-cloud-starter-${name}`),
];
const dropwizard = (modules) => [
  'bom=io.dropwizard:dropwizard-dependencies:5.0.2',
  ...from('io.dropwizard', modules, '5.0.2'),
];
const MICRONAUT = 'bom=io.micronaut.platform:micronaut-platform:4.10.8';
const QUARKUS = 'bom=io.quarkus:quarkus-bom:3.33.2';
const GOOGLE_CLOUD = 'bom=com.google.cloud:libraries-bom:26.93.0';
const AZURE = 'bom=com.azure:azure-sdk-bom:1.3.8';

const DROPWIZARD_MAIN = plainMain('new Main().run(args);', {
  heritage: 'extends io.dropwizard.core.Application<io.dropwizard.core.Configuration>',
  members: 'public void run(io.dropwizard.core.Configuration c, io.dropwizard.core.setup.Environment e) {}',
});
const MICRONAUT_MAIN = plainMain('io.micronaut.runtime.Micronaut.run(Main.class, args).close();');

/** `roots` are resolved into one directory. A `product` is one published file. `java` is the release that it needs. */
const SEEN = {
  dropwizard: {
    roots: dropwizard('dropwizard-core dropwizard-client dropwizard-auth dropwizard-jdbi3'),
    main: DROPWIZARD_MAIN,
  },
  micronaut: {
    roots: [
      MICRONAUT,
      ...from(
        'io.micronaut',
        'micronaut-http-server-netty micronaut-http-client micronaut-jackson-databind micronaut-management',
      ),
    ],
    main: MICRONAUT_MAIN,
  },
  quarkus: {
    roots: [QUARKUS, ...from('io.quarkus', 'quarkus-rest-jackson quarkus-hibernate-orm quarkus-smallrye-health')],
  },
  helidon: {
    roots: [
      'io.helidon.webserver:helidon-webserver:4.5.0',
      'io.helidon.config:helidon-config-yaml:4.5.0',
      'io.helidon.http.media:helidon-http-media-jsonb:4.5.0',
      'io.helidon.webserver.observe:helidon-webserver-observe-health:4.5.0',
    ],
    java: 21,
  },
  'google-storage': {
    roots: [GOOGLE_CLOUD, ...from('com.google.cloud', 'google-cloud-storage google-cloud-pubsub')],
    main: plainMain('com.google.cloud.storage.StorageOptions.getDefaultInstance().getService().list();'),
  },
  aws: {
    roots: ['bom=software.amazon.awssdk:bom:2.59.7', ...from('software.amazon.awssdk', 's3 sqs dynamodb')],
    main: plainMain('software.amazon.awssdk.services.s3.S3Client.create().listBuckets();'),
  },
  'azure-storage': { roots: [AZURE, ...from('com.azure', 'azure-storage-blob azure-identity')] },
  boot2: { roots: boot('2.7.18', 'web data-jpa security actuator validation thymeleaf mail cache'), main: bootMain() },
  boot3: {
    roots: boot('3.5.16', 'web data-jpa security actuator validation data-redis amqp batch quartz'),
    main: bootMain(),
  },
  boot4: { roots: boot('4.2.0', 'webmvc data-jpa security actuator validation'), main: bootMain() },
  'boot3-reactive-jars': { roots: boot('3.5.16', 'webflux data-mongodb-reactive rsocket') },
  'spring-cloud-feign': {
    roots: [...boot('4.2.0', 'webmvc'), ...cloud('2026.0.0', 'openfeign config netflix-eureka-client')],
    main: bootMain(),
  },
  camel: {
    roots: [
      'bom=org.apache.camel:camel-bom:4.22.3',
      ...from('org.apache.camel', 'camel-main camel-core camel-http camel-jackson'),
    ],
    main: plainMain('new org.apache.camel.main.Main().run(args);'),
  },
  vertx: {
    roots: from('io.vertx', 'vertx-web vertx-web-client vertx-pg-client', '5.2.3'),
    main: plainMain(
      'var vertx = io.vertx.core.Vertx.vertx(); vertx.createHttpServer().requestHandler(io.vertx.ext.web.Router.router(vertx)).listen(0, "127.0.0.1");',
    ),
  },
  'kafka-broker': { roots: from('org.apache.kafka', 'kafka_2.13 kafka-tools', '4.4.0') },
  jersey: {
    roots: [
      'org.glassfish.jersey.containers:jersey-container-grizzly2-http:4.0.2',
      'org.glassfish.jersey.inject:jersey-hk2:4.0.2',
      'org.glassfish.jersey.media:jersey-media-json-jackson:4.0.2',
    ],
  },
  cxf: { roots: from('org.apache.cxf', 'cxf-rt-frontend-jaxws cxf-rt-frontend-jaxrs', '4.2.4') },
  tika: {
    roots: from(
      'org.apache.tika',
      'tika-core tika-parser-pdf-module tika-parser-microsoft-module tika-parser-html-module',
      '4.2.0',
    ),
  },
  selenium: { roots: ['org.seleniumhq.selenium:selenium-java:4.53.0'] },
  flink: { roots: from('org.apache.flink', 'flink-clients flink-streaming-java', '2.3.0') },
  tomcat: { product: 'org.apache.tomcat:tomcat:11.0.24:tar.gz' },
  jetty: { product: 'org.eclipse.jetty:jetty-home:12.0.16:tar.gz' },
  artemis: { product: 'org.apache.activemq:apache-artemis:2.40.0:zip:bin' },
  keycloak: { product: 'org.keycloak:keycloak-quarkus-dist:26.4.7:tar.gz' },
  maven: { product: 'org.apache.maven:apache-maven:3.9.16:tar.gz:bin' },
  'trino-cli': { product: 'io.trino:trino-cli:476:jar:executable' },
  wiremock: { product: 'org.wiremock:wiremock-standalone:3.13.2:jar' },
  'java-format': { product: 'com.google.googlejavaformat:google-java-format:1.28.0:jar:all-deps' },
  plantuml: { product: 'net.sourceforge.plantuml:plantuml-mit:1.2026.10:jar' },
  zipkin: { product: 'io.zipkin:zipkin-server:3.4.2:jar:exec' },
  'openapi-generator': { product: 'org.openapitools:openapi-generator-cli:7.27.0:jar' },
};

/** Held out, to measure by. Whoever changes a rule must not look at the findings on these. */
const UNSEEN = {
  'dropwizard-hibernate': {
    roots: dropwizard('dropwizard-core dropwizard-hibernate dropwizard-migrations'),
    main: DROPWIZARD_MAIN,
  },
  'micronaut-data': {
    roots: [
      MICRONAUT,
      'io.micronaut:micronaut-http-server-netty',
      'io.micronaut.serde:micronaut-serde-jackson',
      'io.micronaut.data:micronaut-data-jdbc',
      'io.micronaut.sql:micronaut-jdbc-hikari',
      'io.micronaut.security:micronaut-security-jwt',
    ],
    main: MICRONAUT_MAIN,
  },
  'quarkus-messaging': { roots: [QUARKUS, ...from('io.quarkus', 'quarkus-messaging-kafka quarkus-oidc')] },
  'google-bigquery': {
    roots: [GOOGLE_CLOUD, ...from('com.google.cloud', 'google-cloud-bigquery')],
  },
  'azure-messaging': {
    roots: [AZURE, ...from('com.azure', 'azure-messaging-servicebus azure-cosmos azure-security-keyvault-secrets')],
  },
  'boot3-services': {
    roots: boot('3.5.16', 'web web-services oauth2-resource-server data-elasticsearch integration graphql freemarker'),
    main: bootMain(),
  },
  'spring-cloud-gateway': {
    roots: [
      ...boot('4.2.0', 'actuator'),
      ...cloud('2026.0.0', 'gateway-server-webflux loadbalancer circuitbreaker-reactor-resilience4j'),
    ],
    main: bootMain(),
  },
  javalin: {
    roots: ['io.javalin:javalin:7.3.0'],
    main: plainMain('io.javalin.Javalin.create().start("127.0.0.1", 0).stop();'),
  },
  ktor: { roots: from('io.ktor', 'ktor-server-netty-jvm ktor-client-cio-jvm ktor-serialization-jackson-jvm', '3.6.1') },
  resteasy: { roots: ['org.jboss.resteasy:resteasy-undertow:7.0.6.Final'] },
  'kafka-connect': { roots: from('org.apache.kafka', 'connect-runtime kafka-streams', '4.4.0') },
  'activemq-broker': { roots: from('org.apache.activemq', 'activemq-broker activemq-kahadb-store', '6.3.3') },
  'swagger-codegen': { product: 'io.swagger:swagger-codegen-cli:2.4.39:jar' },
  'junit-console': { product: 'org.junit.platform:junit-platform-console-standalone:6.1.3:jar' },
  'trino-jdbc': { product: 'io.trino:trino-jdbc:484:jar' },
};

const rootsOf = (sets) =>
  Object.fromEntries(sets.filter(([, { roots }]) => roots).map(([name, { roots }]) => [`healthy-${name}`, roots]));

/** Fetches for all sets at once, which is much faster than staging them one by one on an empty cache. */
export function fetchHealthySets(byName = { ...SEEN, ...UNSEEN }) {
  const sets = Object.entries(byName);
  fetchArtifacts(sets.flatMap(([, { product }]) => product ?? []));
  fetchSets(rootsOf(sets));
}

/** The jars of these sets of the seen part. */
export function fetchHealthyJars(names) {
  return Object.values(fetchSets(rootsOf(names.map((name) => [name, SEEN[name]])))).flatMap(jarsIn);
}

function layOutProduct(product, cwd) {
  const [file] = fetchArtifacts([product]);
  if (!file.endsWith('.tar.gz')) {
    placeFiles([file], cwd);
    return [basename(file)];
  }
  const unpacked = join(cwd, 'product');
  placeFiles([], unpacked);
  extract({ file, cwd: unpacked, strip: 1, sync: true });
  return ['product'];
}

function layOutSet(name, set, cwd) {
  const jars = Object.values(fetchSets(rootsOf([[name, set]]))).flatMap(jarsIn);
  placeFiles(jars, join(cwd, 'lib'));
  if (!set.main) return ['lib'];
  compileMain(set.main, jars, join(cwd, 'classes'), set.java ?? 17);
  return ['classes', 'lib'];
}

export function stageHealthy(name, set) {
  return stagedFolder(join('healthy', name), set, (cwd) => [
    ...(set.product ? layOutProduct(set.product, cwd) : layOutSet(name, set, cwd)),
    ...(set.java ? ['--java', `${set.java}`] : []),
  ]);
}

/** `stage()` gives the folder to run jarclash in, and its arguments. */
export const healthySets = Object.entries({ seen: SEEN, unseen: UNSEEN }).flatMap(([part, sets]) =>
  Object.entries(sets).map(([name, set]) => ({ name, part, stage: () => stageHealthy(name, set) })),
);
