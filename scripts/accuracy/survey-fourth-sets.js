// More of the survey: working software whose audits have been read.
import { boot } from './healthy.js';
import { app, bootApp, FREE_PORT, withServer } from './small-apps.js';

/** Each is a published executable jar, with arguments on which it does some of its work and exits with 0. */
const PRODUCTS = {
  alloy: {
    product: 'org.alloytools:org.alloytools.alloy.dist:6.2.0:jar',
    args: ['exec', 'books.als'],
    files: {
      'books.als': 'sig Book { sequel: lone Book }\nrun { some sequel and no iden & ^sequel } for 3 expect 1\n',
    },
  },
  ck: {
    product: 'com.github.mauricioaniche:ck:0.7.0:jar:jar-with-dependencies',
    args: ['.', 'false', '0', 'true'],
    files: { 'Book.java': 'class Book { int pages; boolean isLong() { return pages > 400; } }\n' },
  },
  'closure-stylesheets': {
    product: 'com.google.closure-stylesheets:closure-stylesheets:1.5.0:jar:jar-with-dependencies',
    args: ['book.gss'],
    files: { 'book.gss': '@def INK #112233;\n.title { color: INK; margin: add(2px, 3px); }\n' },
  },
  codenarc: {
    product: 'org.codenarc:CodeNarc:3.4.0:jar:all',
    args: ['-basedir=.', '-rulesetfiles=rulesets/basic.xml', '-report=console', '-failOnError=true'],
    files: { 'Book.groovy': 'class Book { def read() { if (true) { println "Emma" } } }\n' },
  },
  graphhopper: {
    product: 'com.graphhopper:graphhopper-web:8.0:jar',
    args: ['import', 'config.yml'],
    files: {
      'config.yml': JSON.stringify({
        graphhopper: {
          'datareader.file': 'town.osm',
          'graph.location': 'graph',
          'import.osm.ignored_highways': '',
          'prepare.min_network_size': 0,
          profiles: [{ name: 'car', vehicle: 'car', custom_model: { distance_influence: 70 } }],
          profiles_ch: [{ profile: 'car' }],
        },
      }),
      'town.osm': `<osm version="0.6"><node id="1" lat="51.5" lon="0.1"/><node id="2" lat="51.501" lon="0.101"/>
        <way id="3"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way></osm>`,
    },
  },
  htmlcompressor: {
    product: 'com.googlecode.htmlcompressor:htmlcompressor:1.5.2:jar',
    args: ['--remove-intertag-spaces', 'book.html'],
    files: { 'book.html': '<html>  <!-- draft -->  <body>  <p>Emma</p>  </body>  </html>\n' },
  },
  jflex: {
    product: 'de.jflex:jflex:1.6.1:jar',
    args: ['words.flex'],
    files: { 'words.flex': '%%\n%class Words\n%int\n%%\n[a-z]+ { return 1; }\n[^] { }\n' },
  },
  jing: {
    product: 'org.relaxng:jing:20220510:jar',
    args: ['-c', 'book.rnc', 'book.xml'],
    files: {
      'book.rnc': 'element book { attribute year { xsd:int }, text }\n',
      'book.xml': '<book year="1815">Emma</book>\n',
    },
  },
  soot: {
    product: 'org.soot-oss:soot:4.4.1:jar:jar-with-dependencies',
    args: ['-pp', '-cp', '.', '-src-prec', 'jimple', '-O', '-f', 'class', 'Book'],
    files: {
      'Book.jimple':
        'public class Book extends java.lang.Object { public static int pages() { int a; a = 400 + 74; return a; } }\n',
    },
  },
  soy: {
    product: 'com.google.template:soy:2019-10-08:jar:SoyToJsSrcCompiler',
    args: ['--outputPathFormat', 'book.js', '--srcs', 'book.soy'],
    files: {
      'book.soy': '{namespace books}\n{template .title}\n  {@param name: string}\n  <h1>{$name}</h1>\n{/template}\n',
    },
  },
};

const REST = '@org.springframework.web.bind.annotation.RestController';

const APPLICATIONS = {
  'boot-db-scheduler': bootApp(
    [
      ...boot('3.3.5', 'jdbc actuator'),
      'com.github.kagkarlsson:db-scheduler-spring-boot-starter:14.1.0',
      'com.h2database:h2',
    ],
    `context.getBean(org.springframework.jdbc.core.JdbcTemplate.class).execute("create table scheduled_tasks(task_name varchar(99),"
      + "task_instance varchar(99), task_data blob, execution_time timestamp with time zone, picked boolean, picked_by varchar(99),"
      + "last_success timestamp with time zone, last_failure timestamp with time zone, consecutive_failures int,"
      + "last_heartbeat timestamp with time zone, version bigint, primary key(task_name, task_instance))");
    context.getBean(com.github.kagkarlsson.scheduler.Scheduler.class).schedule(context.getBean(Main.class).remind().instance("a", "Emma"), java.time.Instant.now());
    check(REMINDED.get(60, java.util.concurrent.TimeUnit.SECONDS).equals("Emma"));`,
    {
      settings: ['db-scheduler.polling-interval=1s'],
      members: `static final java.util.concurrent.CompletableFuture<String> REMINDED = new java.util.concurrent.CompletableFuture<>();
        @org.springframework.context.annotation.Bean public com.github.kagkarlsson.scheduler.task.Task<String> remind() {
          return com.github.kagkarlsson.scheduler.task.helper.Tasks.oneTime("remind", String.class).execute((task, run) -> REMINDED.complete(task.getData()));
        }`,
    },
  ),
  'boot-druid': bootApp(
    [...boot('2.5.15', 'web jdbc'), 'com.alibaba:druid-spring-boot-starter:1.2.8', 'com.h2database:h2'],
    `var jdbc = context.getBean(org.springframework.jdbc.core.JdbcTemplate.class);
    jdbc.execute("create table book(title varchar(9))");
    jdbc.update("insert into book values(?)", "Emma");
    check(read(url + "/books").contains("Emma"));
    check(context.getBean(com.alibaba.druid.pool.DruidDataSource.class).getConnectCount() >= 3);`,
    {
      settings: ['spring.datasource.url=jdbc:h2:mem:books', 'spring.datasource.druid.filters=stat'],
      annotations: REST,
      members: `@org.springframework.beans.factory.annotation.Autowired org.springframework.jdbc.core.JdbcTemplate database;
        @org.springframework.web.bind.annotation.GetMapping("/books") public Object books() { return database.queryForList("select * from book"); }`,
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
  'boot-statemachine': bootApp(
    [...boot('3.1.12', 'validation'), 'org.springframework.statemachine:spring-statemachine-starter:4.0.0'],
    `org.springframework.statemachine.StateMachine<String, String> machine = context.getBean(org.springframework.statemachine.StateMachine.class);
    machine.startReactively().block();
    machine.sendEvent(reactor.core.publisher.Mono.just(org.springframework.messaging.support.MessageBuilder.withPayload("pay").build())).blockLast();
    check(machine.getState().getId().equals("paid"));`,
    {
      members: `@org.springframework.context.annotation.Configuration @org.springframework.statemachine.config.EnableStateMachine
        public static class Order extends org.springframework.statemachine.config.StateMachineConfigurerAdapter<String, String> {
          public void configure(org.springframework.statemachine.config.builders.StateMachineStateConfigurer<String, String> states) throws Exception {
            states.withStates().initial("open").state("paid");
          }
          public void configure(org.springframework.statemachine.config.builders.StateMachineTransitionConfigurer<String, String> moves) throws Exception {
            moves.withExternal().source("open").target("paid").event("pay");
          }
        }`,
    },
  ),
  'boot-togglz': bootApp(
    [...boot('3.4.5', 'web actuator'), 'org.togglz:togglz-spring-boot-starter:4.4.0'],
    `check(read(url + "/price").equals("8"));
    check(read(url + "/actuator/togglz").contains("SALE"));`,
    {
      settings: ['togglz.features.SALE.enabled=true', 'management.endpoints.web.exposure.include=togglz'],
      annotations: REST,
      members: `@org.springframework.beans.factory.annotation.Autowired org.togglz.core.manager.FeatureManager features;
        @org.springframework.web.bind.annotation.GetMapping("/price")
        public int price() { return features.isActive(new org.togglz.core.util.NamedFeature("SALE")) ? 8 : 10; }`,
    },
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
  datafaker: app(
    'net.datafaker:datafaker:2.4.2',
    `var faker = new net.datafaker.Faker(java.util.Locale.US, new java.util.Random(1));
    check(faker.name().fullName().contains(" ") && faker.internet().emailAddress().contains("@"));
    check(faker.regexify("[a-c]{4}").matches("[a-c]{4}") && !faker.phoneNumber().phoneNumber().isEmpty());`,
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
  fastjson2: app(
    'com.alibaba.fastjson2:fastjson2:2.0.53',
    `var book = new Book("Emma", java.time.LocalDate.of(1815, 12, 23));
    var json = com.alibaba.fastjson2.JSON.toJSONString(book);
    check(com.alibaba.fastjson2.JSON.parseObject(json, Book.class).equals(book));
    check(com.alibaba.fastjson2.JSONPath.extract(json, "$.title").equals("Emma"));`,
    { members: 'public record Book(String title, java.time.LocalDate published) {}' },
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
  'github-api': app(
    'org.kohsuke:github-api:1.321',
    withServer(
      '{"name":"books","full_name":"jane/books","stargazers_count":7,"owner":{"login":"jane"}}',
      `var github = new org.kohsuke.github.GitHubBuilder().withEndpoint(url).build();
      check(github.getRepository("jane/books").getStargazersCount() == 7);`,
    ),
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
  'java-jwt': app(
    'com.auth0:java-jwt:3.19.4',
    `var keys = java.security.KeyPairGenerator.getInstance("RSA").generateKeyPair();
    var rsa = com.auth0.jwt.algorithms.Algorithm.RSA256((java.security.interfaces.RSAPublicKey) keys.getPublic(), (java.security.interfaces.RSAPrivateKey) keys.getPrivate());
    var token = com.auth0.jwt.JWT.create().withIssuer("shop").withClaim("role", "reader").sign(rsa);
    check(com.auth0.jwt.JWT.require(rsa).withIssuer("shop").build().verify(token).getClaim("role").asString().equals("reader"));`,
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
  jgrapht: app(
    ['org.jgrapht:jgrapht-core:1.5.2', 'org.jgrapht:jgrapht-io:1.5.2'],
    `var roads = new org.jgrapht.graph.DefaultDirectedGraph<String, org.jgrapht.graph.DefaultEdge>(org.jgrapht.graph.DefaultEdge.class);
    var importer = new org.jgrapht.nio.dot.DOTImporter<String, org.jgrapht.graph.DefaultEdge>();
    importer.setVertexFactory(name -> name);
    importer.importGraph(roads, new java.io.StringReader("digraph { a -> b; b -> c; c -> d; b -> d; }"));
    check(org.jgrapht.alg.shortestpath.DijkstraShortestPath.findPathBetween(roads, "a", "d").getLength() == 2);`,
  ),
  jinjava: app(
    'com.hubspot.jinjava:jinjava:2.7.2',
    `var books = java.util.Map.of("books", java.util.List.of("emma", "persuasion"));
    var text = new com.hubspot.jinjava.Jinjava().render("{% for book in books %}{{ loop.index }}.{{ book|capitalize }} {% endfor %}", books);
    check(text.equals("1.Emma 2.Persuasion "));`,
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
  libphonenumber: app(
    'com.googlecode.libphonenumber:libphonenumber:8.12.57',
    `var phones = com.google.i18n.phonenumbers.PhoneNumberUtil.getInstance();
    var number = phones.parse("020 7946 0123", "GB");
    check(phones.format(number, com.google.i18n.phonenumbers.PhoneNumberUtil.PhoneNumberFormat.E164).equals("+442079460123"));
    check(phones.isValidNumberForRegion(number, "GB"));`,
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
  rocksdb: app(
    'org.rocksdb:rocksdbjni:8.11.4',
    `org.rocksdb.RocksDB.loadLibrary();
    try (var options = new org.rocksdb.Options().setCreateIfMissing(true)) {
      try (var store = org.rocksdb.RocksDB.open(options, "books")) { store.put("a".getBytes(), "Emma".getBytes()); }
      try (var store = org.rocksdb.RocksDB.open(options, "books")) { check(new String(store.get("a".getBytes())).equals("Emma")); }
    }`,
  ),
  slack: app(
    'com.slack.api:slack-api-client:1.45.3',
    withServer(
      '{"ok":true,"channel":"C1","ts":"1.2"}',
      `var config = new com.slack.api.SlackConfig();
      config.setMethodsEndpointUrlPrefix(url + "/api/"); config.setStatsEnabled(false);
      try (var slack = com.slack.api.Slack.getInstance(config)) {
        check(slack.methods("dummy").chatPostMessage(message -> message.channel("C1").text("Emma")).getTs().equals("1.2"));
      }
      check(received.stream().anyMatch(body -> new String(body).contains("Emma")));`,
    ),
  ),
  spoon: app(
    'fr.inria.gforge.spoon:spoon-core:10.4.2',
    `var book = spoon.Launcher.parseClass("class Book { int pages() { return 400 + 74; } }");
    book.getMethodsByName("pages").get(0).setSimpleName("length");
    check(book.toString().contains("int length()"));`,
  ),
  sshj: app(
    ['com.hierynomus:sshj:0.38.0', 'org.apache.sshd:sshd-sftp:2.12.1'],
    `var home = java.nio.file.Files.createTempDirectory("home");
    var keys = new org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider();
    var server = org.apache.sshd.server.SshServer.setUpDefaultServer();
    server.setHost("127.0.0.1"); server.setKeyPairProvider(keys);
    server.setPasswordAuthenticator((user, password, session) -> password.equals("a"));
    server.setSubsystemFactories(java.util.List.of(new org.apache.sshd.sftp.server.SftpSubsystemFactory()));
    server.setFileSystemFactory(new org.apache.sshd.common.file.virtualfs.VirtualFileSystemFactory(home));
    server.start();
    java.nio.file.Files.writeString(java.nio.file.Path.of("a.txt"), "Emma");
    try (var client = new net.schmizz.sshj.SSHClient()) {
      client.addHostKeyVerifier(org.apache.sshd.common.config.keys.KeyUtils.getFingerPrint(keys.loadKeys(null).get(0).getPublic()));
      client.connect("127.0.0.1", server.getPort());
      client.authPassword("jane", "a");
      try (var sftp = client.newSFTPClient()) { sftp.put("a.txt", "/b.txt"); }
    }
    check(java.nio.file.Files.readString(home.resolve("b.txt")).equals("Emma"));
    server.stop();`,
  ),
  stripe: app(
    'com.stripe:stripe-java:22.31.0',
    withServer(
      '{"id":"cus_1","object":"customer","name":"Jane"}',
      `com.stripe.Stripe.apiKey = "dummy"; com.stripe.Stripe.enableTelemetry = false;
      com.stripe.Stripe.overrideApiBase(url);
      check(com.stripe.model.Customer.create(com.stripe.param.CustomerCreateParams.builder().setName("Jane").build()).getId().equals("cus_1"));
      check(new String(received.take()).equals("name=Jane"));`,
    ),
  ),
  thumbnailator: app(
    ['net.coobird:thumbnailator:0.4.8', 'com.drewnoakes:metadata-extractor:2.11.0'],
    `var file = new java.io.File("cover.jpg");
    net.coobird.thumbnailator.Thumbnails.of(new java.awt.image.BufferedImage(400, 200, java.awt.image.BufferedImage.TYPE_INT_RGB)).size(100, 100).toFile(file);
    var jpeg = com.drew.imaging.ImageMetadataReader.readMetadata(file).getFirstDirectoryOfType(com.drew.metadata.jpeg.JpegDirectory.class);
    check(jpeg.getImageWidth() == 100 && jpeg.getImageHeight() == 50);`,
  ),
  univocity: app(
    'com.univocity:univocity-parsers:2.5.9',
    `var settings = new com.univocity.parsers.csv.CsvParserSettings();
    settings.detectFormatAutomatically();
    var books = new com.univocity.parsers.csv.CsvRoutines(settings).parseAll(Book.class, new java.io.StringReader("title;year\\nEmma;1815\\nPersuasion;1817\\n"));
    check(books.size() == 2 && books.get(1).year == 1817);`,
    {
      members: `public static class Book {
        @com.univocity.parsers.annotations.Parsed String title; @com.univocity.parsers.annotations.Parsed int year; }`,
    },
  ),
  xmlunit: app(
    ['org.xmlunit:xmlunit-core:2.10.0', 'org.xmlunit:xmlunit-placeholders:2.10.0'],
    `var diff = org.xmlunit.builder.DiffBuilder.compare("<book><id>#{xmlunit.ignore}</id><title>Emma</title></book>")
      .withTest("<book> <id>7</id> <title>Persuasion</title> </book>").ignoreWhitespace()
      .withDifferenceEvaluator(new org.xmlunit.placeholder.PlaceholderDifferenceEvaluator("#[{]", "[}]")).build();
    check(diff.getDifferences().iterator().next().getComparison().getTestDetails().getValue().equals("Persuasion"));`,
  ),
  zip4j: app(
    'net.lingala.zip4j:zip4j:1.3.2',
    `var file = java.nio.file.Files.writeString(java.nio.file.Path.of("a.txt"), "Emma").toFile();
    var parameters = new net.lingala.zip4j.model.ZipParameters();
    parameters.setEncryptFiles(true); parameters.setPassword("a");
    parameters.setEncryptionMethod(net.lingala.zip4j.util.Zip4jConstants.ENC_METHOD_AES);
    parameters.setAesKeyStrength(net.lingala.zip4j.util.Zip4jConstants.AES_STRENGTH_256);
    new net.lingala.zip4j.core.ZipFile("books.zip").addFile(file, parameters);
    var zip = new net.lingala.zip4j.core.ZipFile("books.zip");
    zip.setPassword("a"); zip.extractAll("out");
    check(java.nio.file.Files.readString(java.nio.file.Path.of("out/a.txt")).equals("Emma"));`,
  ),
};

export const fourthSets = { ...APPLICATIONS, ...PRODUCTS };
