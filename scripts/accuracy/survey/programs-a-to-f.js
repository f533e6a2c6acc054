// Small programs on real libraries. Each ran to its end on JDK 17.
import { boot } from '../healthy.js';
import { app, FREE_PORT, withServer } from '../small-apps.js';

const H2 = 'com.h2database:h2';
const BEAN = `public static class Book { private String title;
  public String getTitle() { return title; } public void setTitle(String title) { this.title = title; } }`;

export default {
  activiti: app(
    ['org.activiti:activiti-engine:6.0.0', 'com.h2database:h2:1.4.200'],
    `var engine = org.activiti.engine.ProcessEngineConfiguration.createStandaloneInMemProcessEngineConfiguration().buildProcessEngine();
    var model = "<definitions xmlns='http://www.omg.org/spec/BPMN/20100524/MODEL' targetNamespace='app'><process id='p'>"
      + "<startEvent id='a'/><sequenceFlow id='f' sourceRef='a' targetRef='b'/><userTask id='b'/>"
      + "<sequenceFlow id='g' sourceRef='b' targetRef='c'/><endEvent id='c'/></process></definitions>";
    engine.getRepositoryService().createDeployment().addString("p.bpmn", model).deploy();
    engine.getRuntimeService().startProcessInstanceByKey("p");
    engine.getTaskService().complete(engine.getTaskService().createTaskQuery().singleResult().getId());
    check(engine.getHistoryService().createHistoricProcessInstanceQuery().finished().count() == 1);
    engine.close();`,
  ),
  antisamy: app(
    'org.owasp.antisamy:antisamy:1.7.5',
    `var policy = org.owasp.validator.html.Policy.getInstance(Main.class.getResource("/antisamy-slashdot.xml"));
    var clean = new org.owasp.validator.html.AntiSamy().scan("<b>a</b><script>b()</script>", policy).getCleanHTML();
    check(clean.contains("<b>a</b>") && !clean.contains("script"));`,
  ),
  archunit: app(
    'com.tngtech.archunit:archunit:1.5.1',
    `var own = new com.tngtech.archunit.core.importer.ClassFileImporter().importClasses(Main.class, Book.class);
    var rule = com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses().should().dependOnClassesThat().areAssignableTo(java.util.Date.class);
    check(rule.evaluate(own).getFailureReport().getDetails().get(0).contains("published"));`,
    { members: 'public static class Book { java.util.Date published; }' },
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
  atomikos: app(
    ['com.atomikos:transactions-jdbc:4.0.6', 'javax.transaction:jta:1.1', 'com.h2database:h2:2.3.232'],
    `System.setProperty("com.atomikos.icatch.registered", "true");
    System.setProperty("com.atomikos.icatch.tm_unique_name", "app");
    var database = new org.h2.jdbcx.JdbcDataSource();
    database.setURL("jdbc:h2:mem:books;DB_CLOSE_DELAY=-1");
    var plain = database.getConnection().createStatement();
    plain.execute("create table book(title varchar(9))");
    var manager = new com.atomikos.icatch.jta.UserTransactionManager();
    manager.init();
    var pool = new com.atomikos.jdbc.AtomikosDataSourceBean();
    pool.setUniqueResourceName("books"); pool.setXaDataSource(database);
    for (var title : java.util.List.of("Draft", "Emma")) {
      manager.begin();
      try (var connection = pool.getConnection()) { connection.createStatement().execute("insert into book values('" + title + "')"); }
      if (title.equals("Emma")) manager.commit(); else manager.rollback();
    }
    var rows = plain.executeQuery("select title from book");
    check(rows.next() && rows.getString(1).equals("Emma") && !rows.next());
    pool.close(); manager.close();`,
  ),
  aviator: app(
    'com.googlecode.aviator:aviator:5.4.3',
    'check(com.googlecode.aviator.AviatorEvaluator.execute("pages + 74", com.googlecode.aviator.AviatorEvaluator.newEnv("pages", 400)).equals(474L));',
  ),
  'aws-v1-s3': app(
    'com.amazonaws:aws-java-sdk-s3:1.12.797',
    withServer(
      '<ListBucketResult><Name>books</Name><Contents><Key>Emma</Key><Size>1</Size></Contents></ListBucketResult>',
      `var s3 = com.amazonaws.services.s3.AmazonS3ClientBuilder.standard().enablePathStyleAccess()
        .withEndpointConfiguration(new com.amazonaws.client.builder.AwsClientBuilder.EndpointConfiguration(url, "us-east-1"))
        .withCredentials(new com.amazonaws.auth.AWSStaticCredentialsProvider(new com.amazonaws.auth.BasicAWSCredentials("a", "b"))).build();
      check(s3.listObjectsV2("books").getObjectSummaries().get(0).getKey().equals("Emma"));
      s3.shutdown();`,
      '',
    ),
  ),
  axon: app(
    'org.axonframework:axon-configuration:4.9.3',
    `var configuration = org.axonframework.config.DefaultConfigurer.defaultConfiguration()
      .configureEmbeddedEventStore(c -> new org.axonframework.eventsourcing.eventstore.inmemory.InMemoryEventStorageEngine())
      .configureAggregate(Order.class).start();
    configuration.commandGateway().sendAndWait(new Place("a"));
    check(configuration.eventStore().readEvents("a").next().getPayload().equals(new Placed("a")));
    configuration.shutdown();`,
    {
      members: `public record Place(String id) {} public record Placed(String id) {}
        public static class Order {
          @org.axonframework.modelling.command.AggregateIdentifier String id;
          Order() {}
          @org.axonframework.commandhandling.CommandHandler public Order(Place command) { org.axonframework.modelling.command.AggregateLifecycle.apply(new Placed(command.id())); }
          @org.axonframework.eventsourcing.EventSourcingHandler void on(Placed event) { id = event.id(); }
        }`,
    },
  ),
  'boot-mongo': app(
    [...boot('2.7.18', 'data-mongodb validation'), 'de.bwaldvogel:mongo-java-server:1.44.0'],
    `var server = new de.bwaldvogel.mongo.MongoServer(new de.bwaldvogel.mongo.backend.memory.MemoryBackend());
    server.bind("127.0.0.1", 0);
    var uri = "mongodb://127.0.0.1:" + server.getLocalAddress().getPort() + "/library";
    try (var context = org.springframework.boot.SpringApplication.run(Main.class, "--spring.data.mongodb.uri=" + uri)) {
      var mongo = context.getBean(org.springframework.data.mongodb.core.MongoTemplate.class);
      var book = new Book();
      check(context.getBean(javax.validation.Validator.class).validate(book).size() == 1);
      book.title = "Emma";
      check(mongo.findById(mongo.save(book).id, Book.class).title.equals("Emma"));
    }
    server.shutdownNow();`,
    {
      annotations: '@org.springframework.boot.autoconfigure.SpringBootApplication',
      members:
        'public static class Book { public String id; @javax.validation.constraints.NotBlank public String title; }',
    },
  ),
  'boot-shell': app(
    [...boot('2.7.18', 'validation'), 'org.springframework.shell:spring-shell-starter:2.1.15'],
    `org.springframework.boot.SpringApplication.run(Main.class, "order", "--count", "3").close();
    check(ordered == 3);`,
    {
      annotations: '@org.springframework.boot.autoconfigure.SpringBootApplication',
      members: `static int ordered;
        @org.springframework.shell.standard.ShellComponent public static class Commands {
          @org.springframework.shell.standard.ShellMethod("Orders books")
          public String order(@org.springframework.shell.standard.ShellOption("--count") int count) { ordered = count; return "Ordered"; }
        }`,
    },
  ),
  brave: app(
    ['io.zipkin.brave:brave:5.16.0', 'io.zipkin.reporter2:zipkin-sender-okhttp3:2.16.3'],
    withServer(
      '{}',
      `try (var sender = zipkin2.reporter.okhttp3.OkHttpSender.newBuilder().endpoint(url + "/api/v2/spans").compressionEnabled(false).build();
        var handler = zipkin2.reporter.brave.AsyncZipkinSpanHandler.create(sender);
        var tracing = brave.Tracing.newBuilder().localServiceName("books").localIp("127.0.0.1").addSpanHandler(handler).build()) {
        tracing.tracer().nextSpan().name("lend").start().finish();
        check(new String(received.take()).contains("lend"));
      }`,
    ),
  ),
  bucket4j: app(
    'com.bucket4j:bucket4j-core:8.10.1',
    `var bucket = io.github.bucket4j.Bucket.builder().addLimit(limit -> limit.capacity(2).refillGreedy(1, java.time.Duration.ofHours(1))).build();
    check(bucket.tryConsume(2) && !bucket.tryConsume(1));`,
  ),
  calcite: app(
    'org.apache.calcite:calcite-core:1.42.0',
    `try (var connection = java.sql.DriverManager.getConnection("jdbc:calcite:")) {
      var rows = connection.createStatement().executeQuery("select sum(a) from (values (1), (2)) as t(a)");
      check(rows.next() && rows.getInt(1) == 3);
    }`,
  ),
  camunda: app(
    ['org.camunda.bpm:camunda-engine:7.22.0', 'com.h2database:h2:2.3.232'],
    `var engine = org.camunda.bpm.engine.ProcessEngineConfiguration.createStandaloneInMemProcessEngineConfiguration().buildProcessEngine();
    var model = org.camunda.bpm.model.bpmn.Bpmn.createExecutableProcess("p").camundaHistoryTimeToLive(1).startEvent().userTask().endEvent().done();
    engine.getRepositoryService().createDeployment().addModelInstance("p.bpmn", model).deploy();
    engine.getRuntimeService().startProcessInstanceByKey("p");
    engine.getTaskService().complete(engine.getTaskService().createTaskQuery().singleResult().getId());
    check(engine.getHistoryService().createHistoricProcessInstanceQuery().finished().count() == 1);
    engine.close();`,
  ),
  'cel-java': app(
    'dev.cel:cel:0.9.1',
    `var cel = dev.cel.bundle.CelFactory.standardCelBuilder().addVar("pages", dev.cel.common.types.SimpleType.INT).build();
    check(cel.createProgram(cel.compile("pages > 400").getAst()).eval(java.util.Map.of("pages", 474L)).equals(true));`,
  ),
  'choco-solver': app(
    'org.choco-solver:choco-solver:4.10.14',
    `var model = new org.chocosolver.solver.Model(); model.allDifferent(model.intVarArray(3, 1, 3)).post();
    check(model.getSolver().findAllSolutions().size() == 6);`,
  ),
  classgraph: app(
    'io.github.classgraph:classgraph:4.8.179',
    `try (var scan = new io.github.classgraph.ClassGraph().enableAllInfo().acceptPackages("app").scan()) {
      check(scan.getClassesImplementing(Format.class).loadClasses().equals(java.util.List.of(Epub.class)));
    }`,
    { members: 'public interface Format {} public static class Epub implements Format {}' },
  ),
  commonmark: app(
    [
      'org.commonmark:commonmark:0.21.0',
      'org.commonmark:commonmark-ext-gfm-tables:0.21.0',
      'org.commonmark:commonmark-ext-autolink:0.21.0',
    ],
    `var extensions = java.util.List.of(org.commonmark.ext.gfm.tables.TablesExtension.create(), org.commonmark.ext.autolink.AutolinkExtension.create());
    var page = org.commonmark.parser.Parser.builder().extensions(extensions).build().parse("|Title|Link|\\n|-|-|\\n|*Emma*|http://localhost/emma|");
    var html = org.commonmark.renderer.html.HtmlRenderer.builder().extensions(extensions).build().render(page);
    check(html.contains("<td><em>Emma</em></td>") && html.contains("<a href="));`,
  ),
  'commons-dbutils': app(
    ['commons-dbutils:commons-dbutils:1.5', 'com.mchange:c3p0:0.9.2.1', 'com.h2database:h2:1.3.176'],
    `var pool = new com.mchange.v2.c3p0.ComboPooledDataSource();
    pool.setDriverClass("org.h2.Driver"); pool.setJdbcUrl("jdbc:h2:mem:books");
    var runner = new org.apache.commons.dbutils.QueryRunner(pool);
    runner.update("create table book(title varchar(9))");
    runner.update("insert into book values(?)", "Emma");
    check(runner.query("select * from book", new org.apache.commons.dbutils.handlers.MapListHandler()).get(0).get("title").equals("Emma"));
    pool.close();`,
  ),
  'commons-digester': app(
    'org.apache.commons:commons-digester3:3.2',
    `var digester = new org.apache.commons.digester3.Digester();
    digester.addObjectCreate("book", Book.class); digester.addSetProperties("book");
    Book book = digester.parse(new java.io.StringReader("<book title='Emma'/>"));
    check(book.getTitle().equals("Emma"));`,
    { members: BEAN },
  ),
  'commons-email': app(
    'org.apache.commons:commons-email:1.5',
    `var mail = new org.apache.commons.mail.HtmlEmail();
    mail.setHostName("127.0.0.1"); mail.setFrom("jane@example.org"); mail.addTo("emma@example.org"); mail.setSubject("Books"); mail.setHtmlMsg("<b>Emma</b>");
    mail.buildMimeMessage(); mail.getMimeMessage().saveChanges();
    check(new org.apache.commons.mail.util.MimeMessageParser(mail.getMimeMessage()).parse().getHtmlContent().equals("<b>Emma</b>"));`,
  ),
  'commons-jexl': app(
    'org.apache.commons:commons-jexl:2.1.1',
    `var context = new org.apache.commons.jexl2.MapContext();
    context.set("titles", new java.util.ArrayList<>(java.util.List.of("Emma", "Persuasion")));
    check(new org.apache.commons.jexl2.JexlEngine().createScript("n = 0; for (title : titles) { n = n + title.length(); } n").execute(context).equals(14));`,
  ),
  'commons-net': app(
    ['commons-net:commons-net:3.3', 'org.mockftpserver:MockFtpServer:2.4'],
    `var files = new org.mockftpserver.fake.filesystem.UnixFakeFileSystem();
    files.add(new org.mockftpserver.fake.filesystem.FileEntry("/books/a.txt", "Emma"));
    var server = new org.mockftpserver.fake.FakeFtpServer() {{
      serverSocketFactory = port -> new java.net.ServerSocket(port, 1, java.net.InetAddress.getByName("127.0.0.1"));
    }};
    server.setServerControlPort(0); server.setFileSystem(files);
    server.addUserAccount(new org.mockftpserver.fake.UserAccount("jane", "a", "/books"));
    server.start();
    var client = new org.apache.commons.net.ftp.FTPClient();
    client.connect("127.0.0.1", server.getServerControlPort()); client.login("jane", "a");
    var out = new java.io.ByteArrayOutputStream();
    check(client.retrieveFile("a.txt", out) && out.toString().equals("Emma"));
    client.logout(); client.disconnect(); server.stop();`,
  ),
  'commons-vfs': app(
    ['org.apache.commons:commons-vfs2:2.9.0', 'org.apache.commons:commons-compress:1.21'],
    `var archive = new java.io.File("books.zip").getAbsoluteFile();
    try (var zip = new java.util.zip.ZipOutputStream(new java.io.FileOutputStream(archive))) {
      zip.putNextEntry(new java.util.zip.ZipEntry("novels/a.txt")); zip.write("Emma".getBytes());
    }
    var files = org.apache.commons.vfs2.VFS.getManager();
    files.resolveFile("ram:/copy").copyFrom(files.resolveFile("zip:" + archive.toURI() + "!/novels"), org.apache.commons.vfs2.Selectors.SELECT_ALL);
    check(files.resolveFile("ram:/copy/a.txt").getContent().getString("UTF-8").equals("Emma"));`,
  ),
  corenlp: app(
    'edu.stanford.nlp:stanford-corenlp:4.5.10',
    `var settings = new java.util.Properties();
    settings.setProperty("annotators", "tokenize,ssplit");
    var document = new edu.stanford.nlp.pipeline.StanfordCoreNLP(settings).processToCoreDocument("Mr. Knightley came. Emma didn't.");
    check(document.sentences().size() == 2 && document.sentences().get(1).tokens().size() == 4);`,
  ),
  'cron-utils': app(
    'com.cronutils:cron-utils:9.2.1',
    `var cron = new com.cronutils.parser.CronParser(com.cronutils.model.definition.CronDefinitionBuilder.instanceDefinitionFor(com.cronutils.model.CronType.UNIX)).parse("30 9 * * 1");
    check(com.cronutils.model.time.ExecutionTime.forCron(cron).nextExecution(java.time.ZonedDateTime.parse("2024-01-02T00:00Z")).get().getDayOfMonth() == 8);
    check(com.cronutils.descriptor.CronDescriptor.instance(java.util.Locale.UK).describe(cron).contains("Monday"));`,
  ),
  curator: app(
    ['org.apache.curator:curator-recipes:5.9.0', 'org.apache.curator:curator-test:5.9.0'],
    `System.setProperty("zookeeper.admin.enableServer", "false");
    ${FREE_PORT}
    var instance = new org.apache.curator.test.InstanceSpec(null, port, port, port, true, -1, -1, -1, java.util.Map.<String, Object>of("clientPortAddress", "127.0.0.1"), "127.0.0.1");
    try (var server = new org.apache.curator.test.TestingServer(instance, true);
      var client = org.apache.curator.framework.CuratorFrameworkFactory.newClient("127.0.0.1:" + port, new org.apache.curator.retry.RetryOneTime(100))) {
      client.start();
      var lock = new org.apache.curator.framework.recipes.locks.InterProcessMutex(client, "/lock");
      lock.acquire();
      client.create().forPath("/book", "Emma".getBytes());
      lock.release();
      check(new String(client.getData().forPath("/book")).equals("Emma"));
    }`,
  ),
  datafaker: app(
    'net.datafaker:datafaker:2.4.2',
    `var faker = new net.datafaker.Faker(java.util.Locale.US, new java.util.Random(1));
    check(faker.name().fullName().contains(" ") && faker.internet().emailAddress().contains("@"));
    check(faker.regexify("[a-c]{4}").matches("[a-c]{4}") && !faker.phoneNumber().phoneNumber().isEmpty());`,
  ),
  dbunit: app(
    ['org.dbunit:dbunit:2.7.3', 'com.h2database:h2:1.4.200'],
    `try (var jdbc = java.sql.DriverManager.getConnection("jdbc:h2:mem:")) {
      jdbc.createStatement().execute("create table book(title varchar(20))");
      var connection = new org.dbunit.database.DatabaseConnection(jdbc);
      org.dbunit.operation.DatabaseOperation.CLEAN_INSERT.execute(connection, new org.dbunit.dataset.xml.FlatXmlDataSetBuilder().build(new java.io.StringReader("<dataset><book title='Emma'/></dataset>")));
      check(connection.createTable("book").getValue(0, "title").equals("Emma")); }`,
  ),
  'docker-java': app(
    ['com.github.docker-java:docker-java-core:3.4.0', 'com.github.docker-java:docker-java-transport-httpclient5:3.4.0'],
    withServer(
      '{"Version":"27.0.1"}',
      `var config = com.github.dockerjava.core.DefaultDockerClientConfig.createDefaultConfigBuilder().withDockerHost(url.replace("http", "tcp")).build();
      var http = new com.github.dockerjava.httpclient5.ApacheDockerHttpClient.Builder().dockerHost(config.getDockerHost()).build();
      try (var docker = com.github.dockerjava.core.DockerClientImpl.getInstance(config, http)) { check(docker.versionCmd().exec().getVersion().equals("27.0.1")); }`,
    ),
  ),
  docx4j: app(
    'org.docx4j:docx4j-JAXB-ReferenceImpl:11.4.11',
    `var file = new java.io.File("a.docx");
    var document = org.docx4j.openpackaging.packages.WordprocessingMLPackage.createPackage();
    document.getMainDocumentPart().addParagraphOfText("Emma");
    document.save(file);
    check(org.docx4j.Docx4J.load(file).getMainDocumentPart().getXML().contains("Emma"));`,
  ),
  dozer: app(
    'net.sf.dozer:dozer:5.4.0',
    `var form = new Form();
    form.setYear("1815");
    check(new org.dozer.DozerBeanMapper().map(form, Book.class).getYear() == 1815);`,
    {
      members: `public static class Form { String year; public String getYear() { return year; } public void setYear(String to) { year = to; } }
        public static class Book { int year; public int getYear() { return year; } public void setYear(int to) { year = to; } }`,
    },
  ),
  drools: app(
    ['org.drools:drools-engine:8.44.2.Final', 'org.drools:drools-mvel:8.44.2.Final'],
    `var session = new org.kie.internal.utils.KieHelper()
      .addContent("package app; rule R when Integer(intValue > 1) then end", org.kie.api.io.ResourceType.DRL).build().newKieSession();
    session.insert(2);
    check(session.fireAllRules() == 1);`,
  ),
  'easy-rules': app(
    'org.jeasy:easy-rules-mvel:4.1.0',
    `var rule = new org.jeasy.rules.mvel.MVELRuleFactory(new org.jeasy.rules.support.reader.YamlRuleDefinitionReader())
      .createRule(new java.io.StringReader("name: bulk\\ncondition: count > 9\\nactions:\\n  - offers.add('discount')"));
    var offers = new java.util.ArrayList<String>();
    var facts = new org.jeasy.rules.api.Facts();
    facts.put("count", 12); facts.put("offers", offers);
    new org.jeasy.rules.core.DefaultRulesEngine().fire(new org.jeasy.rules.api.Rules(rule), facts);
    check(offers.equals(java.util.List.of("discount")));`,
  ),
  easyexcel: app(
    'com.alibaba:easyexcel:3.3.4',
    `com.alibaba.excel.EasyExcel.write("books.csv", Book.class).sheet().doWrite(java.util.List.of(new Book()));
    com.alibaba.excel.EasyExcel.write("books.xlsx", Book.class).inMemory(true).sheet().doWrite(java.util.List.of(new Book()));
    for (var file : java.util.List.of("books.csv", "books.xlsx")) {
      java.util.List<java.util.Map<Integer, String>> rows = com.alibaba.excel.EasyExcel.read(file).sheet().doReadSync();
      check(rows.get(0).get(0).equals("Emma"));
    }`,
    {
      members: 'public static class Book { private String title = "Emma"; public String getTitle() { return title; } }',
    },
  ),
  'eclipse-collections': app(
    'org.eclipse.collections:eclipse-collections:11.1.0',
    'check(org.eclipse.collections.api.factory.Lists.mutable.of("Emma", "Kim", "Emma").toBag().occurrencesOf("Emma") == 2);',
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
  ejml: app(
    'org.ejml:ejml-simple:0.43.1',
    `var orders = new org.ejml.simple.SimpleMatrix(new double[][] { { 2, 1 }, { 1, 3 } });
    var prices = orders.solve(new org.ejml.simple.SimpleMatrix(new double[][] { { 5 }, { 10 } }));
    check(Math.abs(prices.get(0) - 1) < 1e-9 && Math.abs(prices.get(1) - 3) < 1e-9);`,
  ),
  'elasticsearch-client': app(
    'org.elasticsearch.client:elasticsearch-rest-high-level-client:7.10.2',
    withServer(
      JSON.stringify({ _index: 'books', _type: '_doc', _id: '1', found: true, _source: { title: 'Emma' } }),
      `try (var client = new org.elasticsearch.client.RestHighLevelClient(org.elasticsearch.client.RestClient.builder(org.apache.http.HttpHost.create(url)))) {
        var book = client.get(new org.elasticsearch.action.get.GetRequest("books", "1"), org.elasticsearch.client.RequestOptions.DEFAULT);
        check(book.getSourceAsMap().get("title").equals("Emma"));
      }`,
    ),
  ),
  esper: app(
    'com.espertech:esper:5.5.0',
    `var engine = com.espertech.esper.client.EPServiceProviderManager.getDefaultProvider();
    engine.getEPAdministrator().createEPL("create schema Loan(copies int)");
    var total = engine.getEPAdministrator().createEPL("select sum(copies) as total from Loan.win:length(2)");
    for (int copies : new int[] { 1, 2, 4 }) engine.getEPRuntime().sendEvent(java.util.Map.of("copies", copies), "Loan");
    check(total.iterator().next().get("total").equals(6));
    engine.destroy();`,
  ),
  'ez-vcard': app(
    'com.googlecode.ez-vcard:ez-vcard:0.11.3',
    `var card = new ezvcard.VCard(); card.setFormattedName("Jane Austen");
    check(ezvcard.Ezvcard.parse(ezvcard.Ezvcard.write(card).go()).first().getFormattedName().getValue().equals("Jane Austen"));`,
  ),
  failsafe: app(
    'dev.failsafe:failsafe:3.3.2',
    `var tries = new java.util.concurrent.atomic.AtomicInteger();
    dev.failsafe.Failsafe.with(dev.failsafe.RetryPolicy.ofDefaults()).run(() -> check(tries.incrementAndGet() == 3));
    check(tries.get() == 3);`,
  ),
  fastjson2: app(
    'com.alibaba.fastjson2:fastjson2:2.0.53',
    `var book = new Book("Emma", java.time.LocalDate.of(1815, 12, 23));
    var json = com.alibaba.fastjson2.JSON.toJSONString(book);
    check(com.alibaba.fastjson2.JSON.parseObject(json, Book.class).equals(book));
    check(com.alibaba.fastjson2.JSONPath.extract(json, "$.title").equals("Emma"));`,
    { members: 'public record Book(String title, java.time.LocalDate published) {}' },
  ),
  flowable: app(
    ['org.flowable:flowable-engine:6.8.1', `${H2}:2.1.214`],
    `var engine = org.flowable.engine.ProcessEngineConfiguration.createStandaloneInMemProcessEngineConfiguration().buildProcessEngine();
    engine.getRepositoryService().createDeployment().addString("a.bpmn", "<definitions xmlns='http://www.omg.org/spec/BPMN/20100524/MODEL' targetNamespace='a'><process id='p'><startEvent id='s'/><sequenceFlow id='f' sourceRef='s' targetRef='t'/><userTask id='t'/></process></definitions>").deploy();
    engine.getRuntimeService().startProcessInstanceByKey("p");
    check(engine.getTaskService().createTaskQuery().count() == 1);
    engine.close();`,
  ),
  'flying-saucer': app(
    'org.xhtmlrenderer:flying-saucer-pdf:9.1.22',
    `var renderer = new org.xhtmlrenderer.pdf.ITextRenderer();
    renderer.setDocumentFromString("<html><body><h1>Invoice</h1><p style='page-break-before: always'>Emma</p></body></html>");
    renderer.layout();
    var pdf = new java.io.ByteArrayOutputStream();
    renderer.createPDF(pdf);
    check(new com.lowagie.text.pdf.PdfReader(pdf.toByteArray()).getNumberOfPages() == 2);`,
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
};
