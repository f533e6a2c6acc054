// Small programs on real libraries. Each ran to its end on JDK 17.
import { app, FREE_PORT, withServer } from '../small-apps.js';

export default {
  langchain4j: app(
    ['dev.langchain4j:langchain4j:1.24.0', 'dev.langchain4j:langchain4j-open-ai:1.24.0'],
    withServer(
      JSON.stringify({ choices: [{ message: { role: 'assistant', content: 'Emma' }, finish_reason: 'stop' }] }),
      `var model = dev.langchain4j.model.openai.OpenAiChatModel.builder().baseUrl(url).apiKey("a").modelName("b").build();
      check(dev.langchain4j.service.AiServices.create(Librarian.class, model).ask("Name a novel").equals("Emma"));`,
    ),
    { members: 'public interface Librarian { String ask(String question); }' },
  ),
  languagetool: app(
    'org.languagetool:language-en:6.8',
    `var checker = new org.languagetool.JLanguageTool(org.languagetool.Languages.getLanguageForShortCode("en-US"));
    check(checker.check("Emma is an novel.").stream().anyMatch(match -> match.getSuggestedReplacements().contains("a")));`,
  ),
  libphonenumber: app(
    'com.googlecode.libphonenumber:libphonenumber:8.12.57',
    `var phones = com.google.i18n.phonenumbers.PhoneNumberUtil.getInstance();
    var number = phones.parse("020 7946 0123", "GB");
    check(phones.format(number, com.google.i18n.phonenumbers.PhoneNumberUtil.PhoneNumberFormat.E164).equals("+442079460123"));
    check(phones.isValidNumberForRegion(number, "GB"));`,
  ),
  luaj: app(
    'org.luaj:luaj-jse:3.0.1',
    'check(org.luaj.vm2.lib.jse.JsePlatform.standardGlobals().load("return 400 + 74").call().toint() == 474);',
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
  'mina-core': app(
    'org.apache.mina:mina-core:2.0.7',
    `${FREE_PORT}
    var acceptor = new org.apache.mina.transport.socket.nio.NioSocketAcceptor();
    acceptor.getFilterChain().addLast("lines", new org.apache.mina.filter.codec.ProtocolCodecFilter(new org.apache.mina.filter.codec.textline.TextLineCodecFactory()));
    acceptor.setHandler(new org.apache.mina.core.service.IoHandlerAdapter() {
      public void messageReceived(org.apache.mina.core.session.IoSession session, Object line) { session.write(line.toString().toUpperCase()); } });
    acceptor.bind(new java.net.InetSocketAddress("127.0.0.1", port));
    try (var client = new java.net.Socket("127.0.0.1", port)) {
      client.getOutputStream().write("Emma\\n".getBytes());
      check(new String(client.getInputStream().readNBytes(4)).equals("EMMA"));
    } finally { acceptor.dispose(); }`,
  ),
  minio: app(
    'io.minio:minio:8.5.17',
    withServer(
      '<Tagging xmlns="http://s3.amazonaws.com/doc/2006-03-01/"><TagSet><Tag><Key>title</Key><Value>Emma</Value></Tag></TagSet></Tagging>',
      `try (var client = io.minio.MinioClient.builder().endpoint(url).region("us-east-1").credentials("a", "b").build()) {
        check(client.getBucketTags(io.minio.GetBucketTagsArgs.builder().bucket("books").build()).get().get("title").equals("Emma"));
      }`,
      '',
    ),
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
  msgpack: app(
    'org.msgpack:jackson-dataformat-msgpack:0.9.8',
    `var mapper = new org.msgpack.jackson.dataformat.MessagePackMapper();
    check(mapper.readValue(mapper.writeValueAsBytes(new Book("Emma", 1815)), Book.class).equals(new Book("Emma", 1815)));`,
    { members: 'public record Book(String title, int year) {}' },
  ),
  mutiny: app(
    'io.smallrye.reactive:mutiny:2.6.2',
    'check(io.smallrye.mutiny.Multi.createFrom().range(1, 4).map(n -> n * n).collect().asList().await().indefinitely().equals(java.util.List.of(1, 4, 9)));',
  ),
  'nimbus-oidc': app(
    'com.nimbusds:oauth2-oidc-sdk:11.39',
    withServer(
      JSON.stringify({ access_token: 'Emma', token_type: 'Bearer', expires_in: 60 }),
      `var key = new com.nimbusds.jose.jwk.gen.RSAKeyGenerator(2048).generate();
      var endpoint = java.net.URI.create(url);
      var client = new com.nimbusds.oauth2.sdk.auth.PrivateKeyJWT(new com.nimbusds.oauth2.sdk.id.ClientID("a"), endpoint, com.nimbusds.jose.JWSAlgorithm.RS256, key.toPrivateKey(), null, null);
      var request = new com.nimbusds.oauth2.sdk.TokenRequest(endpoint, client, new com.nimbusds.oauth2.sdk.ClientCredentialsGrant(), new com.nimbusds.oauth2.sdk.Scope("books"));
      check(com.nimbusds.oauth2.sdk.TokenResponse.parse(request.toHTTPRequest().send()).toSuccessResponse().getTokens().getAccessToken().getValue().equals("Emma"));
      check(new String(received.take()).contains("client_assertion="));`,
    ),
  ),
  nitrite: app(
    'org.dizitart:nitrite:3.4.4',
    `try (var db = org.dizitart.no2.Nitrite.builder().filePath("books.db").openOrCreate()) {
      var books = db.getCollection("books");
      books.insert(org.dizitart.no2.Document.createDocument("title", "Emma"));
      check(books.find(org.dizitart.no2.filters.Filters.eq("title", "Emma")).size() == 1); }`,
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
  'opensearch-java': app(
    'org.opensearch.client:opensearch-java:3.0.0',
    withServer(
      '{"count":3,"_shards":{"total":1,"successful":1,"skipped":0,"failed":0}}',
      `try (var transport = org.opensearch.client.transport.httpclient5.ApacheHttpClient5TransportBuilder.builder(org.apache.hc.core5.http.HttpHost.create(url))
        .setMapper(new org.opensearch.client.json.jackson.JacksonJsonpMapper()).build()) {
        check(new org.opensearch.client.opensearch.OpenSearchClient(transport).count(request -> request.index("books")).count() == 3); }`,
    ),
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
  orientdb: app(
    'com.orientechnologies:orientdb-core:3.2.36',
    `try (var orient = new com.orientechnologies.orient.core.db.OrientDB("memory:", com.orientechnologies.orient.core.db.OrientDBConfig.defaultConfig())) {
      orient.execute("create database books memory users (admin identified by 'dummy' role admin)").close();
      try (var db = orient.open("books", "admin", "dummy")) {
        db.createVertexClass("Book"); db.command("insert into Book set title = 'Emma'").close();
        try (var rows = db.query("select from Book")) { check("Emma".equals(rows.next().getProperty("title"))); } } }`,
  ),
  ormlite: app(
    ['com.j256.ormlite:ormlite-jdbc:4.48', 'com.h2database:h2:1.4.197'],
    `var source = new com.j256.ormlite.jdbc.JdbcConnectionSource("jdbc:h2:mem:books");
    com.j256.ormlite.table.TableUtils.createTable(source, Book.class);
    com.j256.ormlite.dao.Dao<Book, Integer> books = com.j256.ormlite.dao.DaoManager.createDao(source, Book.class);
    var book = new Book();
    book.title = "Emma";
    books.create(book);
    check(books.queryForEq("title", "Emma").get(0).id == book.id);
    source.close();`,
    {
      members: `public static class Book {
        @com.j256.ormlite.field.DatabaseField(generatedId = true) int id; @com.j256.ormlite.field.DatabaseField String title; }`,
    },
  ),
  owlapi: app(
    'net.sourceforge.owlapi:owlapi-distribution:5.1.20',
    `var manager = org.semanticweb.owlapi.apibinding.OWLManager.createOWLOntologyManager(); var factory = manager.getOWLDataFactory();
    var ontology = manager.createOntology();
    ontology.add(factory.getOWLSubClassOfAxiom(factory.getOWLClass("urn:books#Novel"), factory.getOWLClass("urn:books#Book")));
    var out = new java.io.ByteArrayOutputStream(); ontology.saveOntology(out);
    check(manager.loadOntologyFromOntologyDocument(new java.io.ByteArrayInputStream(out.toByteArray())).getLogicalAxiomCount() == 1);`,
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
  'play-json': app(
    'com.typesafe.play:play-json_2.13:2.9.4',
    'check(play.api.libs.json.Json.stringify(play.api.libs.json.Json.parse("[ 400, 74 ]")).equals("[400,74]"));',
  ),
};
