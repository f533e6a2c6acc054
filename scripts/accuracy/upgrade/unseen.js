// The unseen applications of the Java 8 era. Do not read this file, or their sources, while you work on the rules.
// They go by number in every path, so that no listing gives them away.
import { of } from '../notation.js';

export const unseen = [
  {
    name: 'struts2-war',
    runner: 'tomcat9-java8',
    args: ['/quote.action?quantity=4', 'Total: 48'],
    provided: ['javax.servlet:javax.servlet-api:3.1.0'],
    dependencies: ['org.apache.struts:struts2-core:2.3.34'],
  },
  { name: 'dropwizard', dependencies: ['io.dropwizard:dropwizard-core:1.1.8'] },
  { name: 'retrofit', dependencies: of('com.squareup.retrofit2', 'retrofit converter-moshi', '2.3.0') },
  {
    name: 'eclipselink',
    dependencies: ['org.eclipse.persistence:org.eclipse.persistence.jpa:2.6.4', 'org.apache.derby:derby:10.12.1.1'],
    // It cannot parse the JDK's version, and its error handler hides that. With the version of JDK 8 faked, it runs.
    labels: [{ when: /NullPointerException/, fault: { kind: 'library', name: 'org.eclipse.persistence.' } }],
  },
  {
    name: 'jooq-flyway',
    dependencies: [
      'org.jooq:jooq:3.9.6',
      'org.flywaydb:flyway-core:4.2.0',
      'com.zaxxer:HikariCP:2.6.3',
      'org.hsqldb:hsqldb:2.3.4',
    ],
  },
  { name: 'artemis', dependencies: of('org.apache.activemq', 'artemis-server artemis-jms-client', '2.4.0') },
  { name: 'camel', dependencies: ['org.apache.camel:camel-core:2.18.5'] },
  {
    name: 'spring-ws',
    dependencies: of('org.springframework.ws', 'spring-ws-core spring-ws-support', '2.4.2.RELEASE'),
  },
  { name: 'fop', dependencies: ['org.apache.xmlgraphics:fop:2.3'] },
  { name: 'avro', dependencies: ['org.apache.avro:avro:1.8.2'] },
  { name: 'hessian', dependencies: ['com.caucho:hessian:4.0.51'] },
  { name: 'jython', dependencies: ['org.python:jython-standalone:2.7.1'] },
  { name: 'drools', dependencies: ['org.drools:drools-compiler:7.11.0.Final'] },
  { name: 'itext', dependencies: ['com.itextpdf:itextpdf:5.5.10'] },
  {
    name: 'testng-easymock',
    dependencies: ['org.testng:testng:6.11', 'org.easymock:easymock:3.4', 'org.assertj:assertj-core:3.8.0'],
  },
  { name: 'quartz', dependencies: ['org.quartz-scheduler:quartz:2.2.3', 'ch.qos.logback:logback-classic:1.1.7'] },
  { name: 'hazelcast', dependencies: ['com.hazelcast:hazelcast:3.8.6'] },
  { name: 'pgp', dependencies: ['org.bouncycastle:bcpg-jdk15on:1.56'] },
  { name: 'csv-import', dependencies: ['com.opencsv:opencsv:3.9', 'joda-time:joda-time:2.9.9'] },
  { name: 'batch-daemon', dependencies: of('org.apache.logging.log4j', 'log4j-api log4j-core', '2.8.2') },
].map((app, index) => ({ ...app, folder: `unseen-${index + 1}` }));
