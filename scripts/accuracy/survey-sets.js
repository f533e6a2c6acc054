// The part of the survey that once measured first audits. Its findings have been read since.
import { boot } from './healthy.js';
import { app, bootApp, productSets } from './small-apps.js';

/** That these are healthy is model-labelled, from how they are published. They were not run. */
const PRODUCTS = {
  arthas: 'com.taobao.arthas:arthas-packaging:3.7.2:zip:bin',
  'closure-compiler': 'com.google.javascript:closure-compiler:v20240317:jar',
  'elastic-apm-agent': 'co.elastic.apm:elastic-apm-agent:1.52.0:jar',
  'function-invoker': 'com.google.cloud.functions.invoker:java-function-invoker:1.3.1:jar',
  'hudson-war': 'org.jvnet.hudson.main:hudson-war:2.2.1:war',
  'jackrabbit-war': 'org.apache.jackrabbit:jackrabbit-webapp:2.20.16:war',
  'jakartaee-migration': 'org.apache.tomcat:jakartaee-migration:1.0.8:jar:shaded',
  'jmx-exporter': 'io.prometheus.jmx:jmx_prometheus_httpserver:0.20.0:jar',
  jol: 'org.openjdk.jol:jol-cli:0.17:jar:full',
  meecrowave: 'org.apache.meecrowave:meecrowave-core:1.2.15:jar:runner',
  moco: 'com.github.dreamhead:moco-runner:1.5.0:jar:standalone',
  'opencmis-war': 'org.apache.chemistry.opencmis:chemistry-opencmis-server-inmemory:1.1.0:war',
  'qpid-broker': 'org.apache.qpid:apache-qpid-broker-j:9.2.0:tar.gz:bin',
  rat: 'org.apache.rat:apache-rat:0.16.1:jar',
  'sbt-launcher': 'org.scala-sbt:sbt-launch:1.10.1:jar',
  'sonar-scanner': 'org.sonarsource.scanner.cli:sonar-scanner-cli:5.0.1.3006:jar',
  'wildfly-cli': 'org.wildfly.core:wildfly-cli:26.0.1.Final:jar:client',
  yuicompressor: 'com.yahoo.platform.yui:yuicompressor:2.4.8:jar',
};

const H2 = 'com.h2database:h2';

/** Each ran to its end on JDK 17. */
const APPLICATIONS = {
  antisamy: app(
    'org.owasp.antisamy:antisamy:1.7.5',
    `var policy = org.owasp.validator.html.Policy.getInstance(Main.class.getResource("/antisamy-slashdot.xml"));
    var clean = new org.owasp.validator.html.AntiSamy().scan("<b>a</b><script>b()</script>", policy).getCleanHTML();
    check(clean.contains("<b>a</b>") && !clean.contains("script"));`,
  ),
  armeria: app(
    'com.linecorp.armeria:armeria:1.30.1',
    `var server = com.linecorp.armeria.server.Server.builder().http(new java.net.InetSocketAddress("127.0.0.1", 0))
      .service("/", (context, request) -> com.linecorp.armeria.common.HttpResponse.ofJson(java.util.List.of(1))).build();
    server.start().join();
    check(read("http://127.0.0.1:" + server.activeLocalPort() + "/").equals("[1]"));
    server.stop().join();`,
  ),
  'async-http-client': app(
    'org.asynchttpclient:async-http-client:2.12.3',
    `var server = com.sun.net.httpserver.HttpServer.create(new java.net.InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", exchange -> { exchange.sendResponseHeaders(204, -1); exchange.close(); });
    server.start();
    try (var client = org.asynchttpclient.Dsl.asyncHttpClient()) {
      check(client.prepareGet("http://127.0.0.1:" + server.getAddress().getPort()).execute().get().getStatusCode() == 204);
    }
    server.stop(0);`,
  ),
  'boot-admin': bootApp(
    [...boot('2.7.18', 'web'), 'de.codecentric:spring-boot-admin-starter-server:2.7.16'],
    'check(read(url + "/").contains("Spring Boot Admin"));',
    { annotations: '@de.codecentric.boot.admin.server.config.EnableAdminServer' },
  ),
  'boot-authorization': bootApp(
    boot('3.3.13', 'oauth2-authorization-server'),
    'check(read(url + "/oauth2/jwks").contains("RSA"));',
    {
      settings: [
        'client-id=a',
        'client-secret={noop}b',
        'client-authentication-methods=client_secret_basic',
        'authorization-grant-types=client_credentials',
      ].map((setting) => `spring.security.oauth2.authorizationserver.client.a.registration.${setting}`),
    },
  ),
  'boot-data-rest': bootApp(
    [...boot('4.2.0', 'data-rest data-jdbc'), H2],
    `context.getBean(org.springframework.jdbc.core.JdbcTemplate.class).execute("create table book(id bigint auto_increment primary key, title varchar)");
    context.getBean(Books.class).save(new Book(null, "Emma"));
    check(read(url + "/books").contains("Emma"));`,
    {
      annotations:
        '@org.springframework.data.jdbc.repository.config.EnableJdbcRepositories(considerNestedRepositories = true)',
      members: `public record Book(@org.springframework.data.annotation.Id Long id, String title) {}
        public interface Books extends org.springframework.data.repository.CrudRepository<Book, Long> {}`,
    },
  ),
  'boot-r2dbc': bootApp(
    [...boot('3.5.16', 'data-r2dbc'), 'io.r2dbc:r2dbc-h2'],
    `var client = context.getBean(org.springframework.r2dbc.core.DatabaseClient.class);
    check(client.sql("select 6 * 7").map(row -> row.get(0, Integer.class)).one().block() == 42);`,
  ),
  calcite: app(
    'org.apache.calcite:calcite-core:1.42.0',
    `try (var connection = java.sql.DriverManager.getConnection("jdbc:calcite:")) {
      var rows = connection.createStatement().executeQuery("select sum(a) from (values (1), (2)) as t(a)");
      check(rows.next() && rows.getInt(1) == 3);
    }`,
  ),
  docx4j: app(
    'org.docx4j:docx4j-JAXB-ReferenceImpl:11.4.11',
    `var file = new java.io.File("a.docx");
    var document = org.docx4j.openpackaging.packages.WordprocessingMLPackage.createPackage();
    document.getMainDocumentPart().addParagraphOfText("Emma");
    document.save(file);
    check(org.docx4j.Docx4J.load(file).getMainDocumentPart().getXML().contains("Emma"));`,
  ),
  drools: app(
    ['org.drools:drools-engine:8.44.2.Final', 'org.drools:drools-mvel:8.44.2.Final'],
    `var session = new org.kie.internal.utils.KieHelper()
      .addContent("package app; rule R when Integer(intValue > 1) then end", org.kie.api.io.ResourceType.DRL).build().newKieSession();
    session.insert(2);
    check(session.fireAllRules() == 1);`,
  ),
  eclipselink: app(
    ['org.eclipse.persistence:org.eclipse.persistence.jpa:2.7.15', `${H2}:2.2.224`],
    `var folder = java.nio.file.Files.createDirectories(java.nio.file.Path.of("unit/META-INF"));
    java.nio.file.Files.writeString(folder.resolve("persistence.xml"), "<persistence xmlns='http://xmlns.jcp.org/xml/ns/persistence' version='2.2'><persistence-unit name='a'><class>app.Main$Book</class></persistence-unit></persistence>");
    Thread.currentThread().setContextClassLoader(new java.net.URLClassLoader(new java.net.URL[] {folder.getParent().toUri().toURL()}));
    var manager = javax.persistence.Persistence.createEntityManagerFactory("a", java.util.Map.of("javax.persistence.jdbc.url", "jdbc:h2:mem:a", "eclipselink.ddl-generation", "create-tables")).createEntityManager();
    manager.getTransaction().begin(); manager.persist(new Book()); manager.getTransaction().commit();
    check(manager.createQuery("select b from Book b").getResultList().size() == 1);`,
    {
      members:
        '@javax.persistence.Entity(name = "Book") public static class Book { @javax.persistence.Id int id = 1; }',
    },
  ),
  flowable: app(
    ['org.flowable:flowable-engine:6.8.1', `${H2}:2.1.214`],
    `var engine = org.flowable.engine.ProcessEngineConfiguration.createStandaloneInMemProcessEngineConfiguration().buildProcessEngine();
    engine.getRepositoryService().createDeployment().addString("a.bpmn", "<definitions xmlns='http://www.omg.org/spec/BPMN/20100524/MODEL' targetNamespace='a'><process id='p'><startEvent id='s'/><sequenceFlow id='f' sourceRef='s' targetRef='t'/><userTask id='t'/></process></definitions>").deploy();
    engine.getRuntimeService().startProcessInstanceByKey("p");
    check(engine.getTaskService().createTaskQuery().count() == 1);
    engine.close();`,
  ),
  ftpserver: app(
    'org.apache.ftpserver:ftpserver-core:1.2.0',
    `var listeners = new org.apache.ftpserver.listener.ListenerFactory();
    listeners.setServerAddress("127.0.0.1"); listeners.setPort(0);
    var factory = new org.apache.ftpserver.FtpServerFactory();
    factory.addListener("default", listeners.createListener());
    var user = new org.apache.ftpserver.usermanager.impl.BaseUser();
    user.setName("a"); user.setPassword("b"); user.setHomeDirectory(".");
    user.setAuthorities(java.util.List.of(new org.apache.ftpserver.usermanager.impl.ConcurrentLoginPermission(0, 0)));
    factory.getUserManager().save(user);
    java.nio.file.Files.writeString(java.nio.file.Path.of("c"), "Emma");
    var server = factory.createServer();
    server.start();
    check(read("ftp://a:b@127.0.0.1:" + factory.getListener("default").getPort() + "/c").equals("Emma"));
    server.stop();`,
  ),
  greenmail: app(
    'com.icegreen:greenmail:2.0.1',
    `var server = new com.icegreen.greenmail.util.GreenMail(new com.icegreen.greenmail.util.ServerSetup(0, "127.0.0.1", "smtp"));
    server.start();
    com.icegreen.greenmail.util.GreenMailUtil.sendTextEmail("a@localhost", "b@localhost", "Emma", "c", server.getSmtp().getServerSetup());
    check(server.getReceivedMessages()[0].getSubject().equals("Emma"));
    server.stop();`,
  ),
  ical4j: app(
    'org.mnode.ical4j:ical4j:4.4.0',
    `var text = String.join(System.lineSeparator(), "BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:a", "BEGIN:VEVENT", "UID:b", "DTSTART:20240101T100000Z", "RRULE:FREQ=DAILY;COUNT=3", "END:VEVENT", "END:VCALENDAR");
    check(new net.fortuna.ical4j.data.CalendarBuilder().build(new java.io.StringReader(text)).toString().contains("COUNT=3"));`,
  ),
  jfreechart: app(
    'org.jfree:jfreechart:1.0.19',
    `var data = new org.jfree.data.general.DefaultPieDataset();
    data.setValue("a", 1); data.setValue("b", 2);
    var image = org.jfree.chart.ChartFactory.createPieChart("c", data).createBufferedImage(200, 200);
    check(org.jfree.chart.ChartUtilities.encodeAsPNG(image).length > 500);`,
  ),
  mapdb: app(
    'org.mapdb:mapdb:3.1.0',
    `try (var db = org.mapdb.DBMaker.fileDB("a.db").transactionEnable().make()) {
      var map = db.hashMap("a", org.mapdb.Serializer.STRING, org.mapdb.Serializer.LONG).createOrOpen();
      map.put("b", 1L);
      db.commit();
      check(map.get("b") == 1);
    }`,
  ),
  sparkjava: app(
    'com.sparkjava:spark-core:2.9.4',
    `var server = spark.Service.ignite().ipAddress("127.0.0.1").port(0);
    server.get("/:name", (request, response) -> request.params("name"));
    server.awaitInitialization();
    check(read("http://127.0.0.1:" + server.port() + "/Emma").equals("Emma"));
    server.stop();`,
  ),
  tablesaw: app(
    'tech.tablesaw:tablesaw-core:0.44.4',
    `var table = tech.tablesaw.api.Table.read().csv(String.join(System.lineSeparator(), "a,b", "x,1", "x,2", "z,4"), "t");
    check(table.summarize("b", tech.tablesaw.aggregate.AggregateFunctions.mean).by("a").rowCount() == 2);`,
  ),
  tinkergraph: app(
    'org.apache.tinkerpop:tinkergraph-gremlin:3.7.3',
    `var g = org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory.createModern().traversal();
    check(g.V().has("name", "marko").out("knows").count().next() == 2);
    g.io("a.json").write().iterate();`,
  ),
  velocity: app(
    'org.apache.velocity:velocity:1.7',
    `var context = new org.apache.velocity.VelocityContext();
    context.put("names", java.util.List.of("a", "b"));
    var out = new java.io.StringWriter();
    new org.apache.velocity.app.VelocityEngine().evaluate(context, out, "t", "#foreach($name in $names)$name.toUpperCase()#end");
    check(out.toString().equals("AB"));`,
  ),
  weka: app(
    'nz.ac.waikato.cms.weka:weka-stable:3.8.7',
    `var text = String.join(System.lineSeparator(), "@relation r", "@attribute a numeric", "@attribute b {x,y}", "@data", "1,x", "2,x", "8,y", "9,y");
    var data = new weka.core.Instances(new java.io.StringReader(text));
    data.setClassIndex(1);
    var tree = new weka.classifiers.trees.J48();
    tree.buildClassifier(data);
    check(tree.classifyInstance(data.lastInstance()) == 1);`,
  ),
};

export const formerFirstAudits = { ...APPLICATIONS, ...productSets(PRODUCTS) };
