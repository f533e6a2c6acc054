import { plainMain } from '../../../scripts/lib/main-classes.js';
import type { FieldCase } from './field-case.js';

/** A fix must do no harm. */
export const fixCases: FieldCase[] = [
  {
    id: 'framework-embeds-api',
    jars: ['org.apache.felix:org.apache.felix.framework:7.0.5', 'org.osgi:osgi.core:8.0.0'],
    keeps: ['org.apache.felix.framework'],
    neverSays: ['osgi.core: 7.0.5'],
    why: 'Without Felix there is no framework.',
  },
  {
    id: 'no-class-in-common',
    jars: [
      'jakarta.transaction:jakarta.transaction-api:1.3.3',
      'jakarta.transaction:jakarta.transaction-api:2.0.1',
      'org.eclipse.jetty.ee8:jetty-ee8-plus:12.0.16',
    ],
    keeps: ['jakarta.transaction-api'],
    jvm: "After the removal, reflection on Jetty's Transaction throws NoClassDefFoundError",
  },
  {
    id: 'own-job-jar',
    jars: ['com.google.code.gson:gson:2.8.6'],
    main: plainMain('com.google.gson.reflect.TypeToken.getParameterized(java.util.List.class, String.class);'),
    merge: 'job-all.jar',
    provided: ['com.google.code.gson:gson:2.2.4'],
    exit: 1,
    keeps: ['job-all'],
    neverSays: ['compileOnly'],
    jvm: 'NoSuchMethodError getParameterized',
    throws: /NoSuchMethodError.*getParameterized/,
  },
  {
    id: 'two-bindings',
    jars: [
      'org.slf4j:slf4j-api:1.7.12',
      'org.slf4j:slf4j-log4j12:1.7.12',
      'log4j:log4j:1.2.17',
      'ch.qos.logback:logback-classic:1.1.3',
      'ch.qos.logback:logback-core:1.1.3',
    ],
    files: { 'log4j.properties': 'log4j.rootLogger=INFO\n' },
    webApp: true,
    never: ['fat-jar', 'version-conflict'],
    expect: [{ rule: 'logging-conflict', mentions: [] }],
    keeps: ['slf4j-log4j12'],
    why: 'Nothing is merged, and the application configures Log4j.',
  },
  {
    id: 'binding-that-drops-logs',
    jars: ['org.slf4j:slf4j-api:2.0.17', 'org.slf4j:slf4j-nop:2.0.17', 'org.slf4j:slf4j-simple:2.0.17'],
    keeps: ['slf4j-simple'],
    why: 'With only the no-op binding, all output is lost.',
  },
  {
    id: 'versions-of-two-groups',
    jars: ['org.eclipse.sisu:org.eclipse.sisu.plexus:1.0.0', 'org.sonatype.sisu:sisu-inject-plexus:1.4.2'],
    keeps: ['org.eclipse.sisu.plexus'],
    why: '1.0.0 is the successor: the numbering began again in the new group.',
  },
  {
    id: 'need-in-the-manifest',
    jars: [
      'org.junit.platform:junit-platform-engine:1.13.4',
      'org.junit.platform:junit-platform-commons:1.9.3',
      'org.opentest4j:opentest4j:1.3.0',
    ],
    exit: 1,
    expect: [{ rule: 'version-skew', mentions: ['junit-platform-commons'] }],
    why: 'There is no pom, and Import-Package says [1.13,2).',
    fixVersion: '1.13',
  },
];
