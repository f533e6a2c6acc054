// More of the survey: working software whose audits have been read.
import { boot } from './healthy.js';
import { app, bootApp, FREE_PORT, productSets, withServer } from './small-apps.js';

/** That these are healthy is model-labelled, from how they are published. They were not run. */
const PRODUCTS = {
  bfg: 'com.madgag:bfg:1.14.0:jar',
  'boot-cli': 'org.springframework.boot:spring-boot-cli:2.7.18:zip:bin',
  byteman: 'org.jboss.byteman:byteman:4.0.23:jar',
  'clickhouse-jdbc': 'com.clickhouse:clickhouse-jdbc:0.11.2:jar:all',
  'crd-generator': 'io.fabric8:crd-generator-cli:8.0.0:jar',
  'databricks-jdbc': 'com.databricks:databricks-jdbc:3.4.5:jar',
  'error-prone': 'com.google.errorprone:error_prone_core:2.23.0:jar:with-dependencies',
  'jaxb-ri': 'com.sun.xml.bind:jaxb-ri:2.3.1:zip',
  jmxtrans: 'org.jmxtrans:jmxtrans:272:jar:all',
  'nexus-war': 'org.sonatype.nexus:nexus-webapp:1.9.2.4:war',
  pkl: 'org.pkl-lang:pkl-config-java-all:0.30.2:jar',
  sbe: 'uk.co.real-logic:sbe-all:1.30.0:jar',
  scalastyle: 'org.scalastyle:scalastyle_2.12:1.0.0:jar:batch',
  'snowflake-jdbc': 'net.snowflake:snowflake-jdbc:3.27.1:jar',
};

const APPLICATIONS = {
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
  archunit: app(
    'com.tngtech.archunit:archunit:1.5.1',
    `var own = new com.tngtech.archunit.core.importer.ClassFileImporter().importClasses(Main.class, Book.class);
    var rule = com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses().should().dependOnClassesThat().areAssignableTo(java.util.Date.class);
    check(rule.evaluate(own).getFailureReport().getDetails().get(0).contains("published"));`,
    { members: 'public static class Book { java.util.Date published; }' },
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
  'boot-quartz': bootApp(
    [...boot('4.2.0', 'webmvc quartz jdbc restclient'), 'com.h2database:h2'],
    `var job = org.quartz.JobBuilder.newJob(Fetch.class).usingJobData("url", url).build();
    context.getBean(org.quartz.Scheduler.class).scheduleJob(job, org.quartz.TriggerBuilder.newTrigger().startNow().build());
    check(FETCHED.get(60, java.util.concurrent.TimeUnit.SECONDS).contains("Emma"));`,
    {
      settings: ['spring.quartz.job-store-type=jdbc'],
      annotations: '@org.springframework.web.bind.annotation.RestController',
      members: `static final java.util.concurrent.CompletableFuture<String> FETCHED = new java.util.concurrent.CompletableFuture<>();
        @org.springframework.web.bind.annotation.GetMapping("/books") public java.util.List<String> books() { return java.util.List.of("Emma"); }
        public static class Fetch implements org.quartz.Job {
          @org.springframework.beans.factory.annotation.Autowired org.springframework.web.client.RestClient.Builder client;
          public void execute(org.quartz.JobExecutionContext run) {
            FETCHED.complete(client.build().get().uri(run.getMergedJobDataMap().getString("url") + "/books").retrieve().body(String.class));
          }
        }`,
    },
  ),
  'boot-session': bootApp(
    [...boot('3.5.16', 'web jdbc security'), 'org.springframework.session:spring-session-jdbc', 'com.h2database:h2'],
    `var request = new java.net.URL(url + "/visit").openConnection();
    request.setRequestProperty("Authorization", "Basic " + java.util.Base64.getEncoder().encodeToString("user:a".getBytes()));
    check(new String(request.getInputStream().readAllBytes()).equals("user"));
    var jdbc = context.getBean(org.springframework.jdbc.core.JdbcTemplate.class);
    check(jdbc.queryForObject("select count(*) from spring_session_attributes where attribute_name = 'book'", Integer.class) == 1);`,
    {
      settings: ['spring.security.user.password=a'],
      annotations: '@org.springframework.web.bind.annotation.RestController',
      members: `@org.springframework.web.bind.annotation.GetMapping("/visit")
        public String visit(jakarta.servlet.http.HttpSession session, java.security.Principal user) { session.setAttribute("book", "Emma"); return user.getName(); }`,
    },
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
  'graphql-java': app(
    'com.graphql-java:graphql-java:26.2',
    `var types = new graphql.schema.idl.SchemaParser().parse("type Query { book(title: String): Book } type Book { title: String }");
    var wiring = graphql.schema.idl.RuntimeWiring.newRuntimeWiring().type("Query", type -> type.dataFetcher("book", field -> field.getArguments())).build();
    var api = graphql.GraphQL.newGraphQL(new graphql.schema.idl.SchemaGenerator().makeExecutableSchema(types, wiring)).build();
    var query = graphql.ExecutionInput.newExecutionInput("query($title: String) { book(title: $title) { title } }").variables(java.util.Map.<String, Object>of("title", "Emma"));
    Object data = api.execute(query).getData();
    check(data.toString().equals("{book={title=Emma}}"));`,
  ),
  hystrix: app(
    'com.netflix.hystrix:hystrix-core:1.5.18',
    `var command = new com.netflix.hystrix.HystrixCommand<String>(com.netflix.hystrix.HystrixCommandGroupKey.Factory.asKey("books"), 60000) {
      protected String run() { throw new IllegalStateException("Out of stock"); }
      protected String getFallback() { return "Emma"; }
    };
    check(command.execute().equals("Emma") && command.isFailedExecution());
    com.netflix.hystrix.Hystrix.reset();`,
  ),
  javaparser: app(
    'com.github.javaparser:javaparser-symbol-solver-core:3.28.2',
    `var solver = new com.github.javaparser.symbolsolver.JavaSymbolSolver(new com.github.javaparser.symbolsolver.resolution.typesolvers.ReflectionTypeSolver());
    var parser = new com.github.javaparser.JavaParser(new com.github.javaparser.ParserConfiguration().setSymbolResolver(solver));
    var unit = parser.parse("class A { int size(String title) { return title.length(); } }").getResult().get();
    check(unit.findFirst(com.github.javaparser.ast.expr.MethodCallExpr.class).get().resolve().getQualifiedName().equals("java.lang.String.length"));`,
  ),
  javers: app(
    'org.javers:javers-core:7.3.7',
    `var javers = org.javers.core.JaversBuilder.javers().build();
    var book = new Book();
    javers.commit("Jane", book);
    book.title = "Emma";
    javers.commit("Jane", book);
    var history = javers.findSnapshots(org.javers.repository.jql.QueryBuilder.byInstanceId(1, Book.class).build());
    check(history.size() == 2 && javers.getJsonConverter().toJson(history.get(0)).contains("Emma"));`,
    {
      members:
        'public static class Book { @org.javers.core.metamodel.annotation.Id int id = 1; String title = "Draft"; }',
    },
  ),
  jdbi: app(
    ['org.jdbi:jdbi3-sqlobject:3.55.0', 'com.zaxxer:HikariCP:5.1.0', 'com.h2database:h2:2.3.232'],
    `try (var pool = new com.zaxxer.hikari.HikariDataSource()) {
      pool.setJdbcUrl("jdbc:h2:mem:books");
      var jdbi = org.jdbi.v3.core.Jdbi.create(pool).installPlugin(new org.jdbi.v3.sqlobject.SqlObjectPlugin());
      jdbi.useTransaction(handle -> { handle.execute("create table book(id int, title varchar(9))"); handle.execute("insert into book values(?, ?)", 1, "Emma"); });
      check(jdbi.onDemand(Books.class).title(1).equals("Emma"));
    }`,
    {
      members:
        'public interface Books { @org.jdbi.v3.sqlobject.statement.SqlQuery("select title from book where id = ?") String title(int id); }',
    },
  ),
  jedis: app(
    ['redis.clients:jedis:5.1.5', 'com.github.fppt:jedis-mock:1.1.4'],
    `var server = com.github.fppt.jedismock.RedisServer.newRedisServer(0, java.net.InetAddress.getByName("127.0.0.1")).start();
    try (var client = new redis.clients.jedis.JedisPooled("127.0.0.1", server.getBindPort())) {
      client.zadd("books", java.util.Map.of("Emma", 1815.0, "Persuasion", 1817.0));
      check(client.zrange("books", 0, 0).equals(java.util.List.of("Emma")));
    }
    server.stop();`,
  ),
  'json-schema': app(
    'com.github.java-json-tools:json-schema-validator:2.2.14',
    `var json = new com.fasterxml.jackson.databind.ObjectMapper().enable(com.fasterxml.jackson.core.JsonParser.Feature.ALLOW_SINGLE_QUOTES);
    var schema = com.github.fge.jsonschema.main.JsonSchemaFactory.byDefault()
      .getJsonSchema(json.readTree("{'required': ['title'], 'properties': {'title': {'type': 'string', 'pattern': '^E'}}}"));
    check(schema.validInstance(json.readTree("{'title': 'Emma'}")) && !schema.validInstance(json.readTree("{'title': 'Persuasion'}")));`,
  ),
  languagetool: app(
    'org.languagetool:language-en:6.8',
    `var checker = new org.languagetool.JLanguageTool(org.languagetool.Languages.getLanguageForShortCode("en-US"));
    check(checker.check("Emma is an novel.").stream().anyMatch(match -> match.getSuggestedReplacements().contains("a")));`,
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
  quickfixj: app(
    ['org.quickfixj:quickfixj-core:2.3.1', 'org.quickfixj:quickfixj-messages-fix44:2.3.1'],
    `var order = new quickfix.fix44.NewOrderSingle(new quickfix.field.ClOrdID("a"), new quickfix.field.Side('1'), new quickfix.field.TransactTime(), new quickfix.field.OrdType('1'));
    order.set(new quickfix.field.Symbol("EMMA"));
    var dictionary = new quickfix.DataDictionary("FIX44.xml");
    var parsed = quickfix.MessageUtils.parse(new quickfix.DefaultMessageFactory(), dictionary, order.toString());
    dictionary.validate(parsed, true);
    check(((quickfix.fix44.NewOrderSingle) parsed).getSymbol().getValue().equals("EMMA"));`,
  ),
  'simple-java-mail': app(
    ['org.simplejavamail:simple-java-mail:8.12.6', 'com.github.davidmoten:subethasmtp:7.2.2'],
    `${FREE_PORT}
    var inbox = new java.util.concurrent.CompletableFuture<String>();
    var server = org.subethamail.smtp.server.SMTPServer.port(port).bindAddress(java.net.InetAddress.getByName("127.0.0.1"))
      .messageHandler((context, from, to, data) -> inbox.complete(new String(data))).build();
    server.start();
    var email = org.simplejavamail.email.EmailBuilder.startingBlank().from("jane@example.com").to("john@example.com").withSubject("Emma").withPlainText("A novel").buildEmail();
    org.simplejavamail.mailer.MailerBuilder.withSMTPServer("127.0.0.1", port).buildMailer().sendMail(email);
    check(inbox.get(60, java.util.concurrent.TimeUnit.SECONDS).contains("Subject: Emma"));
    server.stop();`,
  ),
  'spring-ai': app(
    'org.springframework.ai:spring-ai-ollama:2.0.2',
    withServer(
      JSON.stringify({ model: 'a', message: { role: 'assistant', content: 'Emma' }, done: true }),
      `var api = org.springframework.ai.ollama.api.OllamaApi.builder().baseUrl(url).build();
      var model = org.springframework.ai.ollama.OllamaChatModel.builder().ollamaApi(api).build();
      var question = new org.springframework.ai.chat.prompt.PromptTemplate("Name a {kind}").render(java.util.Map.<String, Object>of("kind", "novel"));
      check(model.call(question).equals("Emma") && new String(received.take()).contains("Name a novel"));`,
    ),
  ),
  tink: app(
    'com.google.crypto.tink:tink:1.24.0',
    `com.google.crypto.tink.aead.AeadConfig.register();
    var keys = com.google.crypto.tink.KeysetHandle.generateNew(com.google.crypto.tink.aead.PredefinedAeadParameters.AES128_GCM);
    var access = com.google.crypto.tink.InsecureSecretKeyAccess.get();
    var stored = com.google.crypto.tink.TinkJsonProtoKeysetFormat.parseKeyset(com.google.crypto.tink.TinkJsonProtoKeysetFormat.serializeKeyset(keys, access), access);
    var registry = com.google.crypto.tink.RegistryConfiguration.get();
    var secret = keys.getPrimitive(registry, com.google.crypto.tink.Aead.class).encrypt("Emma".getBytes(), new byte[0]);
    check(new String(stored.getPrimitive(registry, com.google.crypto.tink.Aead.class).decrypt(secret, new byte[0])).equals("Emma"));`,
  ),
  unirest: app(
    'com.mashape.unirest:unirest-java:1.4.9',
    withServer(
      JSON.stringify({ title: 'Emma' }),
      `check(com.mashape.unirest.http.Unirest.post(url).field("year", 1815).asJsonAsync().get().getBody().getObject().getString("title").equals("Emma"));
      check(new String(received.take()).equals("year=1815"));
      com.mashape.unirest.http.Unirest.shutdown();`,
    ),
  ),
};

export const thirdSets = { ...APPLICATIONS, ...productSets(PRODUCTS) };
