// Applications that something else starts: Spring Boot, a test launcher or Tomcat. The keys are those of programs.js,
// and: `sources` if they are not in apps/<name>, a `runner` of runners.js with its `args`, and a published `war`.
import { boot, of, starters, words } from './notation.js';

const SPRING_MVC = of('org.springframework', 'spring-webmvc');

const bootApps = [
  {
    name: 'boot2-tomcat',
    part: 'seen',
    boms: boot('2.7.18'),
    dependencies: starters('web'),
    moves: words('logback-classic slf4j-api snakeyaml tomcat-embed-core'),
  },
  {
    name: 'boot3-jetty',
    part: 'seen',
    boms: boot('3.3.13'),
    dependencies: ['org.springframework.boot:spring-boot-starter', ...starters('jetty'), ...SPRING_MVC],
    moves: words('logback-classic snakeyaml jetty-server'),
  },
  {
    name: 'boot3-undertow',
    part: 'unseen',
    boms: boot('3.1.12'),
    dependencies: [
      'org.springframework.boot:spring-boot-autoconfigure',
      'org.yaml:snakeyaml',
      ...starters('undertow log4j2'),
      ...SPRING_MVC,
    ],
    moves: words('log4j-core undertow-core xnio-api'),
  },
].map((app) => ({ ...app, sources: 'boot-status', main: 'status.StatusApplication' }));

const testClassPaths = [
  {
    name: 'tests-jupiter',
    part: 'seen',
    runner: 'platform',
    args: ['prices.PricesTest'],
    dependencies: [
      'org.junit.jupiter:junit-jupiter:5.11.4',
      'org.junit.platform:junit-platform-launcher:1.11.4',
      'org.mockito:mockito-junit-jupiter:5.14.2',
    ],
    moves: words('junit-platform-launcher junit-platform-engine junit-jupiter-engine mockito-core'),
  },
  {
    name: 'tests-junit4',
    part: 'seen',
    runner: 'junit4',
    args: ['queue.QueueTest'],
    dependencies: ['junit:junit:4.13.2', 'org.mockito:mockito-core:3.12.4'],
    moves: words('junit hamcrest-core byte-buddy'),
  },
  {
    name: 'tests-testng',
    part: 'seen',
    runner: 'testng',
    args: ['routes.RoutesTest'],
    dependencies: ['org.testng:testng:7.8.0', 'org.mockito:mockito-testng:0.5.2', 'com.google.inject:guice:5.1.0'],
    moves: words('testng mockito-core guava'),
  },
  {
    name: 'tests-vintage',
    part: 'unseen',
    runner: 'platform',
    args: ['dates.DatesTest'],
    dependencies: ['org.junit.vintage:junit-vintage-engine:5.9.3', 'org.junit.platform:junit-platform-launcher:1.9.3'],
    moves: words('junit-vintage-engine junit-platform-commons junit'),
  },
];

// The `args` are pairs of a page and a text in it. `provided` is only compiled against.
const webApps = [
  {
    name: 'war-spring',
    part: 'seen',
    runner: 'tomcat10',
    args: ['/guests', '["Ada","Linus"]', '/book', 'Welcome, Linus.'],
    provided: ['jakarta.servlet:jakarta.servlet-api:6.0.0'],
    dependencies: [
      'org.springframework:spring-webmvc:6.1.14',
      'com.fasterxml.jackson.core:jackson-databind:2.17.2',
      'org.glassfish.web:jakarta.servlet.jsp.jstl:2.0.0',
      'org.apache.commons:commons-text:1.12.0',
    ],
    moves: words('spring-web spring-context jackson-core commons-lang3'),
  },
  {
    name: 'war-bare',
    part: 'seen',
    runner: 'tomcat9',
    args: ['/index.jsp', 'Please sign in'],
    dependencies: [
      'org.apache.shiro:shiro-web:1.13.0',
      ...of('org.apache.logging.log4j', 'log4j-taglib log4j-web log4j-jcl', '2.20.0'),
    ],
    moves: words('shiro-core log4j-api log4j-core'),
  },
  {
    name: 'war-struts',
    part: 'seen',
    runner: 'tomcat9',
    args: ['/booking.action?nights=3', '3 nights in summer'],
    provided: ['javax.servlet:javax.servlet-api:4.0.1'],
    dependencies: ['org.apache.struts:struts2-core:2.5.33'],
    moves: words('ognl freemarker commons-lang3'),
  },
  // Of a published WAR, the `dependencies` are only those of its jars that get moved.
  {
    name: 'war-axis2',
    part: 'seen',
    runner: 'tomcat9',
    war: 'org.apache.axis2:axis2-webapp:1.7.9:war',
    args: ['/services/Version/getVersion', '1.7.9', '/services/Version?wsdl', 'getVersionResponse'],
    dependencies: [
      'org.apache.ws.commons.axiom:axiom-api:1.2.21',
      'org.apache.neethi:neethi:3.0.3',
      'org.apache.ws.xmlschema:xmlschema-core:2.2.1',
    ],
    moves: words('axiom-api neethi xmlschema-core'),
  },
  {
    name: 'war-rdf4j',
    part: 'unseen',
    runner: 'tomcat9',
    war: 'org.eclipse.rdf4j:rdf4j-http-server:3.7.7:war',
    args: ['/repositories?Accept=text/csv', 'readable', '/home/overview.view', 'RDF4J'],
    dependencies: ['org.springframework:spring-core:5.3.18', 'ch.qos.logback:logback-core:1.2.8'],
    moves: words('spring-core logback-core'),
  },
];

export const hosted = [...bootApps, ...testClassPaths, ...webApps].map((app) => ({ ...app, fewMoves: true }));
