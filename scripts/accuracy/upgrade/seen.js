// The seen applications of the Java 8 era. The keys are those of hosted.js, and the sources are in apps/java8.
import { boot, of, starters } from '../notation.js';

const H2 = 'com.h2database:h2:1.4.197';

/** The `args` are pairs of a page and a text in it. Without any, a WAR only has to deploy. */
const wars = [
  // Its pages need a JSTL that it does not ship, so they fail on JDK 8 too.
  { name: 'war-activemq', war: 'org.apache.activemq:activemq-web-console:5.15.16:war' },
  {
    name: 'war-axis2',
    war: 'org.apache.axis2:axis2-webapp:1.7.9:war',
    args: ['/services/Version/getVersion', '1.7.9', '/services/Version?wsdl', 'getVersionResponse'],
  },
  { name: 'war-cas', war: 'org.jasig.cas:cas-server-webapp:4.0.0:war', args: ['/login', 'password'] },
  {
    name: 'war-opencmis',
    war: 'org.apache.chemistry.opencmis:chemistry-opencmis-server-inmemory:1.1.0:war',
    args: ['/index.jsp', 'OpenCMIS'],
  },
  {
    name: 'war-rdf4j',
    war: 'org.eclipse.rdf4j:rdf4j-http-server:3.7.7:war',
    args: ['/repositories?Accept=text/csv', 'readable', '/home/overview.view', 'RDF4J'],
  },
].map((app) => ({ ...app, runner: 'tomcat9-java8' }));

/** `labels` give the model-labelled fault of a line in which the JVM names none. */
const programs = [
  { name: 'base64', dependencies: ['org.apache.commons:commons-lang3:3.4', 'log4j:log4j:1.2.17'] },
  { name: 'boot20-jpa', boms: boot('2.0.9.RELEASE'), dependencies: [...starters('data-jpa'), 'com.h2database:h2'] },
  { name: 'cxf', dependencies: of('org.apache.cxf', 'cxf-rt-frontend-jaxws cxf-rt-transports-local', '3.1.12') },
  { name: 'ehcache', dependencies: ['net.sf.ehcache:ehcache:2.10.4'] },
  { name: 'guice', dependencies: ['com.google.inject:guice:4.1.0'] },
  { name: 'hibernate4', dependencies: ['org.hibernate:hibernate-core:4.3.11.Final', H2] },
  {
    name: 'jackson-http',
    dependencies: ['com.fasterxml.jackson.core:jackson-databind:2.8.11', 'org.apache.httpcomponents:httpclient:4.5.3'],
  },
  { name: 'jaxb', dependencies: ['commons-io:commons-io:2.5'] },
  { name: 'jaxws', dependencies: ['org.slf4j:slf4j-simple:1.7.21'] },
  { name: 'jjwt', dependencies: ['io.jsonwebtoken:jjwt:0.9.1'] },
  { name: 'lucene', dependencies: of('org.apache.lucene', 'lucene-analyzers-common lucene-queryparser', '6.6.6') },
  {
    name: 'mockito-inline',
    dependencies: ['junit:junit:4.12', 'org.mockito:mockito-inline:2.13.0'],
    // The ClassReader of its ASM throws this on the JDK's own classes.
    labels: [{ when: /IllegalArgumentException$/, fault: { kind: 'library', name: 'byte-buddy-1' } }],
  },
  { name: 'mockito1', dependencies: ['junit:junit:4.12', 'org.mockito:mockito-core:1.10.19'] },
  { name: 'modelmapper', dependencies: ['org.modelmapper:modelmapper:1.1.0'] },
  {
    name: 'nashorn',
    dependencies: ['com.google.guava:guava:20.0'],
    labels: [{ when: /"engine" is null/, fault: { kind: 'api', name: 'jdk.nashorn.api.scripting' } }],
  },
  { name: 'plugin-loader', dependencies: ['commons-io:commons-io:2.4'] },
  { name: 'poi', dependencies: ['org.apache.poi:poi-ooxml:3.17'] },
  {
    name: 'powermock',
    dependencies: of('org.powermock', 'powermock-module-junit4 powermock-api-mockito', '1.7.4'),
    labels: [
      { when: /MockClassLoader|NoSuchFieldException: modifiers/, fault: { kind: 'library', name: 'powermock-' } },
    ],
  },
  {
    name: 'spring4-aop',
    dependencies: ['org.springframework:spring-context:4.3.25.RELEASE', 'org.aspectj:aspectjweaver:1.8.13'],
  },
  { name: 'weld', dependencies: ['org.jboss.weld.se:weld-se-core:2.4.6.Final'] },
  { name: 'xstream', dependencies: ['com.thoughtworks.xstream:xstream:1.4.10'] },
  { name: 'boot15-web', boms: boot('1.5.22.RELEASE'), dependencies: starters('web') },
  { name: 'groovy', dependencies: ['org.codehaus.groovy:groovy-all:2.4.15'] },
  { name: 'hibernate5', dependencies: ['org.hibernate:hibernate-core:5.4.10.Final', H2] },
  { name: 'javamail', dependencies: ['com.sun.mail:javax.mail:1.5.6'] },
  {
    name: 'jersey',
    dependencies: [
      'org.glassfish.jersey.containers:jersey-container-grizzly2-http:2.25.1',
      'org.glassfish.jersey.media:jersey-media-json-jackson:2.25.1',
    ],
  },
  { name: 'kryo', dependencies: ['com.esotericsoftware:kryo:4.0.2'] },
  { name: 'mockito2', dependencies: ['junit:junit:4.12', 'org.mockito:mockito-core:2.23.4'] },
  { name: 'netty', dependencies: ['io.netty:netty-all:4.1.25.Final'] },
  {
    name: 'spring3-xml',
    dependencies: [...of('org.springframework', 'spring-context spring-jdbc', '3.2.18.RELEASE'), H2],
  },
  {
    name: 'spring5-war',
    runner: 'tomcat9-java8',
    args: ['/stock/bolts', '"count":5'],
    provided: ['javax.servlet:javax.servlet-api:3.1.0'],
    dependencies: [
      'org.springframework:spring-webmvc:5.0.8.RELEASE',
      'com.fasterxml.jackson.core:jackson-databind:2.9.6',
    ],
  },
  { name: 'direct-buffer', dependencies: ['commons-io:commons-io:2.6'] },
  { name: 'gson', dependencies: ['com.google.code.gson:gson:2.8.2'] },
  { name: 'mybatis', dependencies: ['org.mybatis:mybatis:3.4.6', H2] },
  { name: 'self-signed', dependencies: ['commons-codec:commons-codec:1.10'] },
];

export const seen = [...programs, ...wars];
