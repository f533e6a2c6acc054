// Working software, chosen by a model without any audit of it. Change no set for what an audit says about it.
import { boot } from './healthy.js';
import { app, bootApp, withServer } from './small-apps.js';

/** The class file of `public class Book`, with no members. */
const EMPTY_CLASS = Buffer.from(
  'cafebabe000000340005010004426f6f6b0700010100106a6176612f6c616e672f4f626a6563740700030021000200040000000000000000',
  'hex',
);

/** Each is a published executable jar, with arguments on which it does some of its work and exits with 0. */
export const PRODUCTS = {
  jandex: {
    product: 'io.smallrye:jandex:3.2.7:jar',
    args: ['-o', 'books.idx', '.'],
    files: { 'Book.class': EMPTY_CLASS },
  },
  kawa: {
    product: 'com.github.arvyy:kawa:3.1.1:jar',
    args: ['pages.scm'],
    files: { 'pages.scm': '(define pages (apply + (list 400 74)))\n(display pages)\n(exit (if (= pages 474) 0 1))\n' },
  },
  smtinterpol: {
    product: 'de.uni-freiburg.informatik.ultimate:smtinterpol:2.5-1242-g5c50fb6d:jar',
    args: ['pages.smt2'],
    files: {
      'pages.smt2':
        '(set-option :produce-models true)\n(set-logic QF_LIA)\n(declare-fun left () Int)\n(assert (= (+ 400 left) 474))\n(check-sat)\n(get-value (left))\n',
    },
  },
};

const REST = '@org.springframework.web.bind.annotation.RestController';
const GET = '@org.springframework.web.bind.annotation.GetMapping';
const BEAN = `public static class Book { private String title;
  public String getTitle() { return title; } public void setTitle(String title) { this.title = title; } }`;
const EMMA = 'var book = new Book(); book.setTitle("Emma");';

export const APPLICATIONS = {
  'boot-problem': bootApp(
    [...boot('2.7.18', 'web validation'), 'org.zalando:problem-spring-web-starter:0.27.0'],
    `var request = java.net.http.HttpRequest.newBuilder(java.net.URI.create(url + "/title")).build();
    var response = java.net.http.HttpClient.newHttpClient().send(request, java.net.http.HttpResponse.BodyHandlers.ofString());
    check(response.statusCode() == 404 && response.body().contains("No such book"));`,
    {
      annotations: REST,
      members: `${GET}("/title") public String title() { throw org.zalando.problem.Problem.valueOf(org.zalando.problem.Status.NOT_FOUND, "No such book"); }`,
    },
  ),
  'boot-p6spy': bootApp(
    [...boot('2.6.15', 'data-jpa'), 'com.github.gavlyukovskiy:p6spy-spring-boot-starter:1.8.1', 'com.h2database:h2'],
    `var entities = context.getBean(javax.persistence.EntityManagerFactory.class).createEntityManager();
    entities.getTransaction().begin(); entities.persist(new Book()); entities.getTransaction().commit(); entities.close();
    check(java.nio.file.Files.readString(java.nio.file.Path.of("spy.log")).contains("'Emma'"));`,
    {
      settings: ['decorator.datasource.p6spy.logging=file'],
      members:
        '@javax.persistence.Entity(name = "Book") public static class Book { @javax.persistence.Id String title = "Emma"; }',
    },
  ),
  'boot-mybatis-flex': bootApp(
    [...boot('3.2.12', 'web jdbc'), 'com.mybatis-flex:mybatis-flex-spring-boot3-starter:1.9.3', 'com.h2database:h2'],
    `context.getBean(org.springframework.jdbc.core.JdbcTemplate.class).execute("create table book(title varchar(20))");
    com.mybatisflex.core.row.Db.insert("book", com.mybatisflex.core.row.Row.of("title", "Emma"));
    check(com.mybatisflex.core.row.Db.selectCountByQuery(com.mybatisflex.core.query.QueryWrapper.create().from("book").where("title = ?", "Emma")) == 1);`,
    { settings: ['spring.datasource.url=jdbc:h2:mem:books'] },
  ),
  'boot-jetcache': bootApp(
    [...boot('2.5.15', 'web'), 'com.alicp.jetcache:jetcache-starter-redis:2.6.7'],
    'check(read(url + "/visits").equals("1")); check(read(url + "/visits").equals("1"));',
    {
      settings: ['jetcache.local.default.type=caffeine', 'jetcache.local.default.keyConvertor=fastjson'],
      annotations: '@com.alicp.jetcache.anno.config.EnableMethodCache(basePackages = "app")',
      members: `${REST} public static class Visits { int visits;
        @com.alicp.jetcache.anno.Cached(expire = 600, cacheType = com.alicp.jetcache.anno.CacheType.LOCAL)
        ${GET}("/visits") public String visits() { return "" + ++visits; } }`,
    },
  ),
  'boot-htmx': bootApp(
    [...boot('3.4.5', 'web thymeleaf'), 'io.github.wimdeblauwe:htmx-spring-boot-thymeleaf:4.0.1'],
    `java.nio.file.Files.writeString(java.nio.file.Path.of("book.html"), "<button hx:get='@{/books/{title}(title=\${title})}'>Read</button>");
    check(read(url + "/book").contains("hx-get='/books/Emma'"));`,
    {
      settings: ['spring.thymeleaf.prefix=file:./'],
      annotations: '@org.springframework.stereotype.Controller',
      members: `${GET}("/book") public String book(org.springframework.ui.Model model) { model.addAttribute("title", "Emma"); return "book"; }`,
    },
  ),
  'boot-cloud-function': bootApp(
    [
      ...boot('3.3.13', 'actuator'),
      'bom=org.springframework.cloud:spring-cloud-dependencies:2023.0.3',
      'org.springframework.cloud:spring-cloud-starter-function-web',
    ],
    'check(read(url + "/shout/Emma").contains("EMMA"));',
    {
      members:
        '@org.springframework.context.annotation.Bean public java.util.function.Function<String, String> shout() { return String::toUpperCase; }',
    },
  ),
  'boot-modulith': bootApp(
    [
      ...boot('3.5.16', 'web jdbc'),
      'bom=org.springframework.modulith:spring-modulith-bom:1.4.13',
      'org.springframework.modulith:spring-modulith-starter-jdbc',
      'com.h2database:h2',
    ],
    `context.getBean(org.springframework.transaction.support.TransactionTemplate.class).executeWithoutResult(status -> context.publishEvent(new Lent("Emma")));
    check("Emma".equals(LENT.poll(30, java.util.concurrent.TimeUnit.SECONDS)));
    check(context.getBean(org.springframework.jdbc.core.JdbcTemplate.class).queryForObject("select count(*) from event_publication", Integer.class) == 1);`,
    {
      settings: ['spring.modulith.events.jdbc.schema-initialization.enabled=true'],
      members: `public record Lent(String title) {}
        static final java.util.concurrent.BlockingQueue<String> LENT = new java.util.concurrent.LinkedBlockingQueue<>();
        @org.springframework.stereotype.Component public static class Loans {
          @org.springframework.modulith.events.ApplicationModuleListener public void on(Lent event) { LENT.add(event.title()); } }`,
    },
  ),
  'moshi-okhttp': app(
    ['com.squareup.moshi:moshi:1.15.1', 'com.squareup.okhttp3:okhttp:4.12.0'],
    withServer(
      '{"title":"Emma"}',
      `try (var response = new okhttp3.OkHttpClient().newCall(new okhttp3.Request.Builder().url(url).build()).execute()) {
        check(new com.squareup.moshi.Moshi.Builder().build().adapter(Book.class).fromJson(response.body().source()).getTitle().equals("Emma")); }`,
    ),
    { members: BEAN },
  ),
  protostuff: app(
    [
      'io.protostuff:protostuff-core:1.7.4',
      'io.protostuff:protostuff-runtime:1.7.4',
      'com.github.luben:zstd-jni:1.5.5-11',
    ],
    `${EMMA} var schema = io.protostuff.runtime.RuntimeSchema.getSchema(Book.class);
    var bytes = io.protostuff.ProtostuffIOUtil.toByteArray(book, schema, io.protostuff.LinkedBuffer.allocate());
    var packed = com.github.luben.zstd.Zstd.compress(bytes); var copy = schema.newMessage();
    io.protostuff.ProtostuffIOUtil.mergeFrom(com.github.luben.zstd.Zstd.decompress(packed, bytes.length), copy, schema);
    check(copy.getTitle().equals("Emma"));`,
    { members: BEAN },
  ),
  lettuce: app(
    ['io.lettuce:lettuce-core:6.3.2.RELEASE', 'com.github.fppt:jedis-mock:1.1.4'],
    `var server = com.github.fppt.jedismock.RedisServer.newRedisServer(0, java.net.InetAddress.getByName("127.0.0.1")).start();
    var client = io.lettuce.core.RedisClient.create("redis://127.0.0.1:" + server.getBindPort());
    client.setOptions(io.lettuce.core.ClientOptions.builder().protocolVersion(io.lettuce.core.protocol.ProtocolVersion.RESP2).build());
    try (var connection = client.connect()) {
      connection.sync().set("title", "Emma"); check("Emma".equals(connection.reactive().get("title").block())); }
    client.shutdown(); server.stop();`,
  ),
  duckdb: app(
    ['org.duckdb:duckdb_jdbc:1.1.3', 'de.siegmar:fastcsv:3.4.0'],
    `try (var csv = de.siegmar.fastcsv.writer.CsvWriter.builder().build(java.nio.file.Path.of("books.csv"))) {
      csv.writeRecord("title", "pages").writeRecord("Emma", "474").writeRecord("Kim", "368"); }
    try (var db = java.sql.DriverManager.getConnection("jdbc:duckdb:"); var rows = db.createStatement().executeQuery("select sum(pages) from 'books.csv'")) {
      check(rows.next() && rows.getInt(1) == 842); }`,
  ),
  morphia: app(
    ['dev.morphia.morphia:morphia-core:2.4.14', 'de.bwaldvogel:mongo-java-server:1.45.0'],
    `var server = new de.bwaldvogel.mongo.MongoServer(new de.bwaldvogel.mongo.backend.memory.MemoryBackend());
    server.bind("127.0.0.1", 0);
    try (var client = com.mongodb.client.MongoClients.create("mongodb://127.0.0.1:" + server.getLocalAddress().getPort())) {
      var store = dev.morphia.Morphia.createDatastore(client, "library");
      var book = new Book(); book.title = "Emma"; store.save(book);
      check(store.find(Book.class).filter(dev.morphia.query.filters.Filters.eq("title", "Emma")).first().id.equals(book.id)); }
    server.shutdownNow();`,
    {
      members:
        '@dev.morphia.annotations.Entity("books") public static class Book { @dev.morphia.annotations.Id org.bson.types.ObjectId id; String title; }',
    },
  ),
  'mustache-sanitizer': app(
    [
      'com.github.spullara.mustache.java:compiler:0.9.10',
      'com.googlecode.owasp-java-html-sanitizer:owasp-java-html-sanitizer:20220608.1',
    ],
    `var review = org.owasp.html.Sanitizers.FORMATTING.sanitize("<b>Emma</b><img src='cover.png'>");
    var template = new com.github.mustachejava.DefaultMustacheFactory().compile(new java.io.StringReader("<p>{{{review}}}</p>"), "review");
    check(template.execute(new java.io.StringWriter(), java.util.Map.of("review", review)).toString().equals("<p><b>Emma</b></p>"));`,
  ),
  xdocreport: app(
    [
      'fr.opensagres.xdocreport:fr.opensagres.xdocreport.document.docx:2.0.4',
      'fr.opensagres.xdocreport:fr.opensagres.xdocreport.template.freemarker:2.0.4',
      'org.apache.poi:poi-ooxml:5.2.3',
    ],
    `var letter = new org.apache.poi.xwpf.usermodel.XWPFDocument(); letter.createParagraph().createRun().setText("Return \${title}");
    var template = new java.io.ByteArrayOutputStream(); letter.write(template);
    var report = fr.opensagres.xdocreport.document.registry.XDocReportRegistry.getRegistry().loadReport(new java.io.ByteArrayInputStream(template.toByteArray()), fr.opensagres.xdocreport.template.TemplateEngineKind.Freemarker);
    var values = report.createContext(); values.put("title", "Emma");
    var out = new java.io.ByteArrayOutputStream(); report.process(values, out);
    check(new org.apache.poi.xwpf.usermodel.XWPFDocument(new java.io.ByteArrayInputStream(out.toByteArray())).getParagraphArray(0).getText().equals("Return Emma"));`,
  ),
  odfdom: app(
    'org.odftoolkit:odfdom-java:0.12.0',
    `try (var sheets = org.odftoolkit.odfdom.doc.OdfSpreadsheetDocument.newSpreadsheetDocument()) {
      sheets.getSpreadsheetTables().get(0).getCellByPosition("A1").setStringValue("Emma"); sheets.save("books.ods"); }
    try (var sheets = org.odftoolkit.odfdom.doc.OdfSpreadsheetDocument.loadDocument("books.ods")) {
      check(sheets.getSpreadsheetTables().get(0).getCellByPosition("A1").getStringValue().equals("Emma")); }`,
  ),
  xchart: app(
    ['org.knowm.xchart:xchart:3.8.8', 'org.apache.commons:commons-math3:3.6.1'],
    `var trend = new org.apache.commons.math3.stat.regression.SimpleRegression(); trend.addData(new double[][] {{1, 20}, {2, 40}, {3, 60}});
    check(Math.round(trend.predict(4)) == 80);
    var chart = org.knowm.xchart.QuickChart.getChart("Reading", "Day", "Pages", "Emma", new double[] {1, 4}, new double[] {20, trend.predict(4)});
    var png = org.knowm.xchart.BitmapEncoder.getBitmapBytes(chart, org.knowm.xchart.BitmapEncoder.BitmapFormat.PNG);
    check(javax.imageio.ImageIO.read(new java.io.ByteArrayInputStream(png)).getWidth() == chart.getWidth());`,
  ),
  'smile-core': app(
    'com.github.haifengl:smile-core:2.6.0',
    `var model = smile.classification.KNN.fit(new double[][] {{1, 1}, {1, 2}, {2, 1}, {8, 8}, {8, 9}, {9, 8}}, new int[] {0, 0, 0, 1, 1, 1}, 3);
    check(model.predict(new double[] {7, 9}) == 1);`,
  ),
  vavr: app(
    ['io.vavr:vavr:0.10.4', 'io.vavr:vavr-jackson:0.10.3', 'com.fasterxml.jackson.core:jackson-databind:2.13.5'],
    `var mapper = new com.fasterxml.jackson.databind.ObjectMapper().registerModule(new io.vavr.jackson.datatype.VavrModule());
    var pages = io.vavr.control.Try.of(() -> mapper.readValue("[400,74]", new com.fasterxml.jackson.core.type.TypeReference<io.vavr.collection.List<Integer>>() {}));
    check(pages.get().sum().intValue() == 474);`,
  ),
  moneta: app(
    'org.javamoney.moneta:moneta-core:1.4.2',
    `var price = org.javamoney.moneta.Money.of(10, "USD").divide(3).with(javax.money.Monetary.getDefaultRounding());
    check(javax.money.format.MonetaryFormats.getAmountFormat(java.util.Locale.US).format(price).endsWith("3.33"));`,
  ),
  'json-unit': app(
    [
      'net.javacrumbs.json-unit:json-unit-assertj:3.4.1',
      'org.awaitility:awaitility:4.2.2',
      'com.google.code.gson:gson:2.11.0',
    ],
    `${EMMA} var json = java.util.concurrent.CompletableFuture.supplyAsync(() -> new com.google.gson.Gson().toJson(java.util.List.of(book)));
    org.awaitility.Awaitility.await().until(json::isDone);
    net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson(json.get()).inPath("$[0].title").isString().isEqualTo("Emma");`,
    { members: BEAN },
  ),
  scribejava: app(
    'com.github.scribejava:scribejava-apis:8.3.3',
    withServer(
      '{"access_token":"fresh","token_type":"bearer","expires_in":3600}',
      `try (var service = new com.github.scribejava.core.builder.ServiceBuilder("dummy").apiSecret("dummy").build(com.github.scribejava.apis.KeycloakApi.instance(url, "books"))) {
        check(service.getAccessTokenClientCredentialsGrant().getAccessToken().equals("fresh")); }`,
    ),
  ),
  launchdarkly: app(
    ['com.launchdarkly:launchdarkly-java-server-sdk:7.5.0', 'org.slf4j:slf4j-simple:2.0.16'],
    `var flags = com.launchdarkly.sdk.server.integrations.TestData.dataSource();
    flags.update(flags.flag("reviews").fallthroughVariation(false).variationForUser("emma", true));
    var config = new com.launchdarkly.sdk.server.LDConfig.Builder().dataSource(flags).events(com.launchdarkly.sdk.server.Components.noEvents()).diagnosticOptOut(true).build();
    try (var client = new com.launchdarkly.sdk.server.LDClient("dummy", config)) {
      check(client.boolVariation("reviews", com.launchdarkly.sdk.LDContext.create("emma"), false)); }`,
  ),
  temporal: app(
    ['io.temporal:temporal-sdk:1.25.2', 'io.temporal:temporal-testing:1.25.2'],
    `try (var temporal = io.temporal.testing.TestWorkflowEnvironment.newInstance()) {
      temporal.newWorker("loans").registerWorkflowImplementationTypes(WeeklyLoan.class); temporal.start();
      var loan = temporal.getWorkflowClient().newWorkflowStub(Loan.class, io.temporal.client.WorkflowOptions.newBuilder().setTaskQueue("loans").build());
      check(loan.lend("Emma").equals("Return Emma")); }`,
    {
      members: `@io.temporal.workflow.WorkflowInterface public interface Loan { @io.temporal.workflow.WorkflowMethod String lend(String title); }
        public static class WeeklyLoan implements Loan {
          public String lend(String title) { io.temporal.workflow.Workflow.sleep(java.time.Duration.ofDays(7)); return "Return " + title; } }`,
    },
  ),
  'kubernetes-client-java': app(
    'io.kubernetes:client-java:18.0.1',
    withServer(
      '{"apiVersion":"v1","kind":"ConfigMap","metadata":{"name":"books"},"data":{"title":"Emma"}}',
      `var api = new io.kubernetes.client.openapi.apis.CoreV1Api(io.kubernetes.client.util.Config.fromUrl(url));
      check(io.kubernetes.client.util.Yaml.dump(api.readNamespacedConfigMap("books", "library", null)).contains("title: Emma"));`,
    ),
  ),
  'openai-java': app(
    'com.openai:openai-java:4.95.0',
    withServer(
      '{"id":"1","object":"chat.completion","created":1,"model":"dummy","choices":[{"index":0,"finish_reason":"stop","message":{"role":"assistant","content":"Emma"}}]}',
      `var client = com.openai.client.okhttp.OpenAIOkHttpClient.builder().baseUrl(url).apiKey("dummy").build();
      var question = com.openai.models.chat.completions.ChatCompletionCreateParams.builder().model("dummy").addUserMessage("Name a book").build();
      check(client.chat().completions().create(question).choices().get(0).message().content().get().equals("Emma"));`,
    ),
  ),
  jclouds: app(
    'org.apache.jclouds.api:filesystem:2.5.0',
    `var settings = new java.util.Properties(); settings.setProperty("jclouds.filesystem.basedir", "blobs");
    try (var context = org.jclouds.ContextBuilder.newBuilder("filesystem").overrides(settings).buildView(org.jclouds.blobstore.BlobStoreContext.class)) {
      var store = context.getBlobStore(); store.createContainerInLocation(null, "books");
      store.putBlob("books", store.blobBuilder("title").payload("Emma".getBytes()).build());
      check(new String(store.getBlob("books", "title").getPayload().openStream().readAllBytes()).equals("Emma")); }`,
  ),
  'picocli-config': app(
    ['info.picocli:picocli:4.7.6', 'com.typesafe:config:1.4.3'],
    `java.nio.file.Files.writeString(java.nio.file.Path.of("books.conf"), "book { title = Emma }");
    var command = new picocli.CommandLine(new Title());
    check(command.execute("--config", "books.conf") == 0 && "Emma".equals(command.getExecutionResult()));`,
    {
      members: `@picocli.CommandLine.Command(name = "title") public static class Title implements java.util.concurrent.Callable<String> {
        @picocli.CommandLine.Option(names = "--config") java.io.File file;
        public String call() { return com.typesafe.config.ConfigFactory.parseFile(file).getString("book.title"); } }`,
    },
  ),
  californium: app(
    'org.eclipse.californium:californium-core:3.12.1',
    `org.eclipse.californium.core.config.CoapConfig.register(); org.eclipse.californium.elements.config.UdpConfig.register();
    var endpoint = loopback(); var server = new org.eclipse.californium.core.CoapServer(); server.addEndpoint(endpoint);
    server.add(new org.eclipse.californium.core.CoapResource("title") {
      public void handleGET(org.eclipse.californium.core.server.resources.CoapExchange exchange) { exchange.respond("Emma"); } });
    server.start();
    var client = new org.eclipse.californium.core.CoapClient("coap://127.0.0.1:" + endpoint.getAddress().getPort() + "/title").setEndpoint(loopback());
    check(client.get().getResponseText().equals("Emma"));
    server.destroy();`,
    {
      members: `static org.eclipse.californium.core.network.CoapEndpoint loopback() {
        return org.eclipse.californium.core.network.CoapEndpoint.builder().setInetSocketAddress(new java.net.InetSocketAddress("127.0.0.1", 0)).build(); }`,
    },
  ),
  webmagic: app(
    ['us.codecraft:webmagic-core:0.7.5', 'us.codecraft:webmagic-extension:0.7.5'],
    withServer(
      '<html><body><h1>Emma</h1></body></html>',
      `var titles = new java.util.concurrent.CopyOnWriteArrayList<String>();
      us.codecraft.webmagic.Spider.create(new us.codecraft.webmagic.processor.PageProcessor() {
        public void process(us.codecraft.webmagic.Page page) { titles.add(page.getHtml().xpath("//h1/text()").get()); }
        public us.codecraft.webmagic.Site getSite() { return us.codecraft.webmagic.Site.me().setSleepTime(0); } }).addUrl(url + "/books").run();
      check(titles.equals(java.util.List.of("Emma")));`,
      'exchange.getResponseHeaders().add("Content-Type", "text/html; charset=utf-8");',
    ),
  ),
  'chemistry-kit': app(
    'org.openscience.cdk:cdk-bundle:2.9',
    `var ethanol = new org.openscience.cdk.smiles.SmilesParser(org.openscience.cdk.silent.SilentChemObjectBuilder.getInstance()).parseSmiles("CCO");
    var formula = org.openscience.cdk.tools.manipulator.MolecularFormulaManipulator.getMolecularFormula(ethanol);
    check(org.openscience.cdk.tools.manipulator.MolecularFormulaManipulator.getString(formula).equals("C2H6O"));`,
  ),
  bitcoinj: app(
    'org.bitcoinj:bitcoinj-core:0.16.2',
    `var context = new org.bitcoinj.core.Context(org.bitcoinj.params.UnitTestParams.get());
    var wallet = org.bitcoinj.wallet.Wallet.createDeterministic(context, org.bitcoinj.script.Script.ScriptType.P2WPKH);
    var address = wallet.freshReceiveAddress(); var file = new java.io.File("books.wallet"); wallet.saveToFile(file);
    check(org.bitcoinj.wallet.Wallet.loadFromFile(file).isAddressMine(address));`,
  ),
  oshi: app(
    'com.github.oshi:oshi-core:6.9.0',
    `var hardware = new oshi.SystemInfo().getHardware();
    check(hardware.getMemory().getTotal() > 0 && hardware.getProcessor().getLogicalProcessorCount() > 0);`,
  ),
  'logstash-encoder': app(
    ['net.logstash.logback:logstash-logback-encoder:7.4', 'ch.qos.logback:logback-classic:1.4.14'],
    `var log = (ch.qos.logback.classic.Logger) org.slf4j.LoggerFactory.getLogger("books");
    var encoder = new net.logstash.logback.encoder.LogstashEncoder(); encoder.setContext(log.getLoggerContext()); encoder.start();
    var appender = new ch.qos.logback.core.FileAppender<ch.qos.logback.classic.spi.ILoggingEvent>();
    appender.setContext(log.getLoggerContext()); appender.setFile("books.log"); appender.setEncoder(encoder); appender.start(); log.addAppender(appender);
    log.info("Read {}", net.logstash.logback.argument.StructuredArguments.keyValue("pages", 474));
    check(java.nio.file.Files.readString(java.nio.file.Path.of("books.log")).contains("\\"pages\\":474"));`,
  ),
  reflections: app(
    'org.reflections:reflections:0.9.12',
    'check(new org.reflections.Reflections("app").getSubTypesOf(Book.class).equals(java.util.Set.of(Novel.class)));',
    { members: 'public interface Book {} public static class Novel implements Book {}' },
  ),
  mime4j: app(
    'org.apache.james:apache-mime4j-dom:0.8.11',
    `var mail = org.apache.james.mime4j.dom.Message.Builder.of().setFrom("jane@example.org").setSubject("Emma").setBody("Please return it.", java.nio.charset.StandardCharsets.UTF_8).build();
    var bytes = org.apache.james.mime4j.message.DefaultMessageWriter.asBytes(mail);
    check(new org.apache.james.mime4j.message.DefaultMessageBuilder().parseMessage(new java.io.ByteArrayInputStream(bytes)).getSubject().equals("Emma"));`,
  ),
  passay: app(
    ['org.passay:passay:1.6.4', 'org.mindrot:jbcrypt:0.4'],
    `var rule = new org.passay.CharacterRule(org.passay.EnglishCharacterData.Alphabetical);
    var password = new org.passay.PasswordGenerator().generatePassword(16, rule);
    check(new org.passay.PasswordValidator(rule, new org.passay.LengthRule(12, 64)).validate(new org.passay.PasswordData(password)).isValid());
    check(org.mindrot.jbcrypt.BCrypt.checkpw(password, org.mindrot.jbcrypt.BCrypt.hashpw(password, org.mindrot.jbcrypt.BCrypt.gensalt())));`,
  ),
  dnsjava: app(
    'dnsjava:dnsjava:3.6.2',
    `var record = org.xbill.DNS.Record.fromString(org.xbill.DNS.Name.fromString("books.example."), org.xbill.DNS.Type.TXT, org.xbill.DNS.DClass.IN, 60, "Emma", null);
    var message = new org.xbill.DNS.Message(); message.addRecord(record, org.xbill.DNS.Section.ANSWER);
    check(new org.xbill.DNS.Message(message.toWire()).getSection(org.xbill.DNS.Section.ANSWER).equals(java.util.List.of(record)));`,
  ),
};
