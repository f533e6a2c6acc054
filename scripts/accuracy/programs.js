// Applications with a main class, from apps/<name>. `moves` are the artifacts that get moved, one at a time.
import { boot, of, starters, words } from './notation.js';

export const programs = [
  {
    name: 'boot3-web',
    part: 'seen',
    main: 'shop.ShopApplication',
    boms: boot('3.2.12'),
    dependencies: starters('web validation'),
    moves: words(`spring-core spring-web jackson-core jackson-databind snakeyaml slf4j-api logback-core
      jakarta.annotation-api jakarta.validation-api tomcat-embed-core`),
  },
  {
    name: 'jackson-formats',
    part: 'seen',
    main: 'catalog.Export',
    dependencies: [
      'com.fasterxml.jackson.core:jackson-databind:2.15.4',
      ...of(
        'com.fasterxml.jackson.dataformat',
        'jackson-dataformat-yaml jackson-dataformat-xml jackson-dataformat-csv',
        '2.15.4',
      ),
      'com.fasterxml.jackson.datatype:jackson-datatype-jsr310:2.15.4',
    ],
    moves: words(`jackson-core jackson-databind jackson-annotations jackson-dataformat-yaml jackson-dataformat-xml
      jackson-datatype-jsr310 snakeyaml woodstox-core stax2-api`),
  },
  {
    name: 'poi',
    part: 'seen',
    main: 'ledger.Ledger',
    dependencies: ['org.apache.poi:poi-ooxml:5.2.5'],
    moves: words(
      'poi poi-ooxml-lite xmlbeans commons-io commons-compress commons-collections4 commons-codec log4j-api',
    ),
  },
  {
    name: 'grpc',
    part: 'seen',
    main: 'probe.HealthProbe',
    dependencies: of('io.grpc', 'grpc-netty grpc-protobuf grpc-stub grpc-services', '1.58.0'),
    moves: words(
      'grpc-api grpc-core grpc-netty grpc-stub guava protobuf-java netty-codec-http2 netty-common perfmark-api',
    ),
  },
  {
    name: 'guice',
    part: 'seen',
    main: 'billing.Billing',
    dependencies: [
      ...of('com.google.inject', 'guice', '5.1.0'),
      ...of('com.google.inject.extensions', 'guice-assistedinject', '5.1.0'),
      'org.apache.commons:commons-configuration2:2.9.0',
      'commons-beanutils:commons-beanutils:1.9.4',
    ],
    moves: words('guice guice-assistedinject guava commons-lang3 commons-text commons-beanutils commons-logging'),
  },
  {
    name: 'hibernate',
    part: 'seen',
    main: 'library.Library',
    dependencies: ['org.hibernate.orm:hibernate-core:6.2.13.Final', 'com.h2database:h2:2.2.224'],
    moves: words(`jakarta.persistence-api jakarta.transaction-api jakarta.xml.bind-api antlr4-runtime byte-buddy
      jboss-logging hibernate-commons-annotations classmate`),
  },
  {
    name: 'junit',
    part: 'seen',
    main: 'checks.RunChecks',
    dependencies: [
      'org.junit.jupiter:junit-jupiter:5.10.2',
      'org.junit.platform:junit-platform-launcher:1.10.2',
      'org.mockito:mockito-junit-jupiter:4.11.0',
      'org.assertj:assertj-core:3.24.2',
    ],
    moves: words(`junit-platform-commons junit-platform-engine junit-platform-launcher junit-jupiter-api
      junit-jupiter-params mockito-core byte-buddy`),
  },
  {
    name: 'retrofit',
    part: 'unseen',
    main: 'weather.Forecast',
    dependencies: [
      ...of('com.squareup.retrofit2', 'retrofit converter-gson converter-moshi', '2.9.0'),
      ...of('com.squareup.okhttp3', 'okhttp logging-interceptor', '4.9.3'),
    ],
    moves: words('okhttp logging-interceptor okio kotlin-stdlib retrofit converter-gson gson moshi'),
  },
  {
    name: 'lucene',
    part: 'unseen',
    main: 'search.Search',
    dependencies: of(
      'org.apache.lucene',
      'lucene-core lucene-analysis-common lucene-queryparser lucene-highlighter lucene-facet',
      '9.7.0',
    ),
    moves: words(
      'lucene-core lucene-analysis-common lucene-queryparser lucene-highlighter lucene-facet lucene-queries lucene-memory',
    ),
  },
  {
    name: 'webflux',
    part: 'unseen',
    main: 'quotes.QuotesApplication',
    boms: boot('3.0.13'),
    dependencies: starters('webflux'),
    moves: words('reactor-core netty-codec-http'),
  },
  {
    name: 'spring-xml',
    part: 'seen',
    main: 'bank.Bank',
    dependencies: [
      ...of('org.springframework', 'spring-context spring-jdbc', '5.2.25.RELEASE'),
      'org.aspectj:aspectjweaver:1.9.7',
      'org.apache.commons:commons-dbcp2:2.9.0',
      'org.hsqldb:hsqldb:2.5.2',
    ],
    moves: words('spring-core spring-aop spring-tx'),
  },
  {
    name: 'jetty-app',
    part: 'seen',
    main: 'site.Site',
    dependencies: of('org.eclipse.jetty', 'jetty-servlet jetty-client', '10.0.15'),
    moves: words('jetty-util jetty-io jetty-http jetty-server jetty-client slf4j-api'),
  },
  {
    name: 'jersey-app',
    part: 'unseen',
    main: 'tickets.Tickets',
    dependencies: [
      'org.glassfish.jersey.containers:jersey-container-grizzly2-http:2.35',
      'org.glassfish.jersey.inject:jersey-hk2:2.35',
      'org.glassfish.jersey.media:jersey-media-json-jackson:2.35',
    ],
    moves: words('jersey-common hk2-api jakarta.annotation-api'),
  },
  {
    name: 'logging',
    part: 'seen',
    main: 'audit.AuditTrail',
    dependencies: [
      ...of(
        'org.apache.logging.log4j',
        'log4j-api log4j-core log4j-slf4j-impl log4j-1.2-api log4j-layout-template-json',
        '2.17.2',
      ),
      'com.lmax:disruptor:3.4.4',
    ],
    moves: words('log4j-api log4j-core log4j-slf4j-impl log4j-1.2-api slf4j-api disruptor'),
  },
  {
    name: 'aws-sdk',
    part: 'seen',
    main: 'jobs.JobQueue',
    dependencies: of('software.amazon.awssdk', 'sqs apache-client', '2.20.100'),
    moves: words('sdk-core httpclient'),
  },
  {
    name: 'vertx-app',
    part: 'unseen',
    main: 'chat.Chat',
    dependencies: of('io.vertx', 'vertx-web vertx-web-client', '4.3.8'),
    moves: words('vertx-core netty-buffer netty-handler'),
  },
  {
    name: 'camel-app',
    part: 'seen',
    main: 'routing.Orders',
    dependencies: of(
      'org.apache.camel',
      'camel-core-engine camel-core-languages camel-direct camel-jsonpath',
      '3.18.8',
    ),
    moves: words('camel-api camel-support json-path'),
  },
  {
    name: 'avro',
    part: 'seen',
    main: 'archive.Archive',
    dependencies: [
      'org.apache.avro:avro:1.11.3',
      'org.apache.pdfbox:pdfbox:2.0.27',
      'org.apache.httpcomponents.client5:httpclient5:5.2.3',
    ],
    moves: words('fontbox httpcore5'),
  },
  {
    name: 'checkstyle',
    part: 'unseen',
    main: 'style.StyleGate',
    dependencies: ['com.puppycrawl.tools:checkstyle:10.3.4', 'ch.qos.logback:logback-classic:1.3.5'],
    moves: words('antlr4-runtime guava logback-core'),
  },
  {
    name: 'mybatis',
    part: 'seen',
    main: 'stock.Stock',
    dependencies: [
      'org.mybatis:mybatis:3.5.13',
      'org.mybatis:mybatis-spring:2.1.1',
      ...of('org.springframework', 'spring-context spring-jdbc', '5.3.31'),
      'com.zaxxer:HikariCP:4.0.3',
      'com.h2database:h2:2.2.224',
    ],
    moves: words('mybatis mybatis-spring spring-jdbc spring-beans HikariCP'),
  },
  {
    name: 'thymeleaf',
    part: 'seen',
    main: 'letters.Letters',
    dependencies: ['org.thymeleaf:thymeleaf:3.0.15.RELEASE'],
    moves: words('ognl attoparser unbescape'),
  },
  {
    name: 'swagger',
    part: 'seen',
    main: 'contract.Contract',
    dependencies: ['io.swagger.parser.v3:swagger-parser-v3:2.1.16'],
    moves: words('swagger-core swagger-models swagger-parser-core snakeyaml jackson-databind commons-lang3'),
  },
  {
    name: 'opentelemetry',
    part: 'seen',
    main: 'tracing.Tracing',
    dependencies: of('io.opentelemetry', 'opentelemetry-sdk opentelemetry-exporter-logging-otlp', '1.32.0'),
    moves: words(
      'opentelemetry-api opentelemetry-context opentelemetry-sdk-common opentelemetry-sdk-trace opentelemetry-exporter-common',
    ),
  },
  {
    name: 'jjwt',
    part: 'seen',
    main: 'tokens.Tokens',
    dependencies: [
      ...of('io.jsonwebtoken', 'jjwt-api jjwt-impl jjwt-jackson', '0.11.5'),
      'org.bouncycastle:bcpkix-jdk18on:1.76',
    ],
    moves: words('jjwt-api jjwt-impl jjwt-jackson bcprov-jdk18on bcutil-jdk18on'),
  },
  {
    name: 'jena',
    part: 'seen',
    main: 'facts.Facts',
    dependencies: ['org.apache.jena:jena-arq:4.9.0'],
    moves: words('jena-core jena-base libthrift protobuf-java titanium-json-ld caffeine'),
  },
  {
    name: 'weld',
    part: 'seen',
    main: 'kitchen.Kitchen',
    dependencies: ['org.jboss.weld.se:weld-se-core:5.1.2.Final'],
    moves: words(
      'weld-spi weld-core-impl jakarta.enterprise.cdi-api jakarta.inject-api jakarta.interceptor-api jboss-classfilewriter',
    ),
  },
  {
    name: 'boot2-jpa',
    part: 'seen',
    main: 'notes.NotesApplication',
    boms: boot('2.7.18'),
    dependencies: [...starters('data-jpa'), 'com.h2database:h2'],
    moves: words('hibernate-core spring-data-commons spring-orm jakarta.persistence-api'),
  },
  {
    name: 'maven-model',
    part: 'seen',
    main: 'inspect.Inspect',
    dependencies: [
      'org.apache.maven:maven-model-builder:3.8.7',
      ...of('org.ow2.asm', 'asm-commons asm-analysis', '9.2'),
    ],
    moves: words('maven-model plexus-utils plexus-interpolation asm asm-tree'),
  },
  {
    name: 'liquibase',
    part: 'seen',
    main: 'migrate.Migrate',
    dependencies: ['org.liquibase:liquibase-core:4.23.2', 'org.jooq:jooq:3.18.7', 'com.h2database:h2:2.2.224'],
    moves: words('snakeyaml opencsv commons-lang3 r2dbc-spi jaxb-api'),
  },
  {
    name: 'cucumber',
    part: 'seen',
    main: 'basket.Basket',
    dependencies: ['io.cucumber:cucumber-java:7.14.0'],
    moves: words('cucumber-core cucumber-plugin cucumber-expressions gherkin messages datatable'),
  },
  {
    name: 'batik',
    part: 'seen',
    main: 'badge.Badge',
    dependencies: of('org.apache.xmlgraphics', 'batik-transcoder batik-codec', '1.14'),
    moves: words('batik-bridge batik-css batik-util batik-anim xmlgraphics-commons'),
  },
  {
    name: 'micrometer',
    part: 'seen',
    main: 'retries.Retries',
    dependencies: [
      'io.micrometer:micrometer-registry-prometheus:1.11.5',
      ...of(
        'io.github.resilience4j',
        'resilience4j-micrometer resilience4j-circuitbreaker resilience4j-retry',
        '2.0.2',
      ),
    ],
    moves: words('micrometer-core micrometer-commons simpleclient resilience4j-core resilience4j-circuitbreaker'),
  },
  {
    name: 'akka',
    part: 'seen',
    main: 'sums.Sums',
    dependencies: ['com.typesafe.akka:akka-stream_2.13:2.6.21'],
    moves: words('akka-actor_2.13 scala-library config scala-java8-compat_2.13'),
  },
  {
    name: 'validator',
    part: 'seen',
    main: 'signup.SignUp',
    dependencies: [
      'org.hibernate.validator:hibernate-validator:8.0.1.Final',
      'org.glassfish.expressly:expressly:5.0.0',
      'org.eclipse:yasson:3.0.3',
    ],
    moves: words('jakarta.validation-api jakarta.el-api jakarta.json-api jakarta.json.bind-api jboss-logging'),
  },
];
