// More of the survey: working software whose audits have been read.
import { boot } from './healthy.js';
import { app, bootApp, FREE_PORT, productSets, withServer } from './small-apps.js';

/** That these are healthy is model-labelled, from how they are published. They were not run. */
const PRODUCTS = {
  aeron: 'io.aeron:aeron-all:1.47.4:jar',
  allure: 'io.qameta.allure:allure-commandline:2.29.0:zip',
  aspectj: 'org.aspectj:aspectjtools:1.9.27:jar',
  basex: 'org.basex:basex:11.8:jar',
  beanshell: 'org.apache-extras.beanshell:bsh:2.0b6:jar',
  bnd: 'biz.aQute.bnd:biz.aQute.bnd:7.1.0:jar',
  'cas-war': 'org.jasig.cas:cas-server-webapp:4.0.0:war',
  'datadog-agent': 'com.datadoghq:dd-java-agent:1.68.1:jar',
  felix: 'org.apache.felix:org.apache.felix.main:7.0.5:jar',
  fitnesse: 'org.fitnesse:fitnesse:20240707:jar:standalone',
  ivy: 'org.apache.ivy:ivy:2.5.2:jar',
  javacc: 'net.java.dev.javacc:javacc:7.0.13:jar',
  robotframework: 'org.robotframework:robotframework:4.1.2:jar',
  s3proxy: 'org.gaul:s3proxy:2.2.0:jar:jar-with-dependencies',
};

const BOOK_CONTROLLER = {
  annotations: '@org.springframework.web.bind.annotation.RestController',
  members: `public static class Book { public String title = "Emma"; }
    @org.springframework.web.bind.annotation.GetMapping("/book") public Book book() { return new Book(); }`,
};

/** Each ran to its end on JDK 17. */
const APPLICATIONS = {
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
  'boot-springdoc': bootApp(
    [...boot('4.2.0', 'webmvc'), 'org.springdoc:springdoc-openapi-starter-webmvc-ui:3.2.0'],
    'check(read(url + "/book").contains("Emma")); check(read(url + "/v3/api-docs").contains("schemas/Book"));',
    BOOK_CONTROLLER,
  ),
  'boot-springfox': bootApp(
    [...boot('2.5.15', 'web'), 'io.springfox:springfox-boot-starter:3.0.0'],
    'check(read(url + "/book").contains("Emma")); check(read(url + "/v2/api-docs").contains("definitions/Book"));',
    BOOK_CONTROLLER,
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
  graaljs: app(
    ['org.graalvm.js:js:22.3.3', 'org.graalvm.js:js-scriptengine:22.3.3'],
    `var engine = new javax.script.ScriptEngineManager().getEngineByName("graal.js");
    engine.put("text", "a1 b22");
    check(engine.eval("JSON.stringify(text.match(/[0-9]+/g).map(Number))").equals("[1,22]"));`,
  ),
  handlebars: app(
    'com.github.jknack:handlebars:4.3.1',
    `var template = new com.github.jknack.handlebars.Handlebars().compileInline("{{#each names}}<{{this}}>{{/each}}");
    check(template.apply(java.util.Map.of("names", java.util.List.of("a", "b&c"))).equals("<a><b&amp;c>"));`,
  ),
  hl7v2: app(
    ['ca.uhn.hapi:hapi-base:2.3', 'ca.uhn.hapi:hapi-structures-v25:2.3'],
    `var context = new ca.uhn.hl7v2.DefaultHapiContext();
    var admission = new ca.uhn.hl7v2.model.v25.message.ADT_A01();
    admission.initQuickstart("ADT", "A01", "P");
    admission.getPID().getPatientName(0).getGivenName().setValue("Emma");
    var received = context.getPipeParser().parse(admission.encode());
    check(new ca.uhn.hl7v2.util.Terser(received).get("/PID-5-2").equals("Emma"));
    check(context.getXMLParser().encode(received.generateACK()).contains("AA"));`,
  ),
  jobrunr: app(
    ['org.jobrunr:jobrunr:7.3.1', 'com.fasterxml.jackson.core:jackson-databind:2.18.0'],
    `var scheduler = org.jobrunr.configuration.JobRunr.configure().useStorageProvider(new org.jobrunr.storage.InMemoryStorageProvider())
      .useBackgroundJobServer().initialize().getJobScheduler();
    scheduler.enqueue(() -> Main.greet("Emma"));
    check(GREETED.get(60, java.util.concurrent.TimeUnit.SECONDS).equals("Emma"));
    org.jobrunr.configuration.JobRunr.destroy();`,
    {
      members: `static final java.util.concurrent.CompletableFuture<String> GREETED = new java.util.concurrent.CompletableFuture<>();
        public static void greet(String name) { GREETED.complete(name); }`,
    },
  ),
  jooby: app(
    'io.jooby:jooby-jetty:3.0.9',
    `${FREE_PORT}
    var routes = new io.jooby.Jooby();
    routes.get("/{name}", context -> context.path("name").value());
    var server = new io.jooby.jetty.JettyServer().setOptions(new io.jooby.ServerOptions().setPort(port));
    server.getOptions().setHost("127.0.0.1");
    server.start(routes);
    check(read("http://127.0.0.1:" + port + "/Emma").equals("Emma"));
    server.stop();`,
  ),
  langchain4j: app(
    ['dev.langchain4j:langchain4j:1.24.0', 'dev.langchain4j:langchain4j-open-ai:1.24.0'],
    withServer(
      JSON.stringify({ choices: [{ message: { role: 'assistant', content: 'Emma' }, finish_reason: 'stop' }] }),
      `var model = dev.langchain4j.model.openai.OpenAiChatModel.builder().baseUrl(url).apiKey("a").modelName("b").build();
      check(dev.langchain4j.service.AiServices.create(Librarian.class, model).ask("Name a novel").equals("Emma"));`,
    ),
    { members: 'public interface Librarian { String ask(String question); }' },
  ),
  metro: app(
    'com.sun.xml.ws:jaxws-rt:2.3.7',
    `${FREE_PORT}
    var url = "http://127.0.0.1:" + port + "/sums";
    var endpoint = javax.xml.ws.Endpoint.publish(url, new Adder());
    var service = javax.xml.ws.Service.create(new java.net.URL(url + "?wsdl"), new javax.xml.namespace.QName("http://app/", "AdderService"));
    check(service.getPort(Sums.class).add(1, 2) == 3);
    endpoint.stop();`,
    {
      members: `@javax.jws.WebService public interface Sums { int add(int a, int b); }
        @javax.jws.WebService(endpointInterface = "app.Main$Sums")
        public static class Adder implements Sums { public int add(int a, int b) { return a + b; } }`,
    },
  ),
  mqtt: app(
    ['io.moquette:moquette-broker:0.17', 'org.eclipse.paho:org.eclipse.paho.client.mqttv3:1.2.5'],
    `${FREE_PORT}
    var settings = new java.util.Properties();
    settings.putAll(java.util.Map.of("host", "127.0.0.1", "port", "" + port, "websocket_port", "disabled", "telemetry_enabled", "false", "persistence_enabled", "false"));
    var broker = new io.moquette.broker.Server();
    broker.startServer(settings);
    var client = new org.eclipse.paho.client.mqttv3.MqttClient("tcp://127.0.0.1:" + port, "a");
    client.connect();
    var received = new java.util.concurrent.CompletableFuture<String>();
    client.subscribe("books", (topic, message) -> received.complete(message.toString()));
    client.publish("books", "Emma".getBytes(), 1, false);
    check(received.get().equals("Emma"));
    client.disconnect();
    broker.stopServer();`,
  ),
  openjpa: app(
    ['org.apache.openjpa:openjpa:3.2.2', 'org.apache.derby:derby:10.14.2.0'],
    `var settings = new java.util.HashMap<>(java.util.Map.of("openjpa.ConnectionURL", "jdbc:derby:memory:a;create=true",
      "openjpa.ConnectionDriverName", "org.apache.derby.jdbc.EmbeddedDriver", "openjpa.MetaDataFactory", "jpa(Types=app.Main$Book)",
      "openjpa.jdbc.SynchronizeMappings", "buildSchema", "openjpa.RuntimeUnenhancedClasses", "supported", "openjpa.DynamicEnhancementAgent", "false"));
    var manager = org.apache.openjpa.persistence.OpenJPAPersistence.getEntityManagerFactory(settings).createEntityManager();
    manager.getTransaction().begin(); manager.persist(new Book()); manager.getTransaction().commit();
    check(manager.createQuery("select b.title from Book b").getSingleResult().equals("Emma"));`,
    {
      members: `@javax.persistence.Entity(name = "Book") @javax.persistence.Table(name = "book")
        public static class Book { @javax.persistence.Id int id = 1; String title = "Emma"; }`,
    },
  ),
  opennlp: app(
    'org.apache.opennlp:opennlp-tools:2.5.12',
    `var samples = opennlp.tools.util.ObjectStreamUtils.createObjectStream(
      new opennlp.tools.doccat.DocumentSample("praise", "a fine book".split(" ")), new opennlp.tools.doccat.DocumentSample("blame", "a dull book".split(" ")));
    var settings = opennlp.tools.util.TrainingParameters.defaultParams();
    settings.put("Cutoff", 0);
    var file = new java.io.File("a.bin");
    opennlp.tools.doccat.DocumentCategorizerME.train("eng", samples, settings, new opennlp.tools.doccat.DoccatFactory()).serialize(file);
    var categorizer = new opennlp.tools.doccat.DocumentCategorizerME(new opennlp.tools.doccat.DoccatModel(file));
    check(categorizer.getBestCategory(categorizer.categorize(new String[] {"fine"})).equals("praise"));`,
  ),
  openpdf: app(
    'com.github.librepdf:openpdf:1.3.30',
    `var bytes = new java.io.ByteArrayOutputStream();
    var document = new com.lowagie.text.Document();
    com.lowagie.text.pdf.PdfWriter.getInstance(document, bytes);
    document.open();
    var table = new com.lowagie.text.pdf.PdfPTable(2);
    table.addCell("Emma"); table.addCell("1815");
    document.add(table);
    document.close();
    var reader = new com.lowagie.text.pdf.PdfReader(bytes.toByteArray());
    check(new com.lowagie.text.pdf.parser.PdfTextExtractor(reader).getTextFromPage(1).contains("Emma"));`,
  ),
  optaplanner: app(
    'org.optaplanner:optaplanner-core:9.44.0.Final',
    `var config = new org.optaplanner.core.config.solver.SolverConfig().withSolutionClass(Plan.class).withEntityClasses(Talk.class).withConstraintProviderClass(Rules.class)
      .withTerminationConfig(new org.optaplanner.core.config.solver.termination.TerminationConfig().withBestScoreLimit("0"));
    var plan = org.optaplanner.core.api.solver.SolverFactory.<Plan>create(config).buildSolver().solve(new Plan());
    check(plan.talks.stream().map(talk -> talk.room).distinct().count() == 2);`,
    {
      members: `@org.optaplanner.core.api.domain.entity.PlanningEntity public static class Talk {
          @org.optaplanner.core.api.domain.variable.PlanningVariable public Integer room;
        }
        @org.optaplanner.core.api.domain.solution.PlanningSolution public static class Plan {
          @org.optaplanner.core.api.domain.valuerange.ValueRangeProvider public java.util.List<Integer> rooms = java.util.List.of(1, 2);
          @org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty public java.util.List<Talk> talks = java.util.List.of(new Talk(), new Talk());
          @org.optaplanner.core.api.domain.solution.PlanningScore public org.optaplanner.core.api.score.buildin.simple.SimpleScore score;
        }
        public static class Rules implements org.optaplanner.core.api.score.stream.ConstraintProvider {
          public org.optaplanner.core.api.score.stream.Constraint[] defineConstraints(org.optaplanner.core.api.score.stream.ConstraintFactory factory) {
            return new org.optaplanner.core.api.score.stream.Constraint[] {factory.forEach(Talk.class).join(Talk.class)
              .filter((a, b) -> a != b && a.room.equals(b.room)).penalize(org.optaplanner.core.api.score.buildin.simple.SimpleScore.ONE).asConstraint("shared room")};
          }
        }`,
    },
  ),
  pac4j: app(
    'org.pac4j:pac4j-jwt:5.7.7',
    `var secret = "a".repeat(32);
    var signature = new org.pac4j.jwt.config.signature.SecretSignatureConfiguration(secret);
    var encryption = new org.pac4j.jwt.config.encryption.SecretEncryptionConfiguration(secret);
    var profile = new org.pac4j.core.profile.CommonProfile();
    profile.setId("Emma");
    var token = new org.pac4j.jwt.profile.JwtGenerator(signature, encryption).generate(profile);
    check(new org.pac4j.jwt.credentials.authenticator.JwtAuthenticator(signature, encryption).validateToken(token).getId().equals("Emma"));`,
  ),
  parquet: app(
    ['org.apache.parquet:parquet-avro:1.13.1', 'org.apache.hadoop:hadoop-client:3.3.6'],
    `var schema = org.apache.avro.SchemaBuilder.record("Book").fields().requiredString("title").endRecord();
    var path = new org.apache.hadoop.fs.Path("books.parquet");
    try (var writer = org.apache.parquet.avro.AvroParquetWriter.builder(path).withSchema(schema)
        .withCompressionCodec(org.apache.parquet.hadoop.metadata.CompressionCodecName.SNAPPY).build()) {
      writer.write(new org.apache.avro.generic.GenericRecordBuilder(schema).set("title", "Emma").build());
    }
    try (var reader = org.apache.parquet.avro.AvroParquetReader.builder(path).build()) { check(reader.read().toString().contains("Emma")); }`,
  ),
  'pekko-http': app(
    ['org.apache.pekko:pekko-http_2.13:1.1.0', 'org.apache.pekko:pekko-stream_2.13:1.1.2'],
    `var system = org.apache.pekko.actor.ActorSystem.create();
    var route = org.apache.pekko.http.javadsl.server.Directives.parameter("name", name -> org.apache.pekko.http.javadsl.server.Directives.complete(name));
    var binding = org.apache.pekko.http.javadsl.Http.get(system).newServerAt("127.0.0.1", 0).bind(route).toCompletableFuture().get();
    check(read("http://127.0.0.1:" + binding.localAddress().getPort() + "/?name=Emma").equals("Emma"));
    system.terminate();`,
  ),
  querydsl: app(
    ['com.querydsl:querydsl-sql:5.1.0', 'org.xerial:sqlite-jdbc:3.46.1.3'],
    `try (var connection = java.sql.DriverManager.getConnection("jdbc:sqlite::memory:")) {
      connection.createStatement().executeUpdate("create table book(title text); insert into book values ('Emma'), ('Ulysses')");
      var book = com.querydsl.core.types.dsl.Expressions.path(Object.class, "book");
      var title = com.querydsl.core.types.dsl.Expressions.stringPath(book, "title");
      var query = new com.querydsl.sql.SQLQuery<Void>(connection, com.querydsl.sql.SQLiteTemplates.DEFAULT);
      check(query.select(title).from(book).where(title.startsWith("E")).fetchOne().equals("Emma"));
    }`,
  ),
  ratpack: app(
    'io.ratpack:ratpack-core:1.9.0',
    `var server = ratpack.server.RatpackServer.start(spec -> spec
      .serverConfig(config -> config.address(java.net.InetAddress.getByName("127.0.0.1")).port(0))
      .handlers(chain -> chain.get(":id", context -> context.render(ratpack.jackson.Jackson.json(java.util.List.of(context.getPathTokens().asInt("id")))))));
    check(read("http://127.0.0.1:" + server.getBindPort() + "/7").equals("[7]"));
    server.stop();`,
  ),
  unboundid: app(
    'com.unboundid:unboundid-ldapsdk:7.0.6',
    `var config = new com.unboundid.ldap.listener.InMemoryDirectoryServerConfig("dc=a");
    config.setListenerConfigs(com.unboundid.ldap.listener.InMemoryListenerConfig.createLDAPConfig("a", java.net.InetAddress.getByName("127.0.0.1"), 0, null));
    var server = new com.unboundid.ldap.listener.InMemoryDirectoryServer(config);
    server.startListening();
    try (var connection = new com.unboundid.ldap.sdk.LDAPConnection("127.0.0.1", server.getListenPort())) {
      connection.add("dn: dc=a", "objectClass: domain", "dc: a");
      connection.add("dn: cn=Emma,dc=a", "objectClass: person", "cn: Emma", "sn: Woodhouse");
      check(connection.search("dc=a", com.unboundid.ldap.sdk.SearchScope.SUB, "(sn=Wood*)").getEntryCount() == 1);
    }
    server.shutDown(true);`,
  ),
  wicket: app(
    ['org.apache.wicket:wicket-core:9.18.0', 'javax.servlet:javax.servlet-api:3.1.0'],
    `var renderer = new org.apache.wicket.core.util.string.ComponentRenderer();
    check(renderer.renderPage(Home::new).toString().contains("<b>Emma</b>"));
    renderer.destroy();`,
    {
      members: `public static class Home extends org.apache.wicket.markup.html.WebPage implements org.apache.wicket.markup.IMarkupResourceStreamProvider {
          public Home() { add(new org.apache.wicket.markup.html.basic.Label("title", "Emma")); }
          public org.apache.wicket.util.resource.IResourceStream getMarkupResourceStream(org.apache.wicket.MarkupContainer container, Class<?> type) {
            return new org.apache.wicket.util.resource.StringResourceStream("<html><body><b wicket:id='title'></b></body></html>");
          }
        }`,
    },
  ),
  xstream: app(
    'com.thoughtworks.xstream:xstream:1.4.21',
    `var xstream = new com.thoughtworks.xstream.XStream();
    xstream.alias("book", Book.class);
    xstream.allowTypes(new Class<?>[] {Book.class});
    var xml = xstream.toXML(new Book());
    check(xml.contains("<title>Emma</title>") && ((Book) xstream.fromXML(xml)).year.getValue() == 1815);`,
    { members: 'public static class Book { String title = "Emma"; java.time.Year year = java.time.Year.of(1815); }' },
  ),
  zxing: app(
    'com.google.zxing:javase:3.5.4',
    `var file = java.nio.file.Path.of("a.png");
    var matrix = new com.google.zxing.MultiFormatWriter().encode("Emma", com.google.zxing.BarcodeFormat.QR_CODE, 200, 200);
    com.google.zxing.client.j2se.MatrixToImageWriter.writeToPath(matrix, "png", file);
    var source = new com.google.zxing.client.j2se.BufferedImageLuminanceSource(javax.imageio.ImageIO.read(file.toFile()));
    var bitmap = new com.google.zxing.BinaryBitmap(new com.google.zxing.common.HybridBinarizer(source));
    check(new com.google.zxing.MultiFormatReader().decode(bitmap).getText().equals("Emma"));`,
  ),
};

export const moreSets = { ...APPLICATIONS, ...productSets(PRODUCTS) };
