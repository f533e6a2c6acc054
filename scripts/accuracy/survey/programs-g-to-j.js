// Small programs on real libraries. Each ran to its end on JDK 17.
import { app, FREE_PORT, withServer } from '../small-apps.js';

const BEAN = `public static class Book { private String title;
  public String getTitle() { return title; } public void setTitle(String title) { this.title = title; } }`;

export default {
  'github-api': app(
    'org.kohsuke:github-api:1.321',
    withServer(
      '{"name":"books","full_name":"jane/books","stargazers_count":7,"owner":{"login":"jane"}}',
      `var github = new org.kohsuke.github.GitHubBuilder().withEndpoint(url).build();
      check(github.getRepository("jane/books").getStargazersCount() == 7);`,
    ),
  ),
  gitlab4j: app(
    'org.gitlab4j:gitlab4j-api:5.6.0',
    withServer(
      '{"id":7,"name":"books"}',
      'try (var gitlab = new org.gitlab4j.api.GitLabApi(url, "dummy")) { check(gitlab.getProjectApi().getProject(7L).getName().equals("books")); }',
    ),
  ),
  'google-api-client': app(
    'com.google.api-client:google-api-client:1.35.2',
    withServer(
      '{"access_token":"fresh","expires_in":3600}',
      `var request = new com.google.api.client.googleapis.auth.oauth2.GoogleRefreshTokenRequest(new com.google.api.client.http.javanet.NetHttpTransport(), new com.google.api.client.json.gson.GsonFactory(), "dummy", "dummy", "dummy");
      check(request.setTokenServerUrl(new com.google.api.client.http.GenericUrl(url)).execute().getAccessToken().equals("fresh"));`,
    ),
  ),
  'google-sheets': app(
    'com.google.apis:google-api-services-sheets:v4-rev20220927-2.0.0',
    withServer(
      '{"range":"A1:A1","values":[["Emma"]]}',
      `var sheets = new com.google.api.services.sheets.v4.Sheets.Builder(new com.google.api.client.http.javanet.NetHttpTransport(),
        com.google.api.client.json.gson.GsonFactory.getDefaultInstance(), null).setRootUrl(url).setApplicationName("books").build();
      check(sheets.spreadsheets().values().get("books", "A1").execute().getValues().get(0).get(0).equals("Emma"));`,
    ),
  ),
  graaljs: app(
    ['org.graalvm.js:js:22.3.3', 'org.graalvm.js:js-scriptengine:22.3.3'],
    `var engine = new javax.script.ScriptEngineManager().getEngineByName("graal.js");
    engine.put("text", "a1 b22");
    check(engine.eval("JSON.stringify(text.match(/[0-9]+/g).map(Number))").equals("[1,22]"));`,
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
  greenmail: app(
    'com.icegreen:greenmail:2.0.1',
    `var server = new com.icegreen.greenmail.util.GreenMail(new com.icegreen.greenmail.util.ServerSetup(0, "127.0.0.1", "smtp"));
    server.start();
    com.icegreen.greenmail.util.GreenMailUtil.sendTextEmail("a@localhost", "b@localhost", "Emma", "c", server.getSmtp().getServerSetup());
    check(server.getReceivedMessages()[0].getSubject().equals("Emma"));
    server.stop();`,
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
  hutool: app(
    'cn.hutool:hutool-all:5.8.25',
    withServer(
      '{"title":"Emma","published":"1995-12-23"}',
      `var book = cn.hutool.json.JSONUtil.parseObj(cn.hutool.http.HttpUtil.get(url));
      check(cn.hutool.core.date.DateUtil.parse(book.getStr("published")).year() == 1995);
      var aes = cn.hutool.crypto.SecureUtil.aes();
      check(aes.decryptStr(aes.encryptHex(book.getStr("title"))).equals("Emma"));`,
    ),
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
  ical4j: app(
    'org.mnode.ical4j:ical4j:4.4.0',
    `var text = String.join(System.lineSeparator(), "BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:a", "BEGIN:VEVENT", "UID:b", "DTSTART:20240101T100000Z", "RRULE:FREQ=DAILY;COUNT=3", "END:VEVENT", "END:VCALENDAR");
    check(new net.fortuna.ical4j.data.CalendarBuilder().build(new java.io.StringReader(text)).toString().contains("COUNT=3"));`,
  ),
  influxdb: app(
    'org.influxdb:influxdb-java:2.21',
    withServer(
      '{"results":[{"series":[{"name":"loans","columns":["count"],"values":[[3]]}]}]}',
      `try (var influx = org.influxdb.InfluxDBFactory.connect(url)) {
        influx.setDatabase("library");
        influx.write(org.influxdb.dto.Point.measurement("loans").addField("count", 3).build());
        check(new String(received.take()).startsWith("loans count=3i"));
        check(influx.query(new org.influxdb.dto.Query("select count from loans")).getResults().get(0).getSeries().get(0).getName().equals("loans"));
      }`,
    ),
  ),
  itext7: app(
    'com.itextpdf:html2pdf:4.0.5',
    `var out = new java.io.ByteArrayOutputStream();
    com.itextpdf.html2pdf.HtmlConverter.convertToPdf("<h1>Emma</h1><table><tr><td>1815</td></tr></table>", out);
    try (var pdf = new com.itextpdf.kernel.pdf.PdfDocument(new com.itextpdf.kernel.pdf.PdfReader(new java.io.ByteArrayInputStream(out.toByteArray())))) {
      check(com.itextpdf.kernel.pdf.canvas.parser.PdfTextExtractor.getTextFromPage(pdf.getFirstPage()).contains("1815"));
    }`,
  ),
  jackcess: app(
    'com.healthmarketscience.jackcess:jackcess:2.1.2',
    `try (var db = com.healthmarketscience.jackcess.DatabaseBuilder.create(com.healthmarketscience.jackcess.Database.FileFormat.V2010, new java.io.File("books.accdb"))) {
      var table = new com.healthmarketscience.jackcess.TableBuilder("book").addColumn(new com.healthmarketscience.jackcess.ColumnBuilder("title", com.healthmarketscience.jackcess.DataType.TEXT)).toTable(db);
      table.addRow("Emma"); check(table.getNextRow().get("title").equals("Emma")); }`,
  ),
  'java-jwt': app(
    'com.auth0:java-jwt:3.19.4',
    `var keys = java.security.KeyPairGenerator.getInstance("RSA").generateKeyPair();
    var rsa = com.auth0.jwt.algorithms.Algorithm.RSA256((java.security.interfaces.RSAPublicKey) keys.getPublic(), (java.security.interfaces.RSAPrivateKey) keys.getPrivate());
    var token = com.auth0.jwt.JWT.create().withIssuer("shop").withClaim("role", "reader").sign(rsa);
    check(com.auth0.jwt.JWT.require(rsa).withIssuer("shop").build().verify(token).getClaim("role").asString().equals("reader"));`,
  ),
  'java-saml': app(
    'com.onelogin:java-saml-core:2.9.0',
    `var settings = new com.onelogin.saml2.settings.SettingsBuilder().fromValues(java.util.Map.<String, Object>of(
      "onelogin.saml2.sp.entityid", "books", "onelogin.saml2.sp.assertion_consumer_service.url", "http://127.0.0.1/acs",
      "onelogin.saml2.idp.entityid", "login", "onelogin.saml2.idp.single_sign_on_service.url", "http://127.0.0.1/sso")).build();
    check(com.onelogin.saml2.settings.Saml2Settings.validateMetadata(settings.getSPMetadata()).isEmpty());
    var request = new com.onelogin.saml2.authn.AuthnRequest(settings).getEncodedAuthnRequest();
    check(com.onelogin.saml2.util.Util.base64decodedInflated(request).contains("books"));`,
  ),
  'java-websocket': app(
    'org.java-websocket:Java-WebSocket:1.5.7',
    `${FREE_PORT}
    var started = new java.util.concurrent.CountDownLatch(1);
    var server = new org.java_websocket.server.WebSocketServer(new java.net.InetSocketAddress("127.0.0.1", port)) {
      public void onStart() { started.countDown(); }
      public void onOpen(org.java_websocket.WebSocket peer, org.java_websocket.handshake.ClientHandshake handshake) {}
      public void onMessage(org.java_websocket.WebSocket peer, String text) { peer.send(text.toUpperCase()); }
      public void onClose(org.java_websocket.WebSocket peer, int code, String reason, boolean isRemote) {}
      public void onError(org.java_websocket.WebSocket peer, Exception error) { error.printStackTrace(); }
    };
    server.start(); started.await();
    var answer = new java.util.concurrent.CompletableFuture<String>();
    var client = new org.java_websocket.client.WebSocketClient(new java.net.URI("ws://127.0.0.1:" + port)) {
      public void onOpen(org.java_websocket.handshake.ServerHandshake handshake) { send("Emma"); }
      public void onMessage(String text) { answer.complete(text); }
      public void onClose(int code, String reason, boolean isRemote) {}
      public void onError(Exception error) { answer.completeExceptionally(error); }
    };
    client.connectBlocking();
    check(answer.get(60, java.util.concurrent.TimeUnit.SECONDS).equals("EMMA"));
    client.closeBlocking(); server.stop();`,
  ),
  javaparser: app(
    'com.github.javaparser:javaparser-symbol-solver-core:3.28.2',
    `var solver = new com.github.javaparser.symbolsolver.JavaSymbolSolver(new com.github.javaparser.symbolsolver.resolution.typesolvers.ReflectionTypeSolver());
    var parser = new com.github.javaparser.JavaParser(new com.github.javaparser.ParserConfiguration().setSymbolResolver(solver));
    var unit = parser.parse("class A { int size(String title) { return title.length(); } }").getResult().get();
    check(unit.findFirst(com.github.javaparser.ast.expr.MethodCallExpr.class).get().resolve().getQualifiedName().equals("java.lang.String.length"));`,
  ),
  javapoet: app(
    'com.squareup:javapoet:1.13.0',
    `var type = com.squareup.javapoet.TypeSpec.classBuilder("Book").addField(java.time.Year.class, "year").build();
    check(com.squareup.javapoet.JavaFile.builder("books", type).build().toString().contains("import java.time.Year;"));`,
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
  jbehave: app(
    'org.jbehave:jbehave-core:5.2.0',
    `var configuration = new org.jbehave.core.configuration.MostUsefulConfiguration().useStoryLoader(new org.jbehave.core.io.LoadFromURL());
    var story = java.nio.file.Files.writeString(java.nio.file.Path.of("book.story"), "Scenario: reading\\nGiven a book of 474 pages\\n");
    var steps = new Steps(); var embedder = new org.jbehave.core.embedder.Embedder();
    embedder.useConfiguration(configuration); embedder.useStepsFactory(new org.jbehave.core.steps.InstanceStepsFactory(configuration, steps));
    embedder.embedderControls().doGenerateViewAfterStories(false);
    embedder.runStoriesAsPaths(java.util.List.of(story.toUri().toString()));
    check(steps.pages == 474);`,
    {
      members:
        'public static class Steps { int pages; @org.jbehave.core.annotations.Given("a book of $pages pages") public void book(int pages) { this.pages = pages; } }',
    },
  ),
  jcasbin: app(
    'org.casbin:jcasbin:1.55.0',
    `var model = new org.casbin.jcasbin.model.Model();
    model.addDef("r", "r", "sub, obj"); model.addDef("p", "p", "sub, obj"); model.addDef("g", "g", "_, _");
    model.addDef("e", "e", "some(where (p.eft == allow))"); model.addDef("m", "m", "g(r.sub, p.sub) && r.obj == p.obj");
    var enforcer = new org.casbin.jcasbin.main.Enforcer(model);
    enforcer.addPolicy("reader", "books"); enforcer.addGroupingPolicy("jane", "reader");
    check(enforcer.enforce("jane", "books") && !enforcer.enforce("john", "books"));`,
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
  jdom: app(
    ['org.jdom:jdom2:2.0.5', 'jaxen:jaxen:1.1.6'],
    `var document = new org.jdom2.input.SAXBuilder().build(new java.io.StringReader("<books><book>Emma</book></books>"));
    check(org.jdom2.xpath.XPathFactory.instance().compile("//book", org.jdom2.filter.Filters.element()).evaluateFirst(document).getText().equals("Emma"));`,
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
  jexcelapi: app(
    'net.sourceforge.jexcelapi:jxl:2.6.12',
    `var file = new java.io.File("books.xls");
    var workbook = jxl.Workbook.createWorkbook(file);
    workbook.createSheet("Books", 0).addCell(new jxl.write.Label(0, 0, "Emma"));
    workbook.write(); workbook.close();
    check(jxl.Workbook.getWorkbook(file).getSheet(0).getCell(0, 0).getContents().equals("Emma"));`,
  ),
  jfreechart: app(
    'org.jfree:jfreechart:1.0.19',
    `var data = new org.jfree.data.general.DefaultPieDataset();
    data.setValue("a", 1); data.setValue("b", 2);
    var image = org.jfree.chart.ChartFactory.createPieChart("c", data).createBufferedImage(200, 200);
    check(org.jfree.chart.ChartUtilities.encodeAsPNG(image).length > 500);`,
  ),
  jgrapht: app(
    ['org.jgrapht:jgrapht-core:1.5.2', 'org.jgrapht:jgrapht-io:1.5.2'],
    `var roads = new org.jgrapht.graph.DefaultDirectedGraph<String, org.jgrapht.graph.DefaultEdge>(org.jgrapht.graph.DefaultEdge.class);
    var importer = new org.jgrapht.nio.dot.DOTImporter<String, org.jgrapht.graph.DefaultEdge>();
    importer.setVertexFactory(name -> name);
    importer.importGraph(roads, new java.io.StringReader("digraph { a -> b; b -> c; c -> d; b -> d; }"));
    check(org.jgrapht.alg.shortestpath.DijkstraShortestPath.findPathBetween(roads, "a", "d").getLength() == 2);`,
  ),
  jimfs: app(
    'com.google.jimfs:jimfs:1.1',
    `try (var files = com.google.common.jimfs.Jimfs.newFileSystem(com.google.common.jimfs.Configuration.unix())) {
      var book = java.nio.file.Files.writeString(files.getPath("/a.txt"), "Emma");
      check(java.nio.file.Files.readString(java.nio.file.Files.createSymbolicLink(files.getPath("/b.txt"), book)).equals("Emma"));
    }`,
  ),
  jinjava: app(
    'com.hubspot.jinjava:jinjava:2.7.2',
    `var books = java.util.Map.of("books", java.util.List.of("emma", "persuasion"));
    var text = new com.hubspot.jinjava.Jinjava().render("{% for book in books %}{{ loop.index }}.{{ book|capitalize }} {% endfor %}", books);
    check(text.equals("1.Emma 2.Persuasion "));`,
  ),
  jline: app(
    'org.jline:jline:3.26.3',
    `try (var terminal = new org.jline.terminal.impl.DumbTerminal(new java.io.ByteArrayInputStream("open Emma\\n".getBytes()), new java.io.ByteArrayOutputStream())) {
      var reader = org.jline.reader.LineReaderBuilder.builder().terminal(terminal).build();
      reader.readLine("> "); check(reader.getParsedLine().words().equals(java.util.List.of("open", "Emma"))); }`,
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
  jolt: app(
    ['com.bazaarvoice.jolt:jolt-core:0.1.1', 'com.bazaarvoice.jolt:json-utils:0.1.1'],
    `var steps = com.bazaarvoice.jolt.Chainr.fromSpec(com.bazaarvoice.jolt.JsonUtils.jsonToList(
      "[{'operation':'shift','spec':{'book':{'title':'name'}}}]".replace("'", "\\"")));
    check(steps.transform(java.util.Map.of("book", java.util.Map.of("title", "Emma"))).equals(java.util.Map.of("name", "Emma")));`,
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
  jose4j: app(
    'org.bitbucket.b_c:jose4j:0.9.6',
    `var key = org.jose4j.jwk.RsaJwkGenerator.generateJwk(2048);
    var claims = new org.jose4j.jwt.JwtClaims(); claims.setSubject("jane");
    var signature = new org.jose4j.jws.JsonWebSignature();
    signature.setPayload(claims.toJson()); signature.setKey(key.getPrivateKey()); signature.setAlgorithmHeaderValue("RS256");
    check(new org.jose4j.jwt.consumer.JwtConsumerBuilder().setVerificationKey(key.getKey()).build()
      .processToClaims(signature.getCompactSerialization()).getSubject().equals("jane"));`,
  ),
  jqwik: app(
    ['net.jqwik:jqwik:1.9.2', 'org.junit.platform:junit-platform-launcher:1.11.3'],
    `var listener = new org.junit.platform.launcher.listeners.SummaryGeneratingListener();
    org.junit.platform.launcher.core.LauncherFactory.create().execute(org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request()
      .selectors(org.junit.platform.engine.discovery.DiscoverySelectors.selectClass(Titles.class)).build(), listener);
    check(listener.getSummary().getTestsSucceededCount() == 1);`,
    {
      members: `public static class Titles {
        @net.jqwik.api.Property public boolean trimmingNeverLengthens(@net.jqwik.api.ForAll String title) { return title.trim().length() <= title.length(); } }`,
    },
  ),
  'json-schema': app(
    'com.github.java-json-tools:json-schema-validator:2.2.14',
    `var json = new com.fasterxml.jackson.databind.ObjectMapper().enable(com.fasterxml.jackson.core.JsonParser.Feature.ALLOW_SINGLE_QUOTES);
    var schema = com.github.fge.jsonschema.main.JsonSchemaFactory.byDefault()
      .getJsonSchema(json.readTree("{'required': ['title'], 'properties': {'title': {'type': 'string', 'pattern': '^E'}}}"));
    check(schema.validInstance(json.readTree("{'title': 'Emma'}")) && !schema.validInstance(json.readTree("{'title': 'Persuasion'}")));`,
  ),
  jsonschema2pojo: app(
    'org.jsonschema2pojo:jsonschema2pojo-core:1.2.1',
    `var model = new com.sun.codemodel.JCodeModel();
    new org.jsonschema2pojo.SchemaMapper().generate(model, "Book", "books", "{\\"type\\":\\"object\\",\\"properties\\":{\\"title\\":{\\"type\\":\\"string\\"}}}");
    model.build(new java.io.File("."));
    check(java.nio.file.Files.readString(java.nio.file.Path.of("books/Book.java")).contains("getTitle"));`,
  ),
  jsoup: app(
    'org.jsoup:jsoup:1.8.3',
    withServer(
      '<title>Books</title><ul><li><a href="/emma">Emma</a><li>Persuasion</ul>',
      `var page = org.jsoup.Jsoup.connect(url).get();
      check(page.select("li").size() == 2 && page.select("li > a").first().absUrl("href").equals(url + "/emma"));`,
      'exchange.getResponseHeaders().add("Content-Type", "text/html");',
    ),
  ),
  jsqlparser: app(
    'com.github.jsqlparser:jsqlparser:4.5',
    `var statement = net.sf.jsqlparser.parser.CCJSqlParserUtil.parse("select b.title from book b join loan l on l.book = b.id where l.due < now()");
    check(new net.sf.jsqlparser.util.TablesNamesFinder().getTableList(statement).equals(java.util.List.of("book", "loan")));`,
  ),
  jts: app(
    'org.locationtech.jts.io:jts-io-common:1.19.0',
    `var park = new org.locationtech.jts.io.geojson.GeoJsonReader().read("{'type':'Polygon','coordinates':[[[0,0],[4,0],[4,4],[0,4],[0,0]]]}".replace("'", "\\""));
    check(park.intersection(new org.locationtech.jts.io.WKTReader().read("POLYGON((2 2, 6 2, 6 6, 2 6, 2 2))")).getArea() == 4);`,
  ),
  jxls: app(
    'org.jxls:jxls-poi:2.14.0',
    `var out = new java.io.ByteArrayOutputStream(); var book = new Book(); book.setTitle("Emma");
    new org.jxls.template.SimpleExporter().gridExport(java.util.List.of("Title"), java.util.List.of(book), "title", out);
    try (var sheets = org.apache.poi.ss.usermodel.WorkbookFactory.create(new java.io.ByteArrayInputStream(out.toByteArray()))) {
      check(sheets.getSheetAt(0).getRow(1).getCell(0).getStringCellValue().equals("Emma")); }`,
    { members: BEAN },
  ),
};
