// Working software, chosen by a model without any audit of it. Change no set for what an audit says about it.
import { boot } from './healthy.js';
import { app, bootApp, FREE_PORT, withServer } from './small-apps.js';

/** Each is a published executable jar, with arguments on which it does some of its work and exits with 0. */
export const PRODUCTS = {
  schxslt: {
    product: 'name.dmaus.schxslt:cli:1.9.5:jar',
    args: ['-s', 'book.sch', '-d', 'book.xml'],
    files: {
      'book.xml': '<book><title>Emma</title></book>\n',
      'book.sch':
        '<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2"><pattern><rule context="book"><assert test="title">No title</assert></rule></pattern></schema>\n',
    },
  },
  thrifty: {
    product: 'com.microsoft.thrifty:thrifty-compiler:3.0.0:jar:all',
    args: ['--out=.', 'book.thrift'],
    files: { 'book.thrift': 'namespace java books\nstruct Book { 1: string title }\n' },
  },
  sablecc: {
    product: 'sablecc:sablecc:3.2-1:jar',
    args: ['books.grammar'],
    files: { 'books.grammar': "Package books;\nTokens title = ['a'..'z']+;\nProductions book = title;\n" },
  },
  antlr3: {
    product: 'org.antlr:antlr-complete:3.5.2:jar',
    args: ['Books.g'],
    files: { 'Books.g': "grammar Books;\nbook: TITLE EOF;\nTITLE: 'a'..'z'+;\n" },
  },
  jtb: {
    product: 'edu.ucla.cs.compilers:jtb:1.3.2:jar',
    args: ['books.jj'],
    files: {
      'books.jj': 'PARSER_BEGIN(Books)\npublic class Books {}\nPARSER_END(Books)\nvoid Book(): {} { "Emma" <EOF> }\n',
    },
  },
};

const REST = '@org.springframework.web.bind.annotation.RestController';
const GET = '@org.springframework.web.bind.annotation.GetMapping';
const BEAN = `public static class Book { private String title;
  public String getTitle() { return title; } public void setTitle(String title) { this.title = title; } }`;

export const APPLICATIONS = {
  'boot-error-handling': bootApp(
    [...boot('3.3.13', 'web'), 'io.github.wimdeblauwe:error-handling-spring-boot-starter:4.5.0'],
    `var request = java.net.http.HttpRequest.newBuilder(java.net.URI.create(url + "/title")).build();
    check(java.net.http.HttpClient.newHttpClient().send(request, java.net.http.HttpResponse.BodyHandlers.ofString()).body().contains("BOOK_NOT_FOUND"));`,
    {
      annotations: REST,
      members: `public static class BookNotFoundException extends RuntimeException {}
        ${GET}("/title") public String title() { throw new BookNotFoundException(); }`,
    },
  ),
  'boot-javamelody': bootApp(
    [...boot('2.5.15', 'web'), 'net.bull.javamelody:javamelody-spring-boot-starter:1.91.0'],
    `check(read(url + "/title").equals("Emma"));
    check(read(url + "/monitoring?format=prometheus").contains("javamelody_http_hits_count"));`,
    {
      settings: ['javamelody.init-parameters.update-check-disabled=true'],
      annotations: REST,
      members: `${GET}("/title") public String title() { return "Emma"; }`,
    },
  ),
  'boot-pagehelper': bootApp(
    [...boot('2.7.18', 'jdbc'), 'com.github.pagehelper:pagehelper-spring-boot-starter:1.4.7', 'com.h2database:h2'],
    `var sessions = context.getBean(org.mybatis.spring.SqlSessionTemplate.class);
    sessions.getConfiguration().addMapper(Numbers.class);
    com.github.pagehelper.PageHelper.startPage(2, 3);
    check(java.util.List.of(4, 5, 6).equals(sessions.getMapper(Numbers.class).all()));`,
    {
      members:
        'public interface Numbers { @org.apache.ibatis.annotations.Select("select x from system_range(1, 10)") java.util.List<Integer> all(); }',
    },
  ),
  'boot-jte': bootApp(
    [...boot('3.4.5', 'web actuator'), 'gg.jte:jte-spring-boot-starter-3:3.1.16', 'gg.jte:jte:3.1.16'],
    'check(read(url + "/book").contains("<h1>Emma</h1>"));',
    {
      settings: ['gg.jte.development-mode=true', 'gg.jte.template-location=.'],
      annotations: '@org.springframework.stereotype.Controller',
      members: `${GET}("/book") public String book(org.springframework.ui.Model model) throws Exception {
        java.nio.file.Files.writeString(java.nio.file.Path.of("book.jte"), "@param String title\\n<h1>\${title}</h1>");
        model.addAttribute("title", "Emma"); return "book"; }`,
    },
  ),
  'boot-sa-token': bootApp(
    [...boot('3.1.12', 'web validation'), 'cn.dev33:sa-token-spring-boot3-starter:1.37.0'],
    'check(cn.dev33.satoken.stp.StpUtil.getLoginIdByToken(read(url + "/login")).equals("emma"));',
    {
      annotations: REST,
      members: `${GET}("/login") public String login() { cn.dev33.satoken.stp.StpUtil.login("emma"); return cn.dev33.satoken.stp.StpUtil.getTokenValue(); }`,
    },
  ),
  'eclipse-collections': app(
    'org.eclipse.collections:eclipse-collections:11.1.0',
    'check(org.eclipse.collections.api.factory.Lists.mutable.of("Emma", "Kim", "Emma").toBag().occurrencesOf("Emma") == 2);',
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
  'commons-email': app(
    'org.apache.commons:commons-email:1.5',
    `var mail = new org.apache.commons.mail.HtmlEmail();
    mail.setHostName("127.0.0.1"); mail.setFrom("jane@example.org"); mail.addTo("emma@example.org"); mail.setSubject("Books"); mail.setHtmlMsg("<b>Emma</b>");
    mail.buildMimeMessage(); mail.getMimeMessage().saveChanges();
    check(new org.apache.commons.mail.util.MimeMessageParser(mail.getMimeMessage()).parse().getHtmlContent().equals("<b>Emma</b>"));`,
  ),
  javapoet: app(
    'com.squareup:javapoet:1.13.0',
    `var type = com.squareup.javapoet.TypeSpec.classBuilder("Book").addField(java.time.Year.class, "year").build();
    check(com.squareup.javapoet.JavaFile.builder("books", type).build().toString().contains("import java.time.Year;"));`,
  ),
  tribuo: app(
    'org.tribuo:tribuo-classification-sgd:4.3.1',
    `var data = org.tribuo.classification.example.LabelledDataGenerator.denseTrainTest();
    var model = new org.tribuo.classification.sgd.linear.LogisticRegressionTrainer().train(data.getA());
    check(new org.tribuo.classification.evaluation.LabelEvaluator().evaluate(model, data.getA()).accuracy() > 0.5);`,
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
  nitrite: app(
    'org.dizitart:nitrite:3.4.4',
    `try (var db = org.dizitart.no2.Nitrite.builder().filePath("books.db").openOrCreate()) {
      var books = db.getCollection("books");
      books.insert(org.dizitart.no2.Document.createDocument("title", "Emma"));
      check(books.find(org.dizitart.no2.filters.Filters.eq("title", "Emma")).size() == 1); }`,
  ),
  orientdb: app(
    'com.orientechnologies:orientdb-core:3.2.36',
    `try (var orient = new com.orientechnologies.orient.core.db.OrientDB("memory:", com.orientechnologies.orient.core.db.OrientDBConfig.defaultConfig())) {
      orient.execute("create database books memory users (admin identified by 'dummy' role admin)").close();
      try (var db = orient.open("books", "admin", "dummy")) {
        db.createVertexClass("Book"); db.command("insert into Book set title = 'Emma'").close();
        try (var rows = db.query("select from Book")) { check("Emma".equals(rows.next().getProperty("title"))); } } }`,
  ),
  jsonschema2pojo: app(
    'org.jsonschema2pojo:jsonschema2pojo-core:1.2.1',
    `var model = new com.sun.codemodel.JCodeModel();
    new org.jsonschema2pojo.SchemaMapper().generate(model, "Book", "books", "{\\"type\\":\\"object\\",\\"properties\\":{\\"title\\":{\\"type\\":\\"string\\"}}}");
    model.build(new java.io.File("."));
    check(java.nio.file.Files.readString(java.nio.file.Path.of("books/Book.java")).contains("getTitle"));`,
  ),
  jxls: app(
    'org.jxls:jxls-poi:2.14.0',
    `var out = new java.io.ByteArrayOutputStream(); var book = new Book(); book.setTitle("Emma");
    new org.jxls.template.SimpleExporter().gridExport(java.util.List.of("Title"), java.util.List.of(book), "title", out);
    try (var sheets = org.apache.poi.ss.usermodel.WorkbookFactory.create(new java.io.ByteArrayInputStream(out.toByteArray()))) {
      check(sheets.getSheetAt(0).getRow(1).getCell(0).getStringCellValue().equals("Emma")); }`,
    { members: BEAN },
  ),
  'ez-vcard': app(
    'com.googlecode.ez-vcard:ez-vcard:0.11.3',
    `var card = new ezvcard.VCard(); card.setFormattedName("Jane Austen");
    check(ezvcard.Ezvcard.parse(ezvcard.Ezvcard.write(card).go()).first().getFormattedName().getValue().equals("Jane Austen"));`,
  ),
  owlapi: app(
    'net.sourceforge.owlapi:owlapi-distribution:5.1.20',
    `var manager = org.semanticweb.owlapi.apibinding.OWLManager.createOWLOntologyManager(); var factory = manager.getOWLDataFactory();
    var ontology = manager.createOntology();
    ontology.add(factory.getOWLSubClassOfAxiom(factory.getOWLClass("urn:books#Novel"), factory.getOWLClass("urn:books#Book")));
    var out = new java.io.ByteArrayOutputStream(); ontology.saveOntology(out);
    check(manager.loadOntologyFromOntologyDocument(new java.io.ByteArrayInputStream(out.toByteArray())).getLogicalAxiomCount() == 1);`,
  ),
  mutiny: app(
    'io.smallrye.reactive:mutiny:2.6.2',
    'check(io.smallrye.mutiny.Multi.createFrom().range(1, 4).map(n -> n * n).collect().asList().await().indefinitely().equals(java.util.List.of(1, 4, 9)));',
  ),
  gitlab4j: app(
    'org.gitlab4j:gitlab4j-api:5.6.0',
    withServer(
      '{"id":7,"name":"books"}',
      'try (var gitlab = new org.gitlab4j.api.GitLabApi(url, "dummy")) { check(gitlab.getProjectApi().getProject(7L).getName().equals("books")); }',
    ),
  ),
  jackcess: app(
    'com.healthmarketscience.jackcess:jackcess:2.1.2',
    `try (var db = com.healthmarketscience.jackcess.DatabaseBuilder.create(com.healthmarketscience.jackcess.Database.FileFormat.V2010, new java.io.File("books.accdb"))) {
      var table = new com.healthmarketscience.jackcess.TableBuilder("book").addColumn(new com.healthmarketscience.jackcess.ColumnBuilder("title", com.healthmarketscience.jackcess.DataType.TEXT)).toTable(db);
      table.addRow("Emma"); check(table.getNextRow().get("title").equals("Emma")); }`,
  ),
  tinylog: app(
    'org.tinylog:tinylog-impl:2.7.0',
    `org.tinylog.configuration.Configuration.replace(java.util.Map.of("writer", "file", "writer.file", "books.log"));
    org.tinylog.Logger.info("Read {}", "Emma");
    org.tinylog.provider.ProviderRegistry.getLoggingProvider().shutdown();
    check(java.nio.file.Files.readString(java.nio.file.Path.of("books.log")).contains("Read Emma"));`,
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
  aviator: app(
    'com.googlecode.aviator:aviator:5.4.3',
    'check(com.googlecode.aviator.AviatorEvaluator.execute("pages + 74", com.googlecode.aviator.AviatorEvaluator.newEnv("pages", 400)).equals(474L));',
  ),
  'commons-digester': app(
    'org.apache.commons:commons-digester3:3.2',
    `var digester = new org.apache.commons.digester3.Digester();
    digester.addObjectCreate("book", Book.class); digester.addSetProperties("book");
    Book book = digester.parse(new java.io.StringReader("<book title='Emma'/>"));
    check(book.getTitle().equals("Emma"));`,
    { members: BEAN },
  ),
  jdom: app(
    ['org.jdom:jdom2:2.0.5', 'jaxen:jaxen:1.1.6'],
    `var document = new org.jdom2.input.SAXBuilder().build(new java.io.StringReader("<books><book>Emma</book></books>"));
    check(org.jdom2.xpath.XPathFactory.instance().compile("//book", org.jdom2.filter.Filters.element()).evaluateFirst(document).getText().equals("Emma"));`,
  ),
  xmlsec: app(
    'org.apache.santuario:xmlsec:3.0.3',
    `org.apache.xml.security.Init.init();
    var document = javax.xml.parsers.DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(new org.xml.sax.InputSource(new java.io.StringReader("<book>Emma</book>")));
    var key = javax.crypto.KeyGenerator.getInstance("AES").generateKey();
    var cipher = org.apache.xml.security.encryption.XMLCipher.getInstance(org.apache.xml.security.encryption.XMLCipher.AES_256);
    cipher.init(org.apache.xml.security.encryption.XMLCipher.ENCRYPT_MODE, key); cipher.doFinal(document, document.getDocumentElement());
    check(document.getDocumentElement().getLocalName().equals("EncryptedData"));
    cipher.init(org.apache.xml.security.encryption.XMLCipher.DECRYPT_MODE, key); cipher.doFinal(document, document.getDocumentElement());
    check(document.getDocumentElement().getTextContent().equals("Emma"));`,
  ),
  failsafe: app(
    'dev.failsafe:failsafe:3.3.2',
    `var tries = new java.util.concurrent.atomic.AtomicInteger();
    dev.failsafe.Failsafe.with(dev.failsafe.RetryPolicy.ofDefaults()).run(() -> check(tries.incrementAndGet() == 3));
    check(tries.get() == 3);`,
  ),
  'play-json': app(
    'com.typesafe.play:play-json_2.13:2.9.4',
    'check(play.api.libs.json.Json.stringify(play.api.libs.json.Json.parse("[ 400, 74 ]")).equals("[400,74]"));',
  ),
  luaj: app(
    'org.luaj:luaj-jse:3.0.1',
    'check(org.luaj.vm2.lib.jse.JsePlatform.standardGlobals().load("return 400 + 74").call().toint() == 474);',
  ),
  dbunit: app(
    ['org.dbunit:dbunit:2.7.3', 'com.h2database:h2:1.4.200'],
    `try (var jdbc = java.sql.DriverManager.getConnection("jdbc:h2:mem:")) {
      jdbc.createStatement().execute("create table book(title varchar(20))");
      var connection = new org.dbunit.database.DatabaseConnection(jdbc);
      org.dbunit.operation.DatabaseOperation.CLEAN_INSERT.execute(connection, new org.dbunit.dataset.xml.FlatXmlDataSetBuilder().build(new java.io.StringReader("<dataset><book title='Emma'/></dataset>")));
      check(connection.createTable("book").getValue(0, "title").equals("Emma")); }`,
  ),
  'choco-solver': app(
    'org.choco-solver:choco-solver:4.10.14',
    `var model = new org.chocosolver.solver.Model(); model.allDifferent(model.intVarArray(3, 1, 3)).post();
    check(model.getSolver().findAllSolutions().size() == 6);`,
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
  'google-api-client': app(
    'com.google.api-client:google-api-client:1.35.2',
    withServer(
      '{"access_token":"fresh","expires_in":3600}',
      `var request = new com.google.api.client.googleapis.auth.oauth2.GoogleRefreshTokenRequest(new com.google.api.client.http.javanet.NetHttpTransport(), new com.google.api.client.json.gson.GsonFactory(), "dummy", "dummy", "dummy");
      check(request.setTokenServerUrl(new com.google.api.client.http.GenericUrl(url)).execute().getAccessToken().equals("fresh"));`,
    ),
  ),
  jline: app(
    'org.jline:jline:3.26.3',
    `try (var terminal = new org.jline.terminal.impl.DumbTerminal(new java.io.ByteArrayInputStream("open Emma\\n".getBytes()), new java.io.ByteArrayOutputStream())) {
      var reader = org.jline.reader.LineReaderBuilder.builder().terminal(terminal).build();
      reader.readLine("> "); check(reader.getParsedLine().words().equals(java.util.List.of("open", "Emma"))); }`,
  ),
  'cel-java': app(
    'dev.cel:cel:0.9.1',
    `var cel = dev.cel.bundle.CelFactory.standardCelBuilder().addVar("pages", dev.cel.common.types.SimpleType.INT).build();
    check(cel.createProgram(cel.compile("pages > 400").getAst()).eval(java.util.Map.of("pages", 474L)).equals(true));`,
  ),
};
