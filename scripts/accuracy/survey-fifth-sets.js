// More of the survey: working software whose audits have been read.
import { boot } from './healthy.js';
import { app, bootApp, withServer } from './small-apps.js';

/** Each is a published executable jar, with arguments on which it does some of its work and exits with 0. */
const PRODUCTS = {
  trang: {
    product: 'org.relaxng:trang:20220510:jar',
    args: ['book.xml', 'book.xsd'],
    files: { 'book.xml': '<book year="1815"><title>Emma</title></book>\n' },
  },
  abcl: {
    product: 'org.abcl:abcl:1.9.2:jar',
    args: ['--noinit', '--batch', '--load', 'pages.lisp'],
    files: { 'pages.lisp': "(ext:quit :status (if (= (funcall (compile nil '(lambda (n) (+ n 74))) 400) 474) 0 1))\n" },
  },
  'protoc-jar': {
    product: 'com.github.os72:protoc-jar:3.11.4:jar',
    args: ['--java_out=.', 'book.proto'],
    files: { 'book.proto': 'syntax = "proto3";\nmessage Novel { string title = 1; }\n' },
  },
  jnaerator: {
    product: 'com.nativelibs4java:jnaerator:0.12:jar:shaded',
    args: ['-library', 'books', '-runtime', 'JNA', '-mode', 'Directory', '-o', '.', 'books.h'],
    files: { 'books.h': 'typedef struct { int pages; } book;\nint count_pages(book *b);\n' },
  },
  jtidy: {
    product: 'net.sf.jtidy:jtidy:r938:jar',
    args: ['--output-xhtml', 'yes', 'book.html'],
    files: {
      'book.html':
        '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01//EN">\n<html><head><title>Books</title></head><body><p>Emma</p></body></html>\n',
    },
  },
};

const REST = '@org.springframework.web.bind.annotation.RestController';

const APPLICATIONS = {
  'boot-mybatis-plus': bootApp(
    [...boot('2.6.15', 'web'), 'com.baomidou:mybatis-plus-boot-starter:3.5.2', 'com.h2database:h2'],
    `context.getBean(org.springframework.jdbc.core.JdbcTemplate.class).execute("create table book(id bigint primary key, title varchar(20))");
    var books = context.getBean(Books.class);
    var book = new Book(); book.title = "Emma";
    books.insert(book);
    check(books.selectOne(new com.baomidou.mybatisplus.core.conditions.query.QueryWrapper<Book>().eq("title", "Emma")).id.equals(book.id));`,
    {
      members: `public static class Book { public Long id; public String title; }
        public interface Books extends com.baomidou.mybatisplus.core.mapper.BaseMapper<Book> {}
        @org.springframework.context.annotation.Bean public org.mybatis.spring.mapper.MapperFactoryBean<Books> books(org.apache.ibatis.session.SqlSessionFactory sessions) {
          var mapper = new org.mybatis.spring.mapper.MapperFactoryBean<>(Books.class); mapper.setSqlSessionFactory(sessions); return mapper;
        }`,
    },
  ),
  'boot-jasypt': bootApp(
    [...boot('2.7.18', 'webflux'), 'com.github.ulisesbocchio:jasypt-spring-boot-starter:3.0.5'],
    `System.setProperty("book.title", "ENC(" + context.getBean(org.jasypt.encryption.StringEncryptor.class).encrypt("Emma") + ")");
    check(read(url + "/title").equals("Emma"));`,
    {
      settings: ['jasypt.encryptor.password=dummy'],
      annotations: REST,
      members: `@org.springframework.beans.factory.annotation.Autowired org.springframework.core.env.Environment environment;
        @org.springframework.web.bind.annotation.GetMapping("/title") public String title() { return environment.getProperty("book.title"); }`,
    },
  ),
  'boot-pebble': bootApp(
    [...boot('3.2.12', 'web'), 'io.pebbletemplates:pebble-spring-boot-starter:3.2.2'],
    'check(read(url + "/book").equals("<h1>EMMA</h1>"));',
    {
      annotations: '@org.springframework.stereotype.Controller',
      members: `@org.springframework.context.annotation.Bean public io.pebbletemplates.pebble.loader.Loader<?> pebbleLoader() throws Exception {
          java.nio.file.Files.writeString(java.nio.file.Path.of("book.html"), "<h1>{{ title | upper }}</h1>"); return new io.pebbletemplates.pebble.loader.FileLoader();
        }
        @org.springframework.web.bind.annotation.GetMapping("/book") public String book(org.springframework.ui.Model model) { model.addAttribute("title", "Emma"); return "book"; }`,
      settings: ['pebble.prefix=./', 'pebble.suffix=.html'],
    },
  ),
  'boot-logbook': bootApp(
    [...boot('3.4.5', 'web aop'), 'org.zalando:logbook-spring-boot-starter:3.11.0'],
    `check(read(url + "/title").equals("Emma"));
    check(LOGGED.get(30, java.util.concurrent.TimeUnit.SECONDS).contains("Emma"));`,
    {
      annotations: REST,
      members: `static final java.util.concurrent.CompletableFuture<String> LOGGED = new java.util.concurrent.CompletableFuture<>();
        @org.springframework.context.annotation.Bean public org.zalando.logbook.HttpLogWriter writer() {
          return new org.zalando.logbook.HttpLogWriter() {
            public void write(org.zalando.logbook.Precorrelation id, String request) {}
            public void write(org.zalando.logbook.Correlation id, String response) { LOGGED.complete(response); }
          };
        }
        @org.springframework.web.bind.annotation.GetMapping("/title") public String title() { return "Emma"; }`,
    },
  ),
  'boot-shedlock': bootApp(
    [
      ...boot('3.5.16', 'jdbc'),
      'net.javacrumbs.shedlock:shedlock-spring:6.3.0',
      'net.javacrumbs.shedlock:shedlock-provider-jdbc-template:6.3.0',
      'com.h2database:h2',
    ],
    `check(RAN.await(30, java.util.concurrent.TimeUnit.SECONDS));
    check(context.getBean(org.springframework.jdbc.core.JdbcTemplate.class).queryForObject("select name from shedlock", String.class).equals("remind"));`,
    {
      annotations:
        '@org.springframework.scheduling.annotation.EnableScheduling @net.javacrumbs.shedlock.spring.annotation.EnableSchedulerLock(defaultLockAtMostFor = "1m")',
      members: `static final java.util.concurrent.CountDownLatch RAN = new java.util.concurrent.CountDownLatch(1);
        @org.springframework.context.annotation.Bean public static net.javacrumbs.shedlock.core.LockProvider locks(org.springframework.jdbc.core.JdbcTemplate jdbc) {
          jdbc.execute("create table shedlock(name varchar(64) primary key, lock_until timestamp, locked_at timestamp, locked_by varchar(255))");
          return new net.javacrumbs.shedlock.provider.jdbctemplate.JdbcTemplateLockProvider(jdbc);
        }
        @org.springframework.stereotype.Component public static class Jobs {
          @org.springframework.scheduling.annotation.Scheduled(fixedDelay = 60000) @net.javacrumbs.shedlock.spring.annotation.SchedulerLock(name = "remind")
          public void remind() { RAN.countDown(); }
        }`,
    },
  ),
  twilio: app(
    'com.twilio.sdk:twilio:9.14.1',
    `var xml = new com.twilio.twiml.VoiceResponse.Builder().say(new com.twilio.twiml.voice.Say.Builder("Emma").build()).build().toXml();
    check(xml.contains("<Say>Emma</Say>"));
    var token = new com.twilio.jwt.accesstoken.AccessToken.Builder("AC1", "SK1", "dummy".repeat(8)).identity("jane")
      .grant(new com.twilio.jwt.accesstoken.VideoGrant().setRoom("library")).build().toJwt();
    check(new String(java.util.Base64.getUrlDecoder().decode(token.split("[.]")[1])).contains("library"));`,
  ),
  sendgrid: app(
    'com.sendgrid:sendgrid-java:4.9.3',
    withServer(
      '{}',
      `var client = new com.sendgrid.SendGrid("dummy", true);
      client.setHost(url.substring("http://".length()));
      var address = new com.sendgrid.helpers.mail.objects.Email("jane@example.com");
      var request = new com.sendgrid.Request();
      request.setMethod(com.sendgrid.Method.POST); request.setEndpoint("mail/send");
      request.setBody(new com.sendgrid.helpers.mail.Mail(address, "Emma", address, new com.sendgrid.helpers.mail.objects.Content("text/plain", "Due")).build());
      check(client.api(request).getStatusCode() == 200 && new String(received.take()).contains("Emma"));`,
    ),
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
  'google-sheets': app(
    'com.google.apis:google-api-services-sheets:v4-rev20220927-2.0.0',
    withServer(
      '{"range":"A1:A1","values":[["Emma"]]}',
      `var sheets = new com.google.api.services.sheets.v4.Sheets.Builder(new com.google.api.client.http.javanet.NetHttpTransport(),
        com.google.api.client.json.gson.GsonFactory.getDefaultInstance(), null).setRootUrl(url).setApplicationName("books").build();
      check(sheets.spreadsheets().values().get("books", "A1").execute().getValues().get(0).get(0).equals("Emma"));`,
    ),
  ),
  web3j: app(
    'org.web3j:core:4.9.8',
    withServer(
      '{"jsonrpc":"2.0","id":0,"result":"0x10"}',
      `var web3 = org.web3j.protocol.Web3j.build(new org.web3j.protocol.http.HttpService(url));
      check(web3.ethBlockNumber().send().getBlockNumber().intValue() == 16);
      var keys = org.web3j.crypto.Keys.createEcKeyPair();
      check(org.web3j.crypto.Sign.signedMessageToKey("Emma".getBytes(), org.web3j.crypto.Sign.signMessage("Emma".getBytes(), keys)).equals(keys.getPublicKey()));
      web3.shutdown();`,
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
  jexcelapi: app(
    'net.sourceforge.jexcelapi:jxl:2.6.12',
    `var file = new java.io.File("books.xls");
    var workbook = jxl.Workbook.createWorkbook(file);
    workbook.createSheet("Books", 0).addCell(new jxl.write.Label(0, 0, "Emma"));
    workbook.write(); workbook.close();
    check(jxl.Workbook.getWorkbook(file).getSheet(0).getCell(0, 0).getContents().equals("Emma"));`,
  ),
  rome: app(
    'com.rometools:rome:1.18.0',
    `var feed = new com.rometools.rome.io.SyndFeedInput().build(new java.io.StringReader(
      "<rss version='2.0'><channel><title>Books</title><item><title>Emma</title></item></channel></rss>"));
    feed.setFeedType("atom_1.0");
    var atom = new com.rometools.rome.io.SyndFeedOutput().outputString(feed);
    check(atom.contains("<entry>") && atom.contains("Emma"));`,
  ),
  rxjava: app(
    'io.reactivex.rxjava2:rxjava:2.2.21',
    `check(io.reactivex.Flowable.range(1, 100).parallel().runOn(io.reactivex.schedulers.Schedulers.computation())
      .map(n -> n * 2).sequential().reduce(0, Integer::sum).blockingGet() == 10100);`,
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
  jose4j: app(
    'org.bitbucket.b_c:jose4j:0.9.6',
    `var key = org.jose4j.jwk.RsaJwkGenerator.generateJwk(2048);
    var claims = new org.jose4j.jwt.JwtClaims(); claims.setSubject("jane");
    var signature = new org.jose4j.jws.JsonWebSignature();
    signature.setPayload(claims.toJson()); signature.setKey(key.getPrivateKey()); signature.setAlgorithmHeaderValue("RS256");
    check(new org.jose4j.jwt.consumer.JwtConsumerBuilder().setVerificationKey(key.getKey()).build()
      .processToClaims(signature.getCompactSerialization()).getSubject().equals("jane"));`,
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
  jcasbin: app(
    'org.casbin:jcasbin:1.55.0',
    `var model = new org.casbin.jcasbin.model.Model();
    model.addDef("r", "r", "sub, obj"); model.addDef("p", "p", "sub, obj"); model.addDef("g", "g", "_, _");
    model.addDef("e", "e", "some(where (p.eft == allow))"); model.addDef("m", "m", "g(r.sub, p.sub) && r.obj == p.obj");
    var enforcer = new org.casbin.jcasbin.main.Enforcer(model);
    enforcer.addPolicy("reader", "books"); enforcer.addGroupingPolicy("jane", "reader");
    check(enforcer.enforce("jane", "books") && !enforcer.enforce("john", "books"));`,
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
  svnkit: app(
    'org.tmatesoft.svnkit:svnkit:1.8.14',
    `var url = org.tmatesoft.svn.core.io.SVNRepositoryFactory.createLocalRepository(new java.io.File("repository").getAbsoluteFile(), true, false);
    var clients = org.tmatesoft.svn.core.wc.SVNClientManager.newInstance();
    check(clients.getCommitClient().doMkDir(new org.tmatesoft.svn.core.SVNURL[] { url.appendPath("trunk", false) }, "Add trunk").getNewRevision() == 1);
    check(clients.createRepository(url, true).checkPath("trunk", 1) == org.tmatesoft.svn.core.SVNNodeKind.DIR);
    clients.dispose();`,
  ),
  xodus: app(
    'org.jetbrains.xodus:xodus-entity-store:2.0.1',
    `try (var store = jetbrains.exodus.entitystore.PersistentEntityStores.newInstance("data")) {
      store.executeInTransaction(transaction -> transaction.newEntity("Book").setProperty("title", "Emma"));
      check(store.computeInReadonlyTransaction(transaction -> transaction.find("Book", "title", "Emma").size()) == 1L);
    }`,
  ),
  sql2o: app(
    ['org.sql2o:sql2o:1.6.0', 'com.h2database:h2:1.4.197'],
    `try (var connection = new org.sql2o.Sql2o("jdbc:h2:mem:books", "sa", "").open()) {
      connection.createQuery("create table book(title varchar(9))").executeUpdate();
      connection.createQuery("insert into book values(:title)").addParameter("title", "Emma").executeUpdate();
      check(connection.createQuery("select title from book").executeAndFetchFirst(Book.class).title.equals("Emma"));
    }`,
    { members: 'public static class Book { public String title; }' },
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
  'commons-jexl': app(
    'org.apache.commons:commons-jexl:2.1.1',
    `var context = new org.apache.commons.jexl2.MapContext();
    context.set("titles", new java.util.ArrayList<>(java.util.List.of("Emma", "Persuasion")));
    check(new org.apache.commons.jexl2.JexlEngine().createScript("n = 0; for (title : titles) { n = n + title.length(); } n").execute(context).equals(14));`,
  ),
  jolt: app(
    ['com.bazaarvoice.jolt:jolt-core:0.1.1', 'com.bazaarvoice.jolt:json-utils:0.1.1'],
    `var steps = com.bazaarvoice.jolt.Chainr.fromSpec(com.bazaarvoice.jolt.JsonUtils.jsonToList(
      "[{'operation':'shift','spec':{'book':{'title':'name'}}}]".replace("'", "\\"")));
    check(steps.transform(java.util.Map.of("book", java.util.Map.of("title", "Emma"))).equals(java.util.Map.of("name", "Emma")));`,
  ),
  msgpack: app(
    'org.msgpack:jackson-dataformat-msgpack:0.9.8',
    `var mapper = new org.msgpack.jackson.dataformat.MessagePackMapper();
    check(mapper.readValue(mapper.writeValueAsBytes(new Book("Emma", 1815)), Book.class).equals(new Book("Emma", 1815)));`,
    { members: 'public record Book(String title, int year) {}' },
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
  twelvemonkeys: app(
    ['com.twelvemonkeys.imageio:imageio-tiff:3.12.0', 'com.twelvemonkeys.imageio:imageio-jpeg:3.12.0'],
    `var file = new java.io.File("cover.tif");
    var cover = new java.awt.image.BufferedImage(80, 40, java.awt.image.BufferedImage.TYPE_INT_RGB);
    check(javax.imageio.ImageIO.write(new com.twelvemonkeys.image.ResampleOp(40, 20).filter(cover, null), "tiff", file));
    check(javax.imageio.ImageIO.read(file).getWidth() == 40);
    check(javax.imageio.ImageIO.getImageReadersByFormatName("tiff").next().getClass().getName().contains("twelvemonkeys"));`,
  ),
  'cron-utils': app(
    'com.cronutils:cron-utils:9.2.1',
    `var cron = new com.cronutils.parser.CronParser(com.cronutils.model.definition.CronDefinitionBuilder.instanceDefinitionFor(com.cronutils.model.CronType.UNIX)).parse("30 9 * * 1");
    check(com.cronutils.model.time.ExecutionTime.forCron(cron).nextExecution(java.time.ZonedDateTime.parse("2024-01-02T00:00Z")).get().getDayOfMonth() == 8);
    check(com.cronutils.descriptor.CronDescriptor.instance(java.util.Locale.UK).describe(cron).contains("Monday"));`,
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
  jimfs: app(
    'com.google.jimfs:jimfs:1.1',
    `try (var files = com.google.common.jimfs.Jimfs.newFileSystem(com.google.common.jimfs.Configuration.unix())) {
      var book = java.nio.file.Files.writeString(files.getPath("/a.txt"), "Emma");
      check(java.nio.file.Files.readString(java.nio.file.Files.createSymbolicLink(files.getPath("/b.txt"), book)).equals("Emma"));
    }`,
  ),
  bucket4j: app(
    'com.bucket4j:bucket4j-core:8.10.1',
    `var bucket = io.github.bucket4j.Bucket.builder().addLimit(limit -> limit.capacity(2).refillGreedy(1, java.time.Duration.ofHours(1))).build();
    check(bucket.tryConsume(2) && !bucket.tryConsume(1));`,
  ),
  classgraph: app(
    'io.github.classgraph:classgraph:4.8.179',
    `try (var scan = new io.github.classgraph.ClassGraph().enableAllInfo().acceptPackages("app").scan()) {
      check(scan.getClassesImplementing(Format.class).loadClasses().equals(java.util.List.of(Epub.class)));
    }`,
    { members: 'public interface Format {} public static class Epub implements Format {}' },
  ),
  ejml: app(
    'org.ejml:ejml-simple:0.43.1',
    `var orders = new org.ejml.simple.SimpleMatrix(new double[][] { { 2, 1 }, { 1, 3 } });
    var prices = orders.solve(new org.ejml.simple.SimpleMatrix(new double[][] { { 5 }, { 10 } }));
    check(Math.abs(prices.get(0) - 1) < 1e-9 && Math.abs(prices.get(1) - 3) < 1e-9);`,
  ),
};

export const fifthSets = { ...APPLICATIONS, ...PRODUCTS };
